package dev.overbound.sbas.correction;

import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;

/**
 * Routes each L5 frame to its source.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class Sources extends FrameRouter<Source, SourceData> {
    private final FrameCounts counts = new FrameCounts(tally());

    /** Takes the storage for as many sources as the policy allows. */
    public Sources(SourcePolicy policy) {
        super(newSources(), newStorage(policy), policy.prn(), policy.isTestMode());
    }

    private static Source[] newSources() {
        Source[] sources = new Source[COUNT];
        for (int i = 0; i < COUNT; i++) {
            sources[i] = new Source(Frame.FIRST_PRN + i);
        }
        return sources;
    }

    private static SourceData[] newStorage(SourcePolicy policy) {
        SourceData[] storage = new SourceData[policy.prn() == 0 ? policy.sources() : 1];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new SourceData(policy);
        }
        return storage;
    }

    /** Does nothing, and returns 0: a receiver's constructor loads every class that it will need. */
    public static long preload() {
        return 0;
    }

    /** Returns a source by its place in the order of PRNs, from 0 to {@link #COUNT} - 1. */
    public Source get(int index) {
        return source(Frame.FIRST_PRN + index);
    }

    /** Returns the running counts of what became of the frames. */
    public FrameCounts counts() {
        return counts;
    }

    @Override
    protected int typeOf(byte[] frame) {
        return Frame.TYPE.count(frame);
    }

    @Override
    protected int carriedType(byte[] frame) {
        return IntegrityMessage.carriedType(frame);
    }

    @Override
    protected boolean reads(int type) {
        return type == MaskMessage.TYPE
                || type == CorrectionMessage.TYPE
                || (type >= IntegrityMessage.CHANGES_TYPE && type <= DegradationMessage.TYPE);
    }

    @Override
    protected boolean needsNoMask(int type) {
        return type == MaskMessage.TYPE || type == DegradationMessage.TYPE;
    }
}
