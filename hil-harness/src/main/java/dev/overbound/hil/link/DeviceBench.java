package dev.overbound.hil.link;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.link.codec.InputOrder;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.link.internal.Offer;
import dev.overbound.hil.link.pacing.Clock;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A receiver at the other end of a line, with a local one beside it as the reference.
 *
 * <p>Other events are held until the next epoch is known, and then go out at their own times. That way what comes
 * before the first epoch is loaded before the clock starts, and nobody waits for what comes after the last.
 */
final class DeviceBench extends Bench {
    /** Hours of broadcasts with no epoch. Beyond this the oldest goes out early, to keep memory bounded. */
    private static final int MOST_HELD = 65_536;

    /** The slowest line that carries each satellite's fields at 10 Hz with room to spare. */
    private static final int LEAST_DETAILED_BAUD = 921_600;

    private static final long WAIT_AFTER_INTERRUPT_NANOS = GpsTime.SECOND;

    private final Greeting greeting;
    private final Line line;
    private final Session session;
    private final Inputs inputs;
    private final Queue<Event> held = new ArrayDeque<>();
    private FieldSelection selection;
    private Comparison comparison;
    private Outputs answer;
    private boolean greeted;
    private long freeNanos;
    private LinkFailure failure;

    DeviceBench(Settings settings, double speed, Clock clock, Console console, Line line) {
        this(new Greeting(settings), Target.of(settings), speed, clock, console, line);
    }

    DeviceBench(Greeting greeting, Target target, double speed, Clock clock, Console console, Line line) {
        super(target, speed, clock, console);
        this.greeting = greeting;
        this.line = line;
        session = new Session(line, clock, greeting, this::takeSolution);
        inputs = new Inputs(greeting);
        selectFields();
    }

    @Override
    public Solution accept(Event event) {
        if (isOver() || event instanceof Event.Reference) {
            return null;
        }
        try {
            if (event instanceof Event.Aircraft) {
                return deliverThrough(event);
            }
            held.add(event);
            if (held.size() > MOST_HELD) {
                deliver(held.remove(), 0);
            }
        } catch (LinkFailure e) {
            failure = e;
        }
        return null;
    }

    // [impl->req~link.pacing~1]
    private Solution deliverThrough(Event epoch) throws LinkFailure {
        while (!held.isEmpty()) {
            Event event = held.remove();
            deliver(event, schedule.isStarted() ? schedule.next(event.timeNanos()) : 0);
        }
        if (!schedule.isStarted()) {
            sync();
            awaitFewerRequestsThan(1);
            schedule.start(epoch.timeNanos(), clock.nanos());
        }
        return deliver(epoch, schedule.next(epoch.timeNanos()));
    }

    private Solution deliver(Event event, long dueNanos) throws LinkFailure {
        greet();
        if (session.needsSync()) {
            sync();
        }
        do {
            session.serve(sliceEnd(dueNanos));
        } while (clock.nanos() < dueNanos && !isOver());
        boolean isEpoch = event instanceof Event.Aircraft;
        if (isEpoch) {
            // With no deadlines to keep, one epoch at a time makes the latency a round trip and not a queue.
            awaitFewerRequestsThan(isPaced() ? InputOrder.WINDOW : 1);
        }
        if (isOver()) {
            return null;
        }
        MessageType type = inputs.typeOf(event);
        if (type == null) {
            return target.accept(event);
        }
        inputs.write(event, session.start(type));
        Session.Departure departure = session.send();
        Solution solution = target.accept(event);
        if (isEpoch) {
            timing.sent(dueNanos, freeNanos, departure.nanos(), departure.lineNanos());
            comparison.expect(solution);
        }
        return solution;
    }

    private void greet() throws LinkFailure {
        if (!greeted) {
            greeted = true;
            boolean detailed = line.baud() == 0 || line.baud() >= LEAST_DETAILED_BAUD;
            greeting.writeHello(detailed, session.start(MessageType.HELLO));
            session.send();
            awaitFewerRequestsThan(1);
            selectFields();
            if (!greeting.sharedFields().isEmpty()) {
                session.start(MessageType.FIELDS).putBytes(Offer.request(greeting.sharedFields()));
                session.send();
            }
        }
    }

    private void selectFields() {
        selection = greeting.selection();
        comparison = new Comparison(greeting.blankSolution(), selection);
        answer = new Outputs(selection);
    }

    private void sync() throws LinkFailure {
        greet();
        awaitFewerRequestsThan(InputOrder.WINDOW);
        if (!isOver()) {
            session.start(MessageType.SYNC);
            session.send();
        }
    }

    private void awaitFewerRequestsThan(int count) throws LinkFailure {
        while (session.unansweredRequests() >= count && !isOver()) {
            session.serve(sliceEnd(Long.MAX_VALUE));
            freeNanos = clock.nanos();
        }
    }

    private void takeSolution(Message message, long arrivalNanos, long lineNanos) throws LinkFailure {
        if (!answer.read(message)) {
            throw new LinkFailure(Verdict.PROTOCOL_ERROR, "the device sent a malformed solution");
        }
        timing.answered(arrivalNanos, answer.computeNanos(), lineNanos);
        digest.add(answer, selection);
        comparison.check(answer);
    }

    @Override
    public boolean isOver() {
        return failure != null || super.isOver();
    }

    @Override
    String status() {
        return super.status() + "  differ " + comparison.mismatches();
    }

    @Override
    public BenchResult finish() {
        try {
            awaitFewerRequestsThan(1);
            long untilNanos = clock.nanos() + WAIT_AFTER_INTERRUPT_NANOS;
            while (failure == null && session.unansweredRequests() > 0 && clock.nanos() < untilNanos) {
                session.serve(untilNanos);
            }
        } catch (LinkFailure e) {
            failure = e;
        }
        timing.finish(failure != null);
        return result();
    }

    // [impl->req~link.verdict~1]
    private BenchResult result() {
        long answered = timing.latency().count();
        BenchResult result = digest.finish();
        result.put("device", line.name());
        result.put("speed", isPaced() ? schedule.speed() : "max");
        result.say("Device", line.name());
        if (failure != null) {
            result.conclude(failure.verdict(), failure.getMessage() + "; " + answered + " solutions had come");
        } else if (comparison.mismatches() > 0) {
            result.conclude(
                    Verdict.DIFFERS,
                    comparison.mismatches() + " of " + answered + " solutions differ; " + greeting.releases());
        } else if (session.unansweredRequests() > 0) {
            result.conclude(
                    Verdict.INTERRUPTED, "the device still owed an answer; " + answered + " solutions had come");
        } else {
            result.concludeOnTiming(timing, answered + " solutions match the local receiver's bit for bit");
        }
        result.put("answered", answered);
        greeting.report(result);
        inputs.report(result);
        comparison.report(result);
        result.putTiming(timing, isPaced());
        session.report(result);
        return result;
    }

    @Override
    public void close() {
        line.close();
    }
}
