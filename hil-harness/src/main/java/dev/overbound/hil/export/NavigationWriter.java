package dev.overbound.hil.export;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.stream.Event;
import java.util.function.Consumer;

/** Writes ephemerides as a RINEX 3.04 navigation file: LNAV for GPS, and F/NAV for Galileo. */
public final class NavigationWriter {
    /** F/NAV, with the clock of E1 and E5a. */
    private static final int FNAV_SOURCES = 0x102;

    /** For an ephemeris that has none, since a blank would mark the satellite as unusable for every service. */
    private static final double UNSTATED_ACCURACY_METRES = 2;

    private static final double FIT_HOURS = 4;

    private final Consumer<String> out;

    public NavigationWriter(Consumer<String> out) {
        this(out, new IonosphereUtc());
    }

    /**
     * Starts a file whose header has Klobuchar's coefficients and the leap seconds, where they are known. Its date is
     * the time at which they were heard, or else the start of GPS time.
     *
     * @since 0.2.0
     */
    public NavigationWriter(Consumer<String> out, IonosphereUtc parameters) {
        this.out = out;
        long dateNanos = GpsTime.isValid(parameters.receivedNanos) ? parameters.receivedNanos : 0;
        out.accept(RinexText.opening("N: GNSS NAV DATA", dateNanos)
                + headerLines(parameters)
                + RinexText.header("", "END OF HEADER"));
    }

    private static String headerLines(IonosphereUtc parameters) {
        StringBuilder lines = new StringBuilder();
        for (int half = 0; half < 2 && parameters.hasKlobucharAt(parameters.receivedNanos); half++) {
            StringBuilder content = new StringBuilder(half == 0 ? "GPSA " : "GPSB ");
            for (int i = 0; i < 4; i++) {
                content.append(RinexText.format("%12.4E", parameters.klobuchar[4 * half + i]));
            }
            lines.append(RinexText.header(content.toString(), "IONOSPHERIC CORR"));
        }
        if (parameters.hasUtc()) {
            lines.append(RinexText.header(RinexText.format("%6d", parameters.leapSeconds), "LEAP SECONDS"));
        }
        return lines.toString();
    }

    public void write(Event.Navigation event) {
        Ephemeris e = event.ephemeris();
        boolean gps = e.satellite.constellation() == Constellation.GPS;
        int week = GpsTime.week(e.orbitTimeNanos);
        String second = RinexText.twoDigits(Times.calendar(e.clockTimeNanos).getSecond());
        line(
                e.satellite + " " + RinexText.minute(e.clockTimeNanos) + second,
                e.clockBiasSeconds,
                e.clockDrift,
                e.clockDriftPerSecond);
        orbit(e.issueOfData, e.crsMetres, e.meanMotionOffsetRadiansPerSecond, e.meanAnomalyRadians);
        orbit(e.cucRadians, e.eccentricity, e.cusRadians, e.rootSemiMajorAxis);
        orbit(GpsTime.secondsOfWeek(e.orbitTimeNanos), e.cicRadians, e.nodeRadians, e.cisRadians);
        orbit(e.inclinationRadians, e.crcMetres, e.perigeeRadians, e.nodeRadiansPerSecond);
        orbit(e.inclinationRadiansPerSecond, gps ? 0 : FNAV_SOURCES, week, 0);
        double accuracyMetres = Double.isNaN(e.accuracyMetres) ? UNSTATED_ACCURACY_METRES : e.accuracyMetres;
        orbit(accuracyMetres, e.health, e.groupDelaySeconds, gps ? e.issueOfClock : 0);
        orbit(GpsTime.seconds(event.timeNanos() - week * GpsTime.WEEK), gps ? FIT_HOURS : 0);
    }

    private void orbit(double... values) {
        line("    ", values);
    }

    private void line(String start, double... values) {
        StringBuilder text = new StringBuilder(start);
        for (double value : values) {
            text.append(RinexText.format("%19.12E", value));
        }
        out.accept(text.append('\n').toString());
    }
}
