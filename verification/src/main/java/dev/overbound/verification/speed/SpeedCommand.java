package dev.overbound.verification.speed;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.host.Host;
import dev.overbound.verification.host.internal.Scratch;
import java.util.ArrayList;
import java.util.List;

/** {@code verify speed}. */
public final class SpeedCommand implements Command {
    private static final Option RUNS =
            Option.value("--runs", "N", "timed runs of each, whose median counts (default: 5)");
    private static final Option QUICK = Option.flag("--quick", "leave out the recording of 24 hours");
    private static final List<TimedRecording> HOURS =
            List.of(new TimedRecording(false, 1, 2), new TimedRecording(true, 1, 2));
    private static final TimedRecording DAY = new TimedRecording(false, 24, 1);

    @Override
    public String name() {
        return "speed";
    }

    @Override
    public Usage usage() {
        return new Usage("Times whole replays of an hour and of a day, beside rnx2rtkp.", "--runs 3 --out out/speed")
                .options(RUNS, QUICK, Option.OUT)
                .note("It simulates its own recordings, in a temporary folder of up to 200 MB.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        int runs = arguments.whole(RUNS, 5, 1, 99);
        List<TimedRecording> courses = new ArrayList<>(HOURS);
        if (!arguments.has(QUICK)) {
            courses.add(DAY);
        }
        List<WallTimes> races = new ArrayList<>();
        for (TimedRecording course : courses) {
            WallTimes race = Scratch.run(folder -> WallTimes.run(course, runs, folder, console));
            races.add(race);
            console.println(describe(race));
            console.flush();
        }
        try (OutputFolder folder = arguments.outputFolder()) {
            write(races, runs, folder);
            folder.commit();
            console.println("Report: " + folder.resolve("report.html"));
        }
        return races.stream().anyMatch(WallTimes::missed) ? CHECK_FAILED : DONE;
    }

    private static String describe(WallTimes race) {
        String peer = Double.isNaN(race.peerSeconds())
                ? "rnx2rtkp is not installed"
                : Decimals.fixed(race.ratio(), 2) + " times rnx2rtkp's " + Decimals.fixed(race.peerSeconds(), 2)
                        + " s (at most " + Decimals.plain(race.course().mostRatio()) + ")";
        return race.course().name() + ": " + Decimals.fixed(race.seconds(), 2) + " s, " + peer + "; report "
                + race.reportBytes() / 1000 + " kB: " + race.verdict();
    }

    private static void write(List<WallTimes> races, int runs, OutputFolder folder) {
        String[] columns = {
            "replay", "seconds", "peer_seconds", "peer_solved", "ratio", "most_ratio", "report_bytes", "verdict"
        };
        CsvWriter csv = folder.csv("speed.csv", columns);
        Table table = new Table(
                "Replay", "hil, s", "rnx2rtkp, s", "Its solutions", "Ratio", "At most", "Report, bytes", "Target");
        List<JsonObject> objects = new ArrayList<>();
        for (WallTimes race : races) {
            Object[] cells = {
                race.course().name(),
                race.seconds(),
                race.peerSeconds(),
                race.peerSolved(),
                race.ratio(),
                race.course().mostRatio(),
                race.reportBytes(),
                race.verdict()
            };
            JsonObject object = new JsonObject();
            for (int i = 0; i < cells.length; i++) {
                object.put(columns[i], cells[i]);
                csv.text(cells[i] instanceof Double number ? Decimals.fixed(number, 3) : cells[i].toString());
            }
            csv.endRow();
            table.row(cells);
            objects.add(object);
        }
        String machine = Host.describe();
        folder.write(
                "summary.json",
                new JsonObject()
                        .put("format_version", 1)
                        .put("machine", machine)
                        .put("runs", runs)
                        .put("heap_mib", WallTimes.HEAP_MIB)
                        .put("replays", objects));
        folder.write(
                "report.html",
                new Page("Replay speed", machine)
                        .table(table)
                        .paragraph("Simulated GPS recordings at 1 Hz. Each time is the median of " + runs
                                + " runs of the whole process, with all outputs, in a heap of " + WallTimes.HEAP_MIB
                                + " MiB. The peer runs as rnx2rtkp -p 0."));
    }
}
