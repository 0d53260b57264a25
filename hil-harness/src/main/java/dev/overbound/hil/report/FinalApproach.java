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

    /** The intercept is over once both deviations have been this near zero, or else at 5 NM. */
    private static final double CAPTURED_DDM = 0.002;

    private static final double CAPTURED_BY_METRES = 5 * 1852;

    /** Nearer than this, the flare leaves the glide path. */
    private static final double FLARE_METRES = 200;

    private final Map<String, Trace> traces = new HashMap<>();
    private final Map<String, Double> largest = new HashMap<>();
    private boolean captured;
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
        boolean onPath =
                Math.abs(value("lateral_ddm")) < CAPTURED_DDM && Math.abs(value("vertical_ddm")) < CAPTURED_DDM;
        captured = established && (captured || onPath || distanceMetres <= CAPTURED_BY_METRES);
        lastDistanceMetres = distanceMetres;
        lastLateralMetres = lateralMetres;
        for (Trace trace : traces.values()) {
            trace.envelope()
                    .add(distanceMetres / 1000, established ? trace.cell().value() : Double.NaN);
            double size = Math.abs(trace.cell().value());
            if (captured && distanceMetres >= FLARE_METRES && size > 0) {
                largest.merge(trace.cell().name(), size, Math::max);
            }
        }
    }

    /** The largest deviation between the intercept and the flare, in the columns whose names end so; or 0. */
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
