package dev.overbound.hil.service.internal;

import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;

/** The DFMC receiver's port. */
public final class DfmcPort extends SbasPort<DfmcReceiver, DfmcSolution> {
    private static final int FAS_BYTES = 40;

    public DfmcPort(DfmcSettings settings) {
        super(() -> new DfmcReceiver(settings), new DfmcSolution());
    }

    @Override
    public void onFrame(int prn, long timeNanos, byte[] frame) {
        receiver().onFrame(prn, timeNanos, frame);
    }

    /** Takes the block as the approach's FAS block, which is how version 1 of the link carries that. */
    @Override
    public void onBlock(long timeNanos, byte[] block, int length) {
        receiver().onApproach(length < FAS_BYTES ? null : block);
    }
}
