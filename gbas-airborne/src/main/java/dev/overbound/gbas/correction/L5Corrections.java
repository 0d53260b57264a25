package dev.overbound.gbas.correction;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * Experimental: a station's corrections for L5 smoothed over 100 s, which no standard message carries yet. Each is
 * made as its type 1 correction is: from the same ephemeris and reference receivers, but with γ T_GD as the group
 * delay. The caller owns one and fills it again for each time; a receiver copies it.
 */
// [impl->req~gbas.l5-corrections~1]
public final class L5Corrections {
    private final Correction[] byPrn = new Correction[Satellite.MAX_PRN + 1];
    private long timeNanos = GpsTime.NEVER;

    /** Makes an empty set that has no valid time. */
    public L5Corrections() {
        for (int i = 0; i < byPrn.length; i++) {
            byPrn[i] = new Correction();
        }
    }

    /** Empties the set for corrections that apply at this GPS time, in nanoseconds, and returns it. */
    public L5Corrections start(long applicableNanos) {
        timeNanos = applicableNanos;
        for (Correction correction : byPrn) {
            correction.clear();
        }
        return this;
    }

    /**
     * Returns a satellite's correction, to set or to read. What is set for a null satellite, or for one that is not
     * GPS, is never used.
     */
    public Correction of(Satellite satellite) {
        return byPrn[satellite != null && satellite.constellation() == Constellation.GPS ? satellite.prn() : 0];
    }

    /** Returns the GPS time at which the corrections apply, or {@link GpsTime#NEVER} before {@link #start}. */
    public long timeNanos() {
        return timeNanos;
    }

    void set(L5Corrections other) {
        timeNanos = other.timeNanos;
        for (int i = 0; i < byPrn.length; i++) {
            byPrn[i].set(other.byPrn[i]);
        }
    }
}
