package dev.overbound.verification.bench;

import dev.overbound.core.Receiver;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.verification.soak.Isolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.util.Statistics;

/** Takes every figure in one run, and sets each beside its target. */
final class Measurements {
    private static final double NO_TARGET = Double.NaN;
    private static final double MOST_OF_PEER = 0.25;
    private static final double MOST_INTERPRETED_MICROSECONDS = 10_000;
    private static final double MOST_MEMORY_KIB = 128;

    private final List<Figure> figures = new ArrayList<>();
    private final Timings timings;
    private final Console console;

    private Measurements(Timings timings, Console console) {
        this.timings = timings;
        this.console = console;
    }

    static List<Figure> take(Optional<Peer> peer, Timings timings, Console console) {
        Measurements m = new Measurements(timings, console);
        double peerMicroseconds = peer.map(Peer::microseconds).orElse(Double.NaN);
        m.add("pntpos_us", "RTKLIB's pntpos, µs an epoch", peerMicroseconds, NO_TARGET);
        m.add(
                "pntpos_satellites",
                "  its satellites",
                peer.map(Peer::satellites).orElse(Double.NaN),
                NO_TARGET);
        m.epoch("dfmc", "DFMC, 20 satellites", "dfmc", peerMicroseconds);
        m.stage("smoothing_us", "screening and smoothing", "screenAndSmooth");
        m.stage("orbits_us", "orbits and clocks", "orbits");
        m.stage("solver_us", "geometry, solution, residual test and velocity", "solve");
        m.stage("frame_us", "a frame", "frame");
        m.epoch("gast_d", "GAST D, 12 satellites", "gastD", peerMicroseconds);
        m.worst("worst_dfmc", "Worst DFMC epoch", "worstDfmc");
        m.worst("worst_gast_d", "Worst GAST D epoch", "worstGastD");
        m.add("allocated_bytes", "Bytes allocated in all four workloads", allocatedBytes(), 0);
        m.add("dfmc_memory_kib", "DFMC receiver, KiB", Footprint.receiverKib(Profiles.DFMC), MOST_MEMORY_KIB);
        m.add("gast_d_memory_kib", "GAST D receiver, KiB", Footprint.receiverKib(Profiles.GAST_D), MOST_MEMORY_KIB);
        m.jars("core", "no augmentation", Footprint.jarsKib(Receiver.class));
        m.jars("sbas", "SBAS", Footprint.jarsKib(Receiver.class, DfmcReceiver.class));
        m.jars("gbas", "GBAS", Footprint.jarsKib(Receiver.class, GbasReceiver.class));
        m.jars("flight", "every service", Footprint.flightJarsKib());
        return m.figures;
    }

    private void epoch(String key, String label, String method, double peerMicroseconds) {
        double microseconds = median(EpochBenchmark.class, method);
        add(key + "_us", label + ", µs an epoch", microseconds, NO_TARGET);
        add(key + "_of_pntpos", "  as a share of pntpos", microseconds / peerMicroseconds, MOST_OF_PEER);
    }

    private void jars(String key, String board, double kib) {
        add(key + "_jars_kib", "The jars of a board with " + board + ", KiB", kib, NO_TARGET);
    }

    private void stage(String key, String label, String method) {
        add(key, "  " + label + ", µs", median(StageBenchmark.class, method), NO_TARGET);
    }

    private void worst(String key, String label, String method) {
        add(key + "_us", label + ", µs", median(EpochBenchmark.class, method), NO_TARGET);
        Statistics shots = timings.interpreted(EpochBenchmark.class, method);
        add(key + "_interpreted_us", "  with -Xint, median", shots.getPercentile(50), MOST_INTERPRETED_MICROSECONDS);
        add(key + "_interpreted_max_us", "  with -Xint, slowest of " + shots.getN(), shots.getMax(), NO_TARGET);
    }

    private double median(Class<?> benchmarks, String method) {
        console.progress("timing " + method);
        return timings.compiled(benchmarks, method).getPercentile(50);
    }

    private static double allocatedBytes() {
        return List.of(Workload.dfmc(), Workload.gastD(), Workload.worstDfmc(), Workload.worstGastD()).stream()
                .mapToLong(workload -> Isolation.INTERPRETED
                        .run(workload.settings(), workload.events())
                        .bytes())
                .sum();
    }

    private void add(String key, String label, double value, double most) {
        Figure figure = new Figure(key, label, value, most);
        figures.add(figure);
        console.println(String.format("%-54s %12s  %s", label, figure.valueText(), figure.verdict())
                .stripTrailing());
        console.flush();
    }
}
