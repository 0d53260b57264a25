package dev.overbound.hil.live.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.transport.internal.Duplex;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Reads a source on a thread of its own, so that a pause of the run loses no byte and a silent chip holds nothing up. A
 * source that ends is opened again, since a chip that restarts takes its USB port or its connection with it.
 */
// [impl->req~live.restart~1]
final class SourceReader {
    private static final int READ_BYTES = 4096;
    private static final int MOST_WAITING = 4096;
    private static final long RETRY_MILLIS = 250;

    /** What the reader has to pass on, in order. */
    sealed interface Item {}

    record Bytes(byte[] bytes) implements Item {}

    record Notice(String text) implements Item {}

    record End() implements Item {}

    private final ChipSource source;
    private final Duration patience;
    private final BlockingQueue<Item> items = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Thread thread = new Thread(this::run, "chip");
    private Duplex line;
    private boolean stopped;

    /** When the source ended, or null while it gives bytes. Only the reading thread uses it. */
    private Long lostNanos;

    private SourceReader(ChipSource source, Duration patience) {
        this.source = source;
        this.patience = patience;
        line = source.opener().get();
    }

    /** Opens the source, which must be there now. Later it may be away for as long as the patience. */
    static SourceReader start(ChipSource source, Duration patience) {
        SourceReader reader = new SourceReader(source, patience);
        // Nothing ends a read of standard input.
        reader.thread.setDaemon(true);
        reader.thread.start();
        return reader;
    }

    /** Returns null if nothing comes in this time. */
    Item poll(long millis) throws InterruptedException {
        return items.poll(millis, TimeUnit.MILLISECONDS);
    }

    /** Reads no more. What has been read can still be polled. */
    synchronized void stop() {
        stopped = true;
        thread.interrupt();
        if (source.mayReturn()) {
            line.close();
        }
    }

    private void run() {
        try {
            String cause = readToEnd();
            while (source.mayReturn() && reopens(cause)) {
                cause = readToEnd();
            }
            if (!source.mayReturn() && cause != null) {
                items.put(new Notice("cannot be read (" + cause + ")"));
            }
            items.put(new End());
        } catch (InterruptedException byStop) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns why the line failed, or null if it just ended. */
    private String readToEnd() throws InterruptedException {
        byte[] buffer = new byte[READ_BYTES];
        try (Duplex reading = current()) {
            for (int count = reading.in().read(buffer);
                    count >= 0;
                    count = reading.in().read(buffer)) {
                if (lostNanos != null) {
                    items.put(new Notice("is back after " + lostFor().toSeconds() + " s"));
                    lostNanos = null;
                }
                items.put(new Bytes(Arrays.copyOf(buffer, count)));
            }
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }

    private boolean reopens(String cause) throws InterruptedException {
        if (lostNanos == null && !patience.isZero()) {
            items.put(new Notice((cause == null ? "has ended" : "is lost (" + cause + ")")
                    + "; waiting for it to come back. Ctrl-C ends the run"));
        }
        lostNanos = lostNanos == null ? Long.valueOf(System.nanoTime()) : lostNanos;
        while (lostFor().compareTo(patience) < 0) {
            Thread.sleep(RETRY_MILLIS);
            try {
                return takes(source.opener().get());
            } catch (InputException stillAway) {
                // A port that has just appeared may also lack its permissions for a moment.
            }
        }
        return false;
    }

    private Duration lostFor() {
        return Duration.ofNanos(System.nanoTime() - lostNanos);
    }

    private synchronized Duplex current() {
        return line;
    }

    private synchronized boolean takes(Duplex opened) {
        line = opened;
        if (stopped) {
            opened.close();
        }
        return !stopped;
    }
}
