package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Satellite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns rows into epochs. It lasts as long as the stream, so that lock carries from one file into the next. */
final class EpochBuilder {
    private final BandTracker[] first = new BandTracker[Satellite.COUNT];
    private final BandTracker[] second = new BandTracker[Satellite.COUNT];
    private final long[] passedOver = new long['Z' + 1];
    private List<Observation> observations = new ArrayList<>();
    private long epoch;
    private long timeNanos;

    EpochBuilder() {
        for (int i = 0; i < Satellite.COUNT; i++) {
            first[i] = new BandTracker();
            second[i] = new BandTracker();
        }
    }

    void start(long epochNanos) {
        timeNanos = epochNanos;
        observations = new ArrayList<>();
        epoch++;
    }

    void add(Satellite satellite, Row row) {
        BandTracker upper = second[satellite.index()];
        boolean hadSecond = upper.wasSeenIn(epoch - 1);
        Tracking onSecond = upper.track(row.columns().second(), row, epoch, timeNanos, false);
        // A two-frequency arc starts here anyway, so a better code that rose late can be taken at no cost.
        boolean afresh = !hadSecond && !onSecond.isEmpty();
        Tracking onFirst = first[satellite.index()].track(row.columns().first(), row, epoch, timeNanos, afresh);
        observations.add(new Observation(satellite, onFirst, onSecond));
    }

    /** Counts a satellite record of a system that the plan does not read. */
    void passOver(char system) {
        passedOver[system]++;
    }

    void breakLock(Satellite satellite) {
        first[satellite.index()].breakLock();
        second[satellite.index()].breakLock();
    }

    void breakEveryLock() {
        for (int i = 0; i < Satellite.COUNT; i++) {
            breakLock(Satellite.atIndex(i));
        }
    }

    /** A line that is missing from this epoch may have had a flag. */
    void breakLocksOfAbsent() {
        for (int i = 0; i < Satellite.COUNT; i++) {
            if (!first[i].wasSeenIn(epoch) && !second[i].wasSeenIn(epoch)) {
                breakLock(Satellite.atIndex(i));
            }
        }
    }

    /** An epoch that is skipped must not take a flag with it. */
    void keepLossOfLock(Satellite satellite, Row row) {
        for (int column : row.columns().wanted()) {
            if (BandTracker.breaksLock(row.lossOfLock(column))) {
                breakLock(satellite);
            }
        }
    }

    /** Drops the epoch that was started. The breaks that it would have reported are left for the next one. */
    void abandon() {
        for (Observation dropped : observations) {
            keepBreak(dropped.first(), first[dropped.satellite().index()]);
            keepBreak(dropped.second(), second[dropped.satellite().index()]);
        }
    }

    private static void keepBreak(Tracking dropped, BandTracker band) {
        if (!dropped.locked() && !Double.isNaN(dropped.carrierMetres())) {
            band.breakLock();
        }
    }

    ObservationEpoch finish() {
        return new ObservationEpoch(timeNanos, Collections.unmodifiableList(observations));
    }

    Map<Character, Long> passedOver() {
        Map<Character, Long> counts = new TreeMap<>();
        for (char system = 'A'; system <= 'Z'; system++) {
            if (passedOver[system] > 0) {
                counts.put(system, passedOver[system]);
            }
        }
        return counts;
    }
}
