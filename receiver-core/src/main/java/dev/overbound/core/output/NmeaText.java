package dev.overbound.core.output;

import dev.overbound.core.math.Elementary;

/**
 * Writes sentences into the caller's bytes. Each method that adds a field writes the comma before it. A number that is
 * unknown, or too long for its field, leaves the field empty.
 */
// [impl->req~output.nmea~1]
final strictfp class NmeaText {
    private static final int MINUTE_DECIMALS = 5;

    private byte[] bytes;
    private int length;
    private int sentenceStart;

    void start(byte[] destination) {
        bytes = destination;
        length = 0;
    }

    int length() {
        return length;
    }

    /** The talker's first letter is always G. */
    void open(char talker, NmeaSentence sentence) {
        sentenceStart = length;
        put('$').put('G').put(talker);
        put(sentence.letter(0)).put(sentence.letter(1)).put(sentence.letter(2));
    }

    void close() {
        int checksum = 0;
        for (int i = sentenceStart + 1; i < length; i++) {
            checksum ^= bytes[i];
        }
        put('*').put(hexDigit(checksum >> 4)).put(hexDigit(checksum & 0xF));
        put('\r').put('\n');
    }

    NmeaText empty() {
        return put(',');
    }

    NmeaText letter(char letter) {
        return empty().put(letter);
    }

    /** Adds a number that is not negative, with zeros in front. */
    NmeaText whole(int value, int digits) {
        return empty().digits(value, digits);
    }

    /** Adds a number, rounded to the nearest step, that may have so many digits before its point. */
    NmeaText number(double value, int wholeDigits, int decimals) {
        return steps(Elementary.nearestWhole(value * powerOfTen(decimals)), wholeDigits, decimals);
    }

    /** Adds a bound, which is rounded up. */
    // [impl->req~output.limits~1]
    NmeaText bound(double value, int wholeDigits, int decimals) {
        return steps(-Elementary.floor(-value * powerOfTen(decimals)), wholeDigits, decimals);
    }

    /** Adds an angle as degrees and minutes, and then its hemisphere. It rounds first, or 60 minutes could appear. */
    NmeaText angle(double degrees, int degreeDigits, char positive, char negative) {
        if (Double.isNaN(degrees)) {
            return empty().empty();
        }
        long stepsInMinute = powerOfTen(MINUTE_DECIMALS);
        long steps = (long) Elementary.nearestWhole(Math.abs(degrees) * 60 * stepsInMinute);
        long minutes = steps / stepsInMinute;
        empty().digits(minutes / 60, degreeDigits).digits(minutes % 60, 2);
        return put('.').digits(steps, MINUTE_DECIMALS).letter(degrees < 0 ? negative : positive);
    }

    /** Continues the field with one more letter. */
    NmeaText put(char letter) {
        bytes[length++] = (byte) letter;
        return this;
    }

    /** Continues the field with a number's last so many digits. */
    NmeaText digits(long value, int count) {
        long rest = value;
        for (int i = count - 1; i >= 0; i--, rest /= 10) {
            bytes[length + i] = (byte) ('0' + rest % 10);
        }
        length += count;
        return this;
    }

    private NmeaText steps(double signedSteps, int wholeDigits, int decimals) {
        empty();
        // A minus sign takes the place of a digit.
        if (!(Math.abs(signedSteps) < powerOfTen(wholeDigits + decimals - (signedSteps < 0 ? 1 : 0)))) {
            return this;
        }
        if (signedSteps < 0) {
            put('-');
        }
        long steps = (long) Math.abs(signedSteps);
        long whole = steps / powerOfTen(decimals);
        int count = 1;
        while (whole >= powerOfTen(count)) {
            count++;
        }
        return digits(whole, count).put('.').digits(steps, decimals);
    }

    private static long powerOfTen(int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    private static char hexDigit(int value) {
        return (char) (value < 10 ? '0' + value : 'A' + value - 10);
    }
}
