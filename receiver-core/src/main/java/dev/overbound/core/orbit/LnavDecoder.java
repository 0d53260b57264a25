package dev.overbound.core.orbit;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.internal.LnavParity;
import dev.overbound.core.setting.Require;
import dev.overbound.core.time.GpsTime;

/** Checks the parity of raw GPS LNAV subframes and assembles ephemerides from them, and the ionosphere and UTC
 * parameters. Not thread-safe. */
// [impl->req~core.lnav~1]
public final class LnavDecoder {
    /** How a receiver hands over the words. */
    public enum Form {
        /** As they were sent, or with the whole subframe inverted by the carrier loop. */
        AS_SENT,
        /** With all 30 bits of a word inverted where the last bit sent before it was 1, so that the data is upright. */
        UPRIGHT
    }

    private static final int WORDS = 10;
    private static final int FIRST_DATA_WORD = 2;
    private static final int EPHEMERIS_SUBFRAMES = 3;
    private static final int DATA_BITS = 24;
    private static final int PARITY_BITS = 6;
    private static final int WORD_MASK = (1 << DATA_BITS + PARITY_BITS) - 1;
    private static final int PREAMBLE = 0x8B;
    private static final int ALERT_FLAG = 1 << 6;

    private final boolean upright;
    private final int[] data = new int[WORDS];
    private final PageShelf[] shelves = new PageShelf[Satellite.MAX_PRN];

    private final HealthKeeper keeper;
    private final byte[] fourth = new byte[LnavWords.SUBFRAME_BYTES];
    private final IonosphereUtc ionosphereUtc = new IonosphereUtc();
    private boolean hasNewIonosphereUtc;

    /** Creates a decoder for words in this form, with a {@link HealthKeeper} of its own. */
    public LnavDecoder(Form form) {
        this(form, new HealthKeeper());
    }

    /**
     * Creates a decoder for words in this form, which shares a keeper with other sources of ephemerides.
     *
     * @throws IllegalArgumentException if the keeper is null
     * @since 0.2.0
     */
    public LnavDecoder(Form form, HealthKeeper keeper) {
        Require.that(keeper != null, "a decoder needs a health keeper");
        this.keeper = keeper;
        upright = form == Form.UPRIGHT;
        for (int i = 0; i < shelves.length; i++) {
            shelves[i] = new PageShelf(EPHEMERIS_SUBFRAMES, LnavWords.SUBFRAME_BYTES);
        }
        Preload.decoders();
    }

    /**
     * Takes one subframe. A subframe that warns, by its alert flag or by the health or accuracy in subframe 1, gives the
     * satellite's last ephemeris again at once, marked unhealthy.
     *
     * @param timeNanos when it was received, to within a few seconds
     * @param words ten words, each in the low 30 bits
     * @param ephemeris overwritten only when the result is {@link PageResult#EPHEMERIS}
     */
    // [impl->req~core.health-at-once~1]
    public PageResult onSubframe(int prn, long timeNanos, int[] words, Ephemeris ephemeris) {
        hasNewIonosphereUtc = false;
        Satellite satellite = Satellite.gps(prn);
        if (satellite == Satellite.UNKNOWN || !GpsTime.isValid(timeNanos) || words == null || words.length < WORDS) {
            return PageResult.REFUSED;
        }
        if (!stripParity(words) || data[0] >> 16 != PREAMBLE) {
            return PageResult.CORRUPT;
        }
        int handover = data[1];
        int page = (handover >> 2 & 7) - 1;
        int alert = (handover & ALERT_FLAG) == 0 ? 0 : HealthKeeper.GPS_NO_ACCURACY;
        if (page == EPHEMERIS_SUBFRAMES && alert == 0) {
            putData(fourth, 0);
            hasNewIonosphereUtc = IonosphereUtcPage.unpack(fourth, timeNanos, ionosphereUtc);
        }
        if (page < 0 || page >= EPHEMERIS_SUBFRAMES) {
            return keeper.onWarning(satellite, alert, ephemeris) ? PageResult.EPHEMERIS : PageResult.OTHER;
        }
        PageShelf shelf = shelves[prn - 1];
        putData(shelf.bytes(), LnavWords.SUBFRAME_BYTES * page);
        if (!shelf.completeWith(page, timeNanos) || !LnavWords.isOneIssue(shelf.bytes())) {
            int warning = alert | (page == 0 ? LnavWords.health(shelf.bytes()) : 0);
            return keeper.onWarning(satellite, warning, ephemeris) ? PageResult.EPHEMERIS : PageResult.INCOMPLETE;
        }
        ephemeris.satellite = satellite;
        LnavWords.unpack(shelf.bytes(), timeNanos, ephemeris);
        ephemeris.health |= alert;
        keeper.onEphemeris(ephemeris);
        return PageResult.EPHEMERIS;
    }

    /**
     * Returns whether the last subframe was the one with the ionosphere and UTC parameters, page 18 of subframe 4.
     *
     * @since 0.2.0
     */
    public boolean hasNewIonosphereUtc() {
        return hasNewIonosphereUtc;
    }

    /**
     * Returns the parameters that were last decoded, which are unknown before the first. The next such page overwrites them.
     *
     * @since 0.2.0
     */
    public IonosphereUtc ionosphereUtc() {
        return ionosphereUtc;
    }

    private void putData(byte[] into, int firstByte) {
        for (int word = FIRST_DATA_WORD; word < WORDS; word++) {
            Bits.MSB_FIRST.put(into, 8 * firstByte + DATA_BITS * (word - FIRST_DATA_WORD), DATA_BITS, data[word]);
        }
    }

    /** Fills {@link #data}, and returns whether every word's parity holds. */
    private boolean stripParity(int[] words) {
        int polarity = ((words[0] & WORD_MASK) >> 22) == PREAMBLE ? 0 : WORD_MASK;
        // Every subframe ends in two zeros.
        int sentBefore = 0;
        for (int i = 0; i < WORDS; i++) {
            int inversion = (sentBefore & 1) == 0 ? 0 : WORD_MASK;
            int sent = words[i] & WORD_MASK ^ (upright ? inversion : polarity);
            data[i] = (sent ^ inversion) >> PARITY_BITS;
            if (LnavParity.of(sentBefore, data[i]) != (sent & (1 << PARITY_BITS) - 1)) {
                return false;
            }
            sentBefore = sent & 3;
        }
        return true;
    }
}
