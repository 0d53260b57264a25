package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.math.Vector3;
import dev.overbound.sbas.DfmcSatelliteReport;
import dev.overbound.sbas.DfmcSolution;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** How far a run's solutions are from a recording's reference values. A missing value counts as infinitely far. */
final class Agreement implements Consumer<DfmcSolution> {
    private static final double LEVEL_TOLERANCE = 0.005;
    private static final double SIGMA_TOLERANCE_METRES = 0.002;
    private static final double POSITION_TOLERANCE_METRES = 0.05;

    private final String folder;
    private final Vector3 truth;
    private final NavigableMap<Long, List<Expected>> epochs;
    private final NavigableMap<Long, List<Expected>> satellites;
    private int levelsWithin;
    private int positionsWithin;
    private int satellitesSeen;
    private int unexpectedServices;
    private double worstLevel;
    private double worstSigmaMetres;
    private double worstPositionMetres;

    /** With no truth, positions are held to the reference's own. */
    Agreement(String folder, Vector3 truth) {
        this.folder = folder;
        this.truth = truth;
        epochs = Expected.read(folder + "/expected-epochs.csv");
        satellites = Expected.read(folder + "/expected-satellites.csv");
    }

    @Override
    public void accept(DfmcSolution solution) {
        if (epochs.containsKey(solution.timeNanos())) {
            compareEpoch(solution, epochs.get(solution.timeNanos()).get(0));
        } else if (solution.offersService() && solution.timeNanos() < epochs.lastKey()) {
            unexpectedServices++;
        }
        for (Expected row : satellites.getOrDefault(solution.timeNanos(), List.of())) {
            satellitesSeen++;
            double miss = IntStream.range(0, solution.satelliteCount())
                    .mapToObj(solution::satellite)
                    .filter(report -> report.satellite().toString().equals(row.text("sat")))
                    .mapToDouble(report -> sigmaMiss(report, row))
                    .findFirst()
                    .orElse(Double.NaN);
            worstSigmaMetres = worse(worstSigmaMetres, miss);
        }
    }

    private void compareEpoch(DfmcSolution solution, Expected row) {
        double level = worse(
                Math.abs(solution.approachHplMetres() / row.number("hpl_m") - 1),
                Math.abs(solution.vplMetres() / row.number("vpl_m") - 1));
        Vector3 place = truth != null ? truth : new Vector3(row.number("x_m"), row.number("y_m"), row.number("z_m"));
        double metres = solution.position().distanceTo(place);
        levelsWithin += level <= LEVEL_TOLERANCE ? 1 : 0;
        positionsWithin += metres <= POSITION_TOLERANCE_METRES ? 1 : 0;
        worstLevel = worse(worstLevel, level);
        worstPositionMetres = worse(worstPositionMetres, metres);
    }

    private static double sigmaMiss(DfmcSatelliteReport report, Expected row) {
        double[] misses = {
            report.sigmaMetres() - row.number("sigma_m"),
            report.sigmaDfcMetres() - row.number("sigma_dfc_m"),
            report.sigmaUireMetres() - row.number("sigma_uire_m"),
            report.sigmaTropoMetres() - row.number("sigma_tropo_m"),
            report.sigmaAirMetres() - row.number("sigma_air_m"),
            report.epsilonCorrMetres() - row.number("eps_corr_m"),
            report.deltaDfre() - row.number("delta_dfre"),
            report.dfrei() - row.number("dfrei")
        };
        double worst = 0;
        for (double miss : misses) {
            worst = worse(worst, Math.abs(miss));
        }
        return worst;
    }

    private static double worse(double first, double second) {
        return Double.isNaN(first + second) ? Double.POSITIVE_INFINITY : Math.max(first, second);
    }

    /** Takes the shares of the reference's epochs that must be within the tolerances. */
    void assertWithin(double levelShare, double positionShare) {
        String figures = String.format(
                Locale.ROOT,
                "%s: of %d epochs, %d levels (worst %.4f %%) and %d positions (worst %.4f m); worst of %d budgets %.5f m",
                folder,
                epochs.size(),
                levelsWithin,
                100 * worstLevel,
                positionsWithin,
                worstPositionMetres,
                satellitesSeen,
                worstSigmaMetres);
        System.out.println(figures);
        assertThat((double) levelsWithin / epochs.size()).as(figures).isGreaterThanOrEqualTo(levelShare);
        assertThat((double) positionsWithin / epochs.size()).as(figures).isGreaterThanOrEqualTo(positionShare);
        assertThat(worstSigmaMetres).as(figures).isLessThanOrEqualTo(SIGMA_TOLERANCE_METRES);
        assertThat(satellitesSeen)
                .isEqualTo(satellites.values().stream().mapToInt(List::size).sum());
        assertThat(unexpectedServices)
                .as("epochs with a service that the reference lacks")
                .isZero();
    }
}
