package dev.overbound.hil.sbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import java.util.Map;
import java.util.function.Predicate;

/** The emulator's L1 messages about the satellites. Its mask has every GPS PRN, so a satellite's place is its PRN. */
final class L1Messages {
    /** σ_UDRE is 0.91 m, near the σ_DFRE that the emulator sends on L5. */
    private static final int UDREI = 5;

    /** The fastest degradation, with which a fast correction lasts for 12 s. */
    private static final int DEGRADATION_INDICATOR = 15;

    private static final int LATENCY_SECONDS = 2;

    private L1Messages() {}

    static FrameWriter mask() {
        FrameWriter frame = FrameWriter.ofL1Type(L1Frame.MASK_TYPE);
        for (int place = 0; place < Satellite.MAX_PRN; place++) {
            frame.put(L1Frame.IN_MASK, place, 1);
        }
        return frame;
    }

    /** A type 2, 3 or 4. The corrections are zero, since the long-term ones follow all that the simulated clocks do. */
    static FrameWriter fast(int block, int iodf, Predicate<Satellite> corrected) {
        FrameWriter frame = FrameWriter.ofL1Type(FastMessage.FIRST_TYPE + block).put(FastMessage.WHOLE.iodf, iodf);
        for (int i = 0; i < FastMessage.BLOCK_SIZE; i++) {
            Satellite satellite = Satellite.gps(block * FastMessage.BLOCK_SIZE + i + 1);
            frame.put(FastMessage.WHOLE.udrei, i, corrected.test(satellite) ? UDREI : FastMessage.NOT_MONITORED);
        }
        return frame;
    }

    static FrameWriter fastDegradation() {
        FrameWriter frame = FrameWriter.ofL1Type(FastDegradationMessage.TYPE)
                .put(FastDegradationMessage.LATENCY_SECONDS, LATENCY_SECONDS);
        for (int place = 0; place < Satellite.MAX_PRN; place++) {
            frame.put(FastDegradationMessage.INDICATOR, place, DEGRADATION_INDICATOR);
        }
        return frame;
    }

    /** Assumed figures, which cover the rounding of the corrections and the drift of the simulated errors. */
    static FrameWriter degradationFactors() {
        return FrameWriter.ofL1Type(DegradationFactorsMessage.TYPE)
                .putValue(DegradationFactorsMessage.RANGE_RATE_METRES, 0.1)
                .putValue(DegradationFactorsMessage.LONG_TERM_ROUNDING_METRES, 0.1)
                .putValue(DegradationFactorsMessage.LONG_TERM_METRES_PER_SECOND, 0.004)
                .putValue(DegradationFactorsMessage.LONG_TERM_SPAN_SECONDS, 160)
                .putValue(DegradationFactorsMessage.EN_ROUTE_METRES, 1)
                .putValue(DegradationFactorsMessage.GRID_STEP_METRES, 0.25)
                .putValue(DegradationFactorsMessage.GRID_STEP_SECONDS, 300);
    }

    /** Fills one half of a type 25. Returns false, and leaves it empty, if the errors are unknown or too large. */
    static boolean putLongTerm(FrameWriter frame, int half, Ephemeris ephemeris, ErrorTrend trend) {
        LongTermMessage layout = LongTermMessage.WITH_RATES;
        Map<BitField, Double> values = Map.of(
                layout.iode, (double) ephemeris.issueOfData,
                layout.xMetres, trend.orbitMetres().x(),
                layout.yMetres, trend.orbitMetres().y(),
                layout.zMetres, trend.orbitMetres().z(),
                layout.clockSeconds, trend.clockMetres() / LIGHT_METRES_PER_SECOND,
                LongTermMessage.X_METRES_PER_SECOND,
                        trend.orbitMetresPerSecond().x(),
                LongTermMessage.Y_METRES_PER_SECOND,
                        trend.orbitMetresPerSecond().y(),
                LongTermMessage.Z_METRES_PER_SECOND,
                        trend.orbitMetresPerSecond().z(),
                LongTermMessage.CLOCK_DRIFT, trend.clockMetresPerSecond() / LIGHT_METRES_PER_SECOND,
                LongTermMessage.SECOND_OF_DAY, trend.secondOfDay());
        boolean fits = values.entrySet().stream().allMatch(entry -> FrameWriter.fits(entry.getKey(), entry.getValue()));
        if (fits) {
            frame.put(LongTermMessage.VELOCITY_CODE, half, 1).put(layout.place, half, ephemeris.satellite.prn());
            values.forEach((field, value) -> frame.putValue(field, half, value));
        }
        return fits;
    }
}
