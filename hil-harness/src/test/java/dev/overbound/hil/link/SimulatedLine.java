package dev.overbound.hil.link;

import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.link.device.Device;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;

/** The real device behind a line that runs on a fake clock, at a baud rate, and with whatever damage a test asks for. */
final class SimulatedLine implements Line {
    /** The second byte of a message is its type, and the fourth of its frame. */
    private static final int TYPE_AT = 3;

    private static final int EPOCH = 5;

    final FakeClock clock = new FakeClock();

    /** Each frame that the bench sent, and when. */
    final List<Arrival> sent = new ArrayList<>();

    UnaryOperator<byte[]> outward = UnaryOperator.identity();
    UnaryOperator<byte[]> homeward = UnaryOperator.identity();

    /** How long the device takes for an epoch, by its place from 0. */
    IntToLongFunction solveNanos = epoch -> 0;

    int baud;
    int epochsSent;
    long bytesReturned;
    boolean unplugged;

    private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
    private final Queue<Arrival> arrivals = new ArrayDeque<>();
    private Device device = new Device(replies, line -> {});
    private long outwardFreeNanos;
    private long deviceFreeNanos;
    private long homewardFreeNanos;

    void restartDevice() {
        device = new Device(replies, line -> {});
    }

    void install(Firmware firmware) {
        device = new Device(replies, line -> {}, firmware);
    }

    List<Long> timesSent(int type) {
        return sent.stream()
                .filter(frame -> frame.bytes()[TYPE_AT] == type)
                .map(Arrival::nanos)
                .toList();
    }

    List<Long> epochTimes() {
        return timesSent(EPOCH);
    }

    @Override
    public String name() {
        return "simulated";
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void send(byte[] frame) {
        boolean repeat = sent.stream().anyMatch(earlier -> Arrays.equals(earlier.bytes(), frame));
        sent.add(new Arrival(frame, clock.nanos()));
        outwardFreeNanos = Math.max(outwardFreeNanos, clock.nanos()) + wireNanos(frame);
        deviceFreeNanos = Math.max(deviceFreeNanos, outwardFreeNanos);
        if (frame[TYPE_AT] == EPOCH && !repeat) {
            deviceFreeNanos += solveNanos.applyAsLong(epochsSent++);
        }
        byte[] delivered = outward.apply(frame.clone());
        try {
            device.take(delivered, delivered.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (replies.size() > 0) {
            byte[] reply = homeward.apply(replies.toByteArray());
            replies.reset();
            bytesReturned += reply.length;
            homewardFreeNanos = Math.max(homewardFreeNanos, deviceFreeNanos) + wireNanos(reply);
            arrivals.add(new Arrival(reply, homewardFreeNanos));
        }
    }

    private long wireNanos(byte[] bytes) {
        return baud == 0 ? 0 : (long) (bytes.length * 10 * 1e9 / baud);
    }

    @Override
    public Arrival receive(long untilNanos) throws LinkFailure {
        if (unplugged) {
            throw new LinkFailure(Verdict.DISCONNECTED, "unplugged");
        }
        if (arrivals.isEmpty() || arrivals.element().nanos() > Math.max(untilNanos, clock.nanos())) {
            clock.sleepUntil(untilNanos);
            return null;
        }
        clock.pass(Math.max(0, arrivals.element().nanos() - clock.nanos()));
        return arrivals.remove();
    }

    @Override
    public void close() {}
}
