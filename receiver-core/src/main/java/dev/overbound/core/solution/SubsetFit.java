package dev.overbound.core.solution;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;

/**
 * The position that some of the ranges in use would give, with the weights and the geometry of a {@link
 * PositionSolver}'s last pass. It changes nothing in the ranges or in the solver. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~autonomous.separation~1]
public final strictfp class SubsetFit {
    private static final int LEFT_OUT = -1;

    private final Ranges<?> ranges;
    private final LeastSquares fit;
    private final int[] rowOf;

    /** Makes a fit over these ranges, and takes all its memory. */
    public SubsetFit(Ranges<?> ranges) {
        this.ranges = ranges;
        fit = new LeastSquares(ranges.capacity());
        rowOf = new int[ranges.capacity()];
    }

    /**
     * Fits the residuals without a constellation and without a satellite. A constellation that is left with no
     * satellite loses its clock. After a prediction there are no residuals, and they count as zero.
     *
     * @param constellation null to leave none out
     * @param satellite {@link Satellite#UNKNOWN} to leave none out
     * @return false if the rest give no position
     */
    public boolean fitWithout(Constellation constellation, Satellite satellite) {
        fit.clear();
        int rows = 0;
        for (int i = 0; i < ranges.size(); i++) {
            Range range = ranges.get(i);
            Satellite own = range.satellite();
            rowOf[i] = LEFT_OUT;
            if (range.isUsed() && own != satellite && own.constellation() != constellation) {
                double residualMetres = Double.isNaN(range.residualMetres()) ? 0 : range.residualMetres();
                fit.add(range.direction(), range.clock(), 1 / range.variance(), residualMetres);
                rowOf[i] = rows++;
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

    /** Writes how far a metre on the range with this index moves this position. It is zero for one that is left out. */
    public void gain(int index, Vector3 eastNorthUp) {
        if (rowOf[index] == LEFT_OUT) {
            eastNorthUp.set(0, 0, 0);
        } else {
            fit.gain(rowOf[index], eastNorthUp);
        }
    }
}
