package dev.overbound.hil.replay;

import dev.overbound.core.output.Arinc429Encoder;
import dev.overbound.core.output.NmeaEncoder;
import dev.overbound.core.output.OutputFix;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.format.rinex.LeapSeconds;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.stream.Event;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** Passes each solution of a run through the flight code's encoders, to files or to whoever else listens. */
final class AvionicsOutput {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final OutputFix fix = new OutputFix();
    private final NmeaEncoder nmea = new NmeaEncoder();
    private final Arinc429Encoder arinc = new Arinc429Encoder(0);
    private final byte[] sentences = new byte[NmeaEncoder.MOST_BYTES];
    private final int[] words = new int[Arinc429Encoder.GNSS_WORDS];
    private final List<Consumer<String>> nmeaListeners = new ArrayList<>();
    private CsvWriter arincFile;
    private boolean hasBroadcastUtc;

    /** The geoid's height is that of the receiver's settings. Their default of 0 says that it is not known. */
    AvionicsOutput(Settings settings) {
        Setting geoid = settings.find("geoid_height_m");
        fix.setGeoidHeightMetres(geoid == null || settings.get(geoid) == 0 ? Double.NaN : settings.get(geoid));
    }

    /** Writes the files that the options ask for. */
    static AvionicsOutput of(Settings settings, Arguments arguments, OutputFolder folder) {
        AvionicsOutput output = new AvionicsOutput(settings);
        if (arguments.has(Options.WRITE_NMEA)) {
            output.writeNmea(folder);
        }
        if (arguments.has(Options.WRITE_ARINC)) {
            output.writeArinc(folder);
        }
        return output;
    }

    void writeNmea(OutputFolder folder) {
        sendNmea(folder.open("nmea.txt")::write);
    }

    /** The listener gets all the sentences of one epoch at a time. */
    void sendNmea(Consumer<String> listener) {
        nmeaListeners.add(listener);
    }

    void writeArinc(OutputFolder folder) {
        arincFile = folder.csv("arinc429.csv", "gps_week", "tow_s", "bus", "label", "word_hex");
    }

    /** Takes each event, with the solution that it gave or else null. */
    void take(Event event, Solution solution) {
        // A navigation file's count may be out of date, so only one that the table has not reached is believed.
        if (event instanceof Event.Ionosphere sent
                && sent.parameters().nextLeapSeconds > leapSecondsAt(event.timeNanos())) {
            hasBroadcastUtc |= fix.onIonosphereUtc(sent.parameters());
        }
        if (solution == null || nmeaListeners.isEmpty() && arincFile == null) {
            return;
        }
        if (!hasBroadcastUtc) {
            fix.onLeapSeconds(leapSecondsAt(solution.timeNanos()));
        }
        fix.take(solution);
        if (!nmeaListeners.isEmpty()) {
            String text = new String(sentences, 0, nmea.write(fix, sentences), StandardCharsets.US_ASCII);
            nmeaListeners.forEach(listener -> listener.accept(text));
        }
        if (arincFile != null) {
            writeWords(solution.timeNanos(), "gnss", arinc.gnssWords(fix, words));
            writeWords(solution.timeNanos(), "deviation", arinc.deviationWords(fix, words));
        }
    }

    private void writeWords(long timeNanos, String bus, int count) {
        for (int i = 0; i < count; i++) {
            String label = Integer.toOctalString(0x200 | Arinc429Encoder.label(words[i]))
                    .substring(1);
            arincFile.whole(GpsTime.week(timeNanos)).number(GpsTime.secondsOfWeek(timeNanos), 3);
            arincFile.text(bus).text(label).text(HEX.toHexDigits(words[i])).endRow();
        }
    }

    private static int leapSecondsAt(long gpsNanos) {
        return LeapSeconds.at(gpsNanos - LeapSeconds.at(gpsNanos, 0) * GpsTime.SECOND, 0);
    }
}
