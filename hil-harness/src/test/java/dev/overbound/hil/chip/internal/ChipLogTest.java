package dev.overbound.hil.chip.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChipLogTest {
    private final LogEvents found = new LogEvents();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void anEpochThatGoesBackIsSkippedAndTheNextIsNotLocked() {
        assertThat(passed(10, 11, 9, 11, 12, 13)).containsExactly("10 true", "11 true", "12 false", "13 true");
        assertThat(found.skippedEpochs).isEqualTo(2);
    }

    @Test
    void oneEpochFarAheadDoesNotCostTheRest() {
        assertThat(passed(10, 11, 9000, 12, 13)).map(text -> text.split(" ")[0]).endsWith("12", "13");
    }

    @Test
    void anAntennaWithNoSurveyIsPassedOverAndOneThatMovesIsNoted() {
        found.onAntenna(new Vector3(0, 0, 0));
        found.onAntenna(new Vector3(6.37e6, 0, 0));
        found.onAntenna(new Vector3(6.37e6, 0, 0));
        assertThat(found.antennaMoved).isFalse();
        found.onAntenna(new Vector3(6.37e6, 0, 0.01));
        assertThat(found.antennaMoved).isTrue();
        assertThat(found.antenna.z()).isZero();
    }

    @Test
    void aLiveStreamWithNoRangesIsToldSoOnce() {
        byte[] nmea = "$GNGBS,003956.00,2.3,3.5,4.0,,,,,,*55\r\n".repeat(2000).getBytes(US_ASCII);
        try (ChipLog log = ChipLog.live("port", new ByteArrayInputStream(nmea), warnings::add)) {
            assertThat(log.next()).isNull();
        }
        assertThat(warnings).singleElement().asString().contains("no epoch so far", "RXM-RAWX", "baud rate");
    }

    @Test
    void aLogThatIsClosedEarlyIsNotSaidToLackPages() {
        byte[] bytes = Logs.bytes("streams/hiroshima-oem7.rtcm3.gz");
        try (ChipLog log = ChipLog.of("log", new ByteArrayInputStream(bytes), warnings::add)) {
            assertThat(GpsTime.week(log.firstTimeNanos())).isEqualTo(2240);
        }
        assertThat(warnings).isEmpty();
    }

    /** Sends locked epochs at these seconds, and returns the second and the lock of each that comes out. */
    private List<String> passed(int... seconds) {
        for (int second : seconds) {
            Epoch epoch = new Epoch().start(GpsTime.of(2300, second));
            epoch.add(Satellite.gps(7)).l1().set(2.1e7, 2.1e7, 45, true);
            found.onEpoch(epoch);
        }
        return found.queue.stream()
                .map(event -> ((Event.Aircraft) event).epoch())
                .map(epoch -> (int) GpsTime.secondsOfWeek(epoch.timeNanos()) + " "
                        + epoch.get(0).l1().locked())
                .toList();
    }
}
