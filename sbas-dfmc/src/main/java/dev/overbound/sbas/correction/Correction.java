package dev.overbound.sbas.correction;

import static dev.overbound.sbas.message.CorrectionMessage.CLOCK_METRES;
import static dev.overbound.sbas.message.CorrectionMessage.CLOCK_METRES_PER_SECOND;
import static dev.overbound.sbas.message.CorrectionMessage.DIAGONAL;
import static dev.overbound.sbas.message.CorrectionMessage.IODN;
import static dev.overbound.sbas.message.CorrectionMessage.OFF_DIAGONAL;
import static dev.overbound.sbas.message.CorrectionMessage.POSITION_METRES;
import static dev.overbound.sbas.message.CorrectionMessage.RATE_SHARE;
import static dev.overbound.sbas.message.CorrectionMessage.SCALE_EXPONENT;
import static dev.overbound.sbas.message.CorrectionMessage.SECOND_OF_DAY;
import static dev.overbound.sbas.message.CorrectionMessage.VELOCITY_METRES_PER_SECOND;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.ClockOrbitCovariance;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.status.Mode;

/**
 * One satellite's latest type 32. It keeps the broadcast counts, which take a quarter of the room of their values.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Correction extends ClockOrbitCovariance {
    private long receivedNanos = GpsTime.NEVER;
    private short mostValidSeconds;
    private short issue;
    private short x;
    private short y;
    private short z;
    private short clock;
    private byte xRate;
    private byte yRate;
    private byte zRate;
    private short clockRate;
    private short timeOfDay;
    private byte rateShare;

    Correction() {}

    // [impl->req~sbas.correction-message~1]
    void read(byte[] frame, long timeNanos) {
        receivedNanos = timeNanos;
        mostValidSeconds = Short.MAX_VALUE;
        issue = (short) IODN.count(frame);
        x = (short) POSITION_METRES.count(frame, 0);
        y = (short) POSITION_METRES.count(frame, 1);
        z = (short) POSITION_METRES.count(frame, 2);
        clock = (short) CLOCK_METRES.count(frame);
        xRate = (byte) VELOCITY_METRES_PER_SECOND.count(frame, 0);
        yRate = (byte) VELOCITY_METRES_PER_SECOND.count(frame, 1);
        zRate = (byte) VELOCITY_METRES_PER_SECOND.count(frame, 2);
        clockRate = (short) CLOCK_METRES_PER_SECOND.count(frame);
        timeOfDay = (short) SECOND_OF_DAY.count(frame);
        rateShare = (byte) RATE_SHARE.count(frame);
        readFactor(frame, SCALE_EXPONENT, DIAGONAL, OFF_DIAGONAL);
    }

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    /** Returns whether it has not timed out, given the I_valid of the latest type 37. */
    // [impl->req~sbas.correction-timeout~1]
    boolean isFresh(long nowNanos, long validNanos, Mode mode) {
        long mostNanos = mostValidSeconds * GpsTime.SECOND;
        long limitNanos = validNanos < mostNanos ? validNanos : mostNanos;
        return TimeOut.isFresh(receivedNanos, nowNanos, TimeOut.inMode(limitNanos, mode));
    }

    /** Takes an I_valid that is about to be replaced. A correction that has outlived it is held to it for good. */
    // [impl->req~sbas.no-revival~1]
    void keepTimeOut(long nowNanos, long validNanos) {
        if (!isFresh(nowNanos, validNanos, Mode.APPROACH)) {
            mostValidSeconds = (short) Math.min(mostValidSeconds, validNanos / GpsTime.SECOND);
        }
    }

    long receivedNanos() {
        return receivedNanos;
    }

    /** Returns the IODN, the issue of the ephemeris that this corrects. */
    public int issue() {
        return issue;
    }

    /** Returns t - t_D in seconds, which is right across midnight too. */
    public double secondsSinceReference(long timeNanos) {
        long referenceNanos = (long) SECOND_OF_DAY.valueOf(timeOfDay) * GpsTime.SECOND;
        return GpsTime.seconds(timeNanos - GpsTime.nearest(timeNanos, referenceNanos, GpsTime.DAY));
    }

    /** Adds the correction to a broadcast position in ECEF, so many seconds after t_D. */
    // [impl->req~sbas.range-model~1]
    public void correctPosition(Vector3 positionMetres, double seconds) {
        double step = POSITION_METRES.step();
        double drift = VELOCITY_METRES_PER_SECOND.step() * seconds;
        positionMetres.set(
                positionMetres.x() + (x * step + xRate * drift),
                positionMetres.y() + (y * step + yRate * drift),
                positionMetres.z() + (z * step + zRate * drift));
    }

    /** Returns what to add to the broadcast clock, so many seconds after t_D. */
    public double clockMetres(double seconds) {
        return CLOCK_METRES.valueOf(clock) + CLOCK_METRES_PER_SECOND.valueOf(clockRate) * seconds;
    }

    /** Returns t - t_corr, the time since the correction began to apply. */
    double ageSeconds(long nowNanos) {
        return TimeOut.ageSeconds(receivedNanos, nowNanos);
    }

    /** Returns δR_corr, the share of R_corr that applies while the correction is young. */
    double rateShare() {
        return RATE_SHARE.valueOf(rateShare);
    }

    void keep(SavedState state) {
        keepFactor(state);
        receivedNanos = state.keep(receivedNanos);
        mostValidSeconds = state.keep(mostValidSeconds);
        issue = state.keep(issue);
        x = state.keep(x);
        y = state.keep(y);
        z = state.keep(z);
        clock = state.keep(clock);
        xRate = state.keep(xRate);
        yRate = state.keep(yRate);
        zRate = state.keep(zRate);
        clockRate = state.keep(clockRate);
        timeOfDay = state.keep(timeOfDay);
        rateShare = state.keep(rateShare);
    }
}
