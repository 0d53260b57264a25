package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.SbasSource;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.status.FrameStatus;

/**
 * One SBAS satellite on L1. A DFMC frame passes the same CRC, and a few start as an L1 frame does, but never in a
 * second that has that preamble. So a frame is taken only if its preamble fits its time. Some archives tag every frame a
 * second early; such a shift is accepted once two different preambles have shown it.
 */
// [impl->req~l1.frame~1]
public final class L1Source extends SbasSource<L1SourceData> {
    private byte shiftSeconds;
    private byte strayShiftSeconds;
    private byte strayPreamble;

    public L1Source(int prn) {
        super(prn);
    }

    @Override
    public FrameStatus recognise(byte[] frame, long timeNanos) {
        for (byte shift = 0; shift < L1Frame.CYCLE; shift++) {
            if (L1Frame.PREAMBLE.count(frame) == L1Frame.preamble(timeNanos / GpsTime.SECOND + shift)) {
                return takesShift(shift, frame[0]) ? FrameStatus.ACCEPTED : FrameStatus.UNPROVEN;
            }
        }
        return FrameStatus.NOT_L1;
    }

    private boolean takesShift(byte shift, byte preamble) {
        if (shift == strayShiftSeconds && preamble != strayPreamble) {
            shiftSeconds = shift;
        }
        strayShiftSeconds = shift;
        strayPreamble = preamble;
        return shift == shiftSeconds;
    }

    @Override
    protected void keep(SavedState state) {
        super.keep(state);
        shiftSeconds = state.keep(shiftSeconds);
        strayShiftSeconds = state.keep(strayShiftSeconds);
        strayPreamble = state.keep(strayPreamble);
    }
}
