package dev.overbound.hil.chip.internal;

import java.io.ByteArrayOutputStream;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.SplittableRandom;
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

    static String text(Measurement measurement) {
        return text(measurement.l1()) + " / " + text(measurement.l5());
    }

    static String text(Signal signal) {
        return signal.codeMetres() + " " + signal.carrierMetres() + " " + signal.cn0DbHz();
    }
}
