package dev.overbound.hil.simulation.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Trajectory;
import java.util.Arrays;

/**
 * A smooth curve through positions at known times: cubic between each two, with the velocity at each from the parabola
 * through it and its neighbours. Beyond either end it goes straight on. Fill it in order of time before using it.
 */
public final class SampledPath implements Trajectory {
    private long[] times = new long[64];
    private double[] coordinates = new double[3 * times.length];
    private int size;

    /** A time that is not after the last one is passed over. */
    public void add(long timeNanos, Vector3 ecefMetres) {
        if (size > 0 && timeNanos <= times[size - 1]) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            coordinates = Arrays.copyOf(coordinates, 6 * size);
        }
        times[size] = timeNanos;
        coordinates[3 * size] = ecefMetres.x();
        coordinates[3 * size + 1] = ecefMetres.y();
        coordinates[3 * size + 2] = ecefMetres.z();
        size++;
    }

    public long lastNanos() {
        return times[size - 1];
    }

    /** Whether the last two positions are the same, so that the path can be followed for ever. */
    public boolean endsAtRest() {
        return !(velocity(size - 1).length() > 0);
    }

    @Override
    public Vector3 positionAt(long timeNanos) {
        int found = Arrays.binarySearch(times, 0, size, timeNanos);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0 || before == size - 1) {
            int end = Math.max(before, 0);
            return point(end).addScaled(velocity(end), GpsTime.seconds(timeNanos - times[end]));
        }
        double span = secondsAfter(before);
        double t = GpsTime.seconds(timeNanos - times[before]) / span;
        return point(before)
                .addScaled(chordVelocity(before), span * t * t * (3 - 2 * t))
                .addScaled(velocity(before), span * t * (1 - t) * (1 - t))
                .addScaled(velocity(before + 1), span * t * t * (t - 1));
    }

    private Vector3 velocity(int i) {
        if (size == 1) {
            return new Vector3();
        }
        if (i == 0 || i == size - 1) {
            return chordVelocity(Math.min(i, size - 2));
        }
        Vector3 arriving = chordVelocity(i - 1);
        Vector3 leaving = chordVelocity(i);
        // An aircraft that stands between two rows must not drift between them.
        if (!(arriving.length() > 0 && leaving.length() > 0)) {
            return new Vector3();
        }
        double share = secondsAfter(i) / (secondsAfter(i - 1) + secondsAfter(i));
        return arriving.scale(share).addScaled(leaving, 1 - share);
    }

    private Vector3 chordVelocity(int i) {
        return point(i + 1).subtract(point(i)).scale(1 / secondsAfter(i));
    }

    private double secondsAfter(int i) {
        return GpsTime.seconds(times[i + 1] - times[i]);
    }

    private Vector3 point(int i) {
        return new Vector3(coordinates[3 * i], coordinates[3 * i + 1], coordinates[3 * i + 2]);
    }
}
