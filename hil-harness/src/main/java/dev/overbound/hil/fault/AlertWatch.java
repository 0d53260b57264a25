package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import java.util.Arrays;

/**
 * Times the alert on one fault, from the receiver's outputs alone. An alert is the first epoch in which the service
 * falls, or in which the last of the fault's satellites goes out of use for another cause than that it set.
 */
final class AlertWatch {
    /** A fault that has ended stays in the smoothed ranges for about this long. What comes later is not its doing. */
    private static final double AFTERMATH_SECONDS = 100;

    /** The most by which a clock step moves a time tag. */
    private static final long TAG_SLACK_NANOS = 10_000_000;

    private static final String NOT_TRACKED = "not_tracked";

    private final ActiveFault active;
    private final FaultKind kind;
    private Status[] before = new Status[Satellite.COUNT];
    private Status[] now = new Status[Satellite.COUNT];
    private Level levelBefore = Level.NONE;
    private double alertSeconds = Double.NaN;
    private String monitor = "";
    private double worstHorizontalMetres = Double.NaN;
    private double worstVerticalMetres = Double.NaN;
    private int misleadingEpochs;

    AlertWatch(ActiveFault active) {
        this.active = active;
        kind = active.fault().kind();
    }

    void watch(Judged epoch) {
        Solution solution = epoch.solution();
        if (!monitor.isEmpty() || isOver(solution.timeNanos())) {
            return;
        }
        noteStatuses(solution);
        long slack = kind == FaultKind.CLOCK_STEP ? TAG_SLACK_NANOS : 0;
        if (solution.timeNanos() + slack >= active.onsetNanos()) {
            monitor = active.hasHit() ? alertIn(solution) : "";
            if (!monitor.isEmpty()) {
                alertSeconds = Math.max(0, GpsTime.seconds(solution.timeNanos() - active.onsetNanos()));
            } else if (solution.offersService()) {
                worstHorizontalMetres = worse(worstHorizontalMetres, epoch.horizontalErrorMetres());
                worstVerticalMetres = worse(worstVerticalMetres, epoch.verticalErrorMetres());
                misleadingEpochs += epoch.misleading() ? 1 : 0;
            }
        }
        levelBefore = solution.level();
    }

    private boolean isOver(long timeNanos) {
        boolean instant = kind == FaultKind.SLIP
                || kind == FaultKind.CLOCK_STEP
                || (kind == FaultKind.POWER_CYCLE && Double.isInfinite(active.durationSeconds()));
        double lasting = instant ? 0 : active.durationSeconds();
        return active.ageSeconds(timeNanos) > lasting + AFTERMATH_SECONDS;
    }

    private void noteStatuses(Solution solution) {
        Status[] oldest = before;
        before = now;
        now = oldest;
        Arrays.fill(now, null);
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            now[report.satellite().index()] = report.status();
        }
    }

    /** The monitor's name, or nothing. */
    private String alertIn(Solution solution) {
        String dropped = kind == FaultKind.CLOCK_STEP ? anyDropped() : allDropped();
        return dropped.isEmpty() && !solution.level().isAtLeast(levelBefore)
                ? solution.reason().label()
                : dropped;
    }

    private String allDropped() {
        String cause = "";
        for (Satellite satellite : active.satellites()) {
            if (now[satellite.index()] == SatelliteStatus.USED) {
                return "";
            }
            cause = cause.isEmpty() ? causeOfDrop(satellite.index()) : cause;
        }
        return cause;
    }

    private String anyDropped() {
        String cause = "";
        for (int index = 0; index < Satellite.COUNT && cause.isEmpty(); index++) {
            cause = causeOfDrop(index);
        }
        return cause;
    }

    private String causeOfDrop(int index) {
        Status status = now[index];
        if (before[index] != SatelliteStatus.USED
                || status == SatelliteStatus.USED
                || status == SatelliteStatus.BELOW_MASK
                || status == SatelliteStatus.NO_POSITION) {
            return "";
        }
        if (status == null) {
            return kind == FaultKind.LOST_SATELLITE ? NOT_TRACKED : "";
        }
        return status.label();
    }

    private static double worse(double worst, double error) {
        return Double.isNaN(worst) || error > worst ? error : worst;
    }

    FaultOutcome outcome() {
        return new FaultOutcome(
                active.fault().spec(),
                active.hasHit(),
                active.onsetNanos(),
                alertSeconds,
                monitor,
                worstHorizontalMetres,
                worstVerticalMetres,
                misleadingEpochs);
    }
}
