package dev.overbound.core.measurement;

/**
 * The measurements that a GNSS chip made at one instant. The caller owns one epoch and fills it again each time, with
 * {@link #start} and then {@link #add} for each satellite. It has room for every satellite, so it cannot overflow. It
 * is not thread-safe.
 */
// [impl->req~core.epoch-input~1]
public final class Epoch {
    private final Measurement[] measurements = new Measurement[Satellite.COUNT];
    private final Measurement[] bySatellite = new Measurement[Satellite.COUNT];
    private final Measurement discarded = new Measurement();
    private long timeNanos;
    private int size;

    /** Creates an empty epoch, and takes all the memory that it will need. */
    public Epoch() {
        for (int i = 0; i < measurements.length; i++) {
            measurements[i] = new Measurement();
        }
    }

    /**
     * Empties this epoch, gives it a new time, and returns it. The time is in GPS nanoseconds by the chip's own clock,
     * from which its codes were formed.
     */
    public Epoch start(long receiverTimeNanos) {
        for (int i = 0; i < size; i++) {
            bySatellite[measurements[i].satellite().index()] = null;
        }
        timeNanos = receiverTimeNanos;
        size = 0;
        return this;
    }

    /**
     * Adds a satellite, and returns its measurement, on which the caller sets the signals. A satellite that is added
     * twice is marked as repeated, and no receiver uses it. For null or {@link Satellite#UNKNOWN}, nothing is added and
     * whatever is set on the result is ignored.
     */
    public Measurement add(Satellite satellite) {
        if (satellite == null || satellite == Satellite.UNKNOWN) {
            return discarded;
        }
        Measurement measurement = bySatellite[satellite.index()];
        if (measurement != null) {
            measurement.markRepeated();
            return measurement;
        }
        measurement = measurements[size++].start(satellite);
        bySatellite[satellite.index()] = measurement;
        return measurement;
    }

    /** Returns the time that was given to {@link #start}, in GPS nanoseconds by the chip's own clock. */
    public long timeNanos() {
        return timeNanos;
    }

    /** Returns the number of satellites in this epoch. */
    public int size() {
        return size;
    }

    /** Returns a measurement by the order in which they were added. The index must be from 0 to {@link #size()} - 1. */
    public Measurement get(int index) {
        return measurements[index];
    }

    /** Returns a satellite's measurement, or null if the satellite is not in this epoch. */
    public Measurement find(Satellite satellite) {
        return satellite == Satellite.UNKNOWN ? null : bySatellite[satellite.index()];
    }
}
