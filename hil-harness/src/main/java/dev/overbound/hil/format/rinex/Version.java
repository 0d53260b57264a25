package dev.overbound.hil.format.rinex;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;

/**
 * The first line of a RINEX header.
 *
 * @param hundredths 304 for version 3.04
 * @param type O for observations and N for navigation
 * @param system a constellation's letter, M for several, or a blank
 */
public record Version(int hundredths, char type, char system) {
    private static final int NEWEST = 402;

    /** Refuses a major version other than 2, 3 and 4, and warns of a minor one that is newer than this reader. */
    public static Version read(Line line, TextInput input) {
        double number = line.decimal(0, 20);
        if (!(number >= 2 && number < 5)) {
            throw line.error("RINEX version " + InputException.quote(line.text(0, 20)) + " is not read; 2 to 4.02 are");
        }
        Version version = new Version((int) Math.floor(number * 100 + 1e-6), line.letterAt(20), line.letterAt(40));
        if (version.hundredths > NEWEST) {
            input.warn("RINEX " + version + " is read as 4.02, the newest version known");
        }
        return version;
    }

    public int major() {
        return hundredths / 100;
    }

    /**
     * Returns whether the file holds navigation records of any system. RINEX 2 has a type for each.
     *
     * @since 0.2.0
     */
    public boolean isNavigation() {
        return "NGHELJ".indexOf(type) >= 0;
    }

    /** What the file holds, for a message about a file given in the wrong place. */
    public String content() {
        return switch (type) {
            case 'O' -> "observations";
            case 'N' -> "navigation records";
            case 'G' -> "GLONASS navigation records";
            case 'H' -> "SBAS navigation records";
            case 'E', 'L' -> "Galileo navigation records";
            case 'J' -> "QZSS navigation records";
            case 'B' -> "SBAS frames";
            case 'M' -> "weather data";
            case 'C' -> "clock data";
            default -> "data of type " + InputException.quote(String.valueOf(type));
        };
    }

    @Override
    public String toString() {
        return major() + "." + hundredths / 10 % 10 + hundredths % 10;
    }
}
