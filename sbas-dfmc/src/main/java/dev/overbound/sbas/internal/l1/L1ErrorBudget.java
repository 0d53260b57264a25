package dev.overbound.sbas.internal.l1;

import dev.overbound.core.atmosphere.Klobuchar;
import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.internal.UserErrors;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.FilterAge;
import dev.overbound.sbas.internal.grid.GridInterpolator;
import dev.overbound.sbas.internal.grid.GridPiercePoint;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;

/** The delays and the variance of each L1 range, wherever the solver finds the user to be. */
public final strictfp class L1ErrorBudget implements RangeModel<L1Range> {
    private static final double CLASS_1_SIGMA_AIR_METRES = 5;

    private final GridPiercePoint pierce = new GridPiercePoint();
    private final GridInterpolator grid = new GridInterpolator();
    private final Klobuchar klobuchar = new Klobuchar();
    private final IonosphereUtc heard;
    private final double geoidHeightMetres;
    private final double noiseMetres;
    private final boolean class1;
    private L1Messages messages;
    private LocalFrame site;
    private Mode mode;
    private long nowNanos;
    private double zenithDelayMetres;
    private double regionDelta;
    private L1Status faultThatKlobucharMends;

    /** Takes the tracker's own Klobuchar coefficients, which it reads as they change. */
    public L1ErrorBudget(IonosphereUtc heard, double geoidHeightMetres, double noiseMetres, boolean class1) {
        this.heard = heard;
        this.geoidHeightMetres = geoidHeightMetres;
        this.noiseMetres = noiseMetres;
        this.class1 = class1;
    }

    /** Starts a solution with a source's data, which is null if it has none and so corrects no range. */
    public void start(long timeNanos, L1SourceData data, Mode chosenMode) {
        nowNanos = timeNanos;
        messages = data == null ? null : data.messages();
        mode = chosenMode;
        faultThatKlobucharMends = null;
    }

    /** Returns why this solution left out a range that en-route mode would give Klobuchar's delay, or null. */
    public L1Status faultThatKlobucharMends() {
        return faultThatKlobucharMends;
    }

    @Override
    public void moveTo(LocalFrame newSite) {
        site = newSite;
        zenithDelayMetres = Troposphere.zenithDelayMetres(
                site.latitudeDegrees(), site.heightMetres() - geoidHeightMetres, GpsTime.dayOfYear(nowNanos));
        regionDelta = messages == null ? 1 : messages.regions.deltaUdre(site, nowNanos);
    }

    // [impl->req~l1.error-budget~1]
    @Override
    public void weigh(L1Range range) {
        if (takeIonosphere(range)) {
            range.project(deltaUdre(range), messages.factors);
            double mapping = Troposphere.mapping(range.direction().z());
            double airMetres = class1
                    ? CLASS_1_SIGMA_AIR_METRES
                    : UserErrors.l1AirborneSigmaMetres(range.elevationDegrees(), noiseMetres);
            range.budget(
                    zenithDelayMetres * mapping, Troposphere.sigmaMetres(mapping), FilterAge.widen(airMetres, range));
        }
    }

    /** A source sends type 27 or type 28. Should one send both, neither is allowed to undo the other. */
    // [impl->req~l1.delta-udre~1]
    private double deltaUdre(L1Range range) {
        if (!messages.slow.sendsCovariances()) {
            return regionDelta;
        }
        return regionDelta
                * messages.slow
                        .of(range.satellite())
                        .factorAlong(range.lineOfSight(), messages.factors.covarianceAllowance());
    }

    /** Gives the range the grid's delay, or en route Klobuchar's; or else rejects it and returns false. */
    // [impl->req~l1.ionosphere~1]
    private boolean takeIonosphere(L1Range range) {
        pierce.follow(site, range.direction());
        L1Status fault = grid.interpolate(
                messages.grid, messages.factors.grid(), nowNanos, pierce.latitudeDegrees(), pierce.longitudeDegrees());
        if (fault == null) {
            double obliquity = Shell.obliquity(range.direction().z());
            range.takeIonosphere(obliquity * grid.delayMetres(), obliquity * Math.sqrt(grid.variance()));
            return true;
        }
        boolean hasModel = heard.hasKlobucharAt(nowNanos);
        if (hasModel && mode == Mode.EN_ROUTE) {
            klobuchar.evaluate(heard, nowNanos, site, range.direction());
            range.takeIonosphere(klobuchar.delayMetres(), klobuchar.sigmaMetres());
            return true;
        }
        faultThatKlobucharMends = hasModel ? fault : null;
        range.reject(fault);
        return false;
    }
}
