package dev.overbound.verification.speed;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.verification.host.Host;
import dev.overbound.verification.host.internal.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The command {@code verify decoding}, which times the reading of chips' logs beside RTKLIB's converter.
 *
 * @since 0.2.0
 */
public final class DecodingCommand implements Command {
    private static final Option LOG = Option.values("--log", "FILE", "a chip's log to time: UBX, SBF or RTCM 3");
    private static final Option RUNS =
            Option.value("--runs", "N", "timed runs of each, whose median counts (default: 5)");

    private static final List<String> RECORDINGS = List.of(
            "kharkiv-2020-209/egnos.ubx.gz",
            "boulder-2025-240/walk.ubx.gz",
            "tokyo-2026-162/g5.sbf.gz",
            "stromlo-2018-195/str1.rtcm3.gz");

    @Override
    public String name() {
        return "decoding";
    }

    @Override
    public Usage usage() {
        return new Usage("Times the decoding of an hour of a chip's log, beside convbin.", "--log flight.ubx")
                .options(LOG, RUNS, Option.OUT)
                .note("""
                        A shorter log is repeated, with its times moved on, until it makes an hour. With no --log it takes
                        the simulator's log, and the tests' recordings if they lie beside the checkout.""");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        int runs = arguments.whole(RUNS, 5, 1, 99);
        try (OutputFolder out = arguments.outputFolder()) {
            console.println(Host.describe());
            List<DecodingTimes> all = new ArrayList<>();
            if (!arguments.has(LOG)) {
                all.add(tell(simulated(runs), console));
            }
            for (Path log : arguments.has(LOG) ? arguments.paths(LOG) : recordings()) {
                String name = log.toFile().getName();
                all.add(tell(Scratch.run(folder -> DecodingTimes.run(name, log, runs, folder)), console));
            }
            write(all, out);
            out.commit();
            return all.stream().anyMatch(DecodingTimes::missed) ? CHECK_FAILED : DONE;
        }
    }

    private static DecodingTimes simulated(int runs) {
        return Scratch.run(folder -> {
            WallTimes.hil(List.of("simulate", "--write-sbf", "--with", "duration_s=3600", "--out", "."), folder);
            return DecodingTimes.run("simulated", folder.resolve("aircraft.sbf"), runs, folder);
        });
    }

    private static List<Path> recordings() {
        Path data = Host.root().resolveSibling("shared/data");
        return RECORDINGS.stream().map(data::resolve).filter(Files::exists).toList();
    }

    private static DecodingTimes tell(DecodingTimes times, Console console) {
        String peer = Double.isNaN(times.peerSeconds())
                ? "convbin is not installed"
                : Decimals.fixed(times.ratio(), 2) + " times convbin's " + Decimals.fixed(times.peerSeconds(), 2)
                        + " s for " + times.peerEpochs() + " epochs";
        console.println(times.name() + " (" + times.log().format().title() + ", "
                + times.log().epochs() + " epochs, "
                + Decimals.fixed(times.bytes() / 1e6, 1) + " MB): " + Decimals.fixed(times.seconds(), 2) + " s, " + peer
                + ": " + times.verdict());
        console.flush();
        return times;
    }

    private static void write(List<DecodingTimes> all, OutputFolder out) {
        CsvWriter csv = out.csv(
                "decoding.csv",
                "log",
                "format",
                "span_s",
                "epochs",
                "bytes",
                "seconds",
                "peer_seconds",
                "peer_epochs",
                "verdict");
        for (DecodingTimes times : all) {
            TimedLog log = times.log();
            csv.text(times.name()).text(log.format().title()).number(GpsTime.seconds(log.spanNanos()), 0);
            csv.whole(log.epochs()).whole(times.bytes()).number(times.seconds(), 3);
            csv.number(times.peerSeconds(), 3)
                    .whole(times.peerEpochs())
                    .text(times.verdict())
                    .endRow();
        }
    }
}
