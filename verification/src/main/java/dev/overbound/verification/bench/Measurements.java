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
import java.util.stream.Stream;
import org.openjdk.jmh.util.Statistics;

/** Takes every figure in one run, and sets each beside its target. */
final class Measurements {
    private static final double NO_TARGET = Double.NaN;
    private static final double MOST_MEMORY_KIB = 128;
    private static final double MOST_MULTI_MODE_MEMORY_KIB = 256;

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
        for (StandardWorkload workload : StandardWorkload.values()) {
            if (workload.isWorst()) {
                m.worst(workload, peerMicroseconds);
            } else {
                m.usual(workload, peerMicroseconds);
            }
        }
        m.add("allocated_bytes", "Bytes allocated in all the workloads", allocatedBytes(), 0);
        m.add("dfmc_memory_kib", "DFMC receiver, KiB", Footprint.receiverKib(Profiles.DFMC), MOST_MEMORY_KIB);
        m.add("gast_d_memory_kib", "GAST D receiver, KiB", Footprint.receiverKib(Profiles.GAST_D), MOST_MEMORY_KIB);
        m.add("l1_sbas_memory_kib", "L1 SBAS receiver, KiB", Footprint.receiverKib(Profiles.L1_SBAS), NO_TARGET);
        m.add(
                "autonomous_memory_kib",
                "Autonomous receiver, KiB",
                Footprint.receiverKib(Profiles.AUTONOMOUS),
                NO_TARGET);
        m.add(
                "multi_mode_memory_kib",
                "Multi-mode receiver with every service, KiB",
                Footprint.receiverKib(Profiles.AUTO),
                MOST_MULTI_MODE_MEMORY_KIB);
        m.jars("core", "no augmentation", Footprint.jarsKib(Receiver.class));
        m.jars("sbas", "SBAS", Footprint.jarsKib(Receiver.class, DfmcReceiver.class));
        m.jars("gbas", "GBAS", Footprint.jarsKib(Receiver.class, GbasReceiver.class));
        m.jars("flight", "every service", Footprint.flightJarsKib());
        return m.figures;
    }

    private void usual(StandardWorkload workload, double peerMicroseconds) {
        console.progress("timing " + workload.key());
        double microseconds = timings.compiled(workload);
        add(workload.key() + "_us", workload.title() + ", µs an epoch", microseconds, NO_TARGET);
        add(
                workload.key() + "_of_pntpos",
                "  as a share of pntpos",
                microseconds / peerMicroseconds,
                mostOfPeer(workload));
        if (workload == StandardWorkload.DFMC) {
            stage("smoothing_us", "screening and smoothing", "screenAndSmooth");
            stage("orbits_us", "orbits and clocks", "orbits");
            stage("solver_us", "geometry, solution, residual test and velocity", "solve");
            stage("frame_us", "a frame", "frame");
        }
    }

    private void worst(StandardWorkload workload, double peerMicroseconds) {
        String key = workload.key();
        console.progress("timing " + key);
        double microseconds = timings.compiled(workload);
        add(key + "_us", workload.title() + ", µs", microseconds, NO_TARGET);
        add(key + "_of_pntpos", "  in times pntpos", microseconds / peerMicroseconds, NO_TARGET);
        Statistics shots = timings.interpreted(workload);
        double median = shots.getPercentile(50);
        add(key + "_interpreted_us", "  with -Xint, median", median, NO_TARGET);
        add(
                key + "_interpreted_of_pntpos",
                "  with -Xint, in times pntpos",
                median / peerMicroseconds,
                mostOfPeer(workload));
        add(key + "_interpreted_max_us", "  with -Xint, slowest of " + shots.getN(), shots.getMax(), NO_TARGET);
    }

    /** The target in times {@code pntpos}: compiled for a usual epoch, and interpreted for a worst one. */
    private static double mostOfPeer(StandardWorkload workload) {
        return switch (workload) {
            case DFMC -> 0.13;
            case GAST_D -> 0.16;
            case L1_SBAS -> 1.0 / 4;
            case AUTONOMOUS -> 1;
            case MULTI_MODE -> 1.0 / 3;
            case WORST_MULTI_MODE -> 250;
            case WORST_DFMC -> 80;
            case WORST_GAST_D -> 100;
            default -> NO_TARGET;
        };
    }

    private void jars(String key, String board, double kib) {
        add(key + "_jars_kib", "The jars of a board with " + board + ", KiB", kib, NO_TARGET);
    }

    private void stage(String key, String label, String method) {
        console.progress("timing " + method);
        add(key, "  " + label + ", µs", timings.compiledStage(method), NO_TARGET);
    }

    private static double allocatedBytes() {
        return Stream.of(StandardWorkload.values())
                .map(StandardWorkload::build)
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
