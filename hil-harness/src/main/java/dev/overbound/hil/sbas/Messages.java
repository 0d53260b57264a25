package dev.overbound.hil.sbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.sbas.message.BitField;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The emulator's L5 messages. Its mask has every GPS and Galileo slot, so a satellite's index is its own. */
final class Messages {
    /** Each σ_DFRE is two steps above its least: 0.875 m for DFREI 4, and 2 m for DFREI 8. */
    private static final int SIGMA_STEPS = 2;

    /** With a scale of 2⁻⁴, this E44 and no other element make δ_DFRE 1 in every direction. */
    private static final int UNIT_E44 = 16;

    private static final int UNIT_EXPONENT = -4;

    private Messages() {}

    static FrameWriter mask() {
        FrameWriter frame = FrameWriter.ofType(MaskMessage.TYPE);
        for (int i = 0; i < Satellite.COUNT; i++) {
            frame.put(MaskMessage.IN_MASK, MaskMessage.slotOf(Satellite.atIndex(i)) - 1, 1);
        }
        return frame;
    }

    /** SouthPAN's figures, but for an I_corr that is as long as the emulator's round of corrections. */
    static FrameWriter degradation() {
        FrameWriter frame = FrameWriter.ofType(DegradationMessage.TYPE)
                .putValue(DegradationMessage.CORRECTION_VALID_SECONDS, 240)
                .putValue(DegradationMessage.SBAS_ORBIT_VALID_SECONDS, 240);
        for (Constellation constellation : Constellation.values()) {
            int group = DegradationMessage.groupOf(constellation);
            frame.putValue(DegradationMessage.INTERVAL_SECONDS, group, 120)
                    .putValue(DegradationMessage.STEP_METRES, group, 0.19)
                    .putValue(DegradationMessage.RATE_METRES_PER_SECOND, group, 0.001);
        }
        for (int dfrei = 0; dfrei < IntegrityMessage.DO_NOT_USE; dfrei++) {
            frame.put(DegradationMessage.SIGMA, dfrei, SIGMA_STEPS);
        }
        return frame;
    }

    /** A type 35 or 36. The function is given {@link Satellite#UNKNOWN} for the indices beyond the mask. */
    static FrameWriter integrity(int type, ToIntFunction<Satellite> dfrei) {
        boolean low = type == IntegrityMessage.LOW_TYPE;
        int first = low ? 0 : IntegrityMessage.LOW_INDICES;
        int end = low ? IntegrityMessage.LOW_INDICES : MaskMessage.MOST_SATELLITES;
        FrameWriter frame = FrameWriter.ofType(type);
        for (int index = first; index < end; index++) {
            frame.put(IntegrityMessage.DFREI, index - first, dfrei.applyAsInt(Satellite.atIndex(index)));
        }
        return frame;
    }

    /** A type 32, or nothing if the errors are not known or are too large for its fields. */
    static Optional<FrameWriter> correction(Ephemeris ephemeris, long timeNanos, BroadcastErrors errors, int dfrei) {
        ErrorTrend trend = ErrorTrend.of(errors, ephemeris, timeNanos);
        Vector3 orbit = trend.orbitMetres();
        Vector3 orbitRate = trend.orbitMetresPerSecond();
        FrameWriter frame = FrameWriter.ofType(CorrectionMessage.TYPE)
                .put(CorrectionMessage.SLOT, MaskMessage.slotOf(ephemeris.satellite))
                .putValue(CorrectionMessage.SECOND_OF_DAY, trend.secondOfDay())
                .putValue(CorrectionMessage.SCALE_EXPONENT, UNIT_EXPONENT)
                .put(CorrectionMessage.DIAGONAL, 3, UNIT_E44)
                .put(CorrectionMessage.DFREI, dfrei)
                .putValue(CorrectionMessage.RATE_SHARE, 1);
        boolean fits = putRow(frame, CorrectionMessage.IODN, ephemeris.issueOfClock)
                && putRow(frame, CorrectionMessage.POSITION_METRES, orbit.x(), orbit.y(), orbit.z())
                && putRow(frame, CorrectionMessage.CLOCK_METRES, trend.clockMetres())
                && putRow(
                        frame,
                        CorrectionMessage.VELOCITY_METRES_PER_SECOND,
                        orbitRate.x(),
                        orbitRate.y(),
                        orbitRate.z())
                && putRow(frame, CorrectionMessage.CLOCK_METRES_PER_SECOND, trend.clockMetresPerSecond());
        return fits ? Optional.of(frame) : Optional.empty();
    }

    private static boolean putRow(FrameWriter frame, BitField field, double... values) {
        for (int i = 0; i < values.length; i++) {
            if (!FrameWriter.fits(field, values[i])) {
                return false;
            }
            frame.putValue(field, i, values[i]);
        }
        return true;
    }
}
