package dev.overbound.hil.link;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.link.codec.Deframer;
import dev.overbound.hil.link.codec.Framer;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.link.internal.Offer;
import dev.overbound.hil.link.pacing.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ThreadLocalRandom;

/**
 * One run's conversation with a device, by go-back-N. It keeps each frame until an answer shows that the device took it.
 * When something is lost either way it goes back and sends again, so solutions come out once each and in order.
 */
// [impl->req~link.recovery~1]
final class Session {
    private static final long RETRY_NANOS = GpsTime.SECOND;

    /** A long run of inputs that get no answer is broken up, to bound what is kept here and buffered there. */
    private static final int MOST_BYTES_WITHOUT_REQUEST = 2048;

    /** Takes each solution, with when it came and how long the line needed for it. */
    interface Solutions {
        void take(Message message, long arrivalNanos, long lineNanos) throws LinkFailure;
    }

    /** When a frame was handed to the line, and how long the line needs to be through with it. */
    record Departure(long nanos, long lineNanos) {}

    private record Sent(MessageType type, int sequence, byte[] frame) {}

    private final Line line;
    private final Clock clock;
    private final Greeting greeting;
    private final Solutions solutions;
    private final Message message = new Message();
    private final byte[] frame = new byte[Framer.MAX_FRAME_BYTES];
    private final Deframer deframer = new Deframer();
    private final Deque<Sent> kept = new ArrayDeque<>();
    private int nextSequence = Offer.asking(ThreadLocalRandom.current().nextInt());
    private int keptBytes;
    private int requests;
    private int bytesWithoutRequest;
    private long lineFreeNanos;
    private long owedSinceNanos;
    private long triedNanos;
    private long bytesSinceAnswer;
    private boolean wentBack;
    private int wentBackTo;
    private long resends;

    Session(Line line, Clock clock, Greeting greeting, Solutions solutions) {
        this.line = line;
        this.clock = clock;
        this.greeting = greeting;
        this.solutions = solutions;
    }

    /** The next input, for its payload to be written before {@link #send()}. */
    Message start(MessageType type) {
        return message.start(type, nextSequence);
    }

    Departure send() throws LinkFailure {
        Sent sent = new Sent(message.type(), nextSequence++, Arrays.copyOf(frame, Framer.write(message, frame)));
        long now = clock.nanos();
        kept.add(sent);
        keptBytes += sent.frame.length;
        bytesWithoutRequest = sent.type.isRequest() ? 0 : bytesWithoutRequest + sent.frame.length;
        if (sent.type.isRequest() && requests++ == 0) {
            owedSinceNanos = now;
            triedNanos = now;
        }
        // What was answered has left the line, which may be faster than its baud rate, as a pseudo-terminal is.
        long backlogNanos = Math.max(0, lineFreeNanos - now) + line.nanosFor(sent.frame.length);
        lineFreeNanos = now + Math.min(backlogNanos, line.nanosFor(keptBytes));
        line.send(sent.frame);
        return new Departure(now, lineFreeNanos - now);
    }

    int unansweredRequests() {
        return requests;
    }

    boolean needsSync() {
        return bytesWithoutRequest > MOST_BYTES_WITHOUT_REQUEST;
    }

    /** Deals with the next bytes from the device, waiting for them until this time at most. */
    void serve(long untilNanos) throws LinkFailure {
        Line.Arrival arrival = line.receive(untilNanos);
        if (arrival != null) {
            for (byte value : arrival.bytes()) {
                bytesSinceAnswer++;
                if (deframer.take(value)) {
                    take(deframer.message(), arrival.nanos());
                }
            }
        }
        // Going by the arrival, a harness that fell behind reads the answers that wait before it blames the device.
        watch(arrival != null ? arrival.nanos() : clock.nanos());
    }

    // [impl->req~link.verdict~1]
    private void watch(long nowNanos) throws LinkFailure {
        long lineNanos = 2 * line.nanosFor(keptBytes);
        if (requests > 0 && nowNanos - owedSinceNanos >= Line.PATIENCE_NANOS + lineNanos) {
            String noise = bytesSinceAnswer == 0
                    ? ""
                    : ", only " + bytesSinceAnswer + " other bytes (noise, another baud rate, or not a device)";
            throw new LinkFailure(
                    Verdict.SILENT, "no answer came for " + Line.PATIENCE_NANOS / GpsTime.SECOND + " s" + noise);
        }
        if (requests > 0 && nowNanos - triedNanos >= RETRY_NANOS + lineNanos) {
            // One frame is enough to draw an answer or a RESEND, and does not bury a device that is only slow.
            triedNanos = nowNanos;
            wentBack = false;
            resends++;
            line.send(oldestRequest().frame);
        }
    }

    private void take(Message reply, long arrivalNanos) throws LinkFailure {
        if (reply.version() != Message.VERSION) {
            throw new LinkFailure(
                    Verdict.INCOMPATIBLE,
                    "the device speaks version " + reply.version() + " of the link, and the bench " + Message.VERSION);
        }
        Sent request = oldestRequest();
        int behind = nextSequence - reply.sequence();
        if (behind <= 0 || behind > kept.size()) {
            return; // A repeat, or left over from another run.
        }
        if (!reply.isFromDevice()) {
            throw new LinkFailure(Verdict.PROTOCOL_ERROR, "the line echoes what the bench sends");
        } else if (reply.type() == MessageType.REFUSED) {
            throw refusal(reply);
        } else if (reply.type() != MessageType.RESEND && request != null && reply.sequence() == request.sequence) {
            answer(request, reply, arrivalNanos);
        } else {
            goBack(reply.sequence(), reply.type() == MessageType.RESEND);
        }
    }

    private Sent oldestRequest() {
        for (Sent sent : kept) {
            if (sent.type.isRequest()) {
                return sent;
            }
        }
        return null;
    }

    private void answer(Sent request, Message reply, long arrivalNanos) throws LinkFailure {
        boolean isEpoch = request.type == MessageType.EPOCH;
        if (reply.type() != (isEpoch ? MessageType.SOLUTION : MessageType.READY)) {
            throw new LinkFailure(
                    Verdict.PROTOCOL_ERROR, "the device answered " + request.type + " with " + reply.type());
        }
        if (isEpoch) {
            solutions.take(reply, arrivalNanos, line.nanosFor(Framer.mostFrameBytes(reply)));
        } else if (request.type == MessageType.HELLO) {
            greeting.takeOffer(reply);
        }
        Sent taken;
        do {
            taken = kept.remove();
            keptBytes -= taken.frame.length;
        } while (taken != request);
        requests--;
        owedSinceNanos = Math.max(owedSinceNanos, arrivalNanos);
        triedNanos = owedSinceNanos;
        bytesSinceAnswer = 0;
        wentBack = false;
    }

    /**
     * Sends again every request, and the other inputs from this one on. A loss shows in each answer that follows it, but
     * only the first counts, or a RESEND that shows that the device has got further.
     */
    private void goBack(int lostSequence, boolean asked) throws LinkFailure {
        if (wentBack && !(asked && lostSequence - wentBackTo > 0)) {
            return;
        }
        wentBack = true;
        wentBackTo = lostSequence;
        resends++;
        triedNanos = clock.nanos();
        for (Sent sent : kept) {
            if (sent.type.isRequest() || sent.sequence - lostSequence >= 0) {
                line.send(sent.frame);
            }
        }
    }

    private LinkFailure refusal(Message reply) {
        Refusal cause = Refusal.read(reply);
        int index = Refusal.readSettingIndex(reply);
        if (cause == Refusal.SERVICE || cause == Refusal.SETTING) {
            greeting.takeOffer(reply);
        }
        return switch (cause) {
            case NO_RUN -> new LinkFailure(Verdict.RESTARTED, "the device no longer knows this run");
            case BUSY -> new LinkFailure(Verdict.BUSY, "another bench is using the device, which is not at fault");
            case VERSION -> new LinkFailure(Verdict.INCOMPATIBLE, "the device refuses this version of the link");
            case SERVICE -> incompatible("the device has no receiver for this service");
            case SETTING -> incompatible("the device refuses the setting " + greeting.key(index));
            case MALFORMED, UNKNOWN -> new LinkFailure(Verdict.PROTOCOL_ERROR, "the device could not read an input");
        };
    }

    private LinkFailure incompatible(String cause) {
        return new LinkFailure(Verdict.INCOMPATIBLE, cause + "; " + greeting.releases());
    }

    void report(BenchResult result) {
        result.put("resends", resends);
        result.put("damaged_frames", deframer.damagedFrames());
        if (resends > 0 || deframer.damagedFrames() > 0) {
            result.say("Line", resends + " resends, " + deframer.damagedFrames() + " damaged frames from the device");
        }
    }
}
