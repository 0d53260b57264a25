package dev.overbound.core.measurement;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.setting.Require;

/**
 * Two carrier frequencies, and the linear combinations of what is measured on them. Every code, carrier and combination
 * is in metres, and a combination is NaN if any of its inputs is. A pair is immutable.
 */
// [impl->req~core.combinations~1]
public final strictfp class FrequencyPair {
    /** The carrier frequency of GPS L1 and Galileo E1. */
    public static final double L1_HERTZ = 1575.42e6;

    /** The carrier frequency of GPS L2. */
    public static final double L2_HERTZ = 1227.60e6;

    /** The carrier frequency of GPS L5 and Galileo E5a. */
    public static final double L5_HERTZ = 1176.45e6;

    /** The pair that the receivers use: L1 with L5, or E1 with E5a. */
    public static final FrequencyPair L1_L5 = new FrequencyPair(L1_HERTZ, L5_HERTZ);

    /** The pair of GPS L1 and L2, for studies of older recordings. The receivers use {@link #L1_L5}. */
    public static final FrequencyPair L1_L2 = new FrequencyPair(L1_HERTZ, L2_HERTZ);

    private final double firstHertz;
    private final double secondHertz;
    private final double gamma;
    private final double delayPerDifference;
    private final double wideLaneWeight;
    private final double narrowLaneWeight;

    /**
     * Creates a pair from its higher and its lower frequency.
     *
     * @throws IllegalArgumentException unless the first frequency is above the second, and both are above zero
     */
    public FrequencyPair(double firstHertz, double secondHertz) {
        Require.that(
                firstHertz > secondHertz && secondHertz > 0,
                "the first frequency must be above the second, and both above zero");
        this.firstHertz = firstHertz;
        this.secondHertz = secondHertz;
        gamma = (firstHertz / secondHertz) * (firstHertz / secondHertz);
        delayPerDifference = 1 / (gamma - 1);
        wideLaneWeight = secondHertz / (firstHertz - secondHertz);
        narrowLaneWeight = secondHertz / (firstHertz + secondHertz);
    }

    /** Returns the higher frequency. */
    public double firstHertz() {
        return firstHertz;
    }

    /** Returns the lower frequency. */
    public double secondHertz() {
        return secondHertz;
    }

    /**
     * Returns the square of the frequencies' ratio, which is the ionospheric delay on the second frequency divided by
     * that on the first.
     */
    public double gamma() {
        return gamma;
    }

    /** Returns the wavelength of the wide lane, whose frequency is the difference of the two. */
    public double wideLaneMetres() {
        return LIGHT_METRES_PER_SECOND / (firstHertz - secondHertz);
    }

    /**
     * Returns how much the ionosphere-free combination magnifies noise that is equal and independent on the two
     * frequencies.
     */
    public double ionosphereFreeNoiseFactor() {
        return Math.sqrt(gamma * gamma + 1) * delayPerDifference;
    }

    /** Combines two codes, or two carriers, so that the first-order ionospheric delay cancels. */
    public double ionosphereFree(double first, double second) {
        return first + (first - second) * delayPerDifference;
    }

    /**
     * Returns the ionospheric delay on the first frequency from the two codes. The result includes the satellite's and
     * the receiver's biases between those codes.
     */
    public double delayFromCodes(double first, double second) {
        return (second - first) * delayPerDifference;
    }

    /**
     * Returns the ionospheric delay on the first frequency from the two carriers. The result includes an unknown
     * constant, which changes when either carrier slips.
     */
    public double delayFromCarriers(double first, double second) {
        return (first - second) * delayPerDifference;
    }

    /** Combines two carriers into one that the ionosphere delays just as it does the first frequency's code. */
    public double divergenceFreeCarrier(double first, double second) {
        return first + 2 * delayFromCarriers(first, second);
    }

    /**
     * Returns the wide-lane carrier minus the narrow-lane code. Apart from noise, that is constant until a carrier
     * slips.
     */
    public double melbourneWubbena(double firstCode, double firstCarrier, double secondCode, double secondCarrier) {
        return (firstCarrier - firstCode)
                + (firstCarrier - secondCarrier) * wideLaneWeight
                + (firstCode - secondCode) * narrowLaneWeight;
    }
}
