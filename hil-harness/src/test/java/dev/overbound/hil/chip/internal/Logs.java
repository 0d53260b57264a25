package dev.overbound.hil.chip.internal;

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

    static String text(Measurement measurement) {
        return text(measurement.l1()) + " / " + text(measurement.l5());
    }

    private static String text(Signal signal) {
        return signal.codeMetres() + " " + signal.carrierMetres() + " " + signal.cn0DbHz();
    }
}
