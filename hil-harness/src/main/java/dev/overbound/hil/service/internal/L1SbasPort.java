package dev.overbound.hil.service.internal;

import dev.overbound.sbas.L1SbasReceiver;
import dev.overbound.sbas.L1SbasSettings;
import dev.overbound.sbas.L1SbasSolution;

/** The L1 SBAS receiver's port. */
final class L1SbasPort extends SbasPort<L1SbasReceiver, L1SbasSolution> {
    L1SbasPort(L1SbasSettings settings) {
        super(() -> new L1SbasReceiver(settings), new L1SbasSolution());
    }

    @Override
    public void onL1Frame(int prn, long timeNanos, byte[] frame) {
        receiver().onFrame(prn, timeNanos, frame);
    }
}
