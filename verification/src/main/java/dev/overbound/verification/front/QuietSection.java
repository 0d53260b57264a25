package dev.overbound.verification.front;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Page;
import java.util.Arrays;
import java.util.List;

/** The paper's figures 13 to 16, and their tables. */
final class QuietSection {
    private QuietSection() {}

    static void add(QuietDay quiet, Page page, OutputFolder out) {
        page.heading("A quiet ionosphere")
                .paragraph("VPL is the fault-free level alone, with no tropospheric term, as in the paper. Type 2 has"
                        + " steps of 0.1 mm/km, so 4.76 goes out as 4.8, which adds about 5 % to each rise.")
                .figure(approach(quiet.approach()), "The paper's figure 13.")
                .figure(day(quiet), "Its figure 14.");
        geometry(quiet.sightings(), page, out);
        CsvWriter csv = out.csv("vpl.csv", "run", "time_s", "vpl_sigma_vig_4_m", "vpl_sigma_vig_4_76_m");
        write(csv, "approach", quiet.approach());
        write(csv, "50_km", quiet.far());
        write(csv, "5_km", quiet.near());
    }

    private static Chart approach(QuietDay.Pair approach) {
        double[] kilometres = Arrays.stream(approach.conus().seconds())
                .map(seconds -> (PaperSetup.APPROACH_SECONDS - seconds) * PaperSetup.METRES_PER_SECOND / 1000)
                .toArray();
        return new Chart(
                        "VPL along the approach",
                        Axis.linear("To the threshold, km").reverse(),
                        Axis.linear("VPL, m").from(0))
                .line("4 mm/km", kilometres, approach.conus().vplMetres())
                .line("4.76 mm/km", kilometres, approach.guangdong().vplMetres());
    }

    private static Chart day(QuietDay quiet) {
        double[] seconds = quiet.far().conus().seconds();
        return new Chart(
                        "Rise of VPL from 4 to 4.76 mm/km",
                        Axis.clock("GPS time"),
                        Axis.linear("Rise, m").from(0))
                .line("At 50 km", seconds, quiet.far().differenceMetres())
                .line("At 5 km", seconds, quiet.near().differenceMetres());
    }

    private static void geometry(List<Sighting> sightings, Page page, OutputFolder out) {
        double[] elevations =
                sightings.stream().mapToDouble(Sighting::elevationDegrees).toArray();
        double[] leverages = sightings.stream().mapToDouble(Sighting::leverage).toArray();
        double[] limits =
                Arrays.stream(leverages).map(PaperSetup::rangeLimitMetres).toArray();
        Axis elevation = Axis.linear("Elevation, °").range(0, 90);
        page.figure(
                        new Chart(
                                        "s_vert over the day",
                                        elevation,
                                        Axis.linear("|s_vert|").from(0))
                                .points("Every satellite", elevations, leverages),
                        "Its figure 15, which shows seven satellites only.")
                .figure(
                        new Chart(
                                        "The airworthiness limit on a range",
                                        elevation,
                                        Axis.log("Limit, m").range(1, 1000))
                                .points("Every satellite", elevations, limits),
                        "Its figure 16: the vertical limit over |s_vert|.");
        CsvWriter csv = out.csv("svert.csv", "gps_week", "tow_s", "sat", "el_deg", "s_vert", "limit_m");
        for (Sighting seen : sightings) {
            csv.whole(GpsTime.week(seen.timeNanos()))
                    .number(GpsTime.secondsOfWeek(seen.timeNanos()), 0)
                    .text(seen.satellite().toString())
                    .number(seen.elevationDegrees(), 2)
                    .number(seen.sVert(), 4)
                    .number(PaperSetup.rangeLimitMetres(seen.sVert()), 2)
                    .endRow();
        }
    }

    private static void write(CsvWriter csv, String run, QuietDay.Pair pair) {
        for (int i = 0; i < pair.conus().seconds().length; i++) {
            csv.text(run)
                    .number(pair.conus().seconds()[i], 1)
                    .number(pair.conus().vplMetres()[i], 4)
                    .number(pair.guangdong().vplMetres()[i], 4)
                    .endRow();
        }
    }
}
