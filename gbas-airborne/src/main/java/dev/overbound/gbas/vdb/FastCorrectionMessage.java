package dev.overbound.gbas.vdb;

/**
 * A type 11 message holds corrections for 30 s of smoothing, for GAST D. Their issue of data and their B-values come
 * from type 1.
 */
// [impl->req~vdb.type-11~1]
public final strictfp class FastCorrectionMessage extends RangeMessage {
    /** This is the message type's number in a block's header. */
    public static final int TYPE = 11;

    /** Makes an empty message, into which {@link #set} can copy one. */
    public FastCorrectionMessage() {
        super(BlockKind.FAST_CORRECTIONS, 4, 7, 1);
    }

    /** Copies another message, so that it outlasts the decoder's next block. */
    public void set(FastCorrectionMessage other) {
        copy(other);
    }

    /**
     * Returns σ_pr_gnd_D, which bounds the 100 s correction for GAST D, in metres. It is NaN if the station marks it as
     * invalid.
     */
    public double sigmaDMetres(int index) {
        return sigmaAt(entry(index) + 5);
    }

    /**
     * Returns σ_pr_gnd_30, the accuracy of the 30 s correction, in metres. It is NaN if the station marks it as
     * invalid.
     */
    public double sigma30Metres(int index) {
        return sigmaAt(entry(index) + 6);
    }
}
