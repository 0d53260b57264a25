package dev.overbound.hil.ground;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.gbas.integrity.AlertLimits;
import dev.overbound.gbas.integrity.ErrorModel;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.Arrays;
import java.util.List;

/**
 * The GAST C aircraft that a station imagines when it screens geometries. It has the best receiver and only the H0
 * bound, so a real aircraft's VPL is no smaller. The solver and the error model are the flight code's.
 */
final class ScreenedUser implements RangeModel<Range> {
    private static final GbasSettings RECEIVER = GbasSettings.gastC();

    // Both are model-recalled.
    private static final double METRES_PER_SECOND = 70;
    private static final double MOST_RANGE_ERROR_METRES = 50;

    /** The smallest K_ffmd, that of two reference receivers. */
    private static final double K_FAULT_FREE = RECEIVER.get(BoundSettings.K_FAULT_FREE_2);

    private final GroundSettings settings;
    private final Vector3 referencePoint;
    private final ErrorModel errors = new ErrorModel(RECEIVER);
    private final Ranges<Range> ranges;
    private final PositionSolver<Range> solver;
    private final Orbit orbit = new Orbit();
    private final Vector3 axis = new Vector3();
    private final Accuracy accuracy;
    private final int receivers;

    /** By PRN: the most that a front can add to the range unseen. */
    private final double[] frontMetres = new double[Satellite.MAX_PRN + 1];

    private Inflation inflation;
    private double distanceMetres;
    private double alertLimitMetres;
    private double tolerableMetres;

    ScreenedUser(Site site, GroundSettings settings) {
        this.settings = settings;
        referencePoint = site.referencePoint();
        receivers = site.antennas().size();
        accuracy = settings.accuracy(receivers);
        inflation = Inflation.none(settings);
        Range[] storage = new Range[Satellite.MAX_PRN];
        Arrays.setAll(storage, i -> new Range());
        ranges = new Ranges<>(storage);
        Setting mask = CommonSettings.ELEVATION_MASK_DEGREES;
        solver = new PositionSolver<>(RECEIVER.with(mask, settings.get(mask)), ranges, this);
    }

    /** Puts these satellites where they are at this time. */
    void see(List<StationSatellite> sources, long timeNanos) {
        ranges.clear();
        for (StationSatellite source : sources) {
            Range range = ranges.add(source.satellite);
            orbit.stateAt(source.ephemeris, timeNanos, range.state());
            range.measure(0, Double.NaN);
        }
    }

    /** Moves onto a glide path, this far before its threshold. The tolerable error grows in step with VAL. */
    void fly(ApproachFrame frame, double fasvalMetres, double beforeMetres) {
        double heightMetres = frame.pathHeightMetres(-beforeMetres);
        alertLimitMetres = fasvalMetres + AlertLimits.verticalExcess(heightMetres / FasBlock.METRES_PER_FOOT);
        tolerableMetres = settings.get(GroundSettings.TOLERABLE_ERROR_METRES) * alertLimitMetres / fasvalMetres;
        solver.predict(frame.toEcef(new Vector3(-beforeMetres, 0, heightMetres)));
        solver.site().toLocal(frame.directionToEcef(axis.set(frame.glidePathTangent(), 0, 1)));
    }

    void hear(Inflation broadcast) {
        inflation = broadcast;
        for (int i = 0; i < ranges.size(); i++) {
            weigh(ranges.get(i));
        }
    }

    @Override
    public void moveTo(LocalFrame site) {
        distanceMetres = site.origin().distanceTo(referencePoint);
    }

    @Override
    public void weigh(Range range) {
        double elevationDegrees = range.elevationDegrees();
        double nominal = settings.get(GroundSettings.SIGMA_SCALE) * accuracy.sigmaMetres(elevationDegrees, receivers);
        double ground = inflation.groundSigmaMetres(nominal);
        double air = errors.airSigmaMetres(elevationDegrees);
        double ionosphere = Shell.obliquity(range.direction().z()) * gradientMetres(inflation.sigmaVigMmPerKm());
        range.weigh(0, ground * ground + air * air + ionosphere * ionosphere);
        frontMetres[range.satellite().prn()] =
                Math.min(gradientMetres(settings.threatMmPerKm(elevationDegrees)), MOST_RANGE_ERROR_METRES);
    }

    private double gradientMetres(double mmPerKm) {
        return ErrorModel.verticalIonosphereSigmaMetres(
                1e-6 * mmPerKm, distanceMetres, ErrorModel.SLOW_SECONDS, METRES_PER_SECOND);
    }

    /**
     * Whether the aircraft would land without these satellites although a front on two others could cause more than the
     * tolerable error. They are given by their place in the list that it saw; the number of satellites stands for none.
     */
    boolean isUnsafeWithout(int first, int second) {
        for (int i = 0; i < ranges.size(); i++) {
            if (i == first || i == second) {
                ranges.get(i).reject(GbasSatelliteStatus.LEFT_OUT);
            }
        }
        boolean unsafe = solver.refit() && isUnsafe();
        for (int i = 0; i < ranges.size(); i++) {
            ranges.get(i).readmit(GbasSatelliteStatus.LEFT_OUT);
        }
        return unsafe;
    }

    private boolean isUnsafe() {
        double variance = 0;
        double largestMetres = 0;
        double secondMetres = 0;
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            if (range.isUsed()) {
                double sVert = range.gain().dot(axis);
                double metres = Math.abs(sVert) * frontMetres[range.satellite().prn()];
                variance += sVert * sVert * range.variance();
                secondMetres = Math.max(secondMetres, Math.min(largestMetres, metres));
                largestMetres = Math.max(largestMetres, metres);
            }
        }
        return largestMetres + secondMetres > tolerableMetres && K_FAULT_FREE * Math.sqrt(variance) <= alertLimitMetres;
    }
}
