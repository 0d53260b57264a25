package dev.overbound.hil.export;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.log.VdbLogWriter;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.OutputFile;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Writes a run's events to the files that a recording would have. */
final class Recorder {
    static final String OBSERVATIONS = "aircraft.obs";
    static final String NAVIGATION = "broadcast.nav";
    static final String TRUTH = "truth.csv";
    static final String FRAMES = "frames.ems";
    static final String BLOCKS = "blocks.vdb";

    private final ObservationWriter aircraft;
    private final NavigationWriter navigation;
    private final OutputFile truth;
    private final OutputFolder folder;
    private final OutputFile blocks;
    private final List<Vector3> antennas;
    private final List<ObservationWriter> references = new ArrayList<>();

    /** Null until the first frame. */
    private OutputFile frames;

    Recorder(OutputFolder folder, Optional<Site> site, IonosphereUtc parameters) {
        aircraft = new ObservationWriter("AIRCRAFT", FrequencyPair.L1_L5, folder.open(OBSERVATIONS)::write);
        navigation = new NavigationWriter(folder.open(NAVIGATION)::write, parameters);
        truth = folder.open(TRUTH);
        truth.write(String.join(",", Truth.COLUMNS) + "\n");
        this.folder = folder;
        blocks = site.isPresent() ? folder.open(BLOCKS) : null;
        antennas = site.map(Site::antennas).orElse(List.of());
        for (int number = 1; number <= antennas.size(); number++) {
            OutputFile file = folder.open("reference-" + number + ".obs");
            references.add(new ObservationWriter("REF" + number, FrequencyPair.L1_L5, file::write));
        }
    }

    /** Goes before the station, which keeps the reference epochs to itself. */
    EventSource recordingReferences(EventSource source) {
        return new Stage(source) {
            @Override
            protected void take(Event event) {
                if (event instanceof Event.Reference reference) {
                    references.get(reference.receiver()).write(reference.epoch(), antennas.get(reference.receiver()));
                }
                emit(event);
            }
        };
    }

    /** Goes last, and so records what the receiver would get. */
    EventSource recordingAircraft(EventSource source) {
        return new Stage(blocks == null ? source : new VdbLogWriter(source, blocks::write)) {
            @Override
            protected void take(Event event) {
                if (event instanceof Event.Navigation ephemeris) {
                    navigation.write(ephemeris);
                } else if (event instanceof Event.AnySbasFrame frame) {
                    frames = frames == null ? folder.open(FRAMES) : frames;
                    frames.write(emsLine(frame));
                } else if (event instanceof Event.Aircraft epoch) {
                    aircraft.write(epoch.epoch(), epoch.truth());
                    truth.write(truthLine(epoch.truthNanos(), epoch.truth()));
                }
                emit(event);
            }
        };
    }

    boolean hasFrames() {
        return frames != null;
    }

    private static String emsLine(Event.AnySbasFrame frame) {
        BitField type = frame instanceof Event.L1SbasFrame ? L1Frame.TYPE : Frame.TYPE;
        long tag = frame.timeNanos() - Frame.FLIGHT_NANOS;
        return frame.prn() + " " + RinexText.minute(tag).substring(2)
                + RinexText.twoDigits(Times.calendar(tag).getSecond()) + " " + type.count(frame.frame()) + " "
                + HexFormat.of().withUpperCase().formatHex(frame.frame()) + "\n";
    }

    private static String truthLine(long timeNanos, Vector3 at) {
        return GpsTime.week(timeNanos) + "," + Decimals.fixed(GpsTime.secondsOfWeek(timeNanos), 4) + ","
                + Decimals.fixed(at.x(), 4) + "," + Decimals.fixed(at.y(), 4) + "," + Decimals.fixed(at.z(), 4) + "\n";
    }
}
