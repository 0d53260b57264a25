package dev.overbound.core.smoothing;

import dev.overbound.core.math.Elementary;

/**
 * Holds an epoch's time tag against the time that its carriers show to have passed. Each carrier moves at nearly its
 * last rate, and the rates differ by hundreds of metres a second, so the slope of the changes over the rates is a clock.
 * What all changes share, such as the receiver's own clock, does not enter it.
 */
// [impl->req~core.bad-time-tag~1]
final strictfp class TimeTagCheck {
    /** More than an aircraft pulls, or a receiver's oscillator wanders. */
    private static final double MOST_METRES_PER_SECOND_SQUARED = 20;

    private static final double NOISE_METRES_PER_SECOND = 1;

    /** A tag is wrong only if it misses by this many times what acceleration could explain. */
    private static final double MARGIN = 3;

    /** No true rates scatter more: a satellite's is within 950 m/s, and an aircraft adds its speed. */
    private static final double MOST_SCATTER_METRES_PER_SECOND = 1500;

    /** A line that leaves more of the changes' variance than this shows no time, however long the interval. */
    private static final double MOST_STRAY_SHARE = 0.25;

    private static final double NOISE_SQUARE_METRES = 1;

    /** Two more than a line needs. */
    private static final int LEAST_CARRIERS = 4;

    private int count;
    private double firstChange;
    private double rates;
    private double changes;
    private double rateSquares;
    private double products;
    private double changeSquares;

    void start() {
        count = 0;
        rates = 0;
        changes = 0;
        rateSquares = 0;
        products = 0;
        changeSquares = 0;
    }

    /** Takes one carrier's last rate, and its change since. NaN abstains. */
    void add(double metresPerSecond, double changeMetres) {
        if (Elementary.isFinite(metresPerSecond + changeMetres)) {
            // Taken from the first, so that a step of the clock costs no digits.
            firstChange = count++ == 0 ? changeMetres : firstChange;
            double change = changeMetres - firstChange;
            rates += metresPerSecond;
            changes += change;
            rateSquares += metresPerSecond * metresPerSecond;
            products += metresPerSecond * change;
            changeSquares += change * change;
        }
    }

    /** Whether the carriers agree on a time, and it is not the tag's. A slip spoils the agreement, and so passes. */
    boolean contradicts(double taggedSeconds, double lastIntervalSeconds) {
        if (count < LEAST_CARRIERS) {
            return false;
        }
        double rateVariance = (rateSquares - rates * rates / count) / count;
        double covariance = (products - rates * changes / count) / count;
        double seconds = covariance / rateVariance;
        double changeVariance = (changeSquares - changes * changes / count) / count;
        double strayVariance = changeVariance - seconds * covariance;
        // A jump of one carrier in the interval before gives a false rate, which flattens the line.
        if (rateVariance > MOST_SCATTER_METRES_PER_SECOND * MOST_SCATTER_METRES_PER_SECOND
                || strayVariance > MOST_STRAY_SHARE * changeVariance + NOISE_SQUARE_METRES) {
            return false;
        }
        double longest = Math.max(Math.abs(seconds), lastIntervalSeconds);
        double allowedMetres = longest * (NOISE_METRES_PER_SECOND + MOST_METRES_PER_SECOND_SQUARED * longest);
        double missMetres = Math.abs(taggedSeconds - seconds) * Math.sqrt(rateVariance);
        return strayVariance <= allowedMetres * allowedMetres && missMetres > MARGIN * allowedMetres;
    }
}
