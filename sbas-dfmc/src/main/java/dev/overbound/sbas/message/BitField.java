package dev.overbound.sbas.message;

/**
 * The type that the fields of the L5 messages were released with. It adds nothing to the core's, which new code uses.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class BitField extends dev.overbound.core.bits.BitField {
    BitField(dev.overbound.core.bits.BitField field) {
        super(field);
    }
}
