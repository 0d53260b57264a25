package dev.overbound.core.orbit;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.time.GpsTime;

/**
 * The layout of a GPS ephemeris in words 3 to 10 of LNAV subframes 1, 2 and 3, without their parity.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~core.lnav~1]
public final strictfp class LnavWords {
    /** Three subframes of eight words of three bytes. */
    public static final int BYTES = 72;

    static final int SUBFRAME_BYTES = 24;

    private static final int SECOND = 8 * SUBFRAME_BYTES;
    private static final int THIRD = 2 * SECOND;

    private static final BitField WEEK = unsigned(0, 10);
    private static final BitField ACCURACY_INDEX = unsigned(12, 4);
    private static final BitField HEALTH = unsigned(16, 6);
    private static final BitField IODC_HIGH = unsigned(22, 2);
    private static final BitField T_GD = signed(112, 8).scaled(0x1p-31);
    private static final BitField IODC_LOW = unsigned(120, 8);
    private static final BitField T_OC = unsigned(128, 16).scaled(16);
    private static final BitField A_F2 = signed(144, 8).scaled(0x1p-55);
    private static final BitField A_F1 = signed(152, 16).scaled(0x1p-43);
    private static final BitField A_F0 = signed(168, 22).scaled(0x1p-31);

    private static final BitField IODE = unsigned(SECOND, 8);
    private static final BitField C_RS = signed(SECOND + 8, 16).scaled(0x1p-5);
    private static final BitField DELTA_N = signed(SECOND + 24, 16).semicircles(0x1p-43);
    private static final BitField M_0 = signed(SECOND + 40, 32).semicircles(0x1p-31);
    private static final BitField C_UC = signed(SECOND + 72, 16).scaled(0x1p-29);
    private static final BitField E = unsigned(SECOND + 88, 32).scaled(0x1p-33);
    private static final BitField C_US = signed(SECOND + 120, 16).scaled(0x1p-29);
    private static final BitField ROOT_A = unsigned(SECOND + 136, 32).scaled(0x1p-19);
    private static final BitField T_OE = unsigned(SECOND + 168, 16).scaled(16);

    private static final BitField C_IC = signed(THIRD, 16).scaled(0x1p-29);
    private static final BitField NODE = signed(THIRD + 16, 32).semicircles(0x1p-31);
    private static final BitField C_IS = signed(THIRD + 48, 16).scaled(0x1p-29);
    private static final BitField I_0 = signed(THIRD + 64, 32).semicircles(0x1p-31);
    private static final BitField C_RC = signed(THIRD + 96, 16).scaled(0x1p-5);
    private static final BitField PERIGEE = signed(THIRD + 112, 32).semicircles(0x1p-31);
    private static final BitField NODE_RATE = signed(THIRD + 144, 24).semicircles(0x1p-43);
    private static final BitField IODE_AGAIN = unsigned(THIRD + 168, 8);
    private static final BitField I_RATE = signed(THIRD + 176, 14).semicircles(0x1p-43);

    private LnavWords() {}

    /** Writes the {@link #BYTES} bytes that the ephemeris was broadcast as. Fields that it does not hold are zero. */
    public static void pack(Ephemeris from, byte[] words) {
        for (int i = 0; i < BYTES; i++) {
            words[i] = 0;
        }
        WEEK.write(words, GpsTime.week(from.orbitTimeNanos));
        HEALTH.write(words, from.health);
        IODC_HIGH.write(words, from.issueOfClock >> 8);
        T_GD.write(words, from.groupDelaySeconds);
        IODC_LOW.write(words, from.issueOfClock);
        T_OC.write(words, GpsTime.secondsOfWeek(from.clockTimeNanos));
        A_F2.write(words, from.clockDriftPerSecond);
        A_F1.write(words, from.clockDrift);
        A_F0.write(words, from.clockBiasSeconds);
        IODE.write(words, from.issueOfData);
        C_RS.write(words, from.crsMetres);
        DELTA_N.write(words, from.meanMotionOffsetRadiansPerSecond);
        M_0.write(words, from.meanAnomalyRadians);
        C_UC.write(words, from.cucRadians);
        E.write(words, from.eccentricity);
        C_US.write(words, from.cusRadians);
        ROOT_A.write(words, from.rootSemiMajorAxis);
        T_OE.write(words, GpsTime.secondsOfWeek(from.orbitTimeNanos));
        C_IC.write(words, from.cicRadians);
        NODE.write(words, from.nodeRadians);
        C_IS.write(words, from.cisRadians);
        I_0.write(words, from.inclinationRadians);
        C_RC.write(words, from.crcMetres);
        PERIGEE.write(words, from.perigeeRadians);
        NODE_RATE.write(words, from.nodeRadiansPerSecond);
        IODE_AGAIN.write(words, from.issueOfData);
        I_RATE.write(words, from.inclinationRadiansPerSecond);
    }

    static int health(byte[] words) {
        return HealthKeeper.gpsWord(HEALTH.count(words), ACCURACY_INDEX.count(words));
    }

    static boolean isOneIssue(byte[] words) {
        int issue = IODE.count(words);
        return issue == IODC_LOW.count(words) && issue == IODE_AGAIN.count(words);
    }

    /** Sets all but the satellite. The week comes from the time of reception, so the 1,024-week era never matters. */
    static void unpack(byte[] words, long receivedNanos, Ephemeris to) {
        to.health = health(words);
        to.accuracyMetres = Accuracy.uraMetres(ACCURACY_INDEX.count(words));
        to.issueOfClock = IODC_HIGH.count(words) << 8 | IODC_LOW.count(words);
        to.groupDelaySeconds = T_GD.value(words);
        to.clockTimeNanos = GpsTime.nearest(receivedNanos, GpsTime.nanos(T_OC.value(words)), GpsTime.WEEK);
        to.clockDriftPerSecond = A_F2.value(words);
        to.clockDrift = A_F1.value(words);
        to.clockBiasSeconds = A_F0.value(words);
        to.issueOfData = IODE.count(words);
        to.crsMetres = C_RS.value(words);
        to.meanMotionOffsetRadiansPerSecond = DELTA_N.value(words);
        to.meanAnomalyRadians = M_0.value(words);
        to.cucRadians = C_UC.value(words);
        to.eccentricity = E.value(words);
        to.cusRadians = C_US.value(words);
        to.rootSemiMajorAxis = ROOT_A.value(words);
        to.orbitTimeNanos = GpsTime.nearest(receivedNanos, GpsTime.nanos(T_OE.value(words)), GpsTime.WEEK);
        to.cicRadians = C_IC.value(words);
        to.nodeRadians = NODE.value(words);
        to.cisRadians = C_IS.value(words);
        to.inclinationRadians = I_0.value(words);
        to.crcMetres = C_RC.value(words);
        to.perigeeRadians = PERIGEE.value(words);
        to.nodeRadiansPerSecond = NODE_RATE.value(words);
        to.inclinationRadiansPerSecond = I_RATE.value(words);
    }
}
