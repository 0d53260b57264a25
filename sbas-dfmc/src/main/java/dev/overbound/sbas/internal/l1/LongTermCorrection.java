package dev.overbound.sbas.internal.l1;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.l1message.LongTermMessage;

/** One long-term correction of one satellite. It keeps the broadcast counts, which take less room than their values. */
// [impl->req~l1.long-term~1]
public final strictfp class LongTermCorrection {
    private long receivedNanos;
    private short iode;
    private short x;
    private short y;
    private short z;
    private short clock;
    private short timeOfDay;
    private byte xRate;
    private byte yRate;
    private byte zRate;
    private byte clockRate;
    private boolean hasRates;

    LongTermCorrection() {}

    void read(LongTermMessage layout, byte[] frame, int half, long timeNanos) {
        receivedNanos = timeNanos;
        iode = (short) layout.iode.count(frame, half);
        x = (short) layout.xMetres.count(frame, half);
        y = (short) layout.yMetres.count(frame, half);
        z = (short) layout.zMetres.count(frame, half);
        clock = (short) layout.clockSeconds.count(frame, half);
        hasRates = layout == LongTermMessage.WITH_RATES;
        xRate = (byte) LongTermMessage.X_METRES_PER_SECOND.count(frame, half);
        yRate = (byte) LongTermMessage.Y_METRES_PER_SECOND.count(frame, half);
        zRate = (byte) LongTermMessage.Z_METRES_PER_SECOND.count(frame, half);
        clockRate = (byte) LongTermMessage.CLOCK_DRIFT.count(frame, half);
        timeOfDay = (short) LongTermMessage.SECOND_OF_DAY.count(frame, half);
    }

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    long receivedNanos() {
        return receivedNanos;
    }

    boolean hasRates() {
        return hasRates;
    }

    /** Returns the issue of the ephemeris that this corrects. */
    public int iode() {
        return iode;
    }

    /** Returns whether this corrects the ephemeris: its IODE must be the ephemeris's, and the low bits of its IODC. */
    // [impl->req~l1.issue-match~1]
    public boolean corrects(Ephemeris ephemeris) {
        return ephemeris != null && ephemeris.issueOfData == iode && (ephemeris.issueOfClock & 0xFF) == iode;
    }

    /** Returns t - t₀ in seconds, which is right across midnight too. */
    double secondsSinceReference(long timeNanos) {
        long referenceNanos = (long) LongTermMessage.SECOND_OF_DAY.valueOf(timeOfDay) * GpsTime.SECOND;
        return GpsTime.seconds(timeNanos - GpsTime.nearest(timeNanos, referenceNanos, GpsTime.DAY));
    }

    /** Corrects a broadcast position in ECEF at the time of transmission. Returns what to add to the clock, in metres. */
    public double apply(Vector3 positionMetres, long sentNanos) {
        double seconds = hasRates ? secondsSinceReference(sentNanos) : 0;
        double step = LongTermMessage.POSITION_STEP_METRES;
        double drift = LongTermMessage.X_METRES_PER_SECOND.step() * seconds;
        positionMetres.set(
                positionMetres.x() + x * step + xRate * drift,
                positionMetres.y() + y * step + yRate * drift,
                positionMetres.z() + z * step + zRate * drift);
        return LIGHT_METRES_PER_SECOND
                * (clock * LongTermMessage.CLOCK_STEP_SECONDS
                        + LongTermMessage.CLOCK_DRIFT.valueOf(clockRate) * seconds);
    }

    void keep(SavedState state) {
        receivedNanos = state.keep(receivedNanos);
        iode = state.keep(iode);
        x = state.keep(x);
        y = state.keep(y);
        z = state.keep(z);
        clock = state.keep(clock);
        timeOfDay = state.keep(timeOfDay);
        xRate = state.keep(xRate);
        yRate = state.keep(yRate);
        zRate = state.keep(zRate);
        clockRate = state.keep(clockRate);
        hasRates = state.keep(hasRates);
    }
}
