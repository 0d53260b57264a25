package dev.overbound.core.chip;

/** UBX messages, field by field. */
final class Ubx {
    /** Code and carrier valid, and the half cycle resolved. */
    static final int SOUND = 7;

    private Ubx() {}

    static byte[] signal(int system, int prn, int signal, double code, double cycles, int lockMillis, int flags) {
        return Wire.little(32)
                .putDouble(code)
                .putDouble(cycles)
                .putFloat(-1000)
                .put(Wire.of(system, prn, signal, 0, lockMillis, lockMillis >> 8, 44, 3, 2, 5, flags))
                .array();
    }

    static byte[] g7(int lockMillis, int flags) {
        return signal(0, 7, 0, 2.1e7, 1.1e8, lockMillis, flags);
    }

    static byte[] rawx(double seconds, byte[]... signals) {
        return rawx(Wire.WEEK, seconds, 0, 1, signals);
    }

    static byte[] rawx(int week, double seconds, int status, int version, byte[]... signals) {
        byte[] head = Wire.little(16)
                .putDouble(seconds)
                .put(Wire.of(week, week >> 8, 18, signals.length, status, version))
                .array();
        return Wire.ubx(0x15, Wire.join(head, Wire.join(signals)));
    }

    static byte[] sfrbx(int system, int prn, int signal, byte[] words) {
        return Wire.ubx(0x13, Wire.join(Wire.of(system, prn, signal, 0, words.length / 4, 0, 2, 0), words));
    }
}
