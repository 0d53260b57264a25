package dev.overbound.hil.link.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PayloadTest {
    private static final double[] ODD = {0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, 45};

    private final Message message = new Message();

    private static double anyValue(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> ODD[random.nextInt(ODD.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            default -> 2.1e7 + Math.scalb(random.nextDouble(), random.nextInt(50) - 30);
        };
    }

    private static List<Object> values(Epoch epoch) {
        List<Object> values = new ArrayList<>(List.of(epoch.timeNanos()));
        for (int i = 0; i < epoch.size(); i++) {
            Measurement m = epoch.get(i);
            values.addAll(List.of(m.satellite(), m.isRepeated()));
            for (Signal s : List.of(m.l1(), m.l5())) {
                values.addAll(List.of(s.codeMetres(), s.carrierMetres(), s.cn0DbHz(), s.locked()));
            }
        }
        return values;
    }

    private Message cut(int byteCount) {
        return Frames.message(Arrays.copyOf(Frames.content(message), message.length() - byteCount));
    }

    // [utest->req~link.exact~1]
    @Property(seed = "42", tries = 40)
    void aRunOfEpochsArrivesExactly(@ForAll long seed) {
        Random random = new Random(seed);
        EpochCodec bench = new EpochCodec();
        EpochCodec device = new EpochCodec();
        Epoch received = new Epoch();
        for (int k = 0; k < 6; k++) {
            Epoch sent = new Epoch().start(random.nextLong());
            for (int left = random.nextInt(150); left > 0; left--) {
                sent.add(Satellite.atIndex(random.nextInt(Satellite.COUNT)))
                        .l1(anyValue(random), anyValue(random), anyValue(random), random.nextBoolean())
                        .l5(anyValue(random), anyValue(random), anyValue(random), random.nextBoolean());
            }
            bench.write(sent, message.start(MessageType.EPOCH, k));
            assertThat(device.read(message, received)).isTrue();
            assertThat(values(received)).isEqualTo(values(sent));
        }
    }

    @Test
    void aMalformedEpochIsRefused() {
        Epoch epoch = new Epoch().start(1);
        epoch.add(Satellite.gps(7)).l1(1, 2, 3, true);
        new EpochCodec().write(epoch, message.start(MessageType.EPOCH, 0));
        assertThat(new EpochCodec().read(cut(0), epoch)).isTrue();
        assertThat(new EpochCodec().read(cut(1), epoch)).isFalse();
        assertThat(new EpochCodec().read(cut(-1), epoch)).isFalse();
        // The satellite, then the first count of each signal: the bytes would be there for 9, if it were allowed.
        for (int[] change : new int[][] {{15, 38}, {16, 0x79}, {42, 0x79}}) {
            byte[] content = Frames.content(message);
            content[change[0]] = (byte) change[1];
            assertThat(new EpochCodec().read(Frames.message(content), epoch)).isFalse();
        }
    }

    /** By reflection, so that a field added to the record and not to the link fails its test. */
    private static <T> T filled(T record) throws IllegalAccessException {
        Random random = new Random(43);
        for (Field field : record.getClass().getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                switch (field.getType().getSimpleName()) {
                    case "int" -> field.setInt(record, random.nextInt());
                    case "long" -> field.setLong(record, random.nextLong());
                    case "double" -> field.setDouble(record, random.nextGaussian());
                    case "double[]" -> Arrays.setAll((double[]) field.get(record), i -> random.nextGaussian());
                    default -> field.set(record, Satellite.galileo(37));
                }
            }
        }
        return record;
    }

    // [utest->req~link.exact~1]
    @Test
    void everyFieldOfAnEphemerisArrivesExactly() throws IllegalAccessException {
        Ephemeris sent = filled(new Ephemeris());
        Ephemeris received = new Ephemeris();
        EphemerisCodec.write(sent, message.start(MessageType.RATED_EPHEMERIS, 0));
        assertThat(EphemerisCodec.read(message, received)).isTrue();
        assertThat(received)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(sent);
        assertThat(message.length()).isEqualTo(6 + 189);
        assertThat(EphemerisCodec.read(cut(1), received)).isFalse();

        EphemerisCodec.write(sent, message.start(MessageType.EPHEMERIS, 0));
        assertThat(EphemerisCodec.read(message, received)).isTrue();
        sent.accuracyMetres = Double.NaN;
        assertThat(received)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(sent);
        assertThat(message.length()).isEqualTo(6 + 181);
        assertThat(EphemerisCodec.read(cut(1), received)).isFalse();
    }

    // [utest->req~link.exact~1]
    @Test
    void everyIonosphereAndUtcParameterArrivesExactly() throws IllegalAccessException {
        IonosphereUtc sent = filled(new IonosphereUtc());
        IonosphereUtc received = new IonosphereUtc();
        IonosphereUtcCodec.write(sent, message.start(MessageType.IONOSPHERE_UTC, 0));
        assertThat(IonosphereUtcCodec.read(message, received)).isTrue();
        assertThat(received)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(sent);
        assertThat(message.length()).isEqualTo(6 + 112);
        assertThat(IonosphereUtcCodec.read(cut(1), received)).isFalse();
    }

    // [utest->req~link.exact~1]
    @Test
    void framesAndBlocksArriveExactly() {
        Broadcast broadcast = new Broadcast();
        Broadcast.writeSbasFrame(-5, 137, new byte[] {1, 0, -1}, message.start(MessageType.SBAS_FRAME, 0));
        assertThat(broadcast.read(message)).isTrue();
        assertThat(broadcast.timeNanos()).isEqualTo(-5);
        assertThat(broadcast.prn()).isEqualTo(137);
        assertThat(Arrays.copyOf(broadcast.bytes(), broadcast.length())).containsExactly(1, 0, -1);

        Broadcast.writeVdbBlock(9, new byte[1024], message.start(MessageType.VDB_BLOCK, 0));
        assertThat(broadcast.read(message)).isTrue();
        assertThat(broadcast.length()).isEqualTo(1024);
        assertThat(broadcast.read(cut(-1))).isFalse();
        assertThat(broadcast.read(cut(1025))).isFalse();
    }

    // [utest->req~link.settings~1]
    @Test
    void settingsArriveByKey() {
        Hello.write(Hello.GBAS, true, message.start(MessageType.HELLO, 0));
        Hello.writeSetting("gap_s".getBytes(US_ASCII), 0.1, message);
        Hello hello = new Hello();
        hello.read(message);
        assertThat(hello.readSetting(message)).isTrue();
        assertThat(List.of(
                        hello.service(),
                        hello.isDetailed(),
                        new String(hello.key(), 0, hello.keyLength(), US_ASCII),
                        hello.value()))
                .isEqualTo(List.of(2, true, "gap_s", 0.1));
        assertThat(hello.readSetting(message)).isFalse();
        assertThat(message.isReadExactly()).isTrue();

        Message cut = cut(1);
        hello.read(cut);
        assertThat(hello.readSetting(cut)).isFalse();
        assertThat(cut.isReadExactly()).isFalse();
    }

    /** The value is from a separate implementation of the manual's formula. */
    // [utest->req~link.outputs~1]
    @Test
    void theChecksumOfTheDetailIsTheManuals() {
        message.start(MessageType.SOLUTION, 0).put(1500, 4).put(1, 1).put(1, 1).put(99, 8);
        message.put(7, 8).put(0, 8).putDouble(45);
        Outputs outputs = new Outputs();
        assertThat(outputs.read(message)).isTrue();
        assertThat(outputs.checksum()).isEqualTo(0x2A770F149FF4FECBL);
        assertThat(outputs.computeNanos()).isEqualTo(1500);
        assertThat(outputs.read(cut(1))).isFalse();
        assertThat(outputs.read(cut(32))).isFalse();
    }

    @Property(seed = "44", tries = 200)
    void noPayloadMakesAReaderThrowOrOverreach(@ForAll @Size(min = 6, max = 400) byte[] content) {
        Epoch epoch = new Epoch();
        Outputs outputs = new Outputs();
        Message any = Frames.message(content);
        new EpochCodec().read(any, epoch);
        any.received(content.length);
        outputs.read(any);
        any.received(content.length);
        assertThat(EphemerisCodec.read(any, new Ephemeris())).isEqualTo(content.length == 6 + 181);
        assertThat(outputs.headSize()).isLessThanOrEqualTo(outputs.size());
    }
}
