package dev.overbound.hil.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * What the emulator sends on L5 in each second: types 35 and 36 every 6 s, types 31 and 37 every minute, and between them a
 * type 32 for each satellite in turn. A round of all 74 takes under two minutes.
 */
final class Schedule implements Broadcaster {
    /** The cycle in which the mask and the degradation parameters come once, in its seconds 2 and 3. */
    static final int CYCLE_SECONDS = 60;

    private static final int INTEGRITY_SECONDS = 6;

    private final BroadcastErrors errors;
    private final ToIntFunction<Satellite> usualDfrei;
    private final HeardEphemerides ephemerides = new HeardEphemerides();
    private final Set<Satellite> corrected = new HashSet<>();
    private int nextIndex;

    Schedule(BroadcastErrors errors, ToIntFunction<Satellite> usualDfrei) {
        this.errors = errors;
        this.usualDfrei = usualDfrei;
    }

    @Override
    public void learn(Event event) {
        ephemerides.learn(event);
    }

    @Override
    public Event.SbasFrame frameAt(long arrivalNanos, int prn, long epochNanos) {
        long second = arrivalNanos / GpsTime.SECOND;
        // The cycle of preambles starts where SouthPAN starts it.
        FrameWriter frame = messageAt(second, epochNanos).put(Frame.PREAMBLE, Frame.preamble(second + 5));
        return new Event.SbasFrame(arrivalNanos, prn, frame.seal());
    }

    private FrameWriter messageAt(long second, long epochNanos) {
        if (second % INTEGRITY_SECONDS < 2) {
            return Messages.integrity(IntegrityMessage.LOW_TYPE + (int) (second % INTEGRITY_SECONDS), this::dfrei);
        }
        return switch ((int) (second % CYCLE_SECONDS)) {
            case 2 -> Messages.mask();
            case 3 -> Messages.degradation();
            default -> nextCorrection(second * GpsTime.SECOND, epochNanos);
        };
    }

    private int dfrei(Satellite satellite) {
        return corrected.contains(satellite) ? usualDfrei.applyAsInt(satellite) : IntegrityMessage.DO_NOT_USE;
    }

    private FrameWriter nextCorrection(long timeNanos, long epochNanos) {
        for (int tried = 0; tried < Satellite.COUNT; tried++) {
            Satellite satellite = Satellite.atIndex(nextIndex);
            nextIndex = (nextIndex + 1) % Satellite.COUNT;
            Optional<FrameWriter> correction = ephemerides
                    .toCorrect(satellite, epochNanos)
                    .flatMap(ephemeris ->
                            Messages.correction(ephemeris, timeNanos, errors, usualDfrei.applyAsInt(satellite)));
            if (correction.isPresent()) {
                corrected.add(satellite);
                return correction.get();
            }
            corrected.remove(satellite);
        }
        return FrameWriter.ofType(Frame.NULL_TYPE);
    }
}
