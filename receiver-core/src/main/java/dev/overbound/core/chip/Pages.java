package dev.overbound.core.chip;

import static dev.overbound.core.bits.BitField.unsigned;
import static dev.overbound.core.bits.Bits.MSB_FIRST;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.FnavDecoder;
import dev.overbound.core.orbit.HealthKeeper;
import dev.overbound.core.orbit.LnavDecoder;
import dev.overbound.core.orbit.PageResult;

/**
 * Takes raw navigation pages as UBX and SBF both pack them, in little-endian words. Each is checked again, since a chip
 * that promises to send only sound pages has been seen to send a bad one.
 */
// [impl->req~chip.pages~1]
final class Pages {
    static final int LNAV_WORDS = 10;

    /** Every other page, and an SBAS frame, has this many words. */
    static final int WORDS = 8;

    static final int BYTES = 4 * WORDS;

    /** SBF puts the odd half of an I/NAV page straight after the even half's bits. */
    static final int ODD_HALF_AT_ONCE = 114;

    /** UBX starts the odd half on a word of its own. */
    static final int ODD_HALF_AT_WORD_4 = 128;

    private static final int INAV_BITS = 220;

    /** A flag for an alert page, whose layout is another, and then the word's type. */
    private static final BitField INAV_TYPE = unsigned(1, 7);

    private static final int INAV_HEALTH_WORD = 5;
    private static final BitField E1B_HEALTH = unsigned(71, 2);
    private static final BitField E1B_VALIDITY = unsigned(74, 1);

    private final HealthKeeper health;
    private final LnavDecoder lnav;
    private final FnavDecoder fnav;
    private final ChipListener listener;
    private final Notices notices;
    private final int[] subframe = new int[LNAV_WORDS];
    private final byte[] page = new byte[BYTES];
    private final Ephemeris ephemeris = new Ephemeris();

    Pages(HealthKeeper health, ChipListener listener, Notices notices) {
        this.health = health;
        lnav = new LnavDecoder(LnavDecoder.Form.UPRIGHT, health);
        fnav = new FnavDecoder(health);
        this.listener = listener;
        this.notices = notices;
    }

    /** Joins eight words into {@link #BYTES} bytes, with the first bit that was sent at the top. */
    static void join(byte[] words, int at, byte[] joined) {
        for (int i = 0; i < BYTES; i++) {
            joined[i] = words[at + (i ^ 3)];
        }
    }

    void onLnav(int prn, long timeNanos, byte[] words, int at) {
        notices.end(ChipNotice.NO_GPS_PAGES);
        for (int i = 0; i < LNAV_WORDS; i++) {
            subframe[i] = (int) LittleEndian.u4(words, at + 4 * i);
        }
        report(lnav.onSubframe(prn, timeNanos, subframe, ephemeris));
        if (lnav.hasNewIonosphereUtc()) {
            listener.onIonosphereUtc(lnav.ionosphereUtc());
        }
    }

    void onFnav(int prn, long timeNanos, byte[] words, int at) {
        notices.end(ChipNotice.NO_FNAV);
        join(words, at, page);
        report(fnav.onPage(prn, timeNanos, page, ephemeris));
    }

    /** Takes only E1's health, which F/NAV does not carry. I/NAV's clock is for E1 and E5b, and so of no use. */
    // [impl->req~chip.health~1]
    void onInav(int prn, byte[] words, int at, int oddHalfBit) {
        join(words, at, page);
        for (int bit = ODD_HALF_AT_ONCE; bit < INAV_BITS; bit += Byte.SIZE) {
            MSB_FIRST.put(
                    page, bit, Byte.SIZE, MSB_FIRST.unsigned(page, bit + oddHalfBit - ODD_HALF_AT_ONCE, Byte.SIZE));
        }
        if (Crc24q.of(page, INAV_BITS) != 0) {
            notices.add(ChipNotice.BAD_PAGE);
        } else if (INAV_TYPE.count(page) == INAV_HEALTH_WORD
                && health.onE1Health(prn, E1B_HEALTH.count(page), E1B_VALIDITY.count(page), ephemeris)) {
            listener.onEphemeris(ephemeris);
        }
    }

    private void report(PageResult result) {
        if (result == PageResult.EPHEMERIS) {
            listener.onEphemeris(ephemeris);
        } else if (result == PageResult.CORRUPT) {
            notices.add(ChipNotice.BAD_PAGE);
        }
    }
}
