package dev.overbound.sbas.internal.grid;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;

/** How the bound on a grid point's delay grows with its age. It is nothing until a type 10 has been read. */
// [impl->req~l1.sigma-uire~1]
public final strictfp class GridDegradation {
    private double stepMetres;
    private double stepSeconds = 1;
    private double metresPerSecond;
    private boolean inSquares;

    /** Reads a type 10. That an I_iono of 0 means 1 s is model-recalled. */
    public void read(byte[] frame) {
        stepMetres = DegradationFactorsMessage.GRID_STEP_METRES.value(frame);
        stepSeconds = Math.max(DegradationFactorsMessage.GRID_STEP_SECONDS.value(frame), 1);
        metresPerSecond = DegradationFactorsMessage.GRID_METRES_PER_SECOND.value(frame);
        inSquares = DegradationFactorsMessage.RSS_GRID.count(frame) == 1;
    }

    /** Returns σ²_grid, in square metres. */
    double variance(double sigmaMetres, double ageSeconds) {
        double epsilon = stepMetres * Elementary.floor(ageSeconds / stepSeconds) + metresPerSecond * ageSeconds;
        return sigmaMetres * sigmaMetres + epsilon * epsilon + (inSquares ? 0 : 2 * sigmaMetres * epsilon);
    }

    /** Saves or restores the factors. */
    public void keep(SavedState state) {
        stepMetres = state.keep(stepMetres);
        stepSeconds = state.keep(stepSeconds);
        metresPerSecond = state.keep(metresPerSecond);
        inSquares = state.keep(inSquares);
    }
}
