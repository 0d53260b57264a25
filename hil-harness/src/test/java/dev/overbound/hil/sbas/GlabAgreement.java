package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.L1SbasSatelliteReport;
import dev.overbound.sbas.L1SbasSolution;
import dev.overbound.sbas.status.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds a run of the L1 service against gLAB 6.0.0's output, epoch by epoch. */
final class GlabAgreement implements Consumer<L1SbasSolution> {
    private static final double LEVEL_SHARE = 0.0002;
    private static final double POSITION_SHARE_OF_VPL = 0.004;
    private static final double TERM_TOLERANCE = 0.002;
    private static final double KLOBUCHAR_METRES = 0.15;

    private static final Map<String, ToDoubleFunction<L1SbasSatelliteReport>> TERMS = Map.of(
            "el_deg", L1SbasSatelliteReport::elevationDegrees,
            "udrei", L1SbasSatelliteReport::udrei,
            "prc_m", L1SbasSatelliteReport::fastCorrectionMetres,
            "delta_udre", L1SbasSatelliteReport::deltaUdre,
            "sigma_flt_m", L1SbasSatelliteReport::sigmaFltMetres,
            "iono_m", L1SbasSatelliteReport::ionosphereMetres,
            "sigma_uire_m", L1SbasSatelliteReport::sigmaUireMetres,
            "sigma_tropo_m", L1SbasSatelliteReport::sigmaTropoMetres,
            "sigma_air_m", L1SbasSatelliteReport::sigmaAirMetres,
            "sigma_m", L1SbasSatelliteReport::sigmaMetres);

    private final String name;
    private final Mode mode;
    private final NavigableMap<Long, List<Expected>> epochs;
    private final NavigableMap<Long, List<Expected>> satellites;
    private final NavigableMap<Long, List<Expected>> gaps;
    private final NavigableMap<Double, List<String>> misses = new TreeMap<>();
    private final List<String> unexpected = new ArrayList<>();
    private int agreeing;
    private double worstLevel;
    private double worstPositionMetres;
    private double worstTerm;

    /** Takes the start that the names of the three files share, and the mode that gLAB was run in. */
    GlabAgreement(String name, Mode mode) {
        this.name = name;
        this.mode = mode;
        epochs = Expected.read(name + "-epochs.csv");
        satellites = Expected.read(name + "-satellites.csv");
        gaps = Expected.read(name + "-gaps.csv", "first_tow_s");
    }

    @Override
    public void accept(L1SbasSolution solution) {
        // gLAB prints a receiver's time tag without its milliseconds.
        long second = Math.round(GpsTime.seconds(solution.timeNanos())) * GpsTime.SECOND;
        double tow = GpsTime.secondsOfWeek(second);
        if (epochs.containsKey(second)) {
            List<String> faults = compare(solution, epochs.get(second).get(0));
            satellites.getOrDefault(second, List.of()).forEach(row -> compareTerms(solution, row, faults));
            if (faults.isEmpty()) {
                agreeing++;
            } else {
                misses.put(tow, faults);
            }
        } else if (solution.hasPosition() && solution.mode() == mode) {
            Map.Entry<Long, List<Expected>> gap = gaps.floorEntry(second);
            if (gap == null || gap.getValue().get(0).number("last_tow_s") < tow) {
                unexpected.add(String.valueOf(tow));
            }
        }
    }

    private List<String> compare(L1SbasSolution solution, Expected row) {
        List<String> faults = new ArrayList<>();
        if (solution.satellitesUsed() != row.number("sats_used")) {
            faults.add(
                    solution.satellitesUsed() + " satellites, not " + row.text("sats_used") + ": " + solution.reason());
            return faults;
        }
        double hpl = mode == Mode.APPROACH ? solution.approachHplMetres() : solution.hplMetres();
        double level = Math.max(
                Math.abs(hpl / row.number("hpl_m") - 1), Math.abs(solution.vplMetres() / row.number("vpl_m") - 1));
        double metres =
                solution.position().distanceTo(new Vector3(row.number("x_m"), row.number("y_m"), row.number("z_m")));
        worstLevel = Math.max(worstLevel, level);
        worstPositionMetres = Math.max(worstPositionMetres, metres);
        if (!(level <= LEVEL_SHARE)) {
            faults.add("levels " + level);
        }
        if (!(metres <= POSITION_SHARE_OF_VPL * row.number("vpl_m"))) {
            faults.add("position " + metres);
        }
        return faults;
    }

    private void compareTerms(L1SbasSolution solution, Expected row, List<String> faults) {
        Optional<L1SbasSatelliteReport> found = reports(solution)
                .filter(report -> report.status() == SatelliteStatus.USED
                        && report.satellite().toString().equals(row.text("sat")))
                .findFirst();
        if (found.isEmpty()) {
            faults.add(row.text("sat") + " unused");
            return;
        }
        // No grid gives so large a bound as Klobuchar's least.
        boolean klobuchar = mode == Mode.EN_ROUTE && row.number("sigma_uire_m") >= 4.5;
        TERMS.forEach((column, term) -> {
            double miss = Math.abs(term.applyAsDouble(found.get()) - row.number(column));
            boolean loose = klobuchar && "iono_m".equals(column);
            worstTerm = loose ? worstTerm : Math.max(worstTerm, miss);
            if (!(miss <= (loose ? KLOBUCHAR_METRES : TERM_TOLERANCE))) {
                faults.add(row.text("sat") + " " + column + " " + miss);
            }
        });
    }

    static Stream<L1SbasSatelliteReport> reports(L1SbasSolution solution) {
        return IntStream.range(0, solution.satelliteCount()).mapToObj(solution::satellite);
    }

    /** Returns what differs, by second of the week. */
    NavigableMap<Double, List<String>> misses() {
        return misses;
    }

    double worstPositionMetres() {
        return worstPositionMetres;
    }

    /** Asserts that 99 % of gLAB's epochs agree in everything, and that there is no solution where gLAB has none. */
    void assertAgrees() {
        System.out.println(this);
        assertThat((double) agreeing / epochs.size())
                .as("%s %s", this, misses.firstEntry())
                .isGreaterThanOrEqualTo(0.99);
        assertThat(unexpected).as("epochs with a solution that gLAB lacks").isEmpty();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: %d of %d epochs agree; worst level %.4f %%, position %.3f m, term %.5f",
                name,
                agreeing,
                epochs.size(),
                100 * worstLevel,
                worstPositionMetres,
                worstTerm);
    }
}
