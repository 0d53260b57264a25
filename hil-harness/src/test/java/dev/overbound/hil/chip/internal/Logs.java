package dev.overbound.hil.chip.internal;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** The real chips' logs, as bytes. */
public final class Logs {
    private static final byte[][] FRAME_STARTS = {{(byte) 0xB5, 0x62, 2, 0x15}, {'$', '@'}, {(byte) 0xD3, 3}};

    private Logs() {}

    public static byte[] bytes(String name) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(SharedData.path(name)))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each read gives from 1 to 4,096 bytes, and as often few as many. */
    static InputStream inPieces(byte[] bytes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(1 << random.nextInt(13))));
            }
        };
    }

    /**
     * Returns a copy with damage about every 3,000 bytes: flipped bits, a cut, a burst of noise, or the header of any
     * format with a false length.
     */
    public static byte[] damaged(byte[] bytes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < bytes.length; ) {
            int count = Math.min(random.nextInt(6000), bytes.length - at);
            out.write(bytes, at, count);
            at += count;
            byte[] noise = new byte[8 + random.nextInt(300)];
            random.nextBytes(noise);
            switch (random.nextInt(4)) {
                case 0 -> out.write(bytes[Math.min(at++, bytes.length - 1)] ^ 1 + random.nextInt(255));
                case 1 -> at += random.nextInt(3000);
                case 2 -> out.writeBytes(noise);
                default -> {
                    byte[] start = FRAME_STARTS[random.nextInt(FRAME_STARTS.length)];
                    out.writeBytes(start);
                    // Small enough that most of these lengths are possible.
                    for (int i = start.length; i < 8; i++) {
                        out.write(noise[i] & 0x1C);
                    }
                }
            }
        }
        return out.toByteArray();
    }

    /** Returns a log of whole SBF blocks, after any title, without those of these numbers. */
    public static byte[] sbfWithout(byte[] bytes, int... numbers) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return without(bytes, "$@", at -> in.getChar(at + 6), at -> in.getChar(at + 4) & 0x1FFF, numbers);
    }

    /** Returns a log of whole RTCM messages without those of these types. */
    public static byte[] rtcmWithout(byte[] bytes, int... types) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return without(bytes, "\u00D3", at -> 6 + in.getChar(at + 1), at -> in.getChar(at + 3) >> 4, types);
    }

    private static byte[] without(
            byte[] bytes, String sync, IntUnaryOperator lengthAt, IntUnaryOperator typeAt, int... types) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = text.indexOf(sync); at >= 0; at = text.indexOf(sync, at + lengthAt.applyAsInt(at))) {
            int type = typeAt.applyAsInt(at);
            if (IntStream.of(types).noneMatch(one -> one == type)) {
                out.write(bytes, at, Math.min(lengthAt.applyAsInt(at), bytes.length - at));
            }
        }
        return out.toByteArray();
    }

    static String text(Measurement measurement) {
        return text(measurement.l1()) + " / " + text(measurement.l5());
    }

    static String text(Signal signal) {
        return signal.codeMetres() + " " + signal.carrierMetres() + " " + signal.cn0DbHz();
    }
}
