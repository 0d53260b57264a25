package dev.overbound.core.orbit;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;
import static dev.overbound.core.math.Elementary.powerOfTwo;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.time.GpsTime;

/** The layout of page 18 of LNAV subframe 4, in words 3 to 10 without their parity. */
// [impl->req~core.ionosphere-utc~1]
final strictfp class IonosphereUtcPage {
    /** Pages are told apart by the satellite number that they would hold an almanac for. */
    private static final int PAGE_18 = 56;

    /** The page's week numbers have eight bits. */
    private static final long ERA_NANOS = 256 * GpsTime.WEEK;

    private static final BitField SV_ID = unsigned(2, 6);
    private static final BitField KLOBUCHAR = signed(8, 8);
    private static final BitField A_1 = signed(72, 24).scaled(powerOfTwo(-50));
    private static final BitField A_0 = signed(96, 32).scaled(powerOfTwo(-30));
    private static final BitField T_OT = unsigned(128, 8).scaled(4096);
    private static final BitField WN_T = unsigned(136, 8);
    private static final BitField DELTA_T_LS = signed(144, 8);
    private static final BitField WN_LSF = unsigned(152, 8);
    private static final BitField DN = unsigned(160, 8);
    private static final BitField DELTA_T_LSF = signed(168, 8);

    private IonosphereUtcPage() {}

    /** Returns false, and changes nothing, if it is another page of subframe 4. */
    static boolean unpack(byte[] words, long receivedNanos, IonosphereUtc to) {
        if (SV_ID.count(words) != PAGE_18) {
            return false;
        }
        to.receivedNanos = receivedNanos;
        for (int i = 0; i < IonosphereUtc.COEFFICIENTS; i++) {
            to.klobuchar[i] = KLOBUCHAR.count(words, i) * IonosphereUtc.klobucharStep(i);
        }
        to.utcDrift = A_1.value(words);
        to.utcBiasSeconds = A_0.value(words);
        to.utcTimeNanos = GpsTime.nearest(receivedNanos, GpsTime.of(WN_T.count(words), T_OT.value(words)), ERA_NANOS);
        to.leapSeconds = DELTA_T_LS.count(words);
        to.nextLeapSeconds = DELTA_T_LSF.count(words);
        // The leap is at the end of UTC day DN, and the week's first day is 1.
        long midnightNanos = WN_LSF.count(words) * GpsTime.WEEK + DN.count(words) * GpsTime.DAY;
        to.leapNanos = GpsTime.nearest(receivedNanos, midnightNanos, ERA_NANOS) + to.nextLeapSeconds * GpsTime.SECOND;
        return true;
    }
}
