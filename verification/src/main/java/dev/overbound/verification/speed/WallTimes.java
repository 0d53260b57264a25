package dev.overbound.verification.speed;

import dev.overbound.hil.command.Console;
import dev.overbound.hil.io.InputException;
import dev.overbound.verification.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * The wall times of one course, from the start of each process to its end.
 *
 * @param peerSeconds NaN where {@code rnx2rtkp} is not installed
 */
record WallTimes(TimedRecording course, double seconds, double peerSeconds, long peerSolved, long reportBytes) {
    static final int HEAP_MIB = 64;
    static final long MOST_REPORT_BYTES = 5_000_000;

    private static final List<String> PEER =
            List.of("rnx2rtkp", "-p", "0", "-o", "peer.pos", "aircraft.obs", "broadcast.nav");

    /** Makes the recording in a folder, and runs the two in turn so that a busy machine slows both. */
    static WallTimes run(TimedRecording course, int runs, Path folder, Console console) throws IOException {
        console.progress(course.name() + ": simulating");
        hil(course.simulation(), folder);
        // Not timed: it fills the file cache, and the first replay after a build makes the class-data archive.
        hil(course.replay(), folder);
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        boolean peerRan = true;
        for (int i = 0; i < runs; i++) {
            console.progress(course.name() + ": run " + (i + 1) + " of " + runs);
            long start = System.nanoTime();
            hil(course.replay(), folder);
            long between = System.nanoTime();
            peerRan &= Host.run(PEER, folder, folder.resolve("peer.log"));
            ours[i] = (between - start) / 1e9;
            theirs[i] = (System.nanoTime() - between) / 1e9;
        }
        return new WallTimes(
                course,
                new Median().evaluate(ours),
                peerRan ? new Median().evaluate(theirs) : Double.NaN,
                peerRan ? solutionsIn(folder.resolve("peer.pos")) : 0,
                Files.size(folder.resolve("report.html")));
    }

    double ratio() {
        return seconds / peerSeconds;
    }

    String verdict() {
        return missed() ? "missed" : Double.isNaN(peerSeconds) ? "no peer" : "met";
    }

    boolean missed() {
        return ratio() > course.mostRatio() || reportBytes >= MOST_REPORT_BYTES;
    }

    static void hil(List<String> arguments, Path folder) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "OVERBOUND_JAVA_OPTS=-Xmx" + HEAP_MIB + "m",
                Host.root().resolve("bin").resolve("hil").toAbsolutePath().toString()));
        command.addAll(arguments);
        Path log = folder.resolve("hil.log");
        if (!Host.run(command, folder, log)) {
            throw new InputException("hil " + arguments.get(0) + " failed: "
                    + Files.readString(log).strip());
        }
    }

    private static long solutionsIn(Path positions) throws IOException {
        try (Stream<String> lines = Files.lines(positions)) {
            return lines.filter(line -> !line.startsWith("%")).count();
        }
    }
}
