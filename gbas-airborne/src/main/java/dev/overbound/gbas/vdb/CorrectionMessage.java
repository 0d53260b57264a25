package dev.overbound.gbas.vdb;

/** A type 1 message holds corrections for 100 s of smoothing, with their σ and B-values. */
// [impl->req~vdb.type-1~1]
public final strictfp class CorrectionMessage extends RangeMessage {
    /** This is the message type's number in a block's header. */
    public static final int TYPE = 1;

    /** A station has at most this many reference receivers, each with its B-value. */
    public static final int MAX_RECEIVERS = 4;

    private static final int NOT_USED = -128;
    private static final int NOT_GIVEN = 255;

    /** Makes an empty message, into which {@link #set} can copy one. */
    public CorrectionMessage() {
        super(BlockKind.CORRECTIONS, 7, 11, 2);
    }

    /** Copies another message, so that it outlasts the decoder's next block. */
    public void set(CorrectionMessage other) {
        copy(other);
    }

    /** Returns the first satellite's {@link EphemerisCrc}, with the byte that was sent first on top. */
    public int ephemerisCrc() {
        return unsigned8(4) << 8 | unsigned8(5);
    }

    /**
     * Returns for how many seconds the first satellite will still be corrected. 2540 means that or more, and NaN means
     * that the station does not say.
     */
    public double availabilitySeconds() {
        return unsigned8(6) == NOT_GIVEN ? Double.NaN : unsigned8(6) * 10.0;
    }

    /** Returns the IODE of the ephemeris that a correction was made with. */
    public int issueOfData(int index) {
        return unsigned8(entry(index) + 1);
    }

    /** Returns a correction's σ_pr_gnd, in metres, or NaN if the station marks the correction as invalid. */
    public double sigmaMetres(int index) {
        return sigmaAt(entry(index) + 6);
    }

    /** Returns whether a reference receiver, from 0 to 3, went into a correction. */
    // [impl->req~vdb.invalid-codes~1]
    public boolean usesReceiver(int index, int receiver) {
        return rawB(index, receiver) != NOT_USED;
    }

    /**
     * Returns a correction minus what it would be without a reference receiver, in metres. It is 0 if that receiver was
     * not used.
     */
    public double bMetres(int index, int receiver) {
        int code = rawB(index, receiver);
        return code == NOT_USED ? 0 : code * 0.05;
    }

    private int rawB(int index, int receiver) {
        return signed8(entry(index) + 7 + receiver);
    }
}
