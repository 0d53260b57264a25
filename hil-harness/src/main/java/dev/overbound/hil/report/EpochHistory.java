package dev.overbound.hil.report;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.report.Row.Cell;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the report draws of the epochs, in the same memory for a run of any length. */
final class EpochHistory {
    static final String HORIZONTAL_ERROR = "horizontal_error_m";
    static final String VERTICAL_ERROR = "vertical_error_m";
    static final String LATERAL_ERROR = "lateral_error_m";

    /** Before an error's name, for its values in the misleading epochs alone. */
    static final String MISLEADING = "misleading_";

    private static final String STATISTIC = "_statistic";
    private static final List<String> BY_TIME = List.of("hpl_m", "vpl_m", "sats_used");
    private static final List<String> ON_APPROACH = List.of(
            "vpl_m",
            "val_m",
            "lpl_m",
            "lal_m",
            "hpl_m",
            "hal_m",
            "lateral_ddm",
            "vertical_ddm",
            "lateral_m",
            "vertical_m");

    /** A user who covers less of the approach than this is drawn by time, and not by distance. */
    private static final double LEAST_APPROACH_METRES = 1000;

    final StanfordDiagram verticalStanford = new StanfordDiagram();
    final StanfordDiagram horizontalStanford = new StanfordDiagram();
    final StatusHistory services = new StatusHistory(2);
    final StatusHistory sources = new StatusHistory(1);
    final GroundTrack track = new GroundTrack();

    /** Null for a service that gives no guidance. */
    final FinalApproach finalApproach;

    /** Null for a receiver that has only one source. */
    private final Cell source;

    final List<MonitorTrace> monitors = new ArrayList<>();

    private final Cell horizontal = Cell.metres(HORIZONTAL_ERROR);
    private final Cell vertical = Cell.metres(VERTICAL_ERROR);
    private final Cell lateral = Cell.metres(LATERAL_ERROR);
    private final Cell misleadingHorizontal = Cell.metres(MISLEADING + HORIZONTAL_ERROR);
    private final Cell misleadingVertical = Cell.metres(MISLEADING + VERTICAL_ERROR);
    private final Cell misleadingLateral = Cell.metres(MISLEADING + LATERAL_ERROR);
    private final Cell signedLateral;
    private final Cell distance;
    private final Map<String, Trace> byTime = new HashMap<>();
    private final Map<String, Trace> byDistance = new HashMap<>();
    private final Trace[] timeTraces;
    private final Trace[] distanceTraces;
    private double nearestMetres = Double.POSITIVE_INFINITY;
    private double farthestMetres = Double.NEGATIVE_INFINITY;

    /** One monitor's statistic and threshold, and how often the first was over the second. */
    static final class MonitorTrace {
        final String name;
        final Trace statistic;
        final Trace threshold;
        long epochsOver;

        MonitorTrace(String name, Row row) {
            this.name = name;
            statistic = new Trace(row.cell(name + STATISTIC));
            threshold = new Trace(row.cell(name + "_threshold"));
        }

        void add(double seconds) {
            statistic.add(seconds);
            threshold.add(seconds);
            epochsOver += statistic.cell().value() > threshold.cell().value() ? 1 : 0;
        }
    }

    EpochHistory(ServiceProfile profile, Row row, Judge judge) {
        signedLateral = judge.lateral;
        finalApproach = profile.guides() ? new FinalApproach(row) : null;
        source = profile.choosesSource() ? row.cell("source") : null;
        distance = profile.guides() ? row.cell("distance_m") : Cell.metres("no_distance_m");
        for (String name : BY_TIME) {
            byTime.put(name, new Trace(row.cell(name)));
        }
        List<Cell> onApproach = new ArrayList<>(
                List.of(horizontal, vertical, lateral, misleadingHorizontal, misleadingVertical, misleadingLateral));
        for (Cell cell : row.cells()) {
            String name = cell.name();
            if (name.endsWith(STATISTIC)) {
                monitors.add(new MonitorTrace(name.substring(0, name.length() - STATISTIC.length()), row));
            } else if (ON_APPROACH.contains(name)) {
                onApproach.add(cell);
            }
        }
        for (Cell cell : onApproach) {
            byTime.put(cell.name(), new Trace(cell));
            byDistance.put(cell.name(), new Trace(cell));
        }
        timeTraces = byTime.values().toArray(new Trace[0]);
        distanceTraces = byDistance.values().toArray(new Trace[0]);
    }

    /** Takes the row's present values too. */
    void add(double seconds, Judged epoch) {
        Solution solution = epoch.solution();
        horizontal.set(epoch.horizontalErrorMetres());
        vertical.set(epoch.verticalErrorMetres());
        lateral.set(Math.abs(signedLateral.value()));
        verticalStanford.add(vertical.value(), solution.vplMetres());
        horizontalStanford.add(horizontal.value(), solution.hplMetres());
        services.startEpoch(seconds);
        services.set(0, solution.service());
        if (solution.reason() != Reason.NONE) {
            services.set(1, solution.reason());
        }
        if (source != null) {
            sources.startEpoch(seconds);
            sources.set(0, source.status());
        }
        track.add(epoch);
        noteMisleading(epoch);
        for (Trace trace : timeTraces) {
            trace.add(seconds);
        }
        for (MonitorTrace monitor : monitors) {
            monitor.add(seconds);
        }
        if (!Double.isNaN(distance.value())) {
            nearestMetres = Math.min(nearestMetres, distance.value());
            farthestMetres = Math.max(farthestMetres, distance.value());
        }
        if (hasApproach()) {
            finalApproach.add(distance.value());
        }
        for (int i = 0; hasApproach() && i < distanceTraces.length; i++) {
            distanceTraces[i].add(distance.value() / 1000);
        }
    }

    /** An epoch shows on the plot of the bound that failed. A lateral bound's failure is on the horizontal one too. */
    private void noteMisleading(Judged epoch) {
        boolean vertically =
                epoch.misleading() && vertical.value() > epoch.solution().vplMetres();
        boolean across = epoch.misleading()
                && (!vertically || horizontal.value() > epoch.solution().hplMetres());
        misleadingVertical.set(vertically ? vertical.value() : Double.NaN);
        misleadingHorizontal.set(across ? horizontal.value() : Double.NaN);
        misleadingLateral.set(across ? lateral.value() : Double.NaN);
    }

    /** Of the last epoch; null for a receiver that has only one. */
    Status source() {
        return source == null ? null : source.status();
    }

    boolean hasApproach() {
        return nearestMetres <= farthestMetres;
    }

    boolean fliesApproach() {
        return farthestMetres - nearestMetres >= LEAST_APPROACH_METRES;
    }

    Trace byTime(String name) {
        return known(byTime, name);
    }

    /** By kilometres to go if the approach is flown, and else by time. */
    Trace onApproach(String name) {
        return known(fliesApproach() ? byDistance : byTime, name);
    }

    private static Trace known(Map<String, Trace> traces, String name) {
        Trace trace = traces.get(name);
        if (trace == null) {
            throw new IllegalArgumentException("the report keeps no column '" + name + "'");
        }
        return trace;
    }
}
