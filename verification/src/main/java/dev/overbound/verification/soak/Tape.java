package dev.overbound.verification.soak;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.stream.Event;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Field;

/** Writes the calls that a {@link Probe} is to make. It lives only in the pipe between two processes. */
final class Tape {
    private final DataOutput out;

    Tape(DataOutput out) {
        this.out = out;
    }

    /** A power cycle is left out: it builds a new receiver, which is when memory may be taken. */
    void event(Event event) throws IOException {
        if (event instanceof Event.Navigation navigation) {
            start(Call.EPHEMERIS, event.timeNanos());
            write(navigation.ephemeris());
        } else if (event instanceof Event.Aircraft aircraft) {
            start(Call.EPOCH, event.timeNanos());
            write(aircraft.epoch());
        } else if (event instanceof Event.SbasFrame sbas) {
            message(Call.FRAME, event.timeNanos(), sbas.prn(), sbas.frame());
        } else if (event instanceof Event.L1SbasFrame sbas) {
            message(Call.L1_FRAME, event.timeNanos(), sbas.prn(), sbas.frame());
        } else if (event instanceof Event.Ionosphere ionosphere) {
            start(Call.IONOSPHERE, event.timeNanos());
            write(ionosphere.parameters().klobuchar);
            write(Call.IONOSPHERE_NUMBERS, ionosphere.parameters());
        } else if (event instanceof Event.Attitude turn) {
            start(Call.ATTITUDE, event.timeNanos());
            write(turn.headingDegrees(), turn.pitchDegrees(), turn.rollDegrees());
        } else if (event instanceof Event.VdbBlock vdb) {
            message(Call.BLOCK, event.timeNanos(), 0, vdb.block());
        } else if (event instanceof Event.Approach approach) {
            byte[] fasBlock = approach.fasBlock() == null ? new byte[0] : approach.fasBlock();
            message(Call.APPROACH, event.timeNanos(), approach.channel(), fasBlock);
        }
    }

    void message(int kind, long timeNanos, int prn, byte[] bytes) throws IOException {
        start(kind, timeNanos);
        out.writeInt(prn);
        out.writeByte(bytes.length);
        out.write(bytes);
    }

    private void start(int kind, long timeNanos) throws IOException {
        out.writeByte(kind);
        out.writeLong(timeNanos);
    }

    private void write(Ephemeris ephemeris) throws IOException {
        out.writeByte(ephemeris.satellite.index());
        write(Call.EPHEMERIS_NUMBERS, ephemeris);
    }

    private void write(double... numbers) throws IOException {
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private void write(Field[] numbers, Object owner) throws IOException {
        try {
            for (Field field : numbers) {
                boolean real = field.getType() == double.class;
                out.writeLong(real ? Double.doubleToLongBits(field.getDouble(owner)) : field.getLong(owner));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the fields are public", e);
        }
    }

    private void write(Epoch epoch) throws IOException {
        out.writeByte(epoch.size());
        for (int i = 0; i < epoch.size(); i++) {
            out.writeByte(epoch.get(i).satellite().index());
            write(epoch.get(i).l1());
            write(epoch.get(i).l5());
        }
    }

    private void write(Signal signal) throws IOException {
        out.writeDouble(signal.codeMetres());
        out.writeDouble(signal.carrierMetres());
        out.writeDouble(signal.cn0DbHz());
        out.writeBoolean(signal.locked());
    }
}
