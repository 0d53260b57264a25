package dev.overbound.verification.uire.ray;

import dev.overbound.core.atmosphere.HigherOrder;
import dev.overbound.hil.simulation.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Electron density by height: Chapman layers under a plasmasphere (Schlüter and Hoque 2020, eq. 13 to 16). Immutable. */
public final class Profile {
    /**
     * The number of values that are drawn for a profile.
     *
     * @since 0.2.0
     */
    public static final int FREEDOMS = 10;

    private static final double PLASMASPHERE_SCALE_KILOMETRES = 10_000;

    private final List<ChapmanLayer> layers;
    private final double plasmasphereDensity;
    private final double[] atNodes = new double[Strata.COUNT];

    /** The first layer is F2. The plasmasphere's content lies between that one's peak and the satellite. */
    public Profile(List<ChapmanLayer> layers, double plasmasphereTecu) {
        this.layers = List.copyOf(layers);
        double thickness =
                PLASMASPHERE_SCALE_KILOMETRES * (decay(f2().peakKilometres()) - decay(Strata.TOP_KILOMETRES));
        plasmasphereDensity = plasmasphereTecu * HigherOrder.TECU / (1000 * thickness);
        for (int i = 0; i < Strata.COUNT; i++) {
            atNodes[i] = density(Strata.kilometres(i));
        }
    }

    /**
     * Draws the layers and their shares of the content evenly from the ranges of the paper's section 3.1.1. The heights
     * are those under an overhead sun; the sun's zenith angle is drawn too, and lifts them.
     */
    public static Profile drawn(double verticalTecu, double mostSunDegrees, Draws draws) {
        return within(
                verticalTecu,
                mostSunDegrees,
                DoubleStream.generate(draws::uniform).limit(FREEDOMS).toArray());
    }

    /**
     * Returns one of the profiles that {@link #drawn} can give.
     *
     * @param fractions {@link #FREEDOMS} numbers from 0 to 1, each of which places a value in its range: the shares of
     *     the plasmasphere, F1 and E, the sun's angle, and then the peak and the scale height of F2, F1 and E
     * @since 0.2.0
     */
    public static Profile within(double verticalTecu, double mostSunDegrees, double[] fractions) {
        PrimitiveIterator.OfDouble next = Arrays.stream(fractions).iterator();
        double plasmasphere = verticalTecu * between(0.05, 0.10, next);
        double ionosphere = verticalTecu - plasmasphere;
        double f1 = ionosphere * between(0.05, 0.20, next);
        double e = ionosphere * between(0, 0.05, next);
        double sun = between(0, mostSunDegrees, next);
        return new Profile(
                List.of(
                        ChapmanLayer.holding(ionosphere - f1 - e, between(250, 550, next), between(60, 90, next))
                                .underSun(sun),
                        ChapmanLayer.holding(f1, between(180, 220, next), between(40, 60, next))
                                .underSun(sun),
                        ChapmanLayer.holding(e, between(100, 120, next), between(5, 15, next))
                                .underSun(sun)),
                plasmasphere);
    }

    private static double between(double least, double most, PrimitiveIterator.OfDouble fractions) {
        return least + (most - least) * fractions.nextDouble();
    }

    private ChapmanLayer f2() {
        return layers.get(0);
    }

    /** In electrons per cubic metre. */
    public double density(double kilometres) {
        double density = kilometres >= f2().peakKilometres() ? plasmasphereDensity * decay(kilometres) : 0;
        for (ChapmanLayer layer : layers) {
            density += layer.density(kilometres);
        }
        return density;
    }

    double densityIn(int stratum) {
        return atNodes[stratum];
    }

    private static double decay(double kilometres) {
        return Math.exp(-kilometres / PLASMASPHERE_SCALE_KILOMETRES);
    }
}
