package dev.overbound.hil.export;

import static dev.overbound.hil.export.RinexText.format;
import static dev.overbound.hil.export.RinexText.header;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import java.time.LocalDateTime;
import java.util.function.Consumer;

/** Writes one receiver's epochs as a RINEX 3.04 observation file. */
public final class ObservationWriter {
    private static final long MINUTE_NANOS = 60 * GpsTime.SECOND;

    private final String marker;
    private final FrequencyPair pair;
    private final Consumer<String> out;
    private final StringBuilder text = new StringBuilder();
    private boolean started;

    /** The pair is {@link FrequencyPair#L1_L5} or, for GPS alone, {@link FrequencyPair#L1_L2}. */
    public ObservationWriter(String marker, FrequencyPair pair, Consumer<String> out) {
        this.marker = marker;
        this.pair = pair;
        this.out = out;
    }

    /** The first epoch's position goes in the header. */
    public void write(Epoch epoch, Vector3 ecefMetres) {
        if (!started) {
            out.accept(headerAt(epoch.timeNanos(), ecefMetres));
            started = true;
        }
        text.setLength(0);
        text.append("> ").append(RinexText.minute(epoch.timeNanos()));
        field(secondOf(epoch.timeNanos()), 11, 7).append("  0");
        field(epoch.size(), 3, 0).append('\n');
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            text.append(measurement.satellite());
            signal(measurement.l1(), pair.firstHertz()).append("  ");
            signal(measurement.l5(), pair.secondHertz()).append('\n');
        }
        out.accept(text.toString());
    }

    private String headerAt(long timeNanos, Vector3 at) {
        boolean l5 = pair.secondHertz() < FrequencyPair.L2_HERTZ;
        String types = "    6 C1C L1C S1C " + (l5 ? "C5Q L5Q S5Q" : "C2W L2W S2W");
        LocalDateTime first = Times.calendar(timeNanos);
        String date = format("%6d%6d%6d", first.getYear(), first.getMonthValue(), first.getDayOfMonth());
        String time = format("%6d%6d%13.7f", first.getHour(), first.getMinute(), secondOf(timeNanos));
        return RinexText.opening("OBSERVATION DATA", timeNanos)
                + header(marker, "MARKER NAME")
                + header("NON_PHYSICAL", "MARKER TYPE")
                + header(format("%-20s%s", "SIMULATED", "SIMULATED"), "OBSERVER / AGENCY")
                + header(format("%20s%s", "", "SIMULATED"), "REC # / TYPE / VERS")
                + header(format("%20s%s", "", "SIMULATED"), "ANT # / TYPE")
                + header(format("%14.4f%14.4f%14.4f", at.x(), at.y(), at.z()), "APPROX POSITION XYZ")
                + header(format("%14.4f%14.4f%14.4f", 0.0, 0.0, 0.0), "ANTENNA: DELTA H/E/N")
                + header("G" + types, "SYS / # / OBS TYPES")
                + (l5 ? header("E" + types, "SYS / # / OBS TYPES") : "")
                + header("DBHZ", "SIGNAL STRENGTH UNIT")
                + header(date + time + "     GPS", "TIME OF FIRST OBS")
                + phaseShifts("G", l5 ? "L5Q" : "L2W")
                + (l5 ? phaseShifts("E", "L5Q") : "")
                // Both are mandatory, even in a file with no GLONASS.
                + header("  0", "GLONASS SLOT / FRQ #")
                + header(format(" %-13s%-13s%-13s%s", "C1C", "C1P", "C2C", "C2P"), "GLONASS COD/PHS/BIS")
                + header("", "END OF HEADER");
    }

    /** A simulated carrier needs no shift. */
    private static String phaseShifts(String system, String second) {
        return header(system + " L1C  0.00000", "SYS / PHASE SHIFT")
                + header(system + " " + second + "  0.00000", "SYS / PHASE SHIFT");
    }

    private StringBuilder signal(Signal signal, double hertz) {
        field(signal.codeMetres(), 14, 3).append("  ");
        field(signal.carrierMetres() * hertz / Wgs84.LIGHT_METRES_PER_SECOND, 14, 3);
        text.append(signal.locked() ? "  " : "1 ");
        return field(signal.cn0DbHz(), 14, 3);
    }

    private StringBuilder field(double value, int width, int decimals) {
        String digits = Decimals.fixed(value, decimals);
        return text.append(" ".repeat(Math.max(0, width - digits.length()))).append(digits);
    }

    private static double secondOf(long timeNanos) {
        return GpsTime.seconds(timeNanos % MINUTE_NANOS);
    }
}
