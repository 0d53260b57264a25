package dev.overbound.core.atmosphere;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.FrequencyPair;

/**
 * Closed forms of the {@link HigherOrderTerms} on one pair of frequencies, from what a receiver can know. Equations are
 * numbered as in Schlüter and Hoque (2020). An instance is immutable.
 */
// [impl->req~core.higher-order-terms~1]
public final strictfp class HigherOrder {
    /** One unit of total electron content (TECU), in electrons per square metre. */
    public static final double TECU = 1e16;

    /** The code's first-order delay is this times ∫ n ds / f², in SI units (equation 3). */
    public static final double FIRST_ORDER = 40.3;

    /** The first-order delay that one TECU causes on L1. */
    public static final double L1_METRES_PER_TECU =
            TECU * FIRST_ORDER / (FrequencyPair.L1_HERTZ * FrequencyPair.L1_HERTZ);

    /** The code's second-order delay is this times ∫ n B cos Θ ds / f³, in SI units (equation 4). */
    public static final double SECOND_ORDER = 2.2566e12;

    /** The code's third-order delay is this times ∫ n² ds / f⁴, in SI units (equation 5). */
    public static final double THIRD_ORDER = 2437;

    /** The vertical electron content from which σ_UIRE was derived. */
    public static final double DESIGN_TECU = 360;

    /** The scale height of the F2 layer that Hoque and Jakowski (2008) assume where the real one is not known. */
    public static final double SCALE_HEIGHT_KILOMETRES = 70;

    /** The height of the F2 layer's peak that Hoque and Jakowski (2008) assume where the real one is not known. */
    public static final double PEAK_HEIGHT_KILOMETRES = 350;

    /** ∫ n² ds over the peak density times ∫ n ds, for a Chapman layer: √(e / 2π). */
    private static final double SHAPE = 0.6577;

    private final double secondPerTecuTesla;
    private final double thirdPerTecuDensity;
    private final double pathPerSquareTecu;
    private final double contentPerSquareTecu;

    /** Creates the closed forms for the ionosphere-free combination of a pair of frequencies. */
    public HigherOrder(FrequencyPair pair) {
        double f1 = pair.firstHertz();
        double f2 = pair.secondHertz();
        // Bending falls with f⁴ as the third order does, and the combination turns 1 / f⁴ into -1 / (f₁ f₂)².
        double quartic = 1 / (f1 * f1 * f2 * f2);
        secondPerTecuTesla = SECOND_ORDER * TECU / (2 * f1 * f2 * (f1 + f2));
        thirdPerTecuDensity = THIRD_ORDER * SHAPE * TECU * quartic / 3;
        // Eq. 6 takes megahertz and gives centimetres.
        pathPerSquareTecu = 2.9344e7 * 1e24 * 0.01 * quartic;
        // Eq. 7, with the digits of Hoque and Jakowski (2008, eq. 31).
        double layer = SCALE_HEIGHT_KILOMETRES * Elementary.pow(PEAK_HEIGHT_KILOMETRES, 0.3);
        contentPerSquareTecu = FIRST_ORDER * 0.1108 * TECU * TECU / layer * quartic;
    }

    /**
     * Returns the peak density that goes with a vertical content, in electrons per cubic metre (equation 11, after
     * Pireaux and others, 2010). It is 0 at 2 TECU and below.
     */
    public static double peakDensity(double verticalTecu) {
        return Math.max(0, (20e12 - 6e12) / (455 - 138) * (verticalTecu - 455) + 20e12);
    }

    /**
     * Writes the terms of one line of sight into {@code terms}, and returns that object.
     *
     * @param fieldTesla the magnetic field's component along the signal's direction of travel
     * @param peakDensity the layer's peak density, in electrons per cubic metre
     */
    public HigherOrderTerms evaluate(
            double slantTecu, double elevationDegrees, double fieldTesla, double peakDensity, HigherOrderTerms terms) {
        double elevation = elevationDegrees * Elementary.RADIANS_PER_DEGREE;
        double cos = Elementary.cos(elevation);
        double squareTecu = slantTecu * slantTecu;
        return terms.set(
                secondPerTecuTesla * slantTecu * fieldTesla,
                thirdPerTecuDensity * slantTecu * peakDensity,
                pathPerSquareTecu * squareTecu * (1 / Math.sqrt(1 - 0.8260 * cos * cos) - 1),
                contentPerSquareTecu * squareTecu * Elementary.exp(-2.1844 * elevation));
    }
}
