package dev.overbound.sbas.internal.l1;

import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.GeoMessage;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;

/** Routes each L1 frame to its source. */
// [impl->req~l1.frame~1]
public final class L1Sources extends FrameRouter<L1Source, L1SourceData> {
    /** Takes the storage that the sources share, and the only PRN to listen to or 0. */
    public L1Sources(L1SourceData[] storage, int chosenPrn, boolean testMode) {
        super(newSources(), storage, chosenPrn, testMode);
    }

    private static L1Source[] newSources() {
        L1Source[] sources = new L1Source[COUNT];
        for (int i = 0; i < COUNT; i++) {
            sources[i] = new L1Source(Frame.FIRST_PRN + i);
        }
        return sources;
    }

    @Override
    protected int typeOf(byte[] frame) {
        return L1Frame.TYPE.count(frame);
    }

    @Override
    protected int carriedType(byte[] frame) {
        return L1Frame.carriedType(frame);
    }

    @Override
    protected boolean reads(int type) {
        return type <= FastDegradationMessage.TYPE
                || type == DegradationFactorsMessage.TYPE
                || type == GeoMessage.ALMANAC_TYPE
                || type == GridMessage.MASK_TYPE
                || (type >= FastMessage.MIXED_TYPE && type <= CovarianceMessage.TYPE);
    }

    @Override
    protected boolean needsNoMask(int type) {
        return true;
    }
}
