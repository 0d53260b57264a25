package dev.overbound.core.autonomous;

import dev.overbound.core.atmosphere.Klobuchar;
import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.internal.UserErrors;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.time.GpsTime;

/** The delay and the variances of each range of either kind, wherever the solver finds the user to be. */
// [impl->req~autonomous.range-models~1]
final strictfp class UncorrectedModel implements RangeModel<AutonomousRange> {
    private final IonosphereUtc heard;
    private final double geoidHeightMetres;
    private final Klobuchar klobuchar = new Klobuchar();

    /** Zeros leave the night-time delay, which serves for a position that gets no bound. */
    private final IonosphereUtc night = new IonosphereUtc();

    private IonosphereUtc coefficients = night;
    private RangeKind kind = RangeKind.DUAL;
    private long nowNanos;
    private LocalFrame site = new LocalFrame();
    private double zenithDelayMetres;

    UncorrectedModel(IonosphereUtc heard, double geoidHeightMetres) {
        this.heard = heard;
        this.geoidHeightMetres = geoidHeightMetres;
        System.arraycopy(new double[IonosphereUtc.COEFFICIENTS], 0, night.klobuchar, 0, IonosphereUtc.COEFFICIENTS);
    }

    void start(long timeNanos, RangeKind rangeKind) {
        nowNanos = timeNanos;
        kind = rangeKind;
        coefficients = kind == RangeKind.L1 && heard.hasKlobucharAt(timeNanos) ? heard : night;
    }

    /** Whether the variances bound the errors, which on L1 takes Klobuchar's coefficients. */
    boolean isBounding() {
        return kind == RangeKind.DUAL || coefficients == heard;
    }

    @Override
    public void moveTo(LocalFrame newSite) {
        site = newSite;
        zenithDelayMetres = Troposphere.zenithDelayMetres(
                site.latitudeDegrees(), site.heightMetres() - geoidHeightMetres, GpsTime.dayOfYear(nowNanos));
    }

    @Override
    public void weigh(AutonomousRange range) {
        double elevationDegrees = range.elevationDegrees();
        double mapping = Troposphere.mapping(range.direction().z());
        if (kind == RangeKind.DUAL) {
            range.budget(
                    zenithDelayMetres * mapping,
                    UserErrors.dualIonosphereSigmaMetres(elevationDegrees),
                    Troposphere.sigmaMetres(mapping),
                    UserErrors.dualAirborneSigmaMetres(UserErrors.dualMultipathMetres(elevationDegrees)));
        } else {
            klobuchar.evaluate(coefficients, nowNanos, site, range.direction());
            range.budget(
                    zenithDelayMetres * mapping + klobuchar.delayMetres(),
                    klobuchar.sigmaMetres(),
                    Troposphere.sigmaMetres(mapping),
                    UserErrors.l1AirborneSigmaMetres(elevationDegrees, UserErrors.L1_NOISE_METRES));
        }
    }
}
