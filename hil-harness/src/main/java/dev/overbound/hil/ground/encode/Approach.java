package dev.overbound.hil.ground.encode;

import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Decimals;
import dev.overbound.sbas.Operation;
import java.util.Arrays;
import java.util.Locale;

/** An approach as type 4 sends it: a FAS block and its alert limits. Immutable. */
public final class Approach {
    /** The threshold crossing height of an approach that is {@link #laid}. */
    public static final double CROSSING_HEIGHT_METRES = 15;

    /** Without the two alert limits. */
    private static final int FAS_BYTES = FasBlock.GBAS_BYTES - 2;

    private static final double LOWEST_METRES = -512;
    private static final double HIGHEST_METRES = 6041;
    private static final double RUNWAY_METRES = 3000;
    private static final double COURSE_WIDTH_METRES = 105;
    private static final int GBAS_ONLY = 14;
    private static final int ANY_PROVIDER = 15;
    private static final int GAST_C_AND_D = 2;
    private static final int PERFORMANCE_BYTE = 6;

    private final byte[] fasBlock;
    private final double verticalLimitMetres;
    private final double lateralLimitMetres;

    /** Takes the 38 bytes of a FAS block, then FASVAL and FASLAL. A limit of NaN withdraws that guidance. */
    public Approach(byte[] fasBlock, double verticalLimitMetres, double lateralLimitMetres) {
        if (fasBlock.length != FAS_BYTES) {
            throw new IllegalArgumentException("a GBAS FAS block has " + FAS_BYTES + " bytes, not " + fasBlock.length);
        }
        this.fasBlock = fasBlock.clone();
        this.verticalLimitMetres = verticalLimitMetres;
        this.lateralLimitMetres = lateralLimitMetres;
    }

    /** A GAST C and D approach to a runway of 3 km on a true course, with the limits of category I: 10 m and 40 m. */
    public static Approach laid(Vector3 threshold, double courseDegrees, double glidePathDegrees) {
        return laid(threshold, courseDegrees, glidePathDegrees, 1);
    }

    /**
     * Returns such an approach with its own selector (RPDS), for a station that serves several.
     *
     * @since 0.2.0
     */
    public static Approach laid(Vector3 threshold, double courseDegrees, double glidePathDegrees, int selector) {
        FasData fas = lay(threshold, courseDegrees, glidePathDegrees, GBAS_ONLY, GAST_C_AND_D, selector);
        return new Approach(fas.encodeForGbas(), 10, 40);
    }

    /** The same path as a 40-byte SBAS FAS block for any provider, with the limits of LPV-200. */
    public static byte[] laidForSbas(Vector3 threshold, double courseDegrees, double glidePathDegrees) {
        return lay(threshold, courseDegrees, glidePathDegrees, ANY_PROVIDER, 0, 1)
                .encodeForSbas(Operation.LPV_200.halMetres(), Operation.LPV_200.valMetres());
    }

    private static FasData lay(
            Vector3 threshold,
            double courseDegrees,
            double glidePathDegrees,
            int provider,
            int performance,
            int selector) {
        requireOnGround("the runway's threshold", threshold);
        LocalFrame frame = new LocalFrame().moveTo(threshold);
        double course = Math.toRadians(courseDegrees);
        Vector3 runway = new Vector3(StrictMath.sin(course), StrictMath.cos(course), 0).scale(RUNWAY_METRES);
        Geodetic start = Geodetic.of(threshold);
        Geodetic end = Geodetic.of(frame.toEcef(runway).add(threshold));
        FasData.Path path = new FasData.Path(
                start,
                end.latitudeDegrees() - start.latitudeDegrees(),
                Math.IEEEremainder(end.longitudeDegrees() - start.longitudeDegrees(), 360),
                CROSSING_HEIGHT_METRES,
                false,
                glidePathDegrees,
                COURSE_WIDTH_METRES,
                0);
        String number = String.format(Locale.ROOT, "%02d", Math.floorMod(Math.round(courseDegrees / 10) - 1, 36) + 1);
        return new FasData(provider, "ZZZZ", number, performance, ' ', selector, "A" + number + "A", path);
    }

    /** Refuses a point whose height a FAS block cannot hold. No airport lies outside that range. */
    public static void requireOnGround(String what, Vector3 ecefMetres) {
        double heightMetres = Geodetic.of(ecefMetres).heightMetres();
        if (!(heightMetres >= LOWEST_METRES && heightMetres <= HIGHEST_METRES)) {
            throw new InputException(what + " must be from -512 m to 6041 m above the ellipsoid, not "
                    + Decimals.significant(heightMetres, 6) + " m");
        }
    }

    /** The same path with other alert limits. */
    public Approach withLimits(double verticalMetres, double lateralMetres) {
        return new Approach(fasBlock, verticalMetres, lateralMetres);
    }

    /**
     * Returns the approach as an aircraft decodes it, with the alert limits that were given. It has no path if its CRC is wrong.
     *
     * @since 0.2.0
     */
    public FasBlock decoded() {
        FasBlock fas = new FasBlock();
        fas.decodeGbas(Arrays.copyOf(fasBlock, FasBlock.GBAS_BYTES), 0);
        fas.verticalLimitMetres = verticalLimitMetres;
        fas.lateralLimitMetres = lateralLimitMetres;
        return fas;
    }

    /** A limit is rounded down, so that the aircraft is never allowed more than was meant. */
    void writeTo(FieldWriter body) {
        double verticalStep = (fasBlock[PERFORMANCE_BYTE] & 7) == 0 ? 0.2 : 0.1;
        body.bits(8, fasBlock.length + 3)
                .bytes(fasBlock)
                .optional("FASVAL", FieldWriter.roundDown(verticalLimitMetres, verticalStep), verticalStep)
                .optional("FASLAL", FieldWriter.roundDown(lateralLimitMetres, 0.2), 0.2);
    }
}
