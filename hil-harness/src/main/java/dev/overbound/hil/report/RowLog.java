package dev.overbound.hil.report;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Row.Cell;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code epochs.csv} or {@code satellites.csv}. The columns that scripts rely on come first, and never move. */
final class RowLog {
    private static final List<String> EPOCH_COLUMNS = List.of(
            "service", "reason", "sats_used", "x_m", "y_m", "z_m", "lat_deg", "lon_deg", "height_m", "hpl_m", "vpl_m");
    private static final List<String> SATELLITE_COLUMNS = List.of("status", "az_deg", "el_deg", "sigma_m");

    /** The errors in east, north and up lead; the judge's other columns come last. */
    private static final int LEADING_ERRORS = 3;

    private final CsvWriter csv;
    private final Cell[] columns;

    private RowLog(OutputFolder folder, String file, String keys, Set<Cell> ordered) {
        columns = ordered.toArray(new Cell[0]);
        List<String> header = new ArrayList<>(List.of(keys.split(" ")));
        for (Cell cell : columns) {
            header.add(cell.name());
        }
        csv = folder.csv(file, header);
    }

    static RowLog epochs(OutputFolder folder, ServiceProfile profile, Row row, List<Cell> judged) {
        Set<Cell> ordered = new LinkedHashSet<>(row.cells(EPOCH_COLUMNS));
        ordered.addAll(judged.subList(0, Math.min(LEADING_ERRORS, judged.size())));
        ordered.addAll(row.cells(profile.epochColumns()));
        ordered.addAll(row.cells());
        ordered.addAll(judged);
        return new RowLog(folder, "epochs.csv", "gps_week tow_s", ordered);
    }

    static RowLog satellites(OutputFolder folder, ServiceProfile profile, Row row) {
        Set<Cell> ordered = new LinkedHashSet<>(row.cells(SATELLITE_COLUMNS));
        ordered.addAll(row.cells(profile.satelliteColumns()));
        ordered.addAll(row.cells());
        return new RowLog(folder, "satellites.csv", "gps_week tow_s sat", ordered);
    }

    void write(long time) {
        writeTime(csv, time);
        writeCells();
    }

    void write(long time, String satellite) {
        writeTime(csv, time);
        csv.text(satellite);
        writeCells();
    }

    /** With as many decimals as the time tag has. */
    static CsvWriter writeTime(CsvWriter csv, long time) {
        int towDecimals = 0;
        for (long unit = GpsTime.SECOND; time % unit != 0; unit /= 10) {
            towDecimals++;
        }
        return csv.whole(GpsTime.week(time)).number(GpsTime.secondsOfWeek(time), towDecimals);
    }

    private void writeCells() {
        for (Cell cell : columns) {
            cell.writeTo(csv);
        }
        csv.endRow();
    }
}
