package dev.overbound.verification.speed;

import java.util.List;

/**
 * One simulated recording at 1 Hz, and the time that its replay may take as a multiple of the peer's. It is GPS alone,
 * because Debian's RTKLIB does not use F/NAV, and would solve half the satellites that the receiver does.
 */
record TimedRecording(boolean gbas, int hours, double mostRatio) {
    String name() {
        return (gbas ? "GAST D, " : "SBAS, ") + hours + " h";
    }

    List<String> simulation() {
        return words("simulate --out . --with systems=gps rate_hz=1 duration_s=" + hours * 3600
                + (gbas ? " service=gast-d" : ""));
    }

    /** For GBAS it reads a reference receiver and emulates the station too, which is work that the peer does not do. */
    List<String> replay() {
        return words("replay --obs aircraft.obs --nav broadcast.nav --truth truth.csv --out . "
                + (gbas ? "--gast d --reference reference-1.obs" : "--sbas frames.ems"));
    }

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }
}
