package dev.overbound.verification.front;

import static dev.overbound.hil.output.Decimals.fixed;
import static dev.overbound.hil.output.Decimals.plain;

import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Page;
import dev.overbound.verification.front.Overtaking.Pass;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's figures 18 to 24, and their table. */
final class OvertakingSection {
    private static final double[] SECONDS = IntStream.rangeClosed(0, PaperSetup.APPROACH_SECONDS)
            .asDoubleStream()
            .toArray();
    private static final Axis TIME = Axis.linear("Time from 50 km, s");
    private static final Axis ERROR = Axis.linear("Range error, m");

    private OvertakingSection() {}

    static void add(Overtaking low, Overtaking high, Page page, OutputFolder out) {
        Chart byWidth = new Chart("Widths at 400 m/s, " + title(low), TIME, ERROR);
        Overtaking.WIDTHS_KM.forEach(
                km -> byWidth.line(plain(km) + " km", SECONDS, low.at(400, km).errorMetres()));
        Chart bySpeed = new Chart("Speeds at 60 km, " + title(low), TIME, ERROR);
        Overtaking.SPEEDS.forEach(speed ->
                bySpeed.line(plain(speed) + " m/s", SECONDS, low.at(speed, 60).errorMetres()));
        page.heading("A front of 128 mm/km from behind")
                .paragraph(
                        "It reaches one satellite's pierce point when the aircraft is 50 km out, and no monitor runs."
                                + " The smoothed range first follows the carrier, the wrong way; the station's does so later.")
                .figure(byWidth, "The paper's figures 18 and 19.")
                .figure(bySpeed, "Its figure 20.")
                .figure(sweep(low), "Its figures 21 and 22.")
                .figure(sweep(high))
                .figure(againstLimit(low), "Its figure 23.")
                .figure(againstLimit(high), "Its figure 24.");

        CsvWriter csv = out.csv(
                "overtaking.csv", "sat", "el_deg", "speed_m_s", "width_km", "range_error_m", "time_s", "limit_m");
        for (Overtaking sweep : List.of(low, high)) {
            for (Pass pass : sweep.passes()) {
                int second = pass.worstSecond();
                csv.text(sweep.satellite().toString())
                        .number(sweep.elevationDegrees()[second], 1)
                        .number(pass.speed(), 0)
                        .number(pass.widthKm(), 0)
                        .number(pass.errorMetres()[second], 3)
                        .whole(second)
                        .number(sweep.limitMetres()[second], 2)
                        .endRow();
            }
        }
    }

    private static String title(Overtaking sweep) {
        return sweep.satellite() + " at " + fixed(sweep.meanElevationDegrees(), 0) + "°";
    }

    private static Chart sweep(Overtaking sweep) {
        Chart chart = new Chart("Worst error, " + title(sweep), Axis.linear("Speed, m/s"), ERROR.from(0));
        double[] speeds =
                Overtaking.SPEEDS.stream().mapToDouble(Double::doubleValue).toArray();
        for (double km : Overtaking.WIDTHS_KM) {
            chart.line(
                    plain(km) + " km",
                    speeds,
                    Arrays.stream(speeds)
                            .map(speed -> sweep.at(speed, km).worstMetres())
                            .toArray());
        }
        return chart;
    }

    private static Chart againstLimit(Overtaking sweep) {
        Pass worst = sweep.worst();
        return new Chart("The worst front against the limit, " + title(sweep), TIME, ERROR.from(0))
                .line(
                        plain(worst.speed()) + " m/s, " + plain(worst.widthKm()) + " km",
                        SECONDS,
                        Arrays.stream(worst.errorMetres()).map(Math::abs).toArray())
                .dashes("Limit", SECONDS, sweep.limitMetres())
                .in(Colour.RED);
    }
}
