package dev.overbound.verification.speed;

import dev.overbound.verification.host.Host;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * The wall times in which {@code hil inspect} and {@code convbin} read one log, from the start of each process to its end.
 *
 * @param peerSeconds NaN where {@code convbin} is not installed
 */
record DecodingTimes(String name, TimedLog log, long bytes, double seconds, double peerSeconds, long peerEpochs) {
    private static final String RINEX = "peer.obs";

    /** Runs the two in turn, so that a busy machine slows both. */
    static DecodingTimes run(String name, Path source, int runs, Path folder) throws IOException {
        TimedLog log = TimedLog.write(source, folder.resolve("hour.log"));
        List<String> inspect = List.of("inspect", log.file().toString());
        // Not timed: the first replay after a build makes the class-data archive, and a first reading fills the file
        // cache.
        WallTimes.hil(
                List.of("replay", "--scenario", "static", "--with", "duration_s=10", "--settle", "0", "--out", "."),
                folder);
        WallTimes.hil(inspect, folder);
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        boolean peerRan = true;
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            WallTimes.hil(inspect, folder);
            long between = System.nanoTime();
            peerRan &= Host.run(log.convbin(RINEX), folder, folder.resolve("peer.log"));
            ours[i] = (between - start) / 1e9;
            theirs[i] = (System.nanoTime() - between) / 1e9;
        }
        return new DecodingTimes(
                name,
                log,
                Files.size(log.file()),
                new Median().evaluate(ours),
                peerRan ? new Median().evaluate(theirs) : Double.NaN,
                epochsIn(folder.resolve(RINEX)));
    }

    double ratio() {
        return seconds / peerSeconds;
    }

    boolean missed() {
        return ratio() > 1;
    }

    String verdict() {
        return missed() ? "missed" : Double.isNaN(peerSeconds) ? "no peer" : "met";
    }

    private static long epochsIn(Path rinex) throws IOException {
        if (!Files.exists(rinex)) {
            return 0;
        }
        try (Stream<String> lines = Files.lines(rinex, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith(">")).count();
        }
    }
}
