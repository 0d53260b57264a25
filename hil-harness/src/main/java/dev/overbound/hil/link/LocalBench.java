package dev.overbound.hil.link;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.link.pacing.Clock;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;

/** A receiver in this process. Only its epochs wait for their time, since it cannot tell when the rest arrived. */
final class LocalBench extends Bench {
    private FieldSelection selection;
    private Outputs outputs;
    private long freeNanos;

    LocalBench(Settings settings, double speed, Clock clock, Console console) {
        this(Target.of(settings), speed, clock, console);
    }

    LocalBench(Target target, double speed, Clock clock, Console console) {
        super(target, speed, clock, console);
    }

    @Override
    public Solution accept(Event event) {
        Solution solution = isPaced() && event instanceof Event.Aircraft ? solveOnTime(event) : target.accept(event);
        if (solution != null) {
            if (selection == null) {
                selection = FieldSelection.everything(solution);
                outputs = new Outputs(selection);
            }
            digest.add(take(solution, outputs), selection);
        }
        return solution;
    }

    // [impl->req~link.pacing~1]
    private Solution solveOnTime(Event epoch) {
        if (!schedule.isStarted()) {
            schedule.start(epoch.timeNanos(), clock.nanos());
        }
        long dueNanos = schedule.next(epoch.timeNanos());
        do {
            clock.sleepUntil(sliceEnd(dueNanos));
            if (isOver()) {
                return null;
            }
        } while (clock.nanos() < dueNanos);
        long startNanos = clock.nanos();
        Solution solution = target.accept(epoch);
        long endNanos = clock.nanos();
        timing.sent(dueNanos, freeNanos, startNanos, 0);
        timing.answered(endNanos, endNanos - startNanos, 0);
        // The receiver holds the harness back only for as long as it would have on a punctual one.
        freeNanos = Math.max(dueNanos, freeNanos) + endNanos - startNanos;
        return solution;
    }

    @Override
    public BenchResult finish() {
        BenchResult result = digest.finish();
        if (isPaced()) {
            timing.finish(false);
            result.put("speed", schedule.speed());
            result.concludeOnTiming(timing, "the receiver missed no deadline");
            result.putTiming(timing, true);
        }
        return result;
    }
}
