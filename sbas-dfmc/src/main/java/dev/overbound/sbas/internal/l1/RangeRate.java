package dev.overbound.sbas.internal.l1;

import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.FastMessage;

/** The range-rate correction (RRC) that two of a satellite's fast corrections give. Mutable and reused. */
// [impl->req~l1.range-rate~1]
final strictfp class RangeRate {
    /** A rate is not carried on for more than this many times the span that it was measured over. */
    private static final int MOST_SPANS = 8;

    private final double alarmSpanShare;
    private FastCorrections fast;
    private double timeOutSeconds;
    private int previous;

    /** Takes the share of the time-out that the span should be nearest to, round an alarm. */
    RangeRate(double alarmSpanShare) {
        this.alarmSpanShare = alarmSpanShare;
    }

    /**
     * Chooses the earlier correction, and returns whether the rate is live.
     *
     * @param shortestTimeOutNanos I, the shortest time-out of any satellite's fast correction in the mode
     */
    boolean measure(FastCorrections corrections, long shortestTimeOutNanos, long nowNanos) {
        fast = corrections;
        timeOutSeconds = GpsTime.seconds(shortestTimeOutNanos);
        previous = 1;
        if (fast.size() < 2) {
            return false;
        }
        if (isAlarm()) {
            for (int i = 2; i < fast.size(); i++) {
                previous = missSeconds(i) < missSeconds(previous) ? i : previous;
            }
        }
        return spanSeconds() <= timeOutSeconds && ageSeconds(nowNanos) - 1 <= MOST_SPANS * spanSeconds();
    }

    /** Returns the latest fast correction, carried on to this time. */
    double correctionMetres(long nowNanos) {
        double rate = fast.metresPerSecondSquared() == 0 ? 0 : (fast.metres(0) - fast.metres(previous)) / spanSeconds();
        return fast.metres(0) + rate * ageSeconds(nowNanos);
    }

    /** Returns ε_rrc, given B_rrc. It is 0 while no correction has been missed, and there is no alarm. */
    double epsilonMetres(double noiseMetres, long nowNanos) {
        double a = fast.metresPerSecondSquared();
        double offSeconds = isAlarm() ? Math.abs(spanSeconds() - timeOutSeconds / 2) : timeOutSeconds / 2;
        boolean inStep = isAlarm() ? offSeconds == 0 : fast.iodf(0) == (fast.iodf(1) + 1) % FastMessage.ALARM;
        return a == 0 || inStep ? 0 : (a * offSeconds / 2 + noiseMetres / spanSeconds()) * ageSeconds(nowNanos);
    }

    private boolean isAlarm() {
        return fast.iodf(0) == FastMessage.ALARM || fast.iodf(1) == FastMessage.ALARM;
    }

    private double missSeconds(int number) {
        return Math.abs(fast.secondsBefore(number) - alarmSpanShare * timeOutSeconds);
    }

    private double spanSeconds() {
        return fast.secondsBefore(previous);
    }

    private double ageSeconds(long nowNanos) {
        return TimeOut.ageSeconds(fast.latestNanos(), nowNanos);
    }
}
