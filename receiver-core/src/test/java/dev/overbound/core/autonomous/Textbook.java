package dev.overbound.core.autonomous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.special.Erf;

/** The protection level of Blanch et al. (2012) with the default data, in whole matrices and with no flight code. */
final class Textbook {
    record Sighting(boolean gps, double azimuthDegrees, double elevationDegrees, double sigma, double accuracySigma) {}

    private record Mode(double prior, double[][] gain) {}

    private final List<Sighting> sky;
    private final List<Mode> modes = new ArrayList<>();
    private double unmonitored;

    Textbook(List<Sighting> sky) {
        this.sky = sky;
        long gps = sky.stream().filter(Sighting::gps).count();
        long galileo = sky.size() - gps;
        double severalGps = 2e-8 + Math.pow(gps * 2e-5, 2) / 2;
        double anyGalileo = galileo == 0 ? 0 : 3e-4 + galileo * 5e-5;
        unmonitored = severalGps * anyGalileo;
        add(severalGps, Sighting::gps);
        add(galileo == 0 ? 0 : 3e-4 + Math.pow(galileo * 5e-5, 2) / 2, s -> !s.gps());
        for (Sighting one : sky) {
            add(one.gps() ? 2e-5 : 5e-5, s -> s == one);
            add(one.gps() ? 2e-5 * anyGalileo : 0, s -> s == one || !s.gps());
        }
    }

    /** NaN if there is no bound. */
    double hplMetres(double share) {
        return unmonitored >= 1e-7 ? Double.NaN : Math.hypot(level(0, share), level(1, share));
    }

    private void add(double prior, Predicate<Sighting> leftOut) {
        double[][] gain = gain(leftOut);
        if (gain == null) {
            unmonitored += prior;
        } else if (prior > 0) {
            modes.add(new Mode(prior, gain));
        }
    }

    private double[][] gain(Predicate<Sighting> leftOut) {
        List<Sighting> kept = sky.stream().filter(leftOut.negate()).toList();
        List<Boolean> clocks = kept.stream().map(Sighting::gps).distinct().toList();
        if (kept.size() < 3 + Math.max(clocks.size(), 1)) {
            return null;
        }
        RealMatrix g = MatrixUtils.createRealMatrix(sky.size(), 3 + clocks.size());
        RealMatrix w = MatrixUtils.createRealMatrix(sky.size(), sky.size());
        for (Sighting s : kept) {
            int row = sky.indexOf(s);
            double azimuth = Math.toRadians(s.azimuthDegrees());
            double elevation = Math.toRadians(s.elevationDegrees());
            g.setEntry(row, 0, -Math.cos(elevation) * Math.sin(azimuth));
            g.setEntry(row, 1, -Math.cos(elevation) * Math.cos(azimuth));
            g.setEntry(row, 2, -Math.sin(elevation));
            g.setEntry(row, 3 + clocks.indexOf(s.gps()), 1);
            w.setEntry(row, row, 1 / (s.sigma() * s.sigma()));
        }
        RealMatrix weighted = g.transposeMultiply(w);
        return new LUDecomposition(weighted.multiply(g))
                .getSolver()
                .solve(weighted)
                .getData();
    }

    private double level(int axis, double share) {
        double[] all = gain(s -> false)[axis];
        double k = solve(x -> tail(x) - 5e-7 / (4 * modes.size() * 450));
        List<UnivariateFunction> terms = new ArrayList<>(List.of(term(2, all, all, k)));
        modes.forEach(mode -> terms.add(term(mode.prior(), mode.gain()[axis], all, k)));
        double allowed = share * (1e-7 - unmonitored) / (2 * 450);
        return solve(x -> terms.stream().mapToDouble(term -> term.value(x)).sum() - allowed);
    }

    private UnivariateFunction term(double weight, double[] gain, double[] all, double k) {
        double variance = 0;
        double bias = 0;
        double separation = 0;
        for (int i = 0; i < gain.length; i++) {
            variance += Math.pow(gain[i] * sky.get(i).sigma(), 2);
            bias += 0.75 * Math.abs(gain[i]);
            separation += Math.pow((gain[i] - all[i]) * sky.get(i).accuracySigma(), 2);
        }
        double offset = k * Math.sqrt(separation) + bias;
        double sigma = Math.sqrt(variance);
        return level -> weight * tail((level - offset) / sigma);
    }

    private static double tail(double x) {
        return x <= 0 ? 1 : Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    private static double solve(UnivariateFunction falling) {
        return new BisectionSolver(1e-7).solve(200, x -> Math.signum(falling.value(x)), 0, 1e8);
    }
}
