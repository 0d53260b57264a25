package dev.overbound.hil.replay;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a sweep from crediting a fault with a fall of the service that comes without it too, as when a satellite sets.
 * Each scenario is run once without the faults of {@code --fault}, when that is first needed. Thread-safe.
 */
final class ControlRuns {
    /** More than a clock step moves a time tag by, and less than half of the shortest interval between epochs. */
    private static final long SAME_EPOCH_NANOS = 20_000_000;

    private final Map<List<String>, Falls> byScenario = new ConcurrentHashMap<>();
    private final Console console;

    ControlRuns(Console console) {
        this.console = console;
    }

    /** Returns the outcomes of a run's faults, with no alert where the control has the same one. */
    List<FaultOutcome> credited(ReplayRequest request, List<FaultOutcome> outcomes) {
        List<FaultOutcome> credited = new ArrayList<>(outcomes);
        for (int i = outcomes.size() - request.faults().size(); i < outcomes.size(); i++) {
            FaultOutcome fault = outcomes.get(i);
            if (fault.alertSeconds() > 0 && fallsOf(request.scenario()).include(fault)) {
                credited.set(i, withoutAlert(fault));
            }
        }
        return credited;
    }

    private Falls fallsOf(Scenario scenario) {
        return byScenario.computeIfAbsent(scenario.lines(List.of()), lines -> {
            Falls falls = new Falls();
            new Replay(List.of(), null, null, console)
                    .watchedBy((event, solution) -> falls.watch(solution))
                    .judge(PreparedRun.of(scenario, List.of(), new WarningLog(message -> {})));
            return falls;
        });
    }

    private static FaultOutcome withoutAlert(FaultOutcome fault) {
        return new FaultOutcome(
                fault.spec(),
                fault.acted(),
                fault.onsetNanos(),
                Double.NaN,
                "",
                fault.worstHorizontalMetres(),
                fault.worstVerticalMetres(),
                fault.misleadingEpochs());
    }

    /** When the service of one run fell, and why. */
    private static final class Falls {
        private final NavigableMap<Long, String> reasons = new TreeMap<>();
        private Level before = Level.NONE;

        /** The solution is null after any event but an epoch. */
        void watch(Solution solution) {
            if (solution != null) {
                if (!solution.level().isAtLeast(before)) {
                    reasons.put(solution.timeNanos(), solution.reason().label());
                }
                before = solution.level();
            }
        }

        boolean include(FaultOutcome fault) {
            long alertNanos = fault.onsetNanos() + GpsTime.nanos(fault.alertSeconds());
            return reasons.subMap(alertNanos - SAME_EPOCH_NANOS, alertNanos + SAME_EPOCH_NANOS)
                    .containsValue(fault.monitor());
        }
    }
}
