package dev.overbound.core.orbit;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.Require;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/**
 * The ephemerides that a receiver holds: up to three issues of a satellite, because corrections trail a new one by
 * minutes. Satellites share one pool. When room is short, an expired issue gives way, or else the one that has gone
 * unused longest, but no satellite loses its last issue while another has two. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~core.ephemeris-issues~1]
public final strictfp class EphemerisStore {
    private static final int ISSUES_PER_SATELLITE = 3;
    private static final int NONE = -1;

    /** A t_oe is sent up to two hours ahead, and an issue lasts up to four hours after it. */
    private static final long EXPIRED_NANOS = 6 * 3600 * GpsTime.SECOND;

    /** Issues come at least every two hours, so no correction still names one this much older than the newest. */
    private static final long SUPERSEDED_NANOS = 3 * 3600 * GpsTime.SECOND;

    /** A GPS upload marks itself by a t_oe a little before the hour, and so before that of the issue that it ends. */
    private static final long UPLOAD_OFFSET_NANOS = 300 * GpsTime.SECOND;

    // Navigation satellites fly between 16,000 and 36,000 km from the Earth's centre.
    private static final double LEAST_ROOT_AXIS = 4000;
    private static final double MOST_ROOT_AXIS = 6000;
    private static final double MOST_ECCENTRICITY = 0.5;

    private final Ephemeris[] pool;
    private final long[] lastUse;

    /** Each satellite's issues are a chain through the pool. */
    private final int[] first = new int[Satellite.COUNT];

    private final int[] next;
    private final Ephemeris kept = new Ephemeris();
    private int filled;
    private long uses;

    /** One and a half places for each satellite that the service can use is enough. */
    public EphemerisStore(int capacity) {
        Require.that(capacity > 0, "an ephemeris store needs at least one place");
        pool = new Ephemeris[capacity];
        lastUse = new long[capacity];
        next = new int[capacity];
        for (int i = 0; i < capacity; i++) {
            pool[i] = new Ephemeris();
        }
        for (int i = 0; i < first.length; i++) {
            first[i] = NONE;
        }
    }

    /** Keeps a copy. Returns false, and changes nothing, if it is no possible ephemeris. */
    public boolean put(Ephemeris ephemeris) {
        if (!isPossible(ephemeris)) {
            return false;
        }
        int satellite = ephemeris.satellite.index();
        int place = placeAmongOwn(ephemeris);
        if (place == NONE) {
            place = filled < pool.length ? filled++ : evict(ephemeris.orbitTimeNanos);
            next[place] = first[satellite];
            first[satellite] = place;
        }
        pool[place].set(ephemeris);
        lastUse[place] = ++uses;
        return true;
    }

    /** The ephemeris with this issue that is valid at the time, or null. It stays the store's: read it only. */
    public Ephemeris find(Satellite satellite, int issue, long timeNanos) {
        int best = nearest(satellite, false, issue, timeNanos);
        if (best == NONE) {
            return null;
        }
        lastUse[best] = ++uses;
        return pool[best];
    }

    /** Of any issue: the valid ephemeris whose t_oe is nearest the time, or null. */
    public Ephemeris nearest(Satellite satellite, long timeNanos) {
        int best = nearest(satellite, true, 0, timeNanos);
        return best == NONE ? null : pool[best];
    }

    /**
     * {@link SatelliteStatus#USED}, or why the satellite cannot be.
     *
     * @param found what {@link #find} returned
     */
    // [impl->req~core.health~1]
    public SatelliteStatus status(Satellite satellite, Ephemeris found, long timeNanos) {
        if (found == null) {
            return nearest(satellite, timeNanos) == null
                    ? SatelliteStatus.NO_EPHEMERIS
                    : SatelliteStatus.ISSUE_MISMATCH;
        }
        // A later issue's warning counts too, although the correction still names this one.
        long laterNanos = found.orbitTimeNanos - UPLOAD_OFFSET_NANOS;
        for (int i = first[satellite.index()]; i != NONE; i = next[i]) {
            if (pool[i].health != 0 && pool[i].orbitTimeNanos >= laterNanos && pool[i].isValidAt(timeNanos)) {
                // A warning is in use, and must not give way to other issues.
                lastUse[i] = ++uses;
                return SatelliteStatus.UNHEALTHY;
            }
        }
        return SatelliteStatus.USED;
    }

    /**
     * Saves every issue, or puts in those that were saved.
     *
     * @since 0.2.0
     */
    public void keep(SavedState state) {
        for (Ephemeris held : pool) {
            // A place that was never filled has no satellite, and is refused on its way back.
            kept.set(held).keep(state);
            if (state.isRestoring()) {
                put(kept);
            }
        }
    }

    private int nearest(Satellite satellite, boolean anyIssue, int issue, long timeNanos) {
        int best = NONE;
        long bestAge = Long.MAX_VALUE;
        for (int i = satellite == Satellite.UNKNOWN ? NONE : first[satellite.index()]; i != NONE; i = next[i]) {
            long age = Math.abs(timeNanos - pool[i].orbitTimeNanos);
            if ((anyIssue || pool[i].hasIssue(issue)) && age < bestAge && pool[i].isValidAt(timeNanos)) {
                best = i;
                bestAge = age;
            }
        }
        return best;
    }

    /** The place of the same issue; or if the satellite has its fill, of a superseded one, or else the stalest. */
    private int placeAmongOwn(Ephemeris ephemeris) {
        int held = 0;
        int stalest = NONE;
        long stalestUse = Long.MAX_VALUE;
        for (int i = first[ephemeris.satellite.index()]; i != NONE; i = next[i]) {
            if (pool[i].issueOfData == ephemeris.issueOfData && pool[i].orbitTimeNanos == ephemeris.orbitTimeNanos) {
                return i;
            }
            held++;
            long use = ephemeris.orbitTimeNanos - pool[i].orbitTimeNanos > SUPERSEDED_NANOS ? 0 : lastUse[i];
            if (use < stalestUse) {
                stalest = i;
                stalestUse = use;
            }
        }
        return held == ISSUES_PER_SATELLITE ? stalest : NONE;
    }

    private int evict(long newOrbitTimeNanos) {
        int victim = 0;
        for (int i = 1; i < pool.length; i++) {
            int worthMore = worth(i, newOrbitTimeNanos) - worth(victim, newOrbitTimeNanos);
            if (worthMore == 0 ? lastUse[i] < lastUse[victim] : worthMore < 0) {
                victim = i;
            }
        }
        int satellite = pool[victim].satellite.index();
        if (first[satellite] == victim) {
            first[satellite] = next[victim];
        }
        for (int i = first[satellite]; i != NONE; i = next[i]) {
            if (next[i] == victim) {
                next[i] = next[victim];
            }
        }
        return victim;
    }

    /** 0 for an issue that has expired, 1 for one of a satellite's several, and 2 for its only one. */
    private int worth(int place, long newOrbitTimeNanos) {
        if (newOrbitTimeNanos - pool[place].orbitTimeNanos > EXPIRED_NANOS) {
            return 0;
        }
        return next[first[pool[place].satellite.index()]] == NONE ? 2 : 1;
    }

    // [impl->req~core.ephemeris-validity~1]
    private static boolean isPossible(Ephemeris e) {
        if (e == null || e.satellite == null || e.satellite == Satellite.UNKNOWN) {
            return false;
        }
        double clock = e.clockBiasSeconds + e.clockDrift + e.clockDriftPerSecond + e.groupDelaySeconds;
        double angles = e.meanAnomalyRadians + e.perigeeRadians + e.inclinationRadians + e.nodeRadians;
        double rates = e.meanMotionOffsetRadiansPerSecond + e.inclinationRadiansPerSecond + e.nodeRadiansPerSecond;
        double harmonics = e.cucRadians + e.cusRadians + e.crcMetres + e.crsMetres + e.cicRadians + e.cisRadians;
        return Elementary.isFinite(clock + angles + rates + harmonics)
                && e.rootSemiMajorAxis >= LEAST_ROOT_AXIS
                && e.rootSemiMajorAxis <= MOST_ROOT_AXIS
                && e.eccentricity >= 0
                && e.eccentricity <= MOST_ECCENTRICITY
                && GpsTime.isValid(e.orbitTimeNanos)
                && GpsTime.isValid(e.clockTimeNanos);
    }
}
