package dev.overbound.hil.format.navigation;

import static dev.overbound.core.time.GpsTime.SECOND;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts ephemerides into a stream as a receiver would have decoded them: for a satellite that is tracked, the issue on
 * the air, just before the first epoch that needs it. One stream serves the aircraft and the reference receivers, so
 * both get the same issue. An issue that a passing SBAS frame names is sent too, since a file's times of transmission
 * are only those at which some station first heard it.
 */
public final class NavigationFeed extends Stage {
    /** A satellite that was gone for this long has its issues sent again, in case the receiver dropped them. */
    private static final long FORGOTTEN_NANOS = 300 * SECOND;

    /** A ground station keeps to the old issue for some minutes after a new one. */
    private static final long TRAILING_NANOS = 300 * SECOND;

    /** By then a source has corrected every satellite, and not just a few that the file's station could not see. */
    private static final long CORRECTIONS_CYCLE_NANOS = 120 * SECOND;

    private final NavigationData data;
    private final Served served;
    private final NamedIssues named = new NamedIssues();
    private final CoverageGaps coverage;
    private final Held[] held = new Held[Satellite.COUNT];

    /** Which satellites get their ephemerides. */
    private enum Served {
        MEASURED,
        CORRECTED,
        ALL
    }

    /** Serves the satellites of each aircraft and reference epoch. */
    public NavigationFeed(EventSource upstream, NavigationData data, Warnings warnings) {
        this(upstream, data, warnings, Served.MEASURED);
    }

    private NavigationFeed(EventSource upstream, NavigationData data, Warnings warnings, Served served) {
        super(upstream);
        this.data = data;
        this.served = served;
        coverage = new CoverageGaps(data, served == Served.CORRECTED ? CORRECTIONS_CYCLE_NANOS : 0, warnings);
        for (int i = 0; i < held.length; i++) {
            held[i] = new Held();
        }
    }

    /** For a prediction, which has no epochs: serves every satellite that the SBAS frames correct. */
    public static NavigationFeed forCorrectedSatellites(EventSource frames, NavigationData data, Warnings warnings) {
        return new NavigationFeed(frames, data, warnings, Served.CORRECTED);
    }

    /**
     * Returns the feed for a prediction that needs no corrections. At each epoch it serves every satellite that it can.
     *
     * @since 0.2.0
     */
    public static NavigationFeed forEverySatellite(EventSource epochs, NavigationData data, Warnings warnings) {
        return new NavigationFeed(epochs, data, warnings, Served.ALL);
    }

    /**
     * Says that the receiver uses GPS alone, so that no warning speaks of what the files lack for Galileo.
     *
     * @return this feed
     * @since 0.2.0
     */
    public NavigationFeed excuseGalileo() {
        coverage.excuseGalileo();
        return this;
    }

    @Override
    protected void take(Event event) {
        if (event instanceof Event.Aircraft aircraft) {
            serve(aircraft.epoch());
        } else if (event instanceof Event.Reference reference) {
            serve(reference.epoch());
        } else if (event instanceof Event.AnySbasFrame frame) {
            for (Satellite satellite : named.note(frame)) {
                held[satellite.index()].corrected = true;
                held[satellite.index()].renamed = true;
            }
            if (served == Served.CORRECTED) {
                serveCorrected(frame.timeNanos());
            }
        }
        emit(event);
    }

    @Override
    protected void finish() {
        coverage.report();
    }

    private void serve(Epoch epoch) {
        coverage.start(epoch.timeNanos());
        for (int i = 0; served == Served.ALL && i < held.length; i++) {
            if (data.best(Satellite.atIndex(i), epoch.timeNanos()) != null) {
                serve(Satellite.atIndex(i), epoch.timeNanos());
            }
        }
        for (int i = 0; i < epoch.size(); i++) {
            serve(epoch.get(i).satellite(), epoch.timeNanos());
        }
    }

    private void serveCorrected(long timeNanos) {
        coverage.start(timeNanos);
        for (int i = 0; i < held.length; i++) {
            if (held[i].corrected) {
                serve(Satellite.atIndex(i), timeNanos);
            }
        }
    }

    private void serve(Satellite satellite, long timeNanos) {
        Held state = held[satellite.index()];
        RecordHistory history = data.history(satellite);
        NavigationRecord current = history.onAir(timeNanos);
        coverage.note(satellite, current != null);
        boolean risen = timeNanos - state.seenNanos > FORGOTTEN_NANOS;
        state.seenNanos = timeNanos;
        if (current == null) {
            return;
        }
        if (risen) {
            state.onAir = null;
            state.named = List.of();
        }
        List<NavigationRecord> due = new ArrayList<>(0);
        if (risen || state.renamed) {
            addNamed(satellite, timeNanos, due);
        }
        if (risen && !state.corrected && timeNanos - current.sentNanos() < TRAILING_NANOS) {
            NavigationRecord before = history.onAir(current.sentNanos() - 1);
            if (before != null && before.sentNanos() < current.sentNanos()) {
                due.add(before);
            }
        }
        if (current != state.onAir && !due.contains(current)) {
            due.add(current);
        }
        state.onAir = current;
        for (NavigationRecord record : due) {
            send(record.ephemeris(), timeNanos);
        }
    }

    /** A newly named issue is sent even if it was before: while nothing used it, the receiver may have dropped it. */
    private void addNamed(Satellite satellite, long timeNanos, List<NavigationRecord> due) {
        Held state = held[satellite.index()];
        List<NavigationRecord> now = new ArrayList<>();
        for (int issue : named.of(satellite)) {
            NavigationRecord record = data.history(satellite).withIssue(issue, timeNanos);
            if (record != null && !now.contains(record)) {
                now.add(record);
                if (!state.named.contains(record)) {
                    due.add(record);
                }
            }
        }
        state.named = now;
        state.renamed = false;
    }

    private void send(Ephemeris ephemeris, long timeNanos) {
        if (ephemeris.isValidAt(timeNanos)) {
            emit(new Event.Navigation(timeNanos, ephemeris));
        }
    }

    /** What the receiver has been given of one satellite. */
    private static final class Held {
        private long seenNanos = GpsTime.NEVER;
        private NavigationRecord onAir;
        private List<NavigationRecord> named = List.of();
        private boolean corrected;
        private boolean renamed;
    }
}
