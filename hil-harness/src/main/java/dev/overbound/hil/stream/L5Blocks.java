package dev.overbound.hil.stream;

import dev.overbound.hil.service.internal.L5BlockDecoder;

/**
 * Marks the blocks that carry experimental L5 corrections.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class L5Blocks {
    public static final int MEASUREMENT_TYPE = L5BlockDecoder.MEASUREMENT_TYPE;

    private L5Blocks() {}
}
