package dev.overbound.hil.chip.internal;

import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A chip's bytes as events, through the flight code's decoder: {@link Event.Aircraft} with no truth, ephemerides,
 * ionosphere parameters, and SBAS frames of both bands. They come in the stream's own order, as firmware would get them,
 * so a frame's time may lie a little before the last epoch's.
 *
 * <p>The events depend on the bytes alone, and not on how reads cut them up, so a live run and the replay of its bytes
 * are the same. No more is read than the next event needs. RTCM ranges that come before their week is known are not
 * lost: the start of the stream is kept, and decoded again once it is.
 */
public final class ChipLog implements EventSource {
    /** The line that starts a log of the simulator's. A decoder passes over it, as over any text. */
    public static final String SIMULATED_TITLE = "Simulated by Overbound; no chip wrote this log.\r\n";

    private static final int READ_BYTES = 8192;

    /** Half an hour of MSM7. A stream that names no week in this much loses its start. */
    private static final int MOST_HEAD_BYTES = 4 << 20;

    /** A station states its position, and a chip that tracks an SBAS gives its first frame, within so many epochs. */
    private static final int LOOK_AHEAD_EPOCHS = 600;

    private final String name;
    private final InputStream in;
    private final Warnings warnings;
    private final boolean live;
    private final LogAdvice advice;
    private final byte[] buffer = new byte[READ_BYTES];
    private LogEvents found = new LogEvents();
    private ChipDecoder decoder = new ChipDecoder(found);

    /** All the bytes so far, until the first epoch; then null. */
    private ByteArrayOutputStream head = new ByteArrayOutputStream();

    private long nearNanos = GpsTime.NEVER;
    private boolean simulated;
    private boolean ended;
    private boolean closed;

    private ChipLog(String name, InputStream in, Warnings warnings, boolean live) {
        this.name = name;
        this.in = in;
        this.warnings = warnings;
        this.live = live;
        advice = new LogAdvice(name, warnings);
    }

    /** Reads a file that {@link TextInput#isChipLog()}, and closes it with itself. */
    public static ChipLog of(TextInput input, Warnings warnings) {
        return of(input.name(), input.bytes(), warnings);
    }

    /** Reads stored bytes that are not compressed, and closes them with itself. The name is for messages. */
    public static ChipLog of(String name, InputStream in, Warnings warnings) {
        return new ChipLog(name, in, warnings, false);
    }

    /** Reads a stream whose reads may block, and warns of what it lacks without waiting for its end. */
    public static ChipLog live(String name, InputStream in, Warnings warnings) {
        return new ChipLog(name, in, warnings, true);
    }

    /**
     * Says, before the first event, that other files serve this log: it need bring no ephemerides, and if it names no
     * week it starts within three days of this time, which may be {@link GpsTime#NEVER}.
     */
    public ChipLog servedFrom(long timeNanos) {
        nearNanos = timeNanos;
        advice.excuse(ChipNotice.NO_GPS_PAGES, ChipNotice.NO_FNAV);
        return this;
    }

    /** Says that the receiver uses GPS alone, so that no warning speaks of F/NAV. */
    public void excuseGalileo() {
        advice.excuse(ChipNotice.NO_FNAV);
    }

    /** Reads ahead to the first epoch, and returns whether there is one. */
    public boolean awaitEpoch() {
        while (found.epochs == 0 && !ended) {
            read();
        }
        return found.epochs > 0;
    }

    /** Reads ahead to the first epoch, and returns its time. A log that has none is refused, with the cause. */
    public long firstTimeNanos() {
        if (!awaitEpoch()) {
            throw new InputException(name, "a chip's log with no epoch: " + whyNoEpoch());
        }
        return found.firstNanos;
    }

    /** Reads ahead for the position that an RTCM station states for its antenna. */
    public Optional<Vector3> antenna() {
        lookAhead(() -> found.antenna != null || format() != ChipFormat.RTCM3);
        return Optional.ofNullable(found.antenna);
    }

    /** Reads ahead, and returns whether the log starts with SBAS frames of a band that is asked for. */
    public boolean bringsFrames(boolean l1, boolean l5) {
        BooleanSupplier any = () -> l1 && found.hasL1Frames || l5 && found.hasL5Frames;
        lookAhead(() -> any.getAsBoolean() || !l1 && !l5 || format() == ChipFormat.RTCM3);
        return any.getAsBoolean();
    }

    /** The format that most frames so far have, or null if there has been none. */
    public ChipFormat format() {
        return LogAdvice.format(decoder);
    }

    /** Whether the simulator wrote the log, which is known from the first epoch on. */
    public boolean isSimulated() {
        return simulated;
    }

    /** The decoder, for its counts. */
    public ChipDecoder decoder() {
        return decoder;
    }

    /** For a log that has ended with no epoch. */
    public String whyNoEpoch() {
        return LogAdvice.whyNoEpoch(decoder);
    }

    /** A notice's count, its cause and its remedy. */
    public String describe(ChipNotice notice) {
        return LogAdvice.sentence(decoder, notice);
    }

    @Override
    public Event next() {
        while (!ended && (found.queue.isEmpty() || head != null && mayDecodeAgain())) {
            read();
        }
        // Events that have been given out must not come a second time.
        head = null;
        return found.queue.poll();
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (!ended) {
            // They may lie in the part that was not read.
            advice.excuse(ChipNotice.NO_GPS_PAGES, ChipNotice.NO_FNAV);
        }
        advice.onEnd(decoder, found);
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.reading(name, e);
        }
    }

    private void lookAhead(BooleanSupplier done) {
        while (!done.getAsBoolean() && found.epochs < LOOK_AHEAD_EPOCHS && !ended) {
            read();
        }
    }

    private boolean mayDecodeAgain() {
        return decoder.count(ChipNotice.NO_WEEK) > 0;
    }

    private void read() {
        int count = readBytes(head == null ? READ_BYTES : Math.min(READ_BYTES, MOST_HEAD_BYTES - head.size()));
        ended = count < 0;
        decoder.accept(buffer, 0, Math.max(count, 0));
        if (ended) {
            decoder.finish();
        }
        if (head != null) {
            boolean hadTitle = head.size() >= SIMULATED_TITLE.length();
            head.write(buffer, 0, Math.max(count, 0));
            simulated |= !hadTitle && head.toString(StandardCharsets.US_ASCII).startsWith(SIMULATED_TITLE);
            if (found.epochs > 0 || ended || head.size() == MOST_HEAD_BYTES) {
                leaveHead();
            }
        }
        if (ended) {
            found.releaseEarly();
        }
        advice.onProgress(decoder, found, live);
    }

    private int readBytes(int most) {
        try {
            return in.read(buffer, 0, most);
        } catch (EOFException e) {
            warnings.warn(name + ": the compressed file is cut short");
            return -1;
        } catch (IOException e) {
            throw InputException.reading(name, e);
        }
    }

    private void leaveHead() {
        byte[] bytes = head.toByteArray();
        head = null;
        long knownNanos = found.epochs > 0 ? found.firstNanos : nearNanos;
        if (!mayDecodeAgain() || knownNanos == GpsTime.NEVER) {
            return;
        }
        int week = GpsTime.week(knownNanos);
        decodeAgain(bytes, week);
        // The first ranges may lie on the other side of a week's turn.
        int nearest = GpsTime.week(GpsTime.nearest(knownNanos, found.firstNanos, GpsTime.WEEK));
        if (nearest != week && found.epochs > 0) {
            decodeAgain(bytes, nearest);
        }
    }

    private void decodeAgain(byte[] bytes, int week) {
        found = new LogEvents();
        decoder = new ChipDecoder(found);
        decoder.setWeek(week);
        decoder.accept(bytes, 0, bytes.length);
        if (ended) {
            decoder.finish();
        }
    }
}
