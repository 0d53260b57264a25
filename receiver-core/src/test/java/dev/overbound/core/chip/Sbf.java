package dev.overbound.core.chip;

/** SBF blocks, field by field. The records are four bytes longer than the first revision's, as later ones may be. */
final class Sbf {
    private Sbf() {}

    static byte[] master(int signal, int id, long millimetres, int carrier, int lock, int flags, byte[]... slaves) {
        byte[] master = Wire.little(24)
                .put(Wire.of(9, signal, id, (int) (millimetres >> 32) | 0xA0))
                .putInt((int) millimetres)
                .putInt(12_345)
                .put(Wire.of(carrier, carrier >> 8, carrier >> 16, 130, lock, lock >> 8, flags, slaves.length))
                .array();
        return Wire.join(master, Wire.join(slaves));
    }

    static byte[] slave(int signal, int code, int carrier, int lock, int cn0, int flags) {
        return Wire.little(16)
                .put(Wire.of(signal, lock, cn0, code >> 16 & 7 | 0x58, carrier >> 16, flags))
                .putShort((short) code)
                .putShort((short) carrier)
                .array();
    }

    static byte[] measEpoch(long millis, int flags, byte[]... masters) {
        byte[] body = Wire.join(Wire.of(masters.length, 24, 16, flags, 0, 0), Wire.join(masters));
        return Wire.sbf(4027, Wire.WEEK, millis, body);
    }

    static byte[] page(int block, long millis, int id, int passed, byte[] words) {
        return Wire.sbf(block, Wire.WEEK, millis, Wire.join(Wire.of(id, passed, 0, 0, 0, 0), words));
    }
}
