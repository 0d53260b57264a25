package dev.overbound.sbas.message;

import static dev.overbound.core.bits.BitField.unsigned;

/**
 * Types 34, 35 and 36: each satellite's dual-frequency range error indicator (DFREI), by its index in the mask.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.dfrei~1]
public final class IntegrityMessage {
    /** A change indicator (DFRECI) for every index, and seven new DFREI. */
    public static final int CHANGES_TYPE = 34;

    /** A DFREI for each of the first {@link #LOW_INDICES} indices. */
    public static final int LOW_TYPE = 35;

    /** A DFREI for each of the other indices. */
    public static final int HIGH_TYPE = 36;

    public static final int LOW_INDICES = 53;
    public static final int NEW_DFREIS = 7;

    /** The DFREI that means do not use. */
    public static final int DO_NOT_USE = 15;

    public static final int DFRECI_UNCHANGED = 0;
    public static final int DFRECI_NEW = 1;
    public static final int DFRECI_BUMP = 2;
    public static final int DFRECI_DO_NOT_USE = 3;

    /** A row, in types 35 and 36. */
    public static final BitField DFREI = new BitField(unsigned(10, 4));

    /** A row, in type 34. */
    public static final BitField DFRECI = new BitField(unsigned(10, 2));

    /** A row, in type 34. */
    public static final BitField NEW_DFREI = new BitField(unsigned(194, 4));

    /** In a type 0 from a source under test: 1, 2 or 3 if it carries a type 34, 35 or 36. */
    public static final BitField CARRIED = new BitField(unsigned(222, 2));

    private IntegrityMessage() {}

    /** The type that a type 0 stands for in test mode: 0 itself if it carries nothing. */
    // [impl->req~sbas.test-mode~1]
    public static int carriedType(byte[] frame) {
        int carried = CARRIED.count(frame);
        return carried == 0 ? Frame.DO_NOT_USE_TYPE : CHANGES_TYPE - 1 + carried;
    }
}
