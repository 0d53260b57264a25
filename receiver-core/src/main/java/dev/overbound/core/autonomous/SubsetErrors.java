package dev.overbound.core.autonomous;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.SubsetFit;

/**
 * The horizontal errors of the position that a fault mode leaves, and its separation from the main position.
 *
 * <p>Only the absence of a constellation takes a new fit. That of one more range k follows from the fit's gains S and
 * its hat matrix H: each other range's gain becomes S_j + S_k H_kj / (1 - H_kk), and the position moves by -S_k r_k / (1
 * - H_kk), where r_k is the range's residual.
 */
// [impl->req~autonomous.separation~1]
final strictfp class SubsetErrors {
    /** With less than this of 1 - H_kk, a range decides the position by itself in some direction. */
    private static final double LEAST_REDUNDANCY = 1e-9;

    /** The errors along east or north. */
    static final class Axis {
        /** Of the position, for integrity. */
        double variance;

        /** The sum of the gains' sizes, which a bias on every range may move the position by. */
        double gainSum;

        double separationMetres;

        /** With the ranges' usual errors. */
        double separationVariance;
    }

    /** One range in the fit, as plain numbers, since each mode reads every row. Outside the fit its gains are zero. */
    private static final class Row {
        Constellation clock;
        double clockShare;
        double gainEast;
        double gainNorth;
        double gainUp;
        double mainGainEast;
        double mainGainNorth;
        double variance;
        double accuracyVariance;
    }

    final Axis east = new Axis();
    final Axis north = new Axis();

    private final Ranges<AutonomousRange> ranges;
    private final SubsetFit subset;
    private final Row[] rows;
    private final Row noRow = new Row();
    private final Vector3 scratch = new Vector3();
    private final Vector3 noSlope = new Vector3();

    SubsetErrors(Ranges<AutonomousRange> ranges, int capacity, SubsetFit subset) {
        this.ranges = ranges;
        this.subset = subset;
        rows = new Row[capacity];
        for (int i = 0; i < capacity; i++) {
            rows[i] = new Row();
        }
    }

    /** Works out the errors without a constellation, which may be null. Returns false if that leaves no position. */
    boolean without(Constellation constellation) {
        if (!subset.fitWithout(constellation)) {
            return false;
        }
        for (int i = 0; i < ranges.size(); i++) {
            take(i, ranges.get(i), rows[i]);
        }
        sum(noRow, noSlope, 0, 1);
        return true;
    }

    /** Does the same with one more range left out of the last such fit. */
    boolean alsoWithout(int index) {
        Row out = rows[index];
        if (out.clockShare == 1) {
            // A constellation's only satellite takes its clock with it, and moves nothing.
            sum(noRow, noSlope, 0, 1);
            return true;
        }
        Vector3 slope = subset.slope(index);
        double redundancy = 1 - out.clockShare - slope.dot(scratch.set(out.gainEast, out.gainNorth, out.gainUp));
        if (!(redundancy > LEAST_REDUNDANCY)) {
            return false;
        }
        sum(out, slope, subset.residualMetres(index), redundancy);
        return true;
    }

    private void take(int index, AutonomousRange range, Row row) {
        scratch.set(0, 0, 0);
        row.clockShare = 0;
        if (subset.holds(index)) {
            subset.gain(index, scratch);
            row.clockShare = subset.clockShare(index);
        }
        row.clock = range.isUsed() ? range.satellite().constellation() : null;
        row.gainEast = scratch.x();
        row.gainNorth = scratch.y();
        row.gainUp = scratch.z();
        row.mainGainEast = range.gain().x();
        row.mainGainNorth = range.gain().y();
        row.variance = range.variance();
        row.accuracyVariance = range.accuracyVariance();
    }

    private void sum(Row out, Vector3 slope, double residualMetres, double redundancy) {
        double slopeEast = slope.x();
        double slopeNorth = slope.y();
        double slopeUp = slope.z();
        double shiftEast = out.gainEast / redundancy;
        double shiftNorth = out.gainNorth / redundancy;
        double eastVariance = 0;
        double northVariance = 0;
        double eastSum = 0;
        double northSum = 0;
        double eastApart = 0;
        double northApart = 0;
        for (int i = ranges.size() - 1; i >= 0; i--) {
            Row row = rows[i];
            if (row.clock != null) {
                double hat = slopeEast * row.gainEast
                        + slopeNorth * row.gainNorth
                        + slopeUp * row.gainUp
                        + (row.clock == out.clock ? row.clockShare : 0);
                double gainEast = row == out ? 0 : row.gainEast + shiftEast * hat;
                double gainNorth = row == out ? 0 : row.gainNorth + shiftNorth * hat;
                eastVariance += gainEast * gainEast * row.variance;
                northVariance += gainNorth * gainNorth * row.variance;
                eastSum += Math.abs(gainEast);
                northSum += Math.abs(gainNorth);
                double changeEast = gainEast - row.mainGainEast;
                double changeNorth = gainNorth - row.mainGainNorth;
                eastApart += changeEast * changeEast * row.accuracyVariance;
                northApart += changeNorth * changeNorth * row.accuracyVariance;
            }
        }
        Vector3 separation = subset.separationMetres();
        set(east, eastVariance, eastSum, separation.x() - shiftEast * residualMetres, eastApart);
        set(north, northVariance, northSum, separation.y() - shiftNorth * residualMetres, northApart);
    }

    private static void set(
            Axis axis, double variance, double gainSum, double separationMetres, double separationVariance) {
        axis.variance = variance;
        axis.gainSum = gainSum;
        axis.separationMetres = separationMetres;
        axis.separationVariance = separationVariance;
    }
}
