package dev.overbound.core.chip;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;
import static dev.overbound.core.chip.RtcmProtocol.BODY;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Accuracy;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.HealthKeeper;
import dev.overbound.core.time.GpsTime;

/** RTCM's ephemerides: 1019 for GPS and 1045 for Galileo's F/NAV. Of I/NAV's 1046 it takes E1's health and the week. */
// [impl->req~chip.rtcm~1]
final strictfp class RtcmEphemerides {
    private static final int GPS = 1019;
    private static final int FNAV = 1045;
    private static final int INAV = 1046;

    private static final BitField PRN = unsigned(BODY, 6);

    private static final BitField GPS_WEEK = unsigned(BODY + 6, 10);
    private static final BitField URA = unsigned(BODY + 16, 4);
    private static final BitField GPS_I_RATE = signed(BODY + 22, 14).semicircles(0x1p-43);
    private static final BitField IODE = unsigned(BODY + 36, 8);
    private static final BitField GPS_T_OC = unsigned(BODY + 44, 16).scaled(16);
    private static final BitField GPS_A_F2 = signed(BODY + 60, 8).scaled(0x1p-55);
    private static final BitField GPS_A_F1 = signed(BODY + 68, 16).scaled(0x1p-43);
    private static final BitField GPS_A_F0 = signed(BODY + 84, 22).scaled(0x1p-31);
    private static final BitField IODC = unsigned(BODY + 106, 10);
    private static final RtcmOrbit GPS_ORBIT = new RtcmOrbit(BODY + 116, 16, 16);
    private static final BitField T_GD = signed(BODY + 460, 8).scaled(0x1p-31);
    private static final BitField GPS_HEALTH = unsigned(BODY + 468, 6);
    private static final int GPS_END = BODY + 476;

    private static final BitField GALILEO_WEEK = unsigned(BODY + 6, 12);
    private static final BitField IOD_NAV = unsigned(BODY + 18, 10);
    private static final BitField SISA = unsigned(BODY + 28, 8);
    private static final BitField GALILEO_I_RATE = signed(BODY + 36, 14).semicircles(0x1p-43);
    private static final BitField GALILEO_T_OC = unsigned(BODY + 50, 14).scaled(60);
    private static final BitField GALILEO_A_F2 = signed(BODY + 64, 6).scaled(0x1p-59);
    private static final BitField GALILEO_A_F1 = signed(BODY + 70, 21).scaled(0x1p-46);
    private static final BitField GALILEO_A_F0 = signed(BODY + 91, 31).scaled(0x1p-34);
    private static final RtcmOrbit GALILEO_ORBIT = new RtcmOrbit(BODY + 122, 14, 60);
    private static final BitField BGD = signed(BODY + 464, 10).scaled(0x1p-32);
    private static final BitField E5A_HEALTH = unsigned(BODY + 474, 2);
    private static final BitField E5A_VALIDITY = unsigned(BODY + 476, 1);
    private static final int FNAV_END = BODY + 484;
    private static final BitField E1B_HEALTH = unsigned(BODY + 487, 2);
    private static final BitField E1B_VALIDITY = unsigned(BODY + 489, 1);
    private static final int INAV_END = BODY + 492;

    private final RtcmCalendar calendar;
    private final HealthKeeper health;
    private final ChipListener listener;
    private final Notices notices;
    private final Ephemeris ephemeris = new Ephemeris();

    RtcmEphemerides(RtcmCalendar calendar, HealthKeeper health, ChipListener listener, Notices notices) {
        this.calendar = calendar;
        this.health = health;
        this.listener = listener;
        this.notices = notices;
    }

    /** Passes over a message of any other type. */
    void decode(int type, byte[] frame, int endBit) {
        if (type != GPS && type != FNAV && type != INAV) {
            return;
        }
        if (endBit < (type == GPS ? GPS_END : type == FNAV ? FNAV_END : INAV_END)) {
            notices.add(ChipNotice.MALFORMED);
            return;
        }
        Satellite satellite = type == GPS ? Satellite.gps(PRN.count(frame)) : Satellite.galileo(PRN.count(frame));
        if (satellite == Satellite.UNKNOWN) {
            return;
        }
        ephemeris.satellite = satellite;
        boolean taken = type == GPS
                ? takeOrbit(frame, GPS_ORBIT, GPS_WEEK, GPS_T_OC)
                : takeOrbit(frame, GALILEO_ORBIT, GALILEO_WEEK, GALILEO_T_OC);
        if (!taken) {
            notices.add(ChipNotice.MALFORMED);
        } else if (type == GPS) {
            decodeGps(frame);
        } else if (type == FNAV) {
            decodeFnav(frame);
        } else {
            decodeE1Health(frame);
        }
    }

    private boolean takeOrbit(byte[] frame, RtcmOrbit orbit, BitField week, BitField clockTime) {
        long orbitNanosOfWeek = orbit.nanosOfWeek(frame);
        long clockNanosOfWeek = GpsTime.nanos(clockTime.value(frame));
        if (Math.max(orbitNanosOfWeek, clockNanosOfWeek) >= GpsTime.WEEK) {
            return false;
        }
        ephemeris.orbitTimeNanos = calendar.onEphemeris(ephemeris.satellite, week.count(frame), orbitNanosOfWeek);
        ephemeris.clockTimeNanos = GpsTime.nearest(ephemeris.orbitTimeNanos, clockNanosOfWeek, GpsTime.WEEK);
        orbit.unpack(frame, ephemeris);
        return true;
    }

    private void decodeGps(byte[] frame) {
        notices.end(ChipNotice.NO_GPS_PAGES);
        ephemeris.issueOfData = IODE.count(frame);
        ephemeris.issueOfClock = IODC.count(frame);
        ephemeris.inclinationRadiansPerSecond = GPS_I_RATE.value(frame);
        ephemeris.clockBiasSeconds = GPS_A_F0.value(frame);
        ephemeris.clockDrift = GPS_A_F1.value(frame);
        ephemeris.clockDriftPerSecond = GPS_A_F2.value(frame);
        ephemeris.groupDelaySeconds = T_GD.value(frame);
        ephemeris.accuracyMetres = Accuracy.uraMetres(URA.count(frame));
        deliver(HealthKeeper.gpsWord(GPS_HEALTH.count(frame), URA.count(frame)));
    }

    private void decodeFnav(byte[] frame) {
        notices.end(ChipNotice.NO_FNAV);
        ephemeris.issueOfData = IOD_NAV.count(frame);
        ephemeris.issueOfClock = ephemeris.issueOfData;
        ephemeris.inclinationRadiansPerSecond = GALILEO_I_RATE.value(frame);
        ephemeris.clockBiasSeconds = GALILEO_A_F0.value(frame);
        ephemeris.clockDrift = GALILEO_A_F1.value(frame);
        ephemeris.clockDriftPerSecond = GALILEO_A_F2.value(frame);
        ephemeris.groupDelaySeconds = BGD.value(frame);
        ephemeris.accuracyMetres = Accuracy.sisaMetres(SISA.count(frame));
        deliver(HealthKeeper.galileoWord(E5A_HEALTH.count(frame), E5A_VALIDITY.count(frame), SISA.count(frame)));
    }

    // [impl->req~chip.health~1]
    private void decodeE1Health(byte[] frame) {
        if (health.onE1Health(PRN.count(frame), E1B_HEALTH.count(frame), E1B_VALIDITY.count(frame), ephemeris)) {
            listener.onEphemeris(ephemeris);
        }
    }

    private void deliver(int healthWord) {
        ephemeris.health = healthWord;
        health.onEphemeris(ephemeris);
        listener.onEphemeris(ephemeris);
    }
}
