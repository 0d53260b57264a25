package dev.overbound.core.approach;

import static dev.overbound.core.bits.Bits.LSB_FIRST;

import dev.overbound.core.bits.Crc32q;

/**
 * A final approach segment (FAS) data block, which defines one approach. It is a plain record: decode into it, or fill
 * it. The LTP is the landing threshold point, and the FPAP is the flight path alignment point at the runway's far end.
 */
// [impl->req~approach.fas-block~1]
public final strictfp class FasBlock {
    /** The length of the GBAS form, which holds the path, its CRC, and then FASVAL and FASLAL. */
    public static final int GBAS_BYTES = 40;

    /** The length of the SBAS form, which holds the path, HAL and VAL, and then a CRC over them all. */
    public static final int SBAS_BYTES = 40;

    /** The number of steps in one degree of a coded latitude or longitude. Each step is 0.0005 seconds of arc. */
    public static final double COUNTS_PER_DEGREE = 7_200_000;

    /** The length of a foot, in which the threshold crossing height may be coded. */
    public static final double METRES_PER_FOOT = 0.3048;

    /** The {@link #operationType} of a straight-in approach, which is the only type that has this layout. */
    public static final int STRAIGHT_IN = 0;

    private static final int PATH_BYTES = 34;
    private static final int NOT_GIVEN = 255;

    /** The kind of procedure, from 0 to 15. Only {@link #STRAIGHT_IN} can be flown. */
    public int operationType;

    /** The SBAS that may be used: 0 is WAAS, 1 EGNOS, 2 MSAS, 3 GAGAN, 4 SDCM, 14 GBAS only, and 15 any. */
    public int sbasProvider;

    /** The airport's four characters, with the leftmost in the top byte. Each is the low six bits of its ASCII code. */
    public int airportId;

    /** The runway's number, from 1 to 36, or 0 for a heliport. */
    public int runwayNumber;

    /** The runway's letter: 0 is none, 1 right, 2 centre, and 3 left. */
    public int runwayLetter;

    /** The GBAS services that the approach supports: 0 is GAST A or B, 1 is GAST C, and 2 to 4 are GAST C and D. */
    public int performanceDesignator;

    /** The letter that tells apart approaches to one runway, from 1 for A to 26 for Z, or 0 for none. */
    public int routeIndicator;

    /** The reference path data selector (RPDS), by which a GBAS channel number names this approach. */
    public int pathSelector;

    /** The approach's four-character identifier, coded as {@link #airportId} is. */
    public int pathId;

    /** The WGS 84 latitude of the threshold, with north positive. */
    public double ltpLatitudeDegrees;

    /** The WGS 84 longitude of the threshold, with east positive. */
    public double ltpLongitudeDegrees;

    /** The height of the threshold above the WGS 84 ellipsoid. */
    public double ltpHeightMetres;

    /** The latitude of the FPAP minus that of the threshold. */
    public double fpapDeltaLatitudeDegrees;

    /** The longitude of the FPAP minus that of the threshold. */
    public double fpapDeltaLongitudeDegrees;

    /** The threshold crossing height (TCH), which is the glide path's height over the threshold. */
    public double crossingHeightMetres;

    /** Whether the block coded the crossing height in metres and not in feet. It is held in metres either way. */
    public boolean crossingHeightIsMetric;

    /** The angle of the glide path above the level. */
    public double glidePathDegrees;

    /** The distance from the centre line, at the threshold, that gives full-scale deflection. */
    public double courseWidthMetres;

    /** The distance from the runway's end to the FPAP, or NaN if the block does not give it. */
    public double lengthOffsetMetres;

    /** The vertical alert limit (FASVAL for GBAS, VAL for SBAS), or NaN if the approach has no vertical guidance. */
    public double verticalLimitMetres;

    /** The lateral alert limit (FASLAL for GBAS, HAL for SBAS), or NaN if the approach must not be used. */
    public double lateralLimitMetres;

    /** The block's CRC as it was sent, read with the least significant byte first. */
    public int crc;

    /**
     * Decodes the {@link #GBAS_BYTES} bytes that start at an offset. If there are too few, or the CRC is wrong, this
     * returns false and changes nothing.
     */
    public boolean decodeGbas(byte[] bytes, int offset) {
        if (!decodePath(bytes, offset, PATH_BYTES)) {
            return false;
        }
        int limits = offset + PATH_BYTES + Crc32q.BYTES;
        verticalLimitMetres = unlessNotGiven(bytes[limits] & 0xFF) / (performanceDesignator == 0 ? 5 : 10);
        lateralLimitMetres = unlessNotGiven(bytes[limits + 1] & 0xFF) / 5;
        return true;
    }

    /**
     * Decodes the {@link #SBAS_BYTES} bytes that start at an offset. If there are too few, or the CRC is wrong, this
     * returns false and changes nothing.
     */
    public boolean decodeSbas(byte[] bytes, int offset) {
        if (!decodePath(bytes, offset, PATH_BYTES + 2)) {
            return false;
        }
        lateralLimitMetres = (bytes[offset + PATH_BYTES] & 0xFF) / 5.0;
        int vertical = bytes[offset + PATH_BYTES + 1] & 0xFF;
        verticalLimitMetres = vertical == 0 ? Double.NaN : vertical / 5.0;
        return true;
    }

    private boolean decodePath(byte[] bytes, int offset, int guardedBytes) {
        if (bytes == null
                || offset < 0
                || bytes.length - offset < GBAS_BYTES
                || Crc32q.of(bytes, offset, guardedBytes + Crc32q.BYTES) != 0) {
            return false;
        }
        int start = 8 * offset;
        operationType = unsigned(bytes, start, 4);
        sbasProvider = unsigned(bytes, start + 4, 4);
        airportId = unsigned(bytes, start + 8, 32);
        runwayNumber = unsigned(bytes, start + 40, 6);
        runwayLetter = unsigned(bytes, start + 46, 2);
        performanceDesignator = unsigned(bytes, start + 48, 3);
        routeIndicator = unsigned(bytes, start + 51, 5);
        pathSelector = unsigned(bytes, start + 56, 8);
        pathId = unsigned(bytes, start + 64, 32);
        ltpLatitudeDegrees = LSB_FIRST.signed(bytes, start + 96, 32) / COUNTS_PER_DEGREE;
        ltpLongitudeDegrees = LSB_FIRST.signed(bytes, start + 128, 32) / COUNTS_PER_DEGREE;
        ltpHeightMetres = (unsigned(bytes, start + 160, 16) - 5120) / 10.0;
        fpapDeltaLatitudeDegrees = LSB_FIRST.signed(bytes, start + 176, 24) / COUNTS_PER_DEGREE;
        fpapDeltaLongitudeDegrees = LSB_FIRST.signed(bytes, start + 200, 24) / COUNTS_PER_DEGREE;
        crossingHeightIsMetric = unsigned(bytes, start + 239, 1) == 1;
        crossingHeightMetres = unsigned(bytes, start + 224, 15) * (crossingHeightIsMetric ? 0.5 : METRES_PER_FOOT) / 10;
        glidePathDegrees = unsigned(bytes, start + 240, 16) / 100.0;
        courseWidthMetres = 80 + unsigned(bytes, start + 256, 8) / 4.0;
        lengthOffsetMetres = 8 * unlessNotGiven(unsigned(bytes, start + 264, 8));
        crc = unsigned(bytes, start + 8 * guardedBytes, 32);
        return true;
    }

    private static int unsigned(byte[] bytes, int firstBit, int width) {
        return (int) LSB_FIRST.unsigned(bytes, firstBit, width);
    }

    private static double unlessNotGiven(int coded) {
        return coded == NOT_GIVEN ? Double.NaN : coded;
    }

    /** Copies every field of another block, and returns this one. */
    public FasBlock set(FasBlock other) {
        operationType = other.operationType;
        sbasProvider = other.sbasProvider;
        airportId = other.airportId;
        runwayNumber = other.runwayNumber;
        runwayLetter = other.runwayLetter;
        performanceDesignator = other.performanceDesignator;
        routeIndicator = other.routeIndicator;
        pathSelector = other.pathSelector;
        pathId = other.pathId;
        ltpLatitudeDegrees = other.ltpLatitudeDegrees;
        ltpLongitudeDegrees = other.ltpLongitudeDegrees;
        ltpHeightMetres = other.ltpHeightMetres;
        fpapDeltaLatitudeDegrees = other.fpapDeltaLatitudeDegrees;
        fpapDeltaLongitudeDegrees = other.fpapDeltaLongitudeDegrees;
        crossingHeightMetres = other.crossingHeightMetres;
        crossingHeightIsMetric = other.crossingHeightIsMetric;
        glidePathDegrees = other.glidePathDegrees;
        courseWidthMetres = other.courseWidthMetres;
        lengthOffsetMetres = other.lengthOffsetMetres;
        verticalLimitMetres = other.verticalLimitMetres;
        lateralLimitMetres = other.lateralLimitMetres;
        crc = other.crc;
        return this;
    }
}
