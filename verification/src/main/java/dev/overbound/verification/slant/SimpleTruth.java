package dev.overbound.verification.slant;

import dev.overbound.core.measurement.Satellite;
import java.util.ArrayList;
import java.util.List;

/** The improved "Simple Truth" on one satellite: cut at slips and outliers, remove short arcs, merge, and level. */
final class SimpleTruth {
    static final int LEAST_SAMPLES = 10;
    private static final double LEAST_SECONDS = 300;

    private SimpleTruth() {}

    /** Adds the arcs of a track that has at least one sample, and says what became of its samples. */
    static Station.Tally level(Satellite satellite, List<Sample> track, TimeGrid grid, List<Arc> arcs) {
        ArcCutter breaks = new ArcCutter(track, grid);
        List<List<Sample>> joined = new ArrayList<>();
        int outliers = 0;
        int inShortArcs = 0;
        int merges = 0;
        for (List<Sample> piece : breaks.pieces()) {
            if (piece.size() == 1) {
                outliers++;
            } else if (isShort(piece, grid)) {
                inShortArcs += piece.size();
            } else if (!joined.isEmpty() && DualFit.continues(joined.get(joined.size() - 1), piece, grid)) {
                joined.get(joined.size() - 1).addAll(piece);
                merges++;
            } else {
                joined.add(new ArrayList<>(piece));
            }
        }
        joined.forEach(samples -> arcs.add(new Arc(satellite, samples, grid)));
        return new Station.Tally(track.size() - outliers - inShortArcs, breaks.slips(), outliers, inShortArcs, merges);
    }

    private static boolean isShort(List<Sample> piece, TimeGrid grid) {
        return piece.size() < LEAST_SAMPLES
                || piece.get(piece.size() - 1).epoch() - piece.get(0).epoch() < grid.epochsIn(LEAST_SECONDS);
    }
}
