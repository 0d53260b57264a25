package dev.overbound.core.orbit;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.Require;
import dev.overbound.core.time.GpsTime;

/** Checks the CRC of raw Galileo F/NAV pages and assembles ephemerides from types 1 to 4. Not thread-safe. */
// [impl->req~core.fnav~1]
public final strictfp class FnavDecoder {
    private static final int PAGE_BITS = 238;
    private static final int PAGE_BYTES = (PAGE_BITS + 7) / 8;
    private static final int EPHEMERIS_PAGES = 4;

    /** Each page's ephemeris fields end within this many bytes. */
    private static final int KEPT_BYTES = 24;

    private static final int SECOND = 8 * KEPT_BYTES;
    private static final int THIRD = 2 * SECOND;
    private static final int FOURTH = 3 * SECOND;

    /** A satellite that has no valid data to send sends pages of this type. */
    private static final int DUMMY_TYPE = 63;

    private static final BitField TYPE = unsigned(0, 6);
    private static final BitField SVID = unsigned(6, 6);
    private static final BitField[] ISSUES = {
        unsigned(12, 10), unsigned(SECOND + 6, 10), unsigned(THIRD + 6, 10), unsigned(FOURTH + 6, 10)
    };
    private static final BitField T_OC = unsigned(22, 14).scaled(60);
    private static final BitField A_F0 = signed(36, 31).scaled(0x1p-34);
    private static final BitField A_F1 = signed(67, 21).scaled(0x1p-46);
    private static final BitField A_F2 = signed(88, 6).scaled(0x1p-59);
    private static final BitField ACCURACY_INDEX = unsigned(94, 8);
    private static final BitField BGD = signed(143, 10).scaled(0x1p-32);
    private static final BitField SIGNAL_HEALTH = unsigned(153, 2);
    private static final BitField DATA_VALIDITY = unsigned(187, 1);

    private static final BitField M_0 = signed(SECOND + 16, 32).semicircles(0x1p-31);
    private static final BitField NODE_RATE = signed(SECOND + 48, 24).semicircles(0x1p-43);
    private static final BitField E = unsigned(SECOND + 72, 32).scaled(0x1p-33);
    private static final BitField ROOT_A = unsigned(SECOND + 104, 32).scaled(0x1p-19);
    private static final BitField NODE = signed(SECOND + 136, 32).semicircles(0x1p-31);
    private static final BitField I_RATE = signed(SECOND + 168, 14).semicircles(0x1p-43);

    private static final BitField I_0 = signed(THIRD + 16, 32).semicircles(0x1p-31);
    private static final BitField PERIGEE = signed(THIRD + 48, 32).semicircles(0x1p-31);
    private static final BitField DELTA_N = signed(THIRD + 80, 16).semicircles(0x1p-43);
    private static final BitField C_UC = signed(THIRD + 96, 16).scaled(0x1p-29);
    private static final BitField C_US = signed(THIRD + 112, 16).scaled(0x1p-29);
    private static final BitField C_RC = signed(THIRD + 128, 16).scaled(0x1p-5);
    private static final BitField C_RS = signed(THIRD + 144, 16).scaled(0x1p-5);
    private static final BitField T_OE = unsigned(THIRD + 160, 14).scaled(60);

    private static final BitField C_IC = signed(FOURTH + 16, 16).scaled(0x1p-29);
    private static final BitField C_IS = signed(FOURTH + 32, 16).scaled(0x1p-29);

    private final PageShelf[] shelves = new PageShelf[Satellite.MAX_PRN];

    private final HealthKeeper keeper;

    /** Creates a decoder with a {@link HealthKeeper} of its own, which therefore knows nothing of E1's health. */
    public FnavDecoder() {
        this(new HealthKeeper());
    }

    /**
     * Creates a decoder that shares a keeper, to which the caller can give E1's health from I/NAV.
     *
     * @throws IllegalArgumentException if the keeper is null
     * @since 0.2.0
     */
    public FnavDecoder(HealthKeeper keeper) {
        Require.that(keeper != null, "a decoder needs a health keeper");
        this.keeper = keeper;
        for (int i = 0; i < shelves.length; i++) {
            shelves[i] = new PageShelf(EPHEMERIS_PAGES, KEPT_BYTES);
        }
        Preload.decoders();
    }

    /**
     * Takes one page. A page 1 that warns, by its health, validity or accuracy, gives the satellite's last ephemeris
     * again at once, marked unhealthy. So does a dummy page.
     *
     * @param timeNanos when it was received, to within a few seconds
     * @param page 238 bits, from the type field at the top of byte 0 to the end of the CRC
     * @param ephemeris overwritten only when the result is {@link PageResult#EPHEMERIS}
     */
    // [impl->req~core.health-at-once~1]
    public PageResult onPage(int prn, long timeNanos, byte[] page, Ephemeris ephemeris) {
        Satellite satellite = Satellite.galileo(prn);
        if (satellite == Satellite.UNKNOWN || !GpsTime.isValid(timeNanos) || page == null || page.length < PAGE_BYTES) {
            return PageResult.REFUSED;
        }
        if (Crc24q.of(page, PAGE_BITS) != 0) {
            return PageResult.CORRUPT;
        }
        int type = TYPE.count(page);
        int index = type - 1;
        if (index < 0 || index >= EPHEMERIS_PAGES) {
            return type == DUMMY_TYPE && onDummy(satellite, ephemeris) ? PageResult.EPHEMERIS : PageResult.OTHER;
        }
        if (index == 0 && SVID.count(page) != prn) {
            return PageResult.REFUSED;
        }
        PageShelf shelf = shelves[prn - 1];
        System.arraycopy(page, 0, shelf.bytes(), index * KEPT_BYTES, KEPT_BYTES);
        if (!shelf.completeWith(index, timeNanos) || !isOneIssue(shelf.bytes())) {
            int warning = index == 0 ? health(page) : 0;
            return keeper.onWarning(satellite, warning, ephemeris) ? PageResult.EPHEMERIS : PageResult.INCOMPLETE;
        }
        ephemeris.satellite = satellite;
        unpack(shelf.bytes(), timeNanos, ephemeris);
        keeper.onEphemeris(ephemeris);
        return PageResult.EPHEMERIS;
    }

    /** The pages from before are dropped, so that only a new page 1 can say that the satellite is healthy again. */
    private boolean onDummy(Satellite satellite, Ephemeris ephemeris) {
        shelves[satellite.prn() - 1].clear();
        return keeper.onWarning(satellite, HealthKeeper.GALILEO_NO_ACCURACY, ephemeris);
    }

    private static int health(byte[] firstPage) {
        return HealthKeeper.galileoWord(
                SIGNAL_HEALTH.count(firstPage), DATA_VALIDITY.count(firstPage), ACCURACY_INDEX.count(firstPage));
    }

    private static boolean isOneIssue(byte[] pages) {
        for (BitField issue : ISSUES) {
            if (issue.count(pages) != ISSUES[0].count(pages)) {
                return false;
            }
        }
        return true;
    }

    private static void unpack(byte[] pages, long receivedNanos, Ephemeris to) {
        to.issueOfData = ISSUES[0].count(pages);
        to.issueOfClock = to.issueOfData;
        to.health = health(pages);
        to.accuracyMetres = Accuracy.sisaMetres(ACCURACY_INDEX.count(pages));
        to.clockTimeNanos = GpsTime.nearest(receivedNanos, GpsTime.nanos(T_OC.value(pages)), GpsTime.WEEK);
        to.orbitTimeNanos = GpsTime.nearest(receivedNanos, GpsTime.nanos(T_OE.value(pages)), GpsTime.WEEK);
        to.clockBiasSeconds = A_F0.value(pages);
        to.clockDrift = A_F1.value(pages);
        to.clockDriftPerSecond = A_F2.value(pages);
        to.groupDelaySeconds = BGD.value(pages);
        to.meanAnomalyRadians = M_0.value(pages);
        to.nodeRadiansPerSecond = NODE_RATE.value(pages);
        to.eccentricity = E.value(pages);
        to.rootSemiMajorAxis = ROOT_A.value(pages);
        to.nodeRadians = NODE.value(pages);
        to.inclinationRadiansPerSecond = I_RATE.value(pages);
        to.inclinationRadians = I_0.value(pages);
        to.perigeeRadians = PERIGEE.value(pages);
        to.meanMotionOffsetRadiansPerSecond = DELTA_N.value(pages);
        to.cucRadians = C_UC.value(pages);
        to.cusRadians = C_US.value(pages);
        to.crcMetres = C_RC.value(pages);
        to.crsMetres = C_RS.value(pages);
        to.cicRadians = C_IC.value(pages);
        to.cisRadians = C_IS.value(pages);
    }
}
