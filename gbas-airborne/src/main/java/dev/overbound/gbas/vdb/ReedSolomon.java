package dev.overbound.gbas.vdb;

import static dev.overbound.gbas.vdb.GaloisField.ORDER;
import static dev.overbound.gbas.vdb.GaloisField.divide;
import static dev.overbound.gbas.vdb.GaloisField.evaluate;
import static dev.overbound.gbas.vdb.GaloisField.multiply;
import static dev.overbound.gbas.vdb.GaloisField.power;

/**
 * The (255, 249) code of a burst, with roots α^120 to α^125. The first data byte is the highest coefficient, and the
 * zero padding follows the data. Check bytes are the six lowest coefficients, lowest first. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~vdb.reed-solomon~1]
public final class ReedSolomon {
    public static final int CHECK_BYTES = 6;

    static final int UNCORRECTABLE = -1;

    private static final int FIRST_ROOT = 120;
    private static final int MOST_ERRORS = CHECK_BYTES / 2;

    /** The product of (x - root), lowest coefficient first and without the leading 1. */
    private static final int[] GENERATOR = {0x17, 0x82, 0xD9, 0x3E, 0x63, 0xD9};

    private final int[] roots = new int[CHECK_BYTES];
    private final int[] remainder = new int[CHECK_BYTES];
    private final int[] syndromes = new int[CHECK_BYTES];
    private final int[] locator = new int[CHECK_BYTES + 1];
    private final int[] update = new int[CHECK_BYTES + 1];
    private final int[] evaluator = new int[MOST_ERRORS];

    ReedSolomon() {
        for (int i = 0; i < CHECK_BYTES; i++) {
            roots[i] = power(FIRST_ROOT + i);
        }
    }

    /** Computes the {@link #CHECK_BYTES} check bytes of at most 249 bytes of data. */
    public static void encode(byte[] data, int length, int[] check) {
        for (int i = 0; i < CHECK_BYTES; i++) {
            check[i] = 0;
        }
        for (int n = 0; n < ORDER - CHECK_BYTES; n++) {
            int feedback = check[CHECK_BYTES - 1] ^ (n < length ? data[n] & 0xFF : 0);
            for (int i = CHECK_BYTES - 1; i > 0; i--) {
                check[i] = check[i - 1] ^ multiply(feedback, GENERATOR[i]);
            }
            check[0] = multiply(feedback, GENERATOR[0]);
        }
    }

    /** Mends the data in place. Returns the number of bad bytes, check bytes included, or {@link #UNCORRECTABLE}. */
    int mend(byte[] data, int length, int[] check) {
        encode(data, length, remainder);
        for (int i = 0; i < CHECK_BYTES; i++) {
            remainder[i] ^= check[i];
        }
        for (int i = 0; i < CHECK_BYTES; i++) {
            syndromes[i] = evaluate(remainder, roots[i]);
        }
        int errors = findLocator();
        if (errors > MOST_ERRORS) {
            return UNCORRECTABLE;
        }
        for (int i = 0; i < MOST_ERRORS; i++) {
            evaluator[i] = convolve(i);
        }
        int found = 0;
        for (int place = 0; place < CHECK_BYTES; place++) {
            found += isBad(place) ? 1 : 0;
        }
        // The padding is not searched: it was never sent, so an error there means that more bytes are bad.
        for (int n = 0; n < length; n++) {
            if (isBad(ORDER - 1 - n)) {
                data[n] ^= (byte) errorAt(ORDER - 1 - n);
                found++;
            }
        }
        return found == errors ? errors : UNCORRECTABLE;
    }

    /** Berlekamp and Massey's method. Returns the number of errors that the locator stands for. */
    private int findLocator() {
        for (int i = 0; i <= CHECK_BYTES; i++) {
            locator[i] = i == 0 ? 1 : 0;
            update[i] = locator[i];
        }
        int errors = 0;
        for (int step = 0; step < CHECK_BYTES; step++) {
            System.arraycopy(update, 0, update, 1, CHECK_BYTES);
            update[0] = 0;
            int discrepancy = convolve(step);
            boolean grows = discrepancy != 0 && 2 * errors <= step;
            for (int i = 0; i <= CHECK_BYTES; i++) {
                int before = locator[i];
                locator[i] ^= multiply(discrepancy, update[i]);
                update[i] = grows ? divide(before, discrepancy) : update[i];
            }
            errors = grows ? step + 1 - errors : errors;
        }
        return errors;
    }

    /** One coefficient of the locator times the syndromes. */
    private int convolve(int degree) {
        int sum = 0;
        for (int i = 0; i <= degree; i++) {
            sum ^= multiply(locator[i], syndromes[degree - i]);
        }
        return sum;
    }

    private boolean isBad(int place) {
        return evaluate(locator, power(ORDER - place)) == 0;
    }

    /** Forney's formula. */
    private int errorAt(int place) {
        int inverse = ORDER - place;
        int slope = locator[1] ^ multiply(locator[3], power(2 * inverse));
        return divide(multiply(evaluate(evaluator, power(inverse)), power(inverse * (FIRST_ROOT - 1))), slope);
    }
}
