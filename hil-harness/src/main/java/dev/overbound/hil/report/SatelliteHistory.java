package dev.overbound.hil.report;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.hil.report.Row.Cell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the report draws of the satellites, in the same memory for a run of any length. */
final class SatelliteHistory {
    final SkyHistory sky = new SkyHistory();
    final StatusHistory statuses = new StatusHistory(Satellite.COUNT);
    final ElevationProfile sVert;

    /** For each service that used a satellite: the whole σ, and then its terms. */
    final Map<PositionSource, List<ElevationProfile>> budgets = new EnumMap<>(PositionSource.class);

    private final List<Cell> terms;

    SatelliteHistory(Row row) {
        sVert = new ElevationProfile(row.find("s_vert").orElseGet(() -> new Cell(new Field("no_s_vert"))));
        terms = row.cells().stream()
                .filter(cell -> cell.name().startsWith("sigma_"))
                .toList();
    }

    /** Takes the row's present values too. The source is none for a receiver that has only one. */
    void add(SatelliteReport report, PositionSource source) {
        sky.add(report);
        statuses.set(report.satellite().index(), report.status());
        if (report.status() == SatelliteStatus.USED) {
            sVert.add(report.elevationDegrees());
            for (ElevationProfile term : budgetOf(source)) {
                term.add(report.elevationDegrees());
            }
        }
    }

    private List<ElevationProfile> budgetOf(PositionSource source) {
        return budgets.computeIfAbsent(
                source, first -> terms.stream().map(ElevationProfile::new).toList());
    }
}
