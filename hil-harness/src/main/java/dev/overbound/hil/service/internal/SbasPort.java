package dev.overbound.hil.service.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.sbas.SbasReceiver;
import dev.overbound.sbas.SbasSolution;
import dev.overbound.sbas.status.FrameStatus;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What the ports of the two SBAS receivers share.
 *
 * @param <R> the receiver
 * @param <S> its solution
 */
abstract class SbasPort<R extends SbasReceiver<S>, S extends SbasSolution> implements ReceiverPort {
    /** A constant is made when the class loads. A literal that has not run yet would be made in flight, by the compiler. */
    private static final String FRAMES = "sbas_frames";

    private final Supplier<R> builder;
    private final S solution;
    private R receiver;

    SbasPort(Supplier<R> builder, S solution) {
        this.builder = builder;
        this.solution = solution;
        receiver = builder.get();
    }

    @Override
    public void restart(boolean warm) {
        receiver = builder.get();
    }

    @Override
    public R receiver() {
        return receiver;
    }

    @Override
    public S solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    @Override
    public S predict(long timeNanos, Vector3 ecefMetres) {
        receiver.predict(timeNanos, ecefMetres, solution);
        return solution;
    }

    @Override
    public void onApproach(byte[] fasBlock, int channel) {
        receiver.onApproach(fasBlock);
    }

    @Override
    public Map<String, Map<String, Long>> counters() {
        return Collections.singletonMap(FRAMES, frameCounts(receiver));
    }

    /** Returns what became of a receiver's frames, by status. */
    static Map<String, Long> frameCounts(SbasReceiver<?> receiver) {
        Map<String, Long> frames = new LinkedHashMap<>();
        for (FrameStatus status : FrameStatus.values()) {
            long count = receiver.frameCounts().withStatus(status);
            if (count > 0) {
                frames.put(status.label(), count);
            }
        }
        return frames;
    }
}
