package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;

/** The header of a navigation file. Coefficients that it does not give are NaN. */
final class NavigationHeader {
    private static final int FIELD_WIDTH = 12;

    private final Version version;
    private final char rinex2System;
    private final double[] klobuchar = new double[8];
    private final double[] neQuick = new double[3];
    private final IonosphereUtc utc;
    private OptionalInt leapSeconds = OptionalInt.empty();

    /** Reads a whole header, whose first line is given. What it says of UTC goes into the record. */
    NavigationHeader(TextInput input, Line first, IonosphereUtc utc) {
        this.utc = utc;
        if (Rinex.label(first).equals(Rinex.COMPACT_LABEL)) {
            throw first.error("this Hatanaka file holds observations, where navigation records are needed");
        }
        version = Version.read(first, input);
        if (!version.isNavigation()) {
            throw first.error("this RINEX file holds " + version.content() + ", where navigation records are needed");
        }
        rinex2System = systemNamedIn(first);
        Arrays.fill(klobuchar, Double.NaN);
        Arrays.fill(neQuick, Double.NaN);
        for (Line line = Rinex.nextHeaderLine(input); line != null; line = Rinex.nextHeaderLine(input)) {
            acceptOrWarn(input, line);
        }
    }

    /** No receiver needs any of these. */
    private void acceptOrWarn(TextInput input, Line line) {
        Rinex.readOptional(input, line, () -> accept(line));
    }

    private void accept(Line line) {
        switch (Rinex.label(line)) {
            case "IONOSPHERIC CORR" -> readCorrection(line);
            case "LEAP SECONDS" -> readLeapSeconds(line);
            case "TIME SYSTEM CORR" -> UtcLines.readTimeCorrection(line, utc);
            default -> acceptOfRinex2(line);
        }
    }

    /** These lines are of the file's own system: in a Galileo file, teqc writes NeQuick's coefficients as ION ALPHA. */
    private void acceptOfRinex2(Line line) {
        switch (rinex2System + " " + Rinex.label(line)) {
            case "G ION ALPHA" -> read(line, 2, klobuchar, 0);
            case "G ION BETA" -> read(line, 2, klobuchar, 4);
            case "G DELTA-UTC: A0,A1,T,W" -> UtcLines.readDeltaUtc(line, utc);
            case "E ION ALPHA" -> read(line, 2, neQuick, 0);
            default -> {}
        }
    }

    private void readCorrection(Line line) {
        switch (line.text(0, 4).toUpperCase(Locale.ROOT)) {
            case "GPSA" -> read(line, 5, klobuchar, 0);
            case "GPSB" -> read(line, 5, klobuchar, 4);
            case "GAL" -> read(line, 5, neQuick, 0);
            default -> {}
        }
    }

    private void readLeapSeconds(Line line) {
        if (!line.isBlank(0, 6) && !line.text(24, 27).equalsIgnoreCase("BDS")) {
            leapSeconds = OptionalInt.of(line.integer(0, 6));
            UtcLines.readNextLeap(line, utc);
        }
    }

    private static void read(Line line, int column, double[] into, int first) {
        for (int i = 0; i < Math.min(4, into.length); i++) {
            into[first + i] = line.decimal(column + i * FIELD_WIDTH, column + (i + 1) * FIELD_WIDTH);
        }
    }

    Version version() {
        return version;
    }

    /** RINEX 2 names the system once, for the whole file. */
    char rinex2System() {
        return rinex2System;
    }

    private char systemNamedIn(Line first) {
        String words = first.text(20, Rinex.LABEL_COLUMN).toUpperCase(Locale.ROOT);
        return switch (version.type()) {
            case 'G' -> words.startsWith("GAL") ? 'E' : words.startsWith("GPS") ? 'G' : 'R';
            case 'H' -> 'S';
            case 'E', 'L' -> 'E';
            case 'J' -> 'J';
            default -> "EJC".indexOf(version.system()) >= 0 ? version.system() : words.contains("GALILEO") ? 'E' : 'G';
        };
    }

    double[] klobuchar() {
        return klobuchar;
    }

    double[] neQuick() {
        return neQuick;
    }

    OptionalInt leapSeconds() {
        return leapSeconds;
    }
}
