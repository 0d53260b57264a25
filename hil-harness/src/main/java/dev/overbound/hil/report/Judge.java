package dev.overbound.hil.report;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.report.Row.Cell;
import dev.overbound.hil.service.internal.RunwayAxes;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.Arrays;
import java.util.List;

/**
 * Holds each protected position against the truth, and keeps the score.
 *
 * <p>The horizontal error is held against HPL and the vertical against VPL. Where the bounds lie along a
 * runway, the cross-track error is also held against LPL,
 * and the vertical error is the larger of the plain one and the one across the glide path.
 */
final class Judge {
    final Cell east = Cell.metres("east_error_m");
    final Cell north = Cell.metres("north_error_m");
    final Cell up = Cell.metres("up_error_m");
    final Cell lateral = Cell.metres("lateral_error_m");
    final Cell misleadingFlag = new Cell(new Field("misleading", Unit.COUNT));

    final Distribution horizontalErrors = new Distribution();
    final Distribution verticalErrors = new Distribution();
    final Distribution hpl = new Distribution();
    final Distribution vpl = new Distribution();

    final Tally reasons = new Tally();

    long epochs;
    long solved;
    long epochsFromFirstSolved;
    long judged;
    long misleading;
    long misleadingInService;
    long firstMisleadingNanos;
    long firstNanos;
    long lastNanos;
    long singleReferenceEpochs;
    int mostReferenceReceivers;
    int stationId;

    /** The largest error as a share of its protection level. */
    double worstRatio = Double.NaN;

    private final ServiceProfile profile;
    private final long[] epochsByLevel = new long[Level.values().length];
    private final LocalFrame place = new LocalFrame();
    private final Vector3 error = new Vector3();

    Judge(ServiceProfile profile) {
        this.profile = profile;
    }

    /** The columns that the judge adds to an epoch's row. */
    List<Cell> cells(Setup setup) {
        if (!setup.hasTruth()) {
            return List.of();
        }
        return setup.hasStation()
                ? List.of(east, north, up, lateral, misleadingFlag)
                : List.of(east, north, up, misleadingFlag);
    }

    /** The truth is null where it is not known. */
    Judged judge(Solution solution, Vector3 truth) {
        count(solution);
        if (truth == null) {
            error.setUnknown();
        } else {
            place.moveTo(truth).toLocal(error.set(solution.position()).subtract(truth));
        }
        east.set(error.x());
        north.set(error.y());
        up.set(error.z());
        double horizontal = Math.sqrt(error.x() * error.x() + error.y() * error.y());
        double vertical = Math.abs(error.z());
        double ratio = horizontal / solution.hplMetres();
        RunwayAxes axes = profile.runwayAxes(solution);
        lateral.set(axes == null ? Double.NaN : axes.leftMetres(error));
        if (axes != null) {
            vertical = larger(vertical, Math.abs(axes.abovePathMetres(error)));
            ratio = larger(ratio, Math.abs(lateral.value()) / axes.lplMetres());
        }
        ratio = larger(ratio, vertical / solution.vplMetres());
        misleadingFlag.set(Double.NaN);
        if (!Double.isNaN(ratio)) {
            score(solution, horizontal, ratio);
        }
        return new Judged(solution, horizontal, vertical, ratio > 1 && solution.offersService());
    }

    /** The epochs that offered this level, or a better one. */
    long available(Level level) {
        return Arrays.stream(epochsByLevel, level.ordinal(), epochsByLevel.length)
                .sum();
    }

    private void count(Solution solution) {
        if (epochs++ == 0) {
            firstNanos = solution.timeNanos();
        }
        lastNanos = solution.timeNanos();
        epochsByLevel[solution.level().ordinal()]++;
        reasons.add(solution.reason());
        if (solution.hasPosition() && !Double.isNaN(solution.hplMetres())) {
            solved++;
            hpl.add(solution.hplMetres());
            vpl.add(solution.vplMetres());
        }
        epochsFromFirstSolved += solved > 0 ? 1 : 0;
        stationId = profile.stationId(solution);
        int references = profile.referenceReceivers(solution);
        singleReferenceEpochs += references == 1 ? 1 : 0;
        mostReferenceReceivers = Math.max(mostReferenceReceivers, references);
    }

    private void score(Solution solution, double horizontalMetres, double ratio) {
        judged++;
        horizontalErrors.add(horizontalMetres);
        verticalErrors.add(Math.abs(error.z()));
        worstRatio = larger(worstRatio, ratio);
        misleadingFlag.set(ratio > 1 ? 1 : 0);
        if (ratio > 1) {
            if (misleading++ == 0) {
                firstMisleadingNanos = solution.timeNanos();
            }
            misleadingInService += solution.offersService() ? 1 : 0;
        }
    }

    /** NaN only if both are. */
    private static double larger(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }
}
