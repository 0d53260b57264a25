package dev.overbound.verification.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.verification.orbit.RawPage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each recording, from the first call of a new JVM. */
class RecordingsAllocationTest {
    private static final Warnings IGNORED = warning -> {};

    private static List<Path> file(String folder, String name) {
        return List.of(SharedData.path(folder).resolve(name));
    }

    private static DfmcSettings settings(int prn, int testMode) {
        return DfmcSettings.approach().with(DfmcSettings.PRN, prn).with(DfmcSettings.TEST_MODE, testMode);
    }

    @ParameterizedTest
    @CsvSource({
        "COMPILED,southpan-2025-046,synthetic.obs.gz,046r_rnx.nav,l5.ems.gz,0,1,true",
        "INTERPRETED,kamakura-2021-078,SEPT078M.21O.gz,SEPT078M.21P,emulated.ems,0,0,true"
    })
    void replayAllocatesNothing(
            Isolation isolation,
            String folder,
            String obs,
            String nav,
            String ems,
            int prn,
            int testMode,
            boolean served) {
        EventSource measured = ObservationReader.open(file(folder, obs), SignalPlan.L1_L5, IGNORED)
                .asAircraft();
        EventSource merged = EventSource.merge(List.of(EmsReader.open(file(folder, ems), IGNORED), measured));
        try (EventSource events =
                new NavigationFeed(merged, NavigationData.read(file(folder, nav), IGNORED), IGNORED)) {
            Counts counts = isolation.run(settings(prn, testMode), events);

            assertThat(counts.bytes()).as("%s", counts).isZero();
            assertThat(counts.results()).isGreaterThan(800);
            assertThat(counts.usable() > 0).isEqualTo(served);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"122,1,true", "0,0,false", "130,1,false"})
    void anHourInTheInterpreterAllocatesNothing(int prn, int testMode, boolean served) {
        replayAllocatesNothing(
                Isolation.INTERPRETED,
                "southpan-2025-046",
                "synthetic.obs.gz",
                "046r_rnx.nav",
                "l5.ems.gz",
                prn,
                testMode,
                served);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"southpan-2025-046,046r_rnx.nav,l5.ems.gz,false", "southpan-2023-347,STR1347m.nav,l5.ems,true"})
    void predictionAllocatesNothing(String folder, String nav, String ems, boolean south) {
        NavigationData navigation = NavigationData.read(file(folder, nav), IGNORED);
        try (EventSource events = NavigationFeed.forCorrectedSatellites(
                EmsReader.open(file(folder, ems), IGNORED), navigation, IGNORED)) {
            Counts counts = Subjects.run(Isolation.INTERPRETED, Subjects.Predictions.class, tape -> {
                for (Event event = events.next(); event != null; event = events.next()) {
                    tape.event(event);
                    if (event instanceof Event.SbasFrame frame && frame.prn() == 122) {
                        tape.message(
                                south ? Subjects.PREDICT_CANBERRA : Subjects.PREDICT_KAMAKURA,
                                frame.timeNanos(),
                                0,
                                new byte[0]);
                    }
                }
            });

            assertThat(counts.bytes()).as("%s", counts).isZero();
            assertThat(counts.usable()).isGreaterThan(3000);
        }
    }

    @Test
    void legacyFramesAndBadCrcsAllocateNothing() {
        try (EventSource frames = EmsReader.open(file("sbas-2023-308", "l1-l5.ems.gz"), IGNORED)) {
            Counts counts = Isolation.INTERPRETED.run(settings(0, 1), frames);

            assertThat(counts.bytes()).as("%s", counts).isZero();
            assertThat(counts.calls()).isGreaterThan(3000);
        }
    }

    @Test
    void rawPagesAllocateNothing() {
        List<RawPage> gps = RawPage.gps();
        List<RawPage> galileo = RawPage.galileo();
        Counts counts = Subjects.run(Isolation.INTERPRETED, Subjects.Pages.class, tape -> {
            for (RawPage page : gps) {
                tape.message(Subjects.LNAV, page.timeNanos(), page.prn(), page.bytes());
            }
            for (RawPage page : galileo) {
                tape.message(Subjects.FNAV, page.timeNanos(), page.prn(), page.bytes());
            }
        });

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isGreaterThan(3000);
    }
}
