package dev.overbound.core.chip;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/** Gathers the readings of one instant into an {@link Epoch}, from whichever format brings the stream's ranges. */
// [impl->req~chip.ranges~1]
final class EpochAssembler {
    /** Another format takes over when the first has brought no epoch for this long. */
    private static final long SILENCE_NANOS = 35 * GpsTime.SECOND;

    private final ChipListener listener;
    private final Notices notices;
    private final BandHistory[] bands = new BandHistory[Reading.BANDS * Satellite.COUNT];
    private final boolean[] contradicted = new boolean[Satellite.COUNT];
    private final Epoch epoch = new Epoch();
    private ChipFormat format;
    private long timeNanos = GpsTime.NEVER;
    private boolean open;

    EpochAssembler(ChipListener listener, Notices notices) {
        this.listener = listener;
        this.notices = notices;
        for (int i = 0; i < bands.length; i++) {
            bands[i] = new BandHistory();
        }
    }

    /** The format of the last epoch, or null before the first. */
    ChipFormat format() {
        return format;
    }

    /** Opens the epoch of this time, or stays in it, and closes any other. Returns false if it is refused. */
    boolean open(ChipFormat from, long newTimeNanos) {
        if (from != format && Math.abs(newTimeNanos - timeNanos) <= SILENCE_NANOS) {
            notices.add(ChipNotice.SECOND_FORMAT);
            return false;
        }
        if (newTimeNanos != timeNanos) {
            close();
            format = from;
            timeNanos = newTimeNanos;
            open = true;
        } else if (!open) {
            notices.add(ChipNotice.REPEATED_EPOCH);
        }
        return open;
    }

    /** Takes a reading of the open epoch. The satellite is a known one. */
    void add(Satellite satellite, int band, Reading reading) {
        contradicted[satellite.index()] |= !bands[Reading.BANDS * satellite.index() + band].offer(reading);
    }

    /** Hands the open epoch, if there is one, to the listener. */
    void close() {
        if (!open) {
            return;
        }
        open = false;
        epoch.start(timeNanos);
        boolean anyGps = false;
        boolean anyGalileo = false;
        for (int i = 0; i < Satellite.COUNT; i++) {
            if (closeSatellite(i)) {
                boolean gps = Satellite.atIndex(i).constellation() == Constellation.GPS;
                anyGps |= gps;
                anyGalileo |= !gps;
            }
        }
        if (anyGps) {
            notices.add(ChipNotice.NO_GPS_PAGES);
        }
        if (anyGalileo) {
            notices.add(ChipNotice.NO_FNAV);
        }
        listener.onEpoch(epoch);
    }

    /** Returns whether the satellite is in the epoch. */
    private boolean closeSatellite(int index) {
        BandHistory l1 = bands[Reading.BANDS * index + Reading.L1];
        BandHistory l5 = bands[Reading.BANDS * index + Reading.L5];
        if (l1.isEmpty() && l5.isEmpty()) {
            return false;
        }
        Measurement measurement = epoch.add(Satellite.atIndex(index));
        l1.close(timeNanos, measurement.l1());
        l5.close(timeNanos, measurement.l5());
        if (contradicted[index]) {
            // Adding it again marks it as repeated, and no receiver uses it.
            epoch.add(measurement.satellite());
            contradicted[index] = false;
        }
        return true;
    }
}
