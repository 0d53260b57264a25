package dev.overbound.core.chip;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.bits.Crc16;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.PageText;
import dev.overbound.core.time.GpsTime;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final byte[] NMEA = "$GNGBS,003956.00,2.3,3.5,4.0,,,,,,*55\r\n".getBytes(US_ASCII);

    private static byte[] epoch(ChipFormat format, int second) {
        return switch (format) {
            case UBX -> Ubx.rawx(second, Ubx.g7(0, Ubx.SOUND));
            case SBF -> Sbf.measEpoch(1000L * second, 0, Sbf.master(0, 7, 21_000_000_000L, 1, 9, 0));
            case RTCM3 -> Msm.seven(1077, 1000L * second, 0).frame();
        };
    }

    private static String text(Epoch epoch) {
        return epoch.timeNanos() + " " + epoch.size() + " " + epoch.get(0).satellite() + " "
                + epoch.get(0).l1().codeMetres() + " " + epoch.get(0).l1().carrierMetres();
    }

    private static Heard read(byte[] stream, SplittableRandom random, int mostPiece) {
        Heard heard = new Heard();
        heard.decoder.setWeek(Wire.WEEK);
        for (int at = 0, count; at < stream.length; at += count) {
            count = Math.min(random.nextInt(mostPiece + 1), stream.length - at);
            heard.decoder.accept(stream, at, count);
        }
        heard.decoder.finish();
        return heard;
    }

    private static byte[] damaged(ChipFormat format, byte[] frame, SplittableRandom random) {
        byte[] copy = frame.clone();
        int lengthAt = format == ChipFormat.UBX ? 4 : format == ChipFormat.SBF ? 6 : 1;
        switch (random.nextInt(4)) {
            case 0 -> copy = Arrays.copyOf(frame, random.nextInt(frame.length - 1));
            case 1 -> copy = Arrays.copyOfRange(frame, 1 + random.nextInt(frame.length), frame.length);
            case 2 -> copy[lengthAt + random.nextInt(2)] ^= (byte) (1 + random.nextInt(255));
            default -> copy[random.nextInt(frame.length)] ^= (byte) (1 + random.nextInt(255));
        }
        return copy;
    }

    // [utest->req~chip.framing~1]
    @Test
    void noiseCutsAndFalseLengthsCostOnlyTheFramesThatTheyHit() {
        SplittableRandom random = new SplittableRandom(15);
        for (ChipFormat format : ChipFormat.values()) {
            ByteArrayOutputStream clean = new ByteArrayOutputStream();
            ByteArrayOutputStream noisy = new ByteArrayOutputStream();
            for (int second = 0; second < 300; second++) {
                byte[] frame = epoch(format, second);
                byte[] noise = new byte[random.nextInt(3) * random.nextInt(200)];
                random.nextBytes(noise);
                boolean hit = random.nextInt(3) == 0;
                clean.writeBytes(hit ? new byte[0] : frame);
                noisy.writeBytes(Wire.join(noise, NMEA, hit ? damaged(format, frame, random) : frame));
            }
            List<String> expected = read(clean.toByteArray(), random, 99).epochs.stream()
                    .map(FramingTest::text)
                    .toList();
            assertThat(expected).hasSizeBetween(170, 230);
            for (int mostPiece : new int[] {1, 50, 100_000}) {
                Heard heard = read(noisy.toByteArray(), random, mostPiece);
                assertThat(heard.epochs).map(FramingTest::text).isEqualTo(expected);
                assertThat(heard.decoder.frames(format)).isEqualTo(expected.size());
                assertThat(heard.decoder.skippedBytes()).isEqualTo(noisy.size() - clean.size());
                assertThat(heard.count(ChipNotice.BAD_FRAME)).isGreaterThan(50);
            }
        }
    }

    // [utest->req~chip.framing~1]
    @Test
    void nonsenseThatPassesItsChecksumThrowsNothing() {
        SplittableRandom random = new SplittableRandom(16);
        int[] blocks = {4027, 4017, 4020, 4021, 4022, 4023, 5914};
        int[] types = {1005, 1013, 1019, 1045, 1046, 1074, 1075, 1096, 1097};
        Heard heard = new Heard();
        heard.decoder.setWeek(Wire.WEEK);
        for (int i = 0; i < 600; i++) {
            byte[] body = new byte[random.nextInt(120)];
            for (int j = 0; j < body.length; j++) {
                // Mostly small numbers and sparse masks, which get past the first tests of a message.
                body[j] = (byte) (random.nextInt(4) == 0 ? random.nextInt(256) : random.nextInt(2));
            }
            heard.feed(Wire.ubx(i % 2 == 0 ? 0x13 : 0x15, body), Wire.sbf(blocks[i % 7], Wire.WEEK, 99_000L * i, body));
            heard.feed(Wire.rtcm(PageText.fields(12, types[i % 9]) + Wire.bits(body)));
        }
        assertThat(ChipFormat.values()).allMatch(format -> heard.decoder.frames(format) == 600);
        assertThat(heard.count(ChipNotice.MALFORMED)).isGreaterThan(300);
    }

    // [utest->req~chip.framing~1]
    @Test
    void aFrameInsideASoundFrameIsAnotherReceivers() {
        Heard heard = new Heard().feed(Wire.sbf(5919, Wire.WEEK, 0, epoch(ChipFormat.UBX, 1)));
        assertThat(heard.epochs).isEmpty();
        assertThat(heard.decoder.frames(ChipFormat.SBF)).isOne();
    }

    @Test
    void theLongestFrameFitsAndTheEndReleasesWhatAFalseLengthHeldBack() {
        List<byte[]> signals = new ArrayList<>();
        while (signals.size() < 255) {
            signals.add(Ubx.g7(0, Ubx.SOUND));
        }
        Heard heard = new Heard().feed(Ubx.rawx(1, signals.toArray(byte[][]::new)));
        heard.feed(
                Wire.of(0xB5, 0x62, 2, 0x15, 0, 16),
                epoch(ChipFormat.UBX, 2),
                Wire.of('$', '@', 0, 0, 0, 0, 4, 0, '$'));
        assertThat(heard.epochs).hasSize(1);
        heard.decoder.finish();
        assertThat(heard.epoch().timeNanos()).isEqualTo(GpsTime.of(Wire.WEEK, 2));
        assertThat(heard.count(ChipNotice.BAD_FRAME)).isEqualTo(2);
    }

    @Test
    void badArgumentsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new ChipDecoder(null));
        ChipDecoder decoder = new ChipDecoder(new ChipListener() {});
        assertThat(decoder.accept(null, 0, 0)).isFalse();
        assertThat(decoder.accept(NMEA, -1, 1)).isFalse();
        assertThat(decoder.accept(NMEA, 0, -1)).isFalse();
        assertThat(decoder.accept(NMEA, 1, Integer.MAX_VALUE)).isFalse();
        assertThat(decoder.skippedBytes() + decoder.count(null) + decoder.frames(null))
                .isZero();
    }

    @Test
    void crc16HasItsPublishedCheckValue() {
        assertThat(Crc16.of("-123456789".getBytes(US_ASCII), 1, 9)).isEqualTo(0x31C3);
    }
}
