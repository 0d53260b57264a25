package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Line;

/** Reads the header lines that relate GPS time to UTC, beyond the present count of leap seconds. */
final class UtcLines {
    private UtcLines() {}

    /** RINEX 2's DELTA-UTC line. */
    static void readDeltaUtc(Line line, IonosphereUtc into) {
        keep(line.decimal(3, 22), line.decimal(22, 41), line.decimal(41, 50), line.decimal(50, 59), into);
    }

    /** A TIME SYSTEM CORR line, which is passed over unless it is from GPS time to UTC. */
    static void readTimeCorrection(Line line, IonosphereUtc into) {
        if (line.text(0, 4).equalsIgnoreCase("GPUT")) {
            keep(line.decimal(5, 22), line.decimal(22, 38), line.decimal(38, 45), line.decimal(45, 50), into);
        }
    }

    /** The rest of a LEAP SECONDS line, which may announce one at the end of a day of a week. */
    static void readNextLeap(Line line, IonosphereUtc into) {
        if (!line.isBlank(6, 12) && !line.isBlank(12, 18) && !line.isBlank(18, 24)) {
            int next = line.integer(6, 12);
            into.leapNanos = GpsTime.of(line.integer(12, 18), next) + line.integer(18, 24) * GpsTime.DAY;
            into.nextLeapSeconds = next;
        }
    }

    /** The fraction is some nanoseconds, so one that is blank or impossible is simply left at zero. */
    private static void keep(double biasSeconds, double drift, double secondsOfWeek, double week, IonosphereUtc into) {
        IonosphereUtc trial = new IonosphereUtc();
        trial.leapSeconds = 0;
        trial.utcBiasSeconds = biasSeconds;
        trial.utcDrift = drift;
        if (trial.hasUtc() && secondsOfWeek >= 0 && week >= 0) {
            into.utcBiasSeconds = biasSeconds;
            into.utcDrift = drift;
            into.utcTimeNanos = GpsTime.of((int) week, secondsOfWeek);
        }
    }
}
