package dev.overbound.hil.report;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.report.Row.Cell;
import dev.overbound.hil.service.internal.PositionError;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Holds each protected position against the truth, and keeps the score. */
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

    final StatusCounts reasons = new StatusCounts();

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

    double worstHorizontalInServiceMetres = Double.NaN;
    double worstVerticalInServiceMetres = Double.NaN;

    private final ServiceProfile profile;
    private final long[] epochsByLevel = new long[Level.values().length];
    private final PositionError error;

    Judge(ServiceProfile profile) {
        this.profile = profile;
        error = new PositionError(profile);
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
        double ratio = error.measure(solution, truth).ratio();
        east.set(error.local().x());
        north.set(error.local().y());
        up.set(error.local().z());
        lateral.set(error.leftMetres());
        misleadingFlag.set(Double.NaN);
        if (!Double.isNaN(ratio)) {
            score(solution, ratio);
        }
        return new Judged(
                solution, error.horizontalMetres(), error.verticalMetres(), ratio > 1 && solution.offersService());
    }

    /** The epochs that offered this level, or a better one. */
    long available(Level level) {
        return Arrays.stream(epochsByLevel, level.ordinal(), epochsByLevel.length)
                .sum();
    }

    Level bestLevel() {
        return Stream.of(Level.values()).filter(level -> available(level) > 0).reduce(Level.NONE, (less, more) -> more);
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
        stationId = profile.stationId(solution) == 0 ? stationId : profile.stationId(solution);
        int references = profile.referenceReceivers(solution);
        singleReferenceEpochs += references == 1 ? 1 : 0;
        mostReferenceReceivers = Math.max(mostReferenceReceivers, references);
    }

    private void score(Solution solution, double ratio) {
        judged++;
        horizontalErrors.add(error.horizontalMetres());
        verticalErrors.add(Math.abs(error.local().z()));
        worstRatio = judged == 1 ? ratio : Math.max(worstRatio, ratio);
        if (solution.offersService()) {
            worstHorizontalInServiceMetres = worse(worstHorizontalInServiceMetres, error.horizontalMetres());
            worstVerticalInServiceMetres =
                    worse(worstVerticalInServiceMetres, Math.abs(error.local().z()));
        }
        misleadingFlag.set(ratio > 1 ? 1 : 0);
        if (ratio > 1) {
            if (misleading++ == 0) {
                firstMisleadingNanos = solution.timeNanos();
            }
            misleadingInService += solution.offersService() ? 1 : 0;
        }
    }

    private static double worse(double worst, double metres) {
        return Double.isNaN(worst) || metres > worst ? metres : worst;
    }
}
