package dev.overbound.gbas.vdb;

import dev.overbound.core.approach.FasBlock;

/**
 * A type 2 message describes the station, with additional data blocks 1 to 4. Other blocks are passed over. A number
 * from a block that is absent is NaN, so that nothing can be bounded with it.
 */
// [impl->req~vdb.type-2~1]
public final strictfp class StationMessage extends Message {
    /** This is the message type's number in a block's header. */
    public static final int TYPE = 2;

    /** A station that offers no positioning service sends this as its selector (RSDS). */
    public static final int NO_SELECTOR = 255;

    private static final int FIXED_BYTES = 18;
    private static final int BLOCK_1_BYTES = 6;
    private static final int BLOCK_LEAD_BYTES = 2;
    private static final int NEIGHBOUR_BYTES = 4;
    private static final int ABSENT = -1;
    private static final int TRUE_BEARINGS = -1024;
    private static final double K_STEP = 0.05;
    private static final double GRADIENT_STEP = 1e-7;

    // Where the fields of each additional block start.
    private int limits = ABSENT;
    private int neighbours = ABSENT;
    private int gastD = ABSENT;
    private int slots = ABSENT;
    private int neighbourCount;

    /** Makes an empty message, into which {@link #set} can copy one. */
    public StationMessage() {}

    /** Copies another message, so that it outlasts the decoder's next block. */
    public void set(StationMessage other) {
        copy(other);
    }

    // [impl->req~vdb.layout~1]
    @Override
    BlockKind parse() {
        limits = bodyBytes() > FIXED_BYTES ? FIXED_BYTES : ABSENT;
        neighbours = ABSENT;
        gastD = ABSENT;
        slots = ABSENT;
        neighbourCount = 0;
        int offset = limits == ABSENT ? FIXED_BYTES : FIXED_BYTES + BLOCK_1_BYTES;
        while (offset < bodyBytes()) {
            int length = unsigned8(offset);
            if (length < BLOCK_LEAD_BYTES
                    || !noteBlock(unsigned8(offset + 1), offset + BLOCK_LEAD_BYTES, length - BLOCK_LEAD_BYTES)) {
                return BlockKind.MALFORMED;
            }
            offset += length;
        }
        return offset == bodyBytes() ? BlockKind.STATION : BlockKind.MALFORMED;
    }

    /** Whether the block has a length that its number allows. */
    private boolean noteBlock(int number, int offset, int length) {
        switch (number) {
            case 2:
                neighbours = offset;
                neighbourCount = length / NEIGHBOUR_BYTES;
                return length % NEIGHBOUR_BYTES == 0;
            case 3:
                gastD = offset;
                return length == 4;
            case 4:
                slots = offset;
                return length == 1;
            default:
                return true;
        }
    }

    /**
     * Returns how many reference receivers the station has, from 2 to 4. The code for "not applicable" is read as 1,
     * which leaves no second receiver to check the first.
     */
    public int referenceReceivers() {
        int code = unsigned8(0) & 3;
        return code == 3 ? 1 : code + 2;
    }

    /** Returns the ground accuracy designator, where 0 to 2 stand for A to C. */
    public int accuracyDesignator() {
        return unsigned8(0) >> 2 & 3;
    }

    /** Returns the GCID, where 1 supports GAST C, 2 to 4 support GAST D too, and 7 is unhealthy. */
    public int continuityIntegrityDesignator() {
        return unsigned8(0) >> 5;
    }

    /** Returns the magnetic variation in degrees east, or NaN if the procedures use true bearings. */
    public double magneticVariationDegrees() {
        int raw = unsigned16(1) << 21 >> 21;
        return raw == TRUE_BEARINGS ? Double.NaN : raw * 0.25;
    }

    /** Returns σ_vig, the σ of the vertical ionospheric gradient, in metres a metre. */
    public double sigmaVig() {
        return unsigned8(3) * GRADIENT_STEP;
    }

    /** Returns the troposphere's refractivity index N_R, in parts per million. */
    public double refractivity() {
        return 400 + 3 * signed8(4);
    }

    /** Returns the troposphere's scale height, in metres. */
    public double scaleHeightMetres() {
        return unsigned8(5) * 100.0;
    }

    /** Returns σ_N, the uncertainty of the refractivity index, in parts per million. */
    public double refractivitySigma() {
        return unsigned8(6);
    }

    /** Returns the latitude of the station's reference point, in degrees north. */
    public double latitudeDegrees() {
        return signed32(7) / FasBlock.COUNTS_PER_DEGREE;
    }

    /** Returns the longitude of the station's reference point, in degrees east. */
    public double longitudeDegrees() {
        return signed32(11) / FasBlock.COUNTS_PER_DEGREE;
    }

    /** Returns the height of the station's reference point above the WGS 84 ellipsoid, in metres. */
    public double heightMetres() {
        return signed24(15) * 0.01;
    }

    /** Returns whether additional block 1 is there, with the RSDS, Dmax and the GAST C ephemeris multipliers. */
    public boolean hasLimits() {
        return limits != ABSENT;
    }

    /** Returns the RSDS, which tunes the positioning service, or {@link #NO_SELECTOR}. */
    public int stationSelector() {
        return hasLimits() ? unsigned8(limits) : NO_SELECTOR;
    }

    /**
     * Returns the maximum use distance Dmax, in metres. It is infinite if the station sets no limit, or sends no
     * additional block 1.
     */
    public double maxDistanceMetres() {
        double metres = scaled(limits, 1, 2000);
        return metres > 0 ? metres : Double.POSITIVE_INFINITY;
    }

    /** Returns the positioning service's ephemeris multiplier K_md_e_POS for GPS, or NaN without block 1. */
    public double kEphemerisPositioning() {
        return scaled(limits, 2, K_STEP);
    }

    /** Returns GAST C's ephemeris multiplier K_md_e for GPS, or NaN without additional block 1. */
    public double kEphemeris() {
        return scaled(limits, 3, K_STEP);
    }

    /** Returns the positioning service's ephemeris multiplier for GLONASS, or NaN without additional block 1. */
    public double kEphemerisPositioningGlonass() {
        return scaled(limits, 4, K_STEP);
    }

    /** Returns GAST C's ephemeris multiplier for GLONASS, or NaN without additional block 1. */
    public double kEphemerisGlonass() {
        return scaled(limits, 5, K_STEP);
    }

    /** Returns how many other stations additional block 2 lists. A neighbour's index must be below this. */
    public int neighbourCount() {
        return neighbourCount;
    }

    /** Returns the channel number of a neighbouring station. */
    public int neighbourChannel(int index) {
        return unsigned16(neighbours + index * NEIGHBOUR_BYTES);
    }

    /** Returns a neighbour's latitude minus that of this station's reference point, in degrees. */
    public double neighbourNorthDegrees(int index) {
        return signed8(neighbours + index * NEIGHBOUR_BYTES + 2) * 0.2;
    }

    /** Returns a neighbour's longitude minus that of this station's reference point, in degrees. */
    public double neighbourEastDegrees(int index) {
        return signed8(neighbours + index * NEIGHBOUR_BYTES + 3) * 0.2;
    }

    /** Returns whether additional block 3 is there, with the parameters of GAST D. */
    public boolean hasGastD() {
        return gastD != ABSENT;
    }

    /** Returns GAST D's ephemeris multiplier K_md_e_D for GPS, or NaN without additional block 3. */
    public double kEphemerisD() {
        return scaled(gastD, 0, K_STEP);
    }

    /** Returns GAST D's ephemeris multiplier for GLONASS, or NaN without additional block 3. */
    public double kEphemerisDGlonass() {
        return scaled(gastD, 1, K_STEP);
    }

    /** Returns GAST D's gradient σ, σ_vig_D, in metres a metre, or NaN without additional block 3. */
    public double sigmaVigD() {
        return scaled(gastD, 2, GRADIENT_STEP);
    }

    /**
     * Returns Y_EIG, the worst undetected ionospheric range error at the reference point, in metres. It is NaN without
     * additional block 3.
     */
    public double gradientErrorMetres() {
        return hasGastD() ? (unsigned8(gastD + 3) & 0x1F) * 0.1 : Double.NaN;
    }

    /**
     * Returns M_EIG, by which that error grows with the distance to the threshold, in metres a metre. It is NaN without
     * additional block 3.
     */
    public double gradientErrorSlope() {
        return hasGastD() ? (unsigned8(gastD + 3) >> 5) * 1e-4 : Double.NaN;
    }

    /** Returns whether additional block 4 is there, with the station's time slots. */
    public boolean hasSlotGroup() {
        return slots != ABSENT;
    }

    /** Returns the station's time slots, with slot A as bit 0, or 0 without additional block 4. */
    public int slotGroup() {
        return hasSlotGroup() ? unsigned8(slots) : 0;
    }

    // [impl->req~vdb.invalid-codes~1]
    private double scaled(int block, int field, double step) {
        return block == ABSENT ? Double.NaN : unsigned8(block + field) * step;
    }
}
