package dev.overbound.gbas.vdb;

/** GF(256) under x^8 + x^7 + x^2 + x + 1, whose generator α is 2. Addition is XOR. */
// [impl->req~vdb.reed-solomon~1]
final class GaloisField {
    static final int ORDER = 255;

    private static final int POLYNOMIAL = 0x187;
    private static final byte[] POWER = new byte[ORDER];
    private static final byte[] LOGARITHM = new byte[ORDER + 1];

    static {
        int value = 1;
        for (int exponent = 0; exponent < ORDER; exponent++) {
            POWER[exponent] = (byte) value;
            LOGARITHM[value] = (byte) exponent;
            value = value << 1 ^ -(value >> 7) & POLYNOMIAL;
        }
    }

    private GaloisField() {}

    /** α to an exponent that is not negative. */
    static int power(int exponent) {
        return POWER[exponent % ORDER] & 0xFF;
    }

    static int multiply(int a, int b) {
        return a == 0 || b == 0 ? 0 : power(logarithm(a) + logarithm(b));
    }

    /** The divisor is not 0. */
    static int divide(int dividend, int divisor) {
        return multiply(dividend, power(ORDER - logarithm(divisor)));
    }

    /** Of a polynomial whose lowest coefficient comes first. */
    static int evaluate(int[] coefficients, int x) {
        int value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = multiply(value, x) ^ coefficients[i];
        }
        return value;
    }

    private static int logarithm(int value) {
        return LOGARITHM[value] & 0xFF;
    }
}
