package dev.overbound.verification.uire;

import dev.overbound.core.atmosphere.HigherOrder;
import dev.overbound.core.atmosphere.HigherOrderTerms;
import dev.overbound.sbas.integrity.Uire;
import dev.overbound.verification.uire.field.MagneticField;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** From a content and a field to a curve for σ, by the flight code's closed forms (Schlüter and Hoque 2020, 2.5). */
final class Derivation {
    /** How many σ a normal error exceeds with a probability of 10⁻⁷. */
    static final double SIGMAS = 5.33;

    /** σ = a / (b + El²) + c, in metres and degrees. */
    record Curve(double a, double b, double c) {
        double boundMetres(double elevationDegrees) {
            return SIGMAS * (a / (b + elevationDegrees * elevationDegrees) + c);
        }
    }

    private final Assumptions assumed;
    private final HigherOrder closedForms;
    private final Curve fit;

    Derivation(Assumptions assumed) {
        this.assumed = assumed;
        closedForms = new HigherOrder(assumed.pair());
        fit = fit(elevation -> sumMetres(elevation) / SIGMAS);
    }

    /** The paper's range, in whole degrees. */
    static double[] elevations() {
        return IntStream.rangeClosed(2, 90).asDoubleStream().toArray();
    }

    /** Where σ_UIRE is meant to hold, in whole degrees. */
    static double[] boundedElevations() {
        return Arrays.stream(elevations())
                .filter(elevation -> elevation >= Assumptions.LEAST_BOUNDED_DEGREES)
                .toArray();
    }

    static double flightBoundMetres(double elevationDegrees) {
        return SIGMAS * Uire.sigmaMetres(elevationDegrees);
    }

    /** By least squares. For a given b the curve is linear in a and c, so only b is searched for. */
    static Curve fit(DoubleUnaryOperator sigmaMetres) {
        double b = new BrentOptimizer(1e-9, 1e-9)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(
                                trial -> regress(sigmaMetres, trial).getSumSquaredErrors()),
                        GoalType.MINIMIZE,
                        new SearchInterval(1, 10_000))
                .getPoint();
        SimpleRegression line = regress(sigmaMetres, b);
        return new Curve(line.getSlope(), b, line.getIntercept());
    }

    private static SimpleRegression regress(DoubleUnaryOperator sigmaMetres, double b) {
        SimpleRegression line = new SimpleRegression();
        for (double elevation : elevations()) {
            line.addData(1 / (b + elevation * elevation), sigmaMetres.applyAsDouble(elevation));
        }
        return line;
    }

    HigherOrderTerms terms(double elevationDegrees) {
        return closedForms.evaluate(
                assumed.verticalTecu() * Mapping.SHELL.factor(elevationDegrees),
                elevationDegrees,
                assumed.gauss() * MagneticField.TESLA_PER_GAUSS,
                HigherOrder.peakDensity(assumed.verticalTecu()),
                new HigherOrderTerms());
    }

    /** The worst case on the code. */
    double sumMetres(double elevationDegrees) {
        return -terms(elevationDegrees).codeErrorMetres();
    }

    Curve fit() {
        return fit;
    }

    /** The fit with c raised until it is nowhere under the sum, from 3° up. */
    Curve envelope() {
        return new Curve(fit.a(), fit.b(), fit.c() - leastMarginMetres(fit::boundMetres) / SIGMAS);
    }

    /** Of a bound over the sum, from 3° up. */
    double leastMarginMetres(DoubleUnaryOperator boundMetres) {
        return Arrays.stream(boundedElevations())
                .map(elevation -> boundMetres.applyAsDouble(elevation) - sumMetres(elevation))
                .min()
                .orElseThrow();
    }
}
