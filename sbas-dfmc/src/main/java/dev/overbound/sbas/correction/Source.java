package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.sbas.internal.SbasSource;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.SourceStatus;

/**
 * One SBAS satellite on L5, and whether its stream of frames can be trusted.
 *
 * <p>Some satellites send legacy L1 frames on L5. Those pass the CRC and start with a valid preamble, but two of them a
 * second apart never continue the L5 cycle. So a source is trusted only once its preambles have cycled.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class Source extends SbasSource<SourceData> {
    private static final int FRAMES_TO_PROVE = 3;

    private byte lastPreamble;
    private byte framesInCycle;
    private byte legacyFramesInRow;

    Source(int prn) {
        super(prn);
    }

    /** Returns the source's data, which is never null while the source is {@link SourceStatus#READY}. */
    public SourceData data() {
        return store();
    }

    // [impl->req~sbas.source-proof~1]
    @Override
    protected void follow(byte[] frame, long seconds) {
        int preamble = Frame.PREAMBLE.count(frame);
        boolean follows = (framesInCycle == FRAMES_TO_PROVE ? seconds > 0 : seconds == 1)
                && Frame.preambleFollows(lastPreamble, preamble, seconds);
        framesInCycle = (byte) (follows ? Math.min(framesInCycle + 1, FRAMES_TO_PROVE) : 1);
        legacyFramesInRow =
                (byte) (Frame.hasLegacyPreamble(frame) ? Math.min(legacyFramesInRow + 1, FRAMES_TO_PROVE) : 0);
        lastPreamble = (byte) preamble;
    }

    @Override
    protected SourceStatus trust() {
        if (framesInCycle == FRAMES_TO_PROVE) {
            return SourceStatus.READY;
        }
        return legacyFramesInRow == FRAMES_TO_PROVE ? SourceStatus.LEGACY : SourceStatus.UNPROVEN;
    }

    @Override
    protected void keep(SavedState state) {
        super.keep(state);
        lastPreamble = state.keep(lastPreamble);
        framesInCycle = state.keep(framesInCycle);
        legacyFramesInRow = state.keep(legacyFramesInRow);
    }
}
