package dev.overbound.core.output;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.setting.Require;
import dev.overbound.core.solution.Precision;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;

/**
 * Writes a fix as ARINC 429 words for two buses: a GNSS sensor's, with the labels of ARINC 743A, and one for the
 * approach's deviations. They must be two, because label 174 means something else on each. The layouts come from
 * installation manuals, and the standards were not read. Labels 116 and 117, the scale of 370, the sign of 165 and the
 * way in which 120 and 121 extend 110 and 111 are model-recalled.
 *
 * <p>A word is an {@code int} whose lowest bit is bit 1, with the label reversed as it is sent, and odd parity. Limits
 * are rounded up. What is withheld or unknown is marked "no computed data", and in test mode the rest is marked "test".
 * Once built, an encoder neither allocates nor throws. It is not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~output.arinc~1]
public final strictfp class Arinc429Encoder {
    /** The number of words that each fix gives on the GNSS bus. */
    public static final int GNSS_WORDS = 23;

    /** The number of words that each fix gives on the deviation bus. */
    public static final int DEVIATION_WORDS = 4;

    private static final double FOOT_METRES = 0.3048;
    private static final double NAUTICAL_MILE_METRES = 1852;
    private static final double LEAST_KNOTS_FOR_TRACK = 7;

    /** Twice the root mean square error holds 95 % or more, in one dimension or in two. */
    private static final double MERIT_SIGMAS = 2;

    private static final int FINE_ANGLE_BITS = 11;
    private static final int FINE_TIME_BITS = 10;

    /** Bit 11 of the horizontal limit. */
    private static final int FAILURE_DETECTED = 1 << 10;

    // The modes of label 273. The two for SBAS are one maker's.
    private static final int ACQUIRING = 0b01000;
    private static final int NAVIGATING = 0b01100;
    private static final int SBAS = 0b01101;
    private static final int SBAS_APPROACH = 0b01111;
    private static final int MOST_SATELLITES = 31;

    private final Arinc429Words out;
    private final UtcTime time = new UtcTime();

    /**
     * Creates an encoder for one of an aircraft's sensors.
     *
     * @param source the sensor's number from 0 to 3, which goes in bits 9 and 10 of each word that has room for it
     * @throws IllegalArgumentException if the source is out of range
     */
    public Arinc429Encoder(int source) {
        Require.that(source >= 0 && source <= 3, "an ARINC 429 source is from 0 to 3");
        out = new Arinc429Words(source);
    }

    /** Returns a word's label as a number, which is written in octal. */
    public static int label(int word) {
        int label = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            label = label << 1 | word >> bit & 1;
        }
        return label;
    }

    /**
     * Writes the GNSS bus's words from the start of the array. The bus needs them at least once a second.
     *
     * @return {@link #GNSS_WORDS}; or 0 if an argument is null or the array is too short
     */
    public int gnssWords(OutputFix fix, int[] words) {
        if (!start(fix, words, GNSS_WORDS)) {
            return 0;
        }
        writeAngle(Arinc429Label.LATITUDE, Arinc429Label.FINE_LATITUDE, fix.latitudeDegrees());
        writeAngle(Arinc429Label.LONGITUDE, Arinc429Label.FINE_LONGITUDE, fix.longitudeDegrees());
        out.value(Arinc429Label.SEA_HEIGHT, (fix.heightMetres() - fix.geoidHeightMetres()) / FOOT_METRES);
        out.value(Arinc429Label.ELLIPSOID_HEIGHT, fix.heightMetres() / FOOT_METRES);
        writeVelocity(fix);
        writeBounds(fix);
        writeTime(fix);
        writeStatus(fix);
        return out.count();
    }

    /**
     * Writes the deviation bus's words from the start of the array. The DDM have the sign that the receiver's settings
     * gave them, and the distances are positive for "fly right" and "fly down".
     *
     * @return {@link #DEVIATION_WORDS}; or 0 if an argument is null or the array is too short
     */
    public int deviationWords(OutputFix fix, int[] words) {
        if (!start(fix, words, DEVIATION_WORDS)) {
            return 0;
        }
        Deviations deviations = fix.deviations();
        out.deviation(Arinc429Label.LOCALIZER, deviations.lateralDdm());
        out.deviation(Arinc429Label.GLIDE_SLOPE, deviations.verticalDdm());
        out.deviation(Arinc429Label.LATERAL_DISTANCE, deviations.lateralMetres() / FOOT_METRES);
        out.deviation(Arinc429Label.VERTICAL_DISTANCE, deviations.verticalMetres() / FOOT_METRES);
        return out.count();
    }

    private boolean start(OutputFix fix, int[] words, int count) {
        if (fix == null || words == null || words.length < count) {
            return false;
        }
        out.start(words, fix.isTestMode());
        return true;
    }

    /** The two words are the high and the low bits of one number, so the fine part is never negative. */
    private void writeAngle(Arinc429Label coarse, Arinc429Label fine, double degrees) {
        long counts = (long) Elementary.nearestWhole(fine.counts(degrees));
        out.add(coarse, (int) (counts >> FINE_ANGLE_BITS), !Double.isNaN(degrees));
        out.add(fine, (int) counts & fine.mostCount(), !Double.isNaN(degrees));
    }

    private void writeVelocity(OutputFix fix) {
        out.angle(Arinc429Label.TRACK, fix.groundKnots() >= LEAST_KNOTS_FOR_TRACK ? fix.trackDegrees() : Double.NaN);
        out.value(Arinc429Label.GROUND_SPEED, fix.groundKnots());
        out.value(Arinc429Label.VERTICAL_SPEED, 60 * fix.upMetresPerSecond() / FOOT_METRES);
        out.value(Arinc429Label.NORTH_SPEED, fix.northKnots());
        out.value(Arinc429Label.EAST_SPEED, fix.eastKnots());
    }

    private void writeBounds(OutputFix fix) {
        Precision precision = fix.precision();
        out.value(Arinc429Label.HDOP, precision.hdop());
        out.value(Arinc429Label.VDOP, precision.vdop());
        int flags = fix.isFaulted() ? FAILURE_DETECTED : 0;
        out.bound(Arinc429Label.HORIZONTAL_LIMIT, fix.hplMetres() / NAUTICAL_MILE_METRES, flags);
        out.bound(Arinc429Label.VERTICAL_LIMIT, fix.vplMetres() / FOOT_METRES, 0);
        double east = precision.eastSigmaMetres();
        double north = precision.northSigmaMetres();
        double horizontalMetres = MERIT_SIGMAS * Math.sqrt(east * east + north * north);
        out.bound(Arinc429Label.HORIZONTAL_MERIT, horizontalMetres / NAUTICAL_MILE_METRES, 0);
        out.bound(Arinc429Label.VERTICAL_MERIT, MERIT_SIGMAS * precision.upSigmaMetres() / FOOT_METRES, 0);
    }

    private void writeTime(OutputFix fix) {
        fix.time(1, time);
        boolean known = time.known && fix.isOffered();
        out.add(Arinc429Label.TIME, time.hour << 12 | time.minute << 6 | time.second, known);
        int fraction = (int) Arinc429Label.FINE_TIME_FRACTION.counts(GpsTime.seconds(time.nanos));
        out.add(Arinc429Label.TIME_FRACTION, fraction >> FINE_TIME_BITS, known);
        out.add(Arinc429Label.FINE_TIME_FRACTION, fraction & Arinc429Label.FINE_TIME_FRACTION.mostCount(), known);
        int tenthsOfMinute = Math.min(time.second / 6, 9);
        out.add(Arinc429Label.DECIMAL_TIME, bcd(time.hour) << 12 | bcd(time.minute) << 4 | tenthsOfMinute, known);
        out.add(Arinc429Label.DATE, bcd(time.day) << 13 | bcd(time.month) << 8 | bcd(time.yearOfCentury), known);
    }

    private void writeStatus(OutputFix fix) {
        int mode = fix.isOffered() ? NAVIGATING : ACQUIRING;
        if (fix.isSbas()) {
            mode = fix.solution().level().isAtLeast(Level.LPV) ? SBAS_APPROACH : SBAS;
        }
        int used = Math.min(fix.satellitesUsed(), MOST_SATELLITES);
        int inView = Math.min(fix.satellitesInView(), MOST_SATELLITES);
        // Each count has its fifth bit apart. Bit 14 says that there is no inertial input.
        int data = from(29, used >> 4) | from(24, mode) | from(20, used & 0xF);
        out.add(Arinc429Label.STATUS, data | from(16, inView & 0xF) | from(14, 1) | from(11, inView >> 4), true);
    }

    /** Places a field of the status word, whose data start at bit 11, by the number of its lowest bit. */
    private static int from(int bit, int value) {
        return value << bit - 11;
    }

    private static int bcd(int twoDigits) {
        return twoDigits / 10 << 4 | twoDigits % 10;
    }
}
