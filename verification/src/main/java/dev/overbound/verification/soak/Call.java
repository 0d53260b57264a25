package dev.overbound.verification.soak;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import java.io.DataInput;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;

/**
 * One call into flight code, read from a {@link Tape} into objects that are reused. It does not use the link's codec,
 * which would load classes that the receiver must be seen to load for itself.
 */
final class Call {
    static final int EPHEMERIS = 0;
    static final int EPOCH = 1;

    static final int FRAME = 2;
    static final int BLOCK = 3;

    /** Its channel travels in place of a PRN. */
    static final int APPROACH = 4;

    static final int L1_FRAME = 5;
    static final int IONOSPHERE = 6;
    static final int ATTITUDE = 7;

    /** Every field but the satellite. */
    static final Field[] EPHEMERIS_NUMBERS = numbersOf(Ephemeris.class);

    /** Every field but Klobuchar's coefficients. */
    static final Field[] IONOSPHERE_NUMBERS = numbersOf(IonosphereUtc.class);

    final Ephemeris ephemeris = new Ephemeris();
    final Epoch epoch = new Epoch();

    final IonosphereUtc ionosphere = new IonosphereUtc();

    /** Heading, pitch and roll. */
    final double[] attitudeDegrees = new double[3];

    final byte[] bytes = new byte[256];

    int kind;
    long timeNanos;
    int prn;
    int length;

    private static Field[] numbersOf(Class<?> type) {
        return Arrays.stream(type.getFields())
                .filter(field -> field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers()))
                .sorted(Comparator.comparing(Field::getName))
                .toArray(Field[]::new);
    }

    void read(int newKind, DataInput in) throws IOException, IllegalAccessException {
        kind = newKind;
        timeNanos = in.readLong();
        switch (kind) {
            case EPHEMERIS -> readEphemeris(in);
            case EPOCH -> readEpoch(in);
            case IONOSPHERE -> {
                read(in, ionosphere.klobuchar);
                read(in, IONOSPHERE_NUMBERS, ionosphere);
            }
            case ATTITUDE -> read(in, attitudeDegrees);
            default -> readMessage(in);
        }
    }

    private void readEphemeris(DataInput in) throws IOException, IllegalAccessException {
        ephemeris.satellite = Satellite.atIndex(in.readByte());
        read(in, EPHEMERIS_NUMBERS, ephemeris);
    }

    private static void read(DataInput in, double[] numbers) throws IOException {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
    }

    private static void read(DataInput in, Field[] numbers, Object owner) throws IOException, IllegalAccessException {
        for (Field field : numbers) {
            if (field.getType() == double.class) {
                field.setDouble(owner, in.readDouble());
            } else if (field.getType() == long.class) {
                field.setLong(owner, in.readLong());
            } else {
                field.setInt(owner, (int) in.readLong());
            }
        }
    }

    private void readEpoch(DataInput in) throws IOException {
        epoch.start(timeNanos);
        for (int left = in.readByte(); left > 0; left--) {
            Measurement measurement = epoch.add(Satellite.atIndex(in.readByte()));
            read(in, measurement.l1());
            read(in, measurement.l5());
        }
    }

    private static void read(DataInput in, Signal signal) throws IOException {
        signal.set(in.readDouble(), in.readDouble(), in.readDouble(), in.readBoolean());
    }

    private void readMessage(DataInput in) throws IOException {
        prn = in.readInt();
        length = in.readUnsignedByte();
        in.readFully(bytes, 0, length);
    }
}
