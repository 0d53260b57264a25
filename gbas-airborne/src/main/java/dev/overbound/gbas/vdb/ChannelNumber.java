package dev.overbound.gbas.vdb;

/**
 * Converts the five digits that a pilot tunes, which stand for a frequency and for the selector of one approach (RPDS)
 * or station (RSDS) on it.
 */
// [impl->req~vdb.channel-number~1]
public final class ChannelNumber {
    /** Every conversion returns this for an argument that is out of range. */
    public static final int INVALID = -1;

    private static final int BASE = 20_000;
    private static final int LAST = 39_999;
    private static final int PER_SELECTOR = 411;
    private static final int FREQUENCIES = 400;
    private static final int LOWEST_KILOHERTZ = 108_000;
    private static final int SPACING_KILOHERTZ = 25;

    private ChannelNumber() {}

    /** Returns whether a number lies from 20001 to 39999 and stands for a frequency in the band. */
    public static boolean isValid(int channel) {
        return channel > BASE && channel <= LAST && (channel - BASE) % PER_SELECTOR < FREQUENCIES;
    }

    /** Returns the channel number of a frequency in kilohertz and a selector, or {@link #INVALID} if they have none. */
    public static int of(int kilohertz, int selector) {
        int step = (kilohertz - LOWEST_KILOHERTZ) / SPACING_KILOHERTZ;
        int channel = BASE + step + PER_SELECTOR * selector;
        return isValid(channel) && selector(channel) == selector && kilohertz(channel) == kilohertz ? channel : INVALID;
    }

    /** Returns a channel's selector, from 0 to 48, or {@link #INVALID}. */
    public static int selector(int channel) {
        return isValid(channel) ? (channel - BASE) / PER_SELECTOR : INVALID;
    }

    /** Returns a channel's frequency, from 108,000 to 117,975 kHz, or {@link #INVALID}. */
    public static int kilohertz(int channel) {
        return isValid(channel) ? LOWEST_KILOHERTZ + (channel - BASE) % PER_SELECTOR * SPACING_KILOHERTZ : INVALID;
    }
}
