package dev.overbound.hil.service.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.status.FrameStatus;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The DFMC receiver's port. */
public final class DfmcPort implements ReceiverPort {
    private static final int FAS_BYTES = 40;

    private final DfmcSettings settings;
    private final DfmcSolution solution = new DfmcSolution();
    private DfmcReceiver receiver;

    public DfmcPort(DfmcSettings settings) {
        this.settings = settings;
        restart(false);
    }

    @Override
    public void restart(boolean warm) {
        receiver = new DfmcReceiver(settings);
    }

    @Override
    public DfmcReceiver receiver() {
        return receiver;
    }

    @Override
    public DfmcSolution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    @Override
    public DfmcSolution predict(long timeNanos, Vector3 ecefMetres) {
        receiver.predict(timeNanos, ecefMetres, solution);
        return solution;
    }

    @Override
    public void onFrame(int prn, long timeNanos, byte[] frame) {
        receiver.onFrame(prn, timeNanos, frame);
    }

    /** Takes the block as the approach's FAS block, which is how version 1 of the link carries that. */
    @Override
    public void onBlock(long timeNanos, byte[] block, int length) {
        receiver.onApproach(length < FAS_BYTES ? null : block);
    }

    @Override
    public void onApproach(byte[] fasBlock, int channel) {
        receiver.onApproach(fasBlock);
    }

    @Override
    public Map<String, Map<String, Long>> counters() {
        Map<String, Long> frames = new LinkedHashMap<>();
        for (FrameStatus status : FrameStatus.values()) {
            long count = receiver.frameCounts().withStatus(status);
            if (count > 0) {
                frames.put(status.label(), count);
            }
        }
        return Collections.singletonMap("sbas_frames", frames);
    }
}
