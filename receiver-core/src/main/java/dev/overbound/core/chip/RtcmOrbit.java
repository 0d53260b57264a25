package dev.overbound.core.chip;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;

/** The run of orbit fields that RTCM's GPS and Galileo ephemerides share. Only its t_oe differs. Immutable. */
// [impl->req~chip.rtcm~1]
final class RtcmOrbit {
    private final BitField crs;
    private final BitField meanMotionOffset;
    private final BitField meanAnomaly;
    private final BitField cuc;
    private final BitField eccentricity;
    private final BitField cus;
    private final BitField rootAxis;
    private final BitField orbitTime;
    private final BitField cic;
    private final BitField node;
    private final BitField cis;
    private final BitField inclination;
    private final BitField crc;
    private final BitField perigee;
    private final BitField nodeRate;

    RtcmOrbit(int firstBit, int timeBits, int timeStepSeconds) {
        crs = signed(firstBit, 16).scaled(0x1p-5);
        meanMotionOffset = signed(firstBit + 16, 16).semicircles(0x1p-43);
        meanAnomaly = signed(firstBit + 32, 32).semicircles(0x1p-31);
        cuc = signed(firstBit + 64, 16).scaled(0x1p-29);
        eccentricity = unsigned(firstBit + 80, 32).scaled(0x1p-33);
        cus = signed(firstBit + 112, 16).scaled(0x1p-29);
        rootAxis = unsigned(firstBit + 128, 32).scaled(0x1p-19);
        orbitTime = unsigned(firstBit + 160, timeBits).scaled(timeStepSeconds);
        int afterTime = orbitTime.firstBit(1);
        cic = signed(afterTime, 16).scaled(0x1p-29);
        node = signed(afterTime + 16, 32).semicircles(0x1p-31);
        cis = signed(afterTime + 48, 16).scaled(0x1p-29);
        inclination = signed(afterTime + 64, 32).semicircles(0x1p-31);
        crc = signed(afterTime + 96, 16).scaled(0x1p-5);
        perigee = signed(afterTime + 112, 32).semicircles(0x1p-31);
        nodeRate = signed(afterTime + 144, 24).semicircles(0x1p-43);
    }

    /** The t_oe, which a false message may put beyond the week's end. */
    long nanosOfWeek(byte[] frame) {
        return GpsTime.nanos(orbitTime.value(frame));
    }

    void unpack(byte[] frame, Ephemeris to) {
        to.crsMetres = crs.value(frame);
        to.meanMotionOffsetRadiansPerSecond = meanMotionOffset.value(frame);
        to.meanAnomalyRadians = meanAnomaly.value(frame);
        to.cucRadians = cuc.value(frame);
        to.eccentricity = eccentricity.value(frame);
        to.cusRadians = cus.value(frame);
        to.rootSemiMajorAxis = rootAxis.value(frame);
        to.cicRadians = cic.value(frame);
        to.nodeRadians = node.value(frame);
        to.cisRadians = cis.value(frame);
        to.inclinationRadians = inclination.value(frame);
        to.crcMetres = crc.value(frame);
        to.perigeeRadians = perigee.value(frame);
        to.nodeRadiansPerSecond = nodeRate.value(frame);
    }
}
