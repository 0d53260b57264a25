package dev.overbound.verification.gradients;

import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.verification.slant.Overlap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The steepest slant gradient in each band of elevation, of all samples that were not rejected. */
final class ThreatModel {
    static final int BAND_DEGREES = 5;
    static final int BANDS = 90 / BAND_DEGREES;

    private final double[] steepest = new double[BANDS];
    private final long[] samples = new long[BANDS];

    static ThreatModel of(StationPair pair, Exclusions exclusions) {
        ThreatModel model = new ThreatModel();
        for (Overlap arcs : pair.overlaps()) {
            if (!exclusions.isSpoilt(pair, arcs)) {
                for (int epoch = arcs.first(); epoch <= arcs.last(); epoch++) {
                    if (arcs.has(epoch)) {
                        model.add(arcs.elevationDegrees(epoch), Math.abs(pair.slantGradient(arcs, epoch)));
                    }
                }
            }
        }
        return model;
    }

    void add(double elevationDegrees, double gradient) {
        int band = Math.min(BANDS - 1, (int) (elevationDegrees / BAND_DEGREES));
        steepest[band] = Math.max(steepest[band], gradient);
        samples[band]++;
    }

    void add(ThreatModel other) {
        for (int band = 0; band < BANDS; band++) {
            steepest[band] = Math.max(steepest[band], other.steepest[band]);
            samples[band] += other.samples[band];
        }
    }

    long samples(int band) {
        return samples[band];
    }

    /** NaN if the band has no sample. */
    double steepest(int band) {
        return samples[band] == 0 ? Double.NaN : steepest[band];
    }

    /**
     * Returns a station that screens against this threat. It expects the steepest gradient of all at high elevations, and at
     * low ones the least with which its line still bounds every band. Both are whole millimetres a kilometre.
     */
    GroundSettings screening() {
        double high = Math.min(Math.ceil(steepest()), GroundSettings.THREAT_HIGH_MM_PER_KM.most());
        GroundSettings station = GroundSettings.standard()
                .with(GroundSettings.SCREENING, 1)
                .with(GroundSettings.THREAT_HIGH_MM_PER_KM, high);
        int low = 0;
        while (low < high && !isBoundedBy(station.with(GroundSettings.THREAT_LOW_MM_PER_KM, low))) {
            low++;
        }
        return station.with(GroundSettings.THREAT_LOW_MM_PER_KM, low);
    }

    /** The station's line rises, so each band's lower edge decides. */
    private boolean isBoundedBy(GroundSettings station) {
        return IntStream.range(0, BANDS).allMatch(band -> steepest[band] <= station.threatMmPerKm(band * BAND_DEGREES));
    }

    double steepest() {
        return Arrays.stream(steepest).max().orElseThrow();
    }
}
