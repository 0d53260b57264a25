package dev.overbound.hil.format.navigation;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import java.util.StringJoiner;

/** Keeps account of what the navigation files could not serve, so that no run goes on silently without them. */
final class CoverageGaps {
    /** The longest that any ephemeris is valid after its t_oe. */
    private static final long VALID_NANOS = 14_400 * GpsTime.SECOND;

    private final NavigationData data;
    private final long graceNanos;
    private final Warnings warnings;
    private final boolean[] missed = new boolean[Satellite.COUNT];
    private long firstNanos = GpsTime.NEVER;
    private long nowNanos = GpsTime.NEVER;
    private long firstBareNanos;
    private long bareTimes;
    private boolean askedNow;
    private boolean servedNow;
    private boolean servedEver;
    private boolean saidFnav;
    private boolean gpsOnly;

    /** @param graceNanos for how long at the start it is no matter that nothing is served, if something is later */
    CoverageGaps(NavigationData data, long graceNanos, Warnings warnings) {
        this.graceNanos = graceNanos;
        this.data = data;
        this.warnings = warnings;
    }

    void excuseGalileo() {
        gpsOnly = true;
    }

    void start(long timeNanos) {
        if (firstNanos == GpsTime.NEVER) {
            firstNanos = timeNanos;
            if (data.isEmpty() || timeNanos > data.lastNanos() + VALID_NANOS) {
                throw data.noOverlap(timeNanos, timeNanos);
            }
        }
        if (timeNanos != nowNanos) {
            closeTime();
            nowNanos = timeNanos;
        }
    }

    void note(Satellite satellite, boolean served) {
        askedNow = true;
        servedNow |= served;
        if (served || gpsOnly && satellite.constellation() != Constellation.GPS) {
            return;
        }
        if (!data.lacksFnav(satellite)) {
            missed[satellite.index()] = true;
        } else if (!saidFnav) {
            saidFnav = true;
            warnings.warn(
                    data.name() + ": Galileo F/NAV is missing, and I/NAV has another clock, so Galileo is not used");
        }
    }

    void report() {
        closeTime();
        if (bareTimes > 0 && !servedEver) {
            throw data.noOverlap(firstNanos, nowNanos);
        }
        if (bareTimes > 0) {
            warnings.warn(data.name() + ": no valid ephemeris for any satellite at " + bareTimes
                    + " epochs, the first at " + Times.iso(firstBareNanos));
            return;
        }
        StringJoiner satellites = new StringJoiner(" ");
        for (int i = 0; i < missed.length; i++) {
            if (missed[i]) {
                satellites.add(Satellite.atIndex(i).toString());
            }
        }
        if (satellites.length() > 0) {
            warnings.warn(data.name() + ": no valid ephemeris, at some or all epochs, for " + satellites);
        }
    }

    private void closeTime() {
        if (askedNow && !servedNow && bareTimes++ == 0) {
            firstBareNanos = nowNanos;
        }
        if (servedNow && !servedEver && nowNanos - firstNanos < graceNanos) {
            bareTimes = 0;
        }
        servedEver |= servedNow;
        askedNow = false;
        servedNow = false;
    }
}
