package dev.overbound.core.orbit;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.time.GpsTime;

/**
 * GPS's ionosphere and UTC parameters, which LNAV sends once in 12.5 minutes. It is a plain record that the caller or
 * {@link LnavDecoder} fills, and a receiver copies it. Either half may be unknown, and both are in a new one.
 *
 * @since 0.2.0
 */
// [impl->req~core.ionosphere-utc~1]
public final strictfp class IonosphereUtc {
    /** The number of Klobuchar's coefficients. */
    public static final int COEFFICIENTS = 8;

    /** Stands for a count of leap seconds that is not known. */
    public static final int UNKNOWN_LEAP_SECONDS = Integer.MIN_VALUE;

    /** The coefficients follow the season and the Sun's activity, so a set from last month says little. */
    private static final long KLOBUCHAR_VALID_NANOS = 14 * GpsTime.DAY;

    /** What the lowest of each coefficient's eight bits is worth, as a power of two. */
    private static final int[] STEP_POWERS = {-30, -27, -24, -24, 11, 14, 16, 16};

    /** A signed byte holds 128 steps, and a file's rounding may add a little. */
    private static final double MOST_STEPS = 129;

    /** GPS keeps within a microsecond of UTC. An offset of a millisecond is a mistake in the units. */
    private static final double MOST_BIAS_SECONDS = 1e-3;

    private static final double MOST_DRIFT = 1e-8;
    private static final int MOST_LEAP_SECONDS = 127;

    /** The GPS time at which the parameters were heard. A receiver refuses them until this is set. */
    public long receivedNanos = GpsTime.NEVER;

    /** Klobuchar's α_0 to α_3 and then β_0 to β_3, in seconds and semicircles as they are sent, or NaN if unknown. */
    public final double[] klobuchar = new double[COEFFICIENTS];

    /** The whole seconds by which GPS time is ahead of UTC, Δt_LS, or {@link #UNKNOWN_LEAP_SECONDS}. */
    public int leapSeconds = UNKNOWN_LEAP_SECONDS;

    /** The count from {@link #leapNanos} on, Δt_LSF. It counts only if it is one more or one less than the present. */
    public int nextLeapSeconds = UNKNOWN_LEAP_SECONDS;

    /** The GPS time of the UTC midnight from which {@link #nextLeapSeconds} holds. */
    public long leapNanos;

    /** The fraction of a second by which GPS time is further ahead of UTC, A_0. */
    public double utcBiasSeconds;

    /** The rate of that fraction, A_1, in seconds a second. */
    public double utcDrift;

    /** The GPS time at which the fraction is A_0, t_ot. */
    public long utcTimeNanos;

    /** Makes a record in which everything is unknown. */
    public IonosphereUtc() {
        for (int i = 0; i < COEFFICIENTS; i++) {
            klobuchar[i] = Double.NaN;
        }
    }

    /** Copies every field, and returns this record. */
    public IonosphereUtc set(IonosphereUtc other) {
        copyKlobuchar(other);
        copyUtc(other);
        return this;
    }

    /**
     * Copies each half that the other record knows, and keeps the rest. Only the coefficients age, so {@link
     * #receivedNanos} is theirs.
     *
     * @return false, with nothing changed, if the other is null, has no valid time, or knows neither half
     */
    public boolean update(IonosphereUtc other) {
        if (other == null || !GpsTime.isValid(other.receivedNanos)) {
            return false;
        }
        boolean hasKlobuchar = other.hasKlobucharAt(other.receivedNanos);
        if (hasKlobuchar) {
            copyKlobuchar(other);
        }
        if (other.hasUtc()) {
            receivedNanos = GpsTime.isValid(receivedNanos) ? receivedNanos : other.receivedNanos;
            copyUtc(other);
        }
        return hasKlobuchar || other.hasUtc();
    }

    /** Returns whether the coefficients could have been sent, are not all zero, and were heard within 14 days. */
    public boolean hasKlobucharAt(long timeNanos) {
        boolean any = false;
        for (int i = 0; i < COEFFICIENTS; i++) {
            if (!(Math.abs(klobuchar[i]) <= MOST_STEPS * klobucharStep(i))) {
                return false;
            }
            any |= klobuchar[i] != 0;
        }
        return any && GpsTime.isValid(receivedNanos) && Math.abs(timeNanos - receivedNanos) <= KLOBUCHAR_VALID_NANOS;
    }

    /** Returns whether the leap seconds are known, and the fraction is one that could have been sent. */
    public boolean hasUtc() {
        return leapSeconds >= 0
                && leapSeconds <= MOST_LEAP_SECONDS
                && Math.abs(utcBiasSeconds) <= MOST_BIAS_SECONDS
                && Math.abs(utcDrift) <= MOST_DRIFT;
    }

    /** Returns GPS time minus UTC in whole seconds, which is already the new count during an inserted leap second. */
    public int leapSecondsAt(long timeNanos) {
        return isLeapAnnounced() && (timeNanos >= leapNanos || isLeapSecond(timeNanos)) ? nextLeapSeconds : leapSeconds;
    }

    /** Returns whether a GPS time lies in an inserted leap second, which UTC calls 23:59:60. */
    public boolean isLeapSecond(long timeNanos) {
        return isLeapAnnounced()
                && nextLeapSeconds > leapSeconds
                && timeNanos < leapNanos
                && timeNanos >= leapNanos - GpsTime.SECOND;
    }

    /**
     * Returns UTC at a GPS time, as nanoseconds since 6 January 1980 in days of 86,400 s. An inserted leap second
     * repeats 23:59:59. The result is {@link GpsTime#NEVER} unless {@link #hasUtc()}.
     */
    public long utcNanos(long timeNanos) {
        if (!hasUtc()) {
            return GpsTime.NEVER;
        }
        // The rate holds for some days, and a record that was stored for a year must not run on with it.
        long sinceNanos = Math.max(-GpsTime.WEEK, Math.min(timeNanos - utcTimeNanos, GpsTime.WEEK));
        double fractionSeconds = utcBiasSeconds + utcDrift * GpsTime.seconds(sinceNanos);
        return timeNanos - leapSecondsAt(timeNanos) * GpsTime.SECOND - GpsTime.nanos(fractionSeconds);
    }

    /** Saves or restores every field, for a warm start. */
    public void keep(SavedState state) {
        receivedNanos = state.keep(receivedNanos);
        state.keepAll(klobuchar);
        leapSeconds = state.keep(leapSeconds);
        nextLeapSeconds = state.keep(nextLeapSeconds);
        leapNanos = state.keep(leapNanos);
        utcBiasSeconds = state.keep(utcBiasSeconds);
        utcDrift = state.keep(utcDrift);
        utcTimeNanos = state.keep(utcTimeNanos);
    }

    static double klobucharStep(int index) {
        return Elementary.powerOfTwo(STEP_POWERS[index]);
    }

    private boolean isLeapAnnounced() {
        return hasUtc() && (nextLeapSeconds == leapSeconds + 1 || nextLeapSeconds == leapSeconds - 1);
    }

    private void copyKlobuchar(IonosphereUtc other) {
        receivedNanos = other.receivedNanos;
        System.arraycopy(other.klobuchar, 0, klobuchar, 0, COEFFICIENTS);
    }

    private void copyUtc(IonosphereUtc other) {
        leapSeconds = other.leapSeconds;
        nextLeapSeconds = other.nextLeapSeconds;
        leapNanos = other.leapNanos;
        utcBiasSeconds = other.utcBiasSeconds;
        utcDrift = other.utcDrift;
        utcTimeNanos = other.utcTimeNanos;
    }
}
