package dev.overbound.hil.report;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.hil.report.Row.Cell;
import java.util.ArrayList;
import java.util.List;

/** What the report draws of the satellites, in the same memory for a run of any length. */
final class SatelliteHistory {
    final SkyHistory sky = new SkyHistory();
    final StatusHistory statuses = new StatusHistory(Satellite.COUNT);
    final ElevationProfile sVert;

    /** The whole σ, and then its terms. */
    final ElevationProfile[] budget;

    SatelliteHistory(Row row) {
        sVert = new ElevationProfile(row.find("s_vert").orElseGet(() -> new Cell(new Field("no_s_vert"))));
        List<ElevationProfile> terms = new ArrayList<>();
        for (Cell cell : row.cells()) {
            if (cell.name().startsWith("sigma_")) {
                terms.add(new ElevationProfile(cell));
            }
        }
        budget = terms.toArray(new ElevationProfile[0]);
    }

    /** Takes the row's present values too. */
    void add(SatelliteReport report) {
        sky.add(report);
        statuses.set(report.satellite().index(), report.status());
        if (report.status() == SatelliteStatus.USED) {
            sVert.add(report.elevationDegrees());
            for (ElevationProfile term : budget) {
                term.add(report.elevationDegrees());
            }
        }
    }
}
