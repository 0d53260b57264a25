package dev.overbound.core.solution;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;

/**
 * The position that some of the ranges in use would give, with the weights and the geometry of a {@link
 * PositionSolver}'s last pass. It changes nothing of the solver's own solution. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~autonomous.separation~1]
public final strictfp class SubsetFit {
    private static final int LEFT_OUT = -1;

    /** From the Earth's centre, Gauss-Newton is within a kilometre after so many passes. */
    private static final int COLD_PASSES = 4;

    /** No sound range is this far from an unweighted fit that knows no troposphere or ionosphere. */
    private static final double MOST_SOUND_METRES = 1000;

    private final Ranges<?> ranges;
    private final LeastSquares fit;
    private final int[] rowOf;
    private final Vector3 place = new Vector3();

    /** Makes a fit over these ranges. Its results hold until a solver of the same workspace runs. */
    public SubsetFit(Ranges<?> ranges, Workspace workspace) {
        this.ranges = ranges;
        fit = workspace.sideFit;
        rowOf = new int[ranges.capacity()];
    }

    /**
     * Fits the residuals without a constellation and its clock. After a prediction there are no residuals, and they
     * count as zero.
     *
     * @param constellation null to leave none out
     * @return false if the rest give no position
     */
    public boolean fitWithout(Constellation constellation) {
        fit.clear();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            rowOf[i] = LEFT_OUT;
            if (range.isUsed() && range.satellite().constellation() != constellation) {
                rowOf[i] = fit.size();
                double residualMetres = Double.isNaN(range.residualMetres()) ? 0 : range.residualMetres();
                fit.add(range.direction(), range.clock(), 1 / range.variance(), residualMetres);
            }
        }
        return fit.solve();
    }

    /** Returns this position less the solver's, in metres east, north and up. Read it only. */
    public Vector3 separationMetres() {
        return fit.displacement();
    }

    /** Returns χ², the weighted sum of this fit's squared residuals. */
    public double sumOfSquares() {
        return fit.sumOfSquares();
    }

    /** Returns how many ranges are in this fit. */
    public int size() {
        return fit.size();
    }

    /** Returns whether the range with this index is in the fit. The methods below that take an index need it to be. */
    public boolean holds(int index) {
        return rowOf[index] != LEFT_OUT;
    }

    /** Writes how far a metre on a range moves this position. */
    public void gain(int index, Vector3 eastNorthUp) {
        fit.gain(rowOf[index], eastNorthUp);
    }

    /** Returns how a range changes with the position, less the mean change of its constellation. Read it only. */
    public Vector3 slope(int index) {
        return fit.slope(rowOf[index]);
    }

    /** Returns a range's share of its constellation's weight. */
    public double clockShare(int index) {
        return fit.clockShare(rowOf[index]);
    }

    /** Returns what this fit leaves of a range. */
    public double residualMetres(int index) {
        return fit.residual(rowOf[index]);
    }

    /** Returns the satellite whose absence would lower χ² most, or {@link Satellite#UNKNOWN} if none can be spared. */
    public Satellite likeliestFault() {
        Satellite likeliest = Satellite.UNKNOWN;
        double largestFall = 0;
        for (int i = 0; i < ranges.size; i++) {
            double fall = holds(i) ? fit.fallWithout(rowOf[i]) : 0;
            if (fall > largestFall) {
                largestFall = fall;
                likeliest = ranges.get(i).satellite();
            }
        }
        return likeliest;
    }

    /** Returns χ² without that satellite. */
    public double leastSumOfSquares() {
        return fit.sumOfSquares() - fit.leastSuspectFall(0);
    }

    /**
     * Names the fault when a range is so far out that the solver found no position. It starts from the Earth's centre,
     * and each pass moves on without the range that fits worst. The solver must make a new pass afterwards.
     *
     * @return {@link Satellite#UNKNOWN} if the rest do not agree either
     */
    public Satellite grossFault() {
        Satellite likeliest = Satellite.UNKNOWN;
        place.set(0, 0, 0);
        for (int pass = 0; pass < COLD_PASSES; pass++) {
            likeliest = fitUnweighted(Satellite.UNKNOWN) ? likeliestFault() : Satellite.UNKNOWN;
            if (!fitUnweighted(likeliest)) {
                return Satellite.UNKNOWN;
            }
            place.add(fit.displacement());
        }
        return fit.sumOfSquares() <= fit.size() * MOST_SOUND_METRES * MOST_SOUND_METRES ? likeliest : Satellite.UNKNOWN;
    }

    private boolean fitUnweighted(Satellite without) {
        fit.clear();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            rowOf[i] = LEFT_OUT;
            if (range.isMeasured() && !range.isRejected() && range.satellite() != without) {
                rowOf[i] = fit.size();
                double excessMetres = range.sightFrom(place);
                fit.add(range.lineOfSight(), range.clock(), 1, excessMetres);
            }
        }
        return fit.solve();
    }
}
