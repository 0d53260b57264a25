package dev.overbound.hil.report;

import dev.overbound.hil.report.Row.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The deviations while the aircraft is established: closing on the runway along its course, and within full scale. A
 * holding circle or a go-around is kilometres off the path, and would flatten them.
 */
final class FinalApproach {
    private static final List<String> COLUMNS = List.of("lateral_ddm", "vertical_ddm", "lateral_m", "vertical_m");
    private static final double LATERAL_FULL_SCALE_DDM = 0.155;
    private static final double VERTICAL_FULL_SCALE_DDM = 0.175;

    /** The most drift across the course for each metre along it, about 2°. */
    private static final double MOST_DRIFT = 0.035;

    /** What noise moves a position by between epochs. */
    private static final double NOISE_METRES = 0.5;

    /** The plots are scaled from 5 NM, which is after the intercept, to where the flare leaves the glide path. */
    private static final double SCALED_FROM_METRES = 5 * 1852;

    private static final double SCALED_TO_METRES = 200;

    private final Map<String, Trace> traces = new HashMap<>();
    private final Map<String, Double> largest = new HashMap<>();
    private double lastDistanceMetres = Double.NaN;
    private double lastLateralMetres = Double.NaN;

    FinalApproach(Row row) {
        for (Cell cell : row.cells(COLUMNS)) {
            traces.put(cell.name(), new Trace(cell));
        }
    }

    /** Takes the row's present values. */
    void add(double distanceMetres) {
        double lateralMetres = value("lateral_m");
        double closedMetres = lastDistanceMetres - distanceMetres;
        boolean established = closedMetres > 0
                && Math.abs(lateralMetres - lastLateralMetres) <= MOST_DRIFT * closedMetres + NOISE_METRES
                && Math.abs(value("lateral_ddm")) < LATERAL_FULL_SCALE_DDM
                && !(Math.abs(value("vertical_ddm")) >= VERTICAL_FULL_SCALE_DDM);
        lastDistanceMetres = distanceMetres;
        lastLateralMetres = lateralMetres;
        for (Trace trace : traces.values()) {
            trace.envelope()
                    .add(distanceMetres / 1000, established ? trace.cell().value() : Double.NaN);
            double size = Math.abs(trace.cell().value());
            if (established && distanceMetres <= SCALED_FROM_METRES && distanceMetres >= SCALED_TO_METRES && size > 0) {
                largest.merge(trace.cell().name(), size, Math::max);
            }
        }
    }

    /** The largest deviation of the last miles, in the columns whose names end so; 0 if they were not flown. */
    double reach(String suffix) {
        return Math.max(largest.getOrDefault("lateral" + suffix, 0.0), largest.getOrDefault("vertical" + suffix, 0.0));
    }

    boolean wasFlown() {
        return !trace("lateral_m").isEmpty();
    }

    /** By kilometres to go. */
    Trace trace(String name) {
        return traces.get(name);
    }

    private double value(String name) {
        return trace(name).cell().value();
    }
}
