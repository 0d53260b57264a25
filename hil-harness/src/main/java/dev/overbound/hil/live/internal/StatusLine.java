package dev.overbound.hil.live.internal;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Reason;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import java.util.function.LongSupplier;

/**
 * What a live run shows while it goes on: one line that is drawn over on a terminal, and a line that stays for each
 * change of the service. When the epochs stop, the last one is no longer shown, since its bound holds no more.
 */
// [impl->req~live.status~1]
public final class StatusLine {
    private static final long STALE_NANOS = 3 * GpsTime.SECOND;
    private static final int DATE_COLUMNS = "2000-01-01T".length();

    private final Console console;
    private final LongSupplier clock;
    private long bytes;
    private long lastBytesNanos;
    private long lastEpochNanos;
    private String service;
    private String epoch;

    /** The clock gives nanoseconds from any origin. */
    public StatusLine(Console console, LongSupplier clock) {
        this.console = console;
        this.clock = clock;
        lastBytesNanos = clock.getAsLong();
    }

    void onBytes(int count) {
        bytes += count;
        lastBytesNanos = clock.getAsLong();
    }

    public void onSolution(Solution solution) {
        lastEpochNanos = clock.getAsLong();
        long nearestSecond = (solution.timeNanos() + GpsTime.SECOND / 2) / GpsTime.SECOND;
        String before = service;
        service = solution.offersService()
                ? solution.level().label() + " by " + solution.source().label() + (solution.isTestMode() ? " TEST" : "")
                : "no service";
        epoch = Times.iso(nearestSecond * GpsTime.SECOND).substring(DATE_COLUMNS) + " " + service
                + metres("HPL", solution.hplMetres()) + metres("VPL", solution.vplMetres())
                + "  " + solution.satellitesUsed() + "/" + solution.satelliteCount() + " sats"
                + (solution.reason() == Reason.NONE
                        ? ""
                        : "  " + solution.reason().label());
        if (!service.equals(before)) {
            console.tell(epoch);
        }
    }

    void draw() {
        if (console.isProgressDue()) {
            console.progress(text());
        }
    }

    String text() {
        long now = clock.getAsLong();
        if (epoch != null && now - lastEpochNanos < STALE_NANOS) {
            return epoch;
        }
        String epochs =
                epoch == null ? "no epoch yet" : "no epoch for " + (now - lastEpochNanos) / GpsTime.SECOND + " s";
        String silence = now - lastBytesNanos < STALE_NANOS
                ? ""
                : ", none for " + (now - lastBytesNanos) / GpsTime.SECOND + " s";
        return epochs + "; " + bytes + " bytes" + silence;
    }

    /** A bound is never shown smaller than it is. */
    private static String metres(String name, double bound) {
        return Double.isNaN(bound) ? "" : "  " + name + " " + Decimals.fixed(Math.ceil(bound * 10) / 10, 1) + " m";
    }
}
