package dev.overbound.hil.live.internal;

import dev.overbound.hil.command.Console;
import dev.overbound.hil.io.Warnings;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Duration;

/**
 * A live source as one stream, across its restarts. It ends at Ctrl-C, or when its time is up. Every byte that it gives
 * is first written to the kept log, and no other, so the log replays to the same results.
 */
// [impl->req~live.same-digest~1]
public final class ChipInput extends InputStream {
    /** How long a wait goes without looking for Ctrl-C and drawing the status line. */
    private static final long SLICE_MILLIS = 100;

    private final String name;
    private final SourceReader reader;
    private final KeptLog kept;
    private final StatusLine status;
    private final Console console;
    private final Warnings warnings;
    private final Duration length;
    private final long startNanos = System.nanoTime();
    private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);
    private boolean stopping;
    private boolean ended;

    /**
     * How long a run goes on.
     *
     * @param length from its start
     * @param patience while its source is away
     */
    public record Limits(Duration length, Duration patience) {}

    /** Opens the source, and throws if it is not there. */
    public ChipInput(
            ChipSource source, Limits limits, KeptLog kept, StatusLine status, Console console, Warnings warnings) {
        name = source.name();
        length = limits.length();
        this.kept = kept;
        this.status = status;
        this.console = console;
        this.warnings = warnings;
        reader = SourceReader.start(source, limits.patience());
    }

    @Override
    public int read() {
        return fill() ? piece.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int most) {
        return fill() ? piece.read(into, offset, most) : -1;
    }

    @Override
    public void close() {
        reader.stop();
    }

    private boolean fill() {
        while (piece.available() == 0 && !ended) {
            Duration running = Duration.ofNanos(System.nanoTime() - startNanos);
            if (!stopping && (console.isInterrupted() || running.compareTo(length) >= 0)) {
                stopping = true;
                reader.stop();
            }
            take(poll());
            status.draw();
        }
        return !ended;
    }

    private SourceReader.Item poll() {
        try {
            return reader.poll(stopping ? 0 : SLICE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new SourceReader.End();
        }
    }

    private void take(SourceReader.Item item) {
        if (item instanceof SourceReader.Bytes read) {
            kept.write(read.bytes());
            status.onBytes(read.bytes().length);
            piece = new ByteArrayInputStream(read.bytes());
        } else if (item instanceof SourceReader.Notice notice) {
            if (!console.isInterrupted() && !stopping) {
                warnings.warn(name + " " + notice.text());
            }
        } else {
            ended = item != null || stopping;
        }
    }
}
