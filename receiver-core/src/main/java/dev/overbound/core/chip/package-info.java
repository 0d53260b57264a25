/**
 * A receiver chip's bytes in, and epochs, ephemerides, health and SBAS frames out. Start at {@link
 * dev.overbound.core.chip.ChipDecoder}.
 *
 * @since 0.2.0
 */
package dev.overbound.core.chip;
