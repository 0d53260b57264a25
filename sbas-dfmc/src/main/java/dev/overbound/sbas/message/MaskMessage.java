package dev.overbound.sbas.message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;

/**
 * Type 31: which satellite slots a source corrects. A satellite's index is its rank among them.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.mask~1]
public final class MaskMessage {
    public static final int TYPE = 31;

    public static final int SLOTS = 214;
    public static final int MOST_SATELLITES = 92;

    /** A row, from slot 1. */
    public static final BitField IN_MASK = new BitField(unsigned(10, 1));

    /** The mask's issue. Types 34, 35 and 36 name it in the same bits. */
    public static final BitField IODM = new BitField(unsigned(224, 2));

    private static final int SLOT_BEFORE_GALILEO = 74;

    private MaskMessage() {}

    /** {@link Satellite#UNKNOWN} for a slot of any system but GPS and Galileo. */
    public static Satellite satelliteIn(int slot) {
        return slot > SLOT_BEFORE_GALILEO ? Satellite.galileo(slot - SLOT_BEFORE_GALILEO) : Satellite.gps(slot);
    }

    public static int slotOf(Satellite satellite) {
        return satellite.prn() + (satellite.constellation() == Constellation.GALILEO ? SLOT_BEFORE_GALILEO : 0);
    }
}
