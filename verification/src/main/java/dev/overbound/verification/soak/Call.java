package dev.overbound.verification.soak;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import java.io.DataInput;
import java.io.IOException;
import java.lang.reflect.Field;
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

    /** Every field but the satellite. */
    static final Field[] EPHEMERIS_NUMBERS = Arrays.stream(Ephemeris.class.getFields())
            .filter(field -> field.getType().isPrimitive())
            .sorted(Comparator.comparing(Field::getName))
            .toArray(Field[]::new);

    final Ephemeris ephemeris = new Ephemeris();
    final Epoch epoch = new Epoch();

    final byte[] bytes = new byte[256];

    int kind;
    long timeNanos;
    int prn;
    int length;

    void read(int newKind, DataInput in) throws IOException, IllegalAccessException {
        kind = newKind;
        timeNanos = in.readLong();
        switch (kind) {
            case EPHEMERIS -> readEphemeris(in);
            case EPOCH -> readEpoch(in);

            default -> readMessage(in);
        }
    }

    private void readEphemeris(DataInput in) throws IOException, IllegalAccessException {
        ephemeris.satellite = Satellite.atIndex(in.readByte());
        for (Field field : EPHEMERIS_NUMBERS) {
            if (field.getType() == double.class) {
                field.setDouble(ephemeris, in.readDouble());
            } else if (field.getType() == long.class) {
                field.setLong(ephemeris, in.readLong());
            } else {
                field.setInt(ephemeris, (int) in.readLong());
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
