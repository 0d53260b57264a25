package dev.overbound.core.solution;

import dev.overbound.core.math.Vector3;

/** Finds the user to within some tens of metres, knowing nothing: Gauss-Newton from the Earth's centre, unweighted. */
// [impl->req~core.cold-start~1]
final strictfp class ColdStart {
    private static final int MOST_PASSES = 10;

    /** After a step this short, the linearisation is good to a few metres. */
    private static final double DONE_METRES = 10_000;

    private ColdStart() {}

    /** With {@code rejectedToo}, the position is fit only for placing satellites in the sky. */
    static boolean locate(Ranges<?> ranges, boolean rejectedToo, LeastSquares fit, Vector3 position) {
        position.set(0, 0, 0);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            fit.clear();
            for (int i = 0; i < ranges.size; i++) {
                Range range = ranges.get(i);
                if (range.isMeasured() && (rejectedToo || !range.isRejected())) {
                    double excessMetres = range.sightFrom(position);
                    fit.add(range.lineOfSight(), 0, 1, excessMetres);
                }
            }
            if (!fit.solve()) {
                return false;
            }
            position.add(fit.displacement());
            if (fit.displacement().length() < DONE_METRES) {
                return true;
            }
        }
        return false;
    }
}
