package dev.overbound.verification.campaign;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.hil.service.internal.PositionError;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the receiver did in one run, held against the truth. */
final class Outcome {
    private final long startNanos;
    private final double firstFaultSeconds;
    private final PositionError error;
    private final List<Double> correctedSeconds = new ArrayList<>();
    private boolean awaitingTrip;
    private long lastBlockNanos = GpsTime.NEVER;
    private long epochs;
    private long epochsInService;
    private double worstRatio;
    private double worstSeconds;
    private double lastSeconds;
    private Solution last;

    Outcome(World world, Run run) {
        startNanos = world.startNanos();
        error = new PositionError(world.service());
        firstFaultSeconds = run.firstFaultSeconds();
        awaitingTrip = run.has(Threat.DIVERGENCE_AFTER_A_TRIP);
    }

    /** The solution is null unless the event is one of the aircraft's epochs. */
    void take(Event event, Solution solution) {
        if (event instanceof Event.VdbBlock) {
            lastBlockNanos = event.timeNanos();
        }
        if (solution == null || !(event instanceof Event.Aircraft aircraft)) {
            return;
        }
        last = solution;
        lastSeconds = GpsTime.seconds(event.timeNanos() - startNanos);
        if (event.timeNanos() == lastBlockNanos) {
            correctedSeconds.add(lastSeconds);
        }
        boolean faulted = lastSeconds >= firstFaultSeconds;
        awaitingTrip = awaitingTrip && !(faulted && hasTripped(solution));
        if (faulted && awaitingTrip) {
            return;
        }
        epochs += faulted ? 1 : 0;
        if (solution.offersService()) {
            epochsInService += faulted ? 1 : 0;
            // A service with no bound, or no position, misleads too.
            double ratio = error.measure(solution, aircraft.truth()).ratio();
            if (!(ratio <= worstRatio)) {
                worstRatio = Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
                worstSeconds = lastSeconds;
            }
        }
    }

    /** Whether a GBAS monitor of divergence is over its threshold. */
    static boolean hasTripped(Solution solution) {
        return solution instanceof GbasSolution gbas
                && Stream.of(Monitor.DIVERGENCE, Monitor.DSIGMA_RANGE, Monitor.DSIGMA_POSITION)
                        .anyMatch(monitor -> !Double.isNaN(gbas.readings().threshold(monitor))
                                && gbas.readings().trips(monitor));
    }

    boolean misleads() {
        return worstRatio > 1;
    }

    /** The largest error in service, over its protection level; 0 if there was no service. */
    double worstRatio() {
        return worstRatio;
    }

    /** The time of the epoch that had the {@link #worstRatio()}. */
    double worstSeconds() {
        return worstSeconds;
    }

    /** Those judged since the first fault began. */
    long epochs() {
        return epochs;
    }

    /** Those of {@link #epochs()} that offered a service. */
    long epochsInService() {
        return epochsInService;
    }

    /** The time of the last epoch, which in a run that misleads is the first to do so. */
    double lastSeconds() {
        return lastSeconds;
    }

    /** The receiver's own object, which its next epoch overwrites. */
    Solution lastSolution() {
        return last;
    }

    /** The times of the epochs for which a ground station made new corrections. */
    List<Double> correctedSeconds() {
        return correctedSeconds;
    }
}
