package dev.overbound.hil.command;

import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Escape;
import java.io.PrintStream;

/** The user's terminal: results on standard output; warnings, errors and a line of progress on standard error. */
public final class Console implements Warnings {
    private static final long PROGRESS_PERIOD_NANOS = 200_000_000;
    private static final int PROGRESS_COLUMNS = 79;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private long progressNanos = System.nanoTime();
    private boolean progressShown;
    private volatile boolean interruptDeferred;
    private volatile boolean interrupted;

    /** Progress is shown only if standard error is a terminal. */
    public Console(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** Writes results, and a line end. They may quote a user's file, so what could steer the terminal is replaced. */
    public synchronized void println(String text) {
        eraseProgress();
        out.append(Escape.lines(text)).append('\n');
        if (terminal) {
            out.flush();
        }
    }

    /** Sends buffered results on, for a command that goes on to wait. */
    public synchronized void flush() {
        out.flush();
    }

    /** Whether the reader of standard output has gone, as {@code head} does. */
    public synchronized boolean isOutputClosed() {
        return out.checkError();
    }

    @Override
    public void warn(String message) {
        tell("warning: " + message);
    }

    /** Writes one line that is no result to standard error. */
    public synchronized void tell(String message) {
        eraseProgress();
        out.flush();
        err.append(Escape.line(message)).append('\n').flush();
    }

    /** Whether {@link #progress} would show anything now. Cheap enough to ask at every epoch. */
    public synchronized boolean isProgressDue() {
        return terminal && System.nanoTime() - progressNanos >= PROGRESS_PERIOD_NANOS;
    }

    /** Replaces the line of progress, a few times a second at most. */
    public synchronized void progress(String text) {
        if (isProgressDue()) {
            String line = Escape.line(text);
            err.append(ERASE_LINE)
                    .append(line, 0, Math.min(line.length(), PROGRESS_COLUMNS))
                    .flush();
            progressNanos = System.nanoTime();
            progressShown = true;
        }
    }

    /** From now on Ctrl-C waits for the command, which must watch {@link #isInterrupted()} and finish its files. */
    public void deferInterrupt() {
        interruptDeferred = true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Does what Ctrl-C does, and returns whether the command asked to be waited for. */
    public boolean interrupt() {
        interrupted = true;
        return interruptDeferred;
    }

    synchronized void finish() {
        eraseProgress();
        out.flush();
    }

    private void eraseProgress() {
        if (progressShown) {
            err.append(ERASE_LINE).flush();
            progressShown = false;
        }
    }
}
