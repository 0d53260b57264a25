package dev.overbound.hil.report;

import static dev.overbound.hil.report.DisplayText.metres;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.service.internal.ReceiverPort;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** {@code events.csv}: what happened in a run, in order of time. It keeps the first events for the page. */
final class EventLog {
    private static final int MOST_KEPT = 200;

    enum Kind {
        FAULT,
        ALERT,
        RESTART,
        APPROACH,
        SERVICE,
        MISLEADING,
        /** A satellite that was in use went out of it, and did not just set. There are too many for the page. */
        SATELLITE;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Entry(long timeNanos, Kind kind, String subject, String detail) {}

    private final ServiceProfile profile;
    private final CsvWriter csv;
    private final List<Entry> pending = new ArrayList<>();
    private final List<Entry> kept = new ArrayList<>();
    private final Set<Integer> onsetsLogged = new HashSet<>();
    private final Set<Integer> alertsLogged = new HashSet<>();
    private final boolean[] used = new boolean[Satellite.COUNT];
    private long leftOff;
    private long lastNanos = GpsTime.NEVER;
    private Level level;
    private Status source;
    private boolean misleading;

    EventLog(OutputFolder folder, ServiceProfile profile) {
        this.profile = profile;
        csv = folder.csv("events.csv", "gps_week", "tow_s", "event", "subject", "detail");
    }

    /** The source is null for a receiver that has only one. */
    void onEpoch(Judged epoch, Status newSource) {
        Solution solution = epoch.solution();
        flushUntil(lastNanos);
        lastNanos = solution.timeNanos();
        if (solution.level() != level || newSource != source) {
            StringJoiner detail = new StringJoiner("; ");
            if (newSource != null && solution.offersService()) {
                detail.add("from " + newSource.label());
            }
            if (level != null) {
                detail.add("was " + level.label());
            }
            if (solution.reason() != Reason.NONE) {
                detail.add("limited by " + solution.reason().label());
            }
            level = solution.level();
            source = newSource;
            pending.add(new Entry(lastNanos, Kind.SERVICE, level.label(), detail.toString()));
        }
        if (epoch.misleading() != misleading) {
            misleading = epoch.misleading();
            pending.add(new Entry(
                    lastNanos, Kind.MISLEADING, misleading ? "starts" : "ends", misleading ? errorsOf(epoch) : ""));
        }
        for (int i = 0; i < solution.satelliteCount(); i++) {
            onSatellite(solution.satellite(i));
        }
    }

    private static String errorsOf(Judged epoch) {
        return "horizontal error " + metres(epoch.horizontalErrorMetres()) + " with HPL "
                + metres(epoch.solution().hplMetres()) + "; vertical error " + metres(epoch.verticalErrorMetres())
                + " with VPL " + metres(epoch.solution().vplMetres());
    }

    private void onSatellite(SatelliteReport report) {
        Status status = report.status();
        int index = report.satellite().index();
        if (used[index]
                && status != SatelliteStatus.USED
                && status != SatelliteStatus.BELOW_MASK
                && status != SatelliteStatus.NO_POSITION
                && !profile.isUsual(status)) {
            pending.add(new Entry(lastNanos, Kind.SATELLITE, report.satellite().toString(), status.label()));
        }
        used[index] = status == SatelliteStatus.USED;
    }

    void onInput(Event event) {
        if (event instanceof Event.PowerCycle cycle) {
            pending.add(new Entry(event.timeNanos(), Kind.RESTART, cycle.warm() ? "warm" : "cold", ""));
        } else if (event instanceof Event.Approach approach) {
            boolean gbas = approach.channel() != ReceiverPort.NO_CHANNEL;
            String subject = gbas ? "gbas" : approach.fasBlock() != null ? "sbas" : "none";
            pending.add(new Entry(
                    event.timeNanos(),
                    Kind.APPROACH,
                    subject,
                    approach.channel() > 0 ? "channel " + approach.channel() : ""));
        }
    }

    /** Takes what has become of each fault, up to the last epoch. */
    void onFaults(List<FaultOutcome> faults) {
        for (int i = 0; i < faults.size(); i++) {
            FaultOutcome fault = faults.get(i);
            String subject = "fault " + (i + 1);
            if (fault.acted() && onsetsLogged.add(i)) {
                pending.add(new Entry(fault.onsetNanos(), Kind.FAULT, subject, fault.spec()));
            }
            if (fault.alerted() && alertsLogged.add(i)) {
                pending.add(new Entry(
                        lastNanos, Kind.ALERT, subject, fault.monitor() + " after " + DisplayText.timeToAlert(fault)));
            }
        }
    }

    void finish() {
        flushUntil(Long.MAX_VALUE);
    }

    /** The first of all but the satellites' events. */
    List<Entry> kept() {
        return kept;
    }

    long leftOff() {
        return leftOff;
    }

    private void flushUntil(long timeNanos) {
        pending.sort(Comparator.comparingLong(Entry::timeNanos).thenComparing(Entry::kind));
        while (!pending.isEmpty() && pending.get(0).timeNanos() <= timeNanos) {
            Entry entry = pending.remove(0);
            RowLog.writeTime(csv, entry.timeNanos())
                    .text(entry.kind().label())
                    .text(entry.subject())
                    .text(entry.detail())
                    .endRow();
            if (entry.kind() != Kind.SATELLITE && kept.size() < MOST_KEPT) {
                kept.add(entry);
            } else if (entry.kind() != Kind.SATELLITE) {
                leftOff++;
            }
        }
    }
}
