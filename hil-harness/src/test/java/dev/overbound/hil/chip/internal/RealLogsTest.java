package dev.overbound.hil.chip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.observation.ObservationEpoch;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each real log, in pieces of random size, against what RTKLIB-EX 2.5.1 converts it to. */
class RealLogsTest {
    /** RINEX rounds a code to 1 mm, a carrier to 0.001 cycle of at most 0.255 m. */
    private static final double CODE_METRES = 0.000_501;

    private static final double CARRIER_METRES = 0.000_128;

    /** RTKLIB adds the 32nds of a decibel that SBF's MeasExtra has beyond MeasEpoch's quarters. That block is not read. */
    private static final double CN0_DB = 7 / 32.0 + 0.000_501;

    /** The health of E5a, which is all that an F/NAV record of RINEX has. The decoder adds E1's from I/NAV. */
    private static final int E5A_HEALTH = 0b111_000;

    /** RINEX gives a time to 0.1 µs. */
    private static final long TIME_NANOS = 50;

    private final List<Ephemeris> ephemerides = new ArrayList<>();
    private final List<String> frames = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "boulder-2025-240, walk, ubx, 536",
        "streams, hiroshima-f9p, ubx, 36",
        "streams, leuven, sbf, 12",
        "streams, kozhikode, sbf, 42",
        "streams, hiroshima-oem7, rtcm3, 60"
    })
    void shortLogsGiveTheExpectedRangesEphemeridesAndFrames(String folder, String name, String type, int epochs) {
        check(folder, name, type, epochs, 0);
    }

    /** RTKLIB leaves out the last epoch of the Tokyo log. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "kharkiv-2020-209, egnos, ubx, 2054, 0",
        "tokyo-2026-162, g5, sbf, 900, 1",
        "stromlo-2018-195, str1, rtcm3, 1126, 0",
        "stromlo-2018-195, str2, rtcm3, 1134, 0"
    })
    void soDoTheLongOnes(String folder, String name, String type, int epochs, int lastLeftOut) {
        check(folder, name, type, epochs, lastLeftOut);
    }

    private void check(String folder, String name, String type, int epochs, int lastLeftOut) {
        Path stem = SharedData.path(folder).resolve("expected-" + name);
        byte[] bytes = Logs.bytes(folder + "/" + name + "." + type + ".gz");
        int count = 0;
        try (ChipLog log = ChipLog.of(name, Logs.inPieces(bytes, name.hashCode()), message -> {});
                ObservationReader expected =
                        ObservationReader.open(List.of(Path.of(stem + ".obs.gz")), SignalPlan.L1_L5, message -> {})) {
            for (ObservationEpoch epoch = expected.next(); epoch != null; epoch = expected.next(), count++) {
                compare(nextEpoch(log), epoch.toEpoch());
            }
            assertThat(count).isEqualTo(epochs - lastLeftOut);
            while (nextEpoch(log) != null) {
                count++;
            }
            assertThat(count).isEqualTo(epochs);
            assertThat(log.decoder().count(ChipNotice.FRAME_TIME)).isZero();
        }
        if (Files.exists(Path.of(stem + ".nav.gz"))) {
            compareEphemerides(NavigationData.read(List.of(Path.of(stem + ".nav.gz")), message -> {}));
        }
        List<String> expectedFrames = new ArrayList<>();
        if (Files.exists(Path.of(stem + ".ems.gz"))) {
            try (EmsReader reader = EmsReader.open(List.of(Path.of(stem + ".ems.gz")), "L1", message -> {})) {
                for (Event.SbasFrame frame = reader.next(); frame != null; frame = reader.next()) {
                    expectedFrames.add(text(frame));
                }
            }
        }
        assertThat(frames).containsExactlyInAnyOrderElementsOf(expectedFrames);
    }

    private Epoch nextEpoch(EventSource log) {
        for (Event event = log.next(); event != null; event = log.next()) {
            if (event instanceof Event.Aircraft aircraft) {
                return aircraft.epoch();
            } else if (event instanceof Event.Navigation navigation) {
                ephemerides.add(navigation.ephemeris());
            } else if (event instanceof Event.L1SbasFrame frame) {
                frames.add(text(frame));
            }
        }
        return null;
    }

    private static String text(Event.AnySbasFrame frame) {
        return frame.prn() + " " + frame.timeNanos() + " " + HexFormat.of().formatHex(frame.frame());
    }

    private static void compare(Epoch decoded, Epoch expected) {
        assertThat(Math.abs(decoded.timeNanos() - expected.timeNanos())).isLessThanOrEqualTo(TIME_NANOS);
        Measurement absent = new Epoch().add(Satellite.gps(1));
        for (int i = 0; i < Satellite.COUNT; i++) {
            Measurement ours = decoded.find(Satellite.atIndex(i));
            Measurement theirs = expected.find(Satellite.atIndex(i));
            ours = ours == null ? absent : ours;
            theirs = theirs == null ? absent : theirs;
            if (ours.isRepeated() || !agree(ours.l1(), theirs.l1()) || !agree(ours.l5(), theirs.l5())) {
                throw new AssertionError(Satellite.atIndex(i) + " at " + expected.timeNanos() + ": " + Logs.text(ours)
                        + " is not " + Logs.text(theirs));
            }
        }
    }

    private static boolean agree(Signal ours, Signal theirs) {
        return agree(ours.codeMetres(), theirs.codeMetres(), CODE_METRES)
                && agree(ours.carrierMetres(), theirs.carrierMetres(), CARRIER_METRES)
                && agree(ours.cn0DbHz(), theirs.cn0DbHz(), CN0_DB);
    }

    private static boolean agree(double ours, double theirs, double limit) {
        return Double.isNaN(theirs) ? Double.isNaN(ours) : Math.abs(ours - theirs) <= limit;
    }

    private void compareEphemerides(NavigationData expected) {
        Map<String, Ephemeris> decoded = new HashMap<>();
        ephemerides.forEach(ephemeris -> decoded.put(key(ephemeris), ephemeris));
        // RINEX prints twelve digits, and RTKLIB's π has more than the broadcast's.
        Comparator<Double> printed = (a, b) -> agree(a, b, 1e-11 * Math.abs(b)) ? 0 : 1;
        for (int i = 0; i < Satellite.COUNT; i++) {
            for (Ephemeris record : expected.records(Satellite.atIndex(i))) {
                Ephemeris ours = decoded.get(key(record));
                assertThat(ours)
                        .as(key(record))
                        .usingRecursiveComparison()
                        .withComparatorForType(printed, Double.class)
                        .ignoringFields("health")
                        .isEqualTo(record);
                boolean gps = record.satellite.constellation() == Constellation.GPS;
                assertThat(gps ? ours.health : ours.health & (E5A_HEALTH | record.health))
                        .as(key(record))
                        .isEqualTo(record.health);
            }
        }
    }

    private static String key(Ephemeris ephemeris) {
        return ephemeris.satellite + " " + ephemeris.orbitTimeNanos + " " + ephemeris.issueOfData;
    }
}
