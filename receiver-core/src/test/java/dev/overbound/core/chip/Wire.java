package dev.overbound.core.chip;

import static dev.overbound.core.orbit.PageText.bytes;
import static dev.overbound.core.orbit.PageText.fields;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Frames and pages of the three formats, with checks that are worked out by long division, apart from the decoder's. */
final class Wire {
    static final double LIGHT = 299_792_458;
    static final double L1_METRES = LIGHT / 1575.42e6;
    static final double L5_METRES = LIGHT / 1176.45e6;
    static final int WEEK = 2300;

    private Wire() {}

    static ByteBuffer little(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    static String bits(byte[] bytes) {
        return new BigInteger(join(of(1), bytes)).toString(2).substring(1);
    }

    static String padded(String bits, int length) {
        return bits + "0".repeat(length - bits.length());
    }

    static String withCrc24(String bits) {
        return bits + fields(24, remainder(bits, 0x1864CFB, 24));
    }

    static byte[] ubx(int id, byte[] payload) {
        byte[] checked = join(of(2, id, payload.length, payload.length >> 8), payload);
        int a = 0;
        int b = 0;
        for (byte value : checked) {
            a = (a + (value & 0xFF)) % 256;
            b = (b + a) % 256;
        }
        return join(of(0xB5, 0x62), checked, of(a, b));
    }

    /** The body starts at offset 14, after the time. Every block is given revision 1. */
    static byte[] sbf(int block, int week, long millis, byte[] body) {
        int length = (14 + body.length + 3) / 4 * 4;
        ByteBuffer checked = little(length - 4).putShort((short) (block | 1 << 13));
        checked.putShort((short) length).putInt((int) millis).putShort((short) week);
        long crc = remainder(bits(checked.put(body).array()), 0x11021, 16);
        return join(of('$', '@', (int) crc, (int) crc >> 8), checked.array());
    }

    static byte[] rtcm(String payload) {
        int length = (payload.length() + 7) / 8;
        return bytes(withCrc24(fields(8, 0xD3, 16, length) + padded(payload, 8 * length)));
    }

    /** Eight little-endian words, the first bit at the top of the first. */
    static byte[] words(String bits) {
        ByteBuffer words = little(32);
        for (int i = 0; i < 256; i += 32) {
            words.putInt(Integer.parseUnsignedInt(padded(bits, 256).substring(i, i + 32), 2));
        }
        return words.array();
    }

    static String sbasFrame(int preamble) {
        return withCrc24(padded(fields(8, preamble, 6, 63, 20, 0xABCDE), 226));
    }

    private static long remainder(String bits, long polynomial, int degree) {
        long rest = 0;
        for (char bit : (bits + "0".repeat(degree)).toCharArray()) {
            rest = rest << 1 | bit - '0';
            rest ^= rest >> degree == 0 ? 0 : polynomial;
        }
        return rest;
    }
}
