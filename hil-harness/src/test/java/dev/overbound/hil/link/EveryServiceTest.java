package dev.overbound.hil.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.PositionSource;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services that came after release 0.1.0, with the inputs that came with them. */
class EveryServiceTest {
    private static Flight flight(String service, String more) {
        Scenario scenario = Scenario.parse("short", """
                version = 1
                duration_s = 24
                rate_hz = 1
                distance_km = 5
                attitude = on
                receiver.settle_s = 0
                service =\s""" + service + "\n" + more.replace(';', '\n'), Assertions::fail);
        try (EventSource events = scenario.start(List.of(), Assertions::fail).events()) {
            return new Flight(
                    scenario.settings(),
                    Stream.generate(events::next).takeWhile(Objects::nonNull).toList());
        }
    }

    /** The types are in hexadecimal, as the manual has them. */
    // [utest->req~link.later-inputs~1]
    @ParameterizedTest
    @CsvSource({
        "l1-sbas, trajectory = approach, L1_SBAS, 0, 1 5 6 7 8 9 b c d",
        "autonomous, fault = lost-band at=0 band=l5, AUTONOMOUS, 115200, 1 5 6 7 9 c d",
        "auto, broadcasts = both; ground.settle_s = 2; select = main at=8; fault = power-cycle at=3 start=warm, GBAS, 0,"
                + " 1 3 4 5 6 7 8 9 a b c d"
    })
    void aDeviceGivesTheSameBits(String service, String more, PositionSource source, int baud, String types) {
        Flight flight = flight(service, more);
        SimulatedLine line = new SimulatedLine();
        line.baud = baud;

        BenchResult result = flight.through(line, 1);

        assertThat(result.summary())
                .containsEntry("verdict", "passed")
                .containsEntry("digest", flight.localDigest())
                .doesNotContainKeys("inputs_not_sent", "fields_not_compared");
        assertThat(line.sent.stream()
                        .map(frame -> Integer.toHexString(
                                Frames.contents(frame.bytes()).get(0)[1]))
                        .distinct())
                .containsExactlyInAnyOrder(types.split(" "));
        Target local = Target.of(flight.settings());
        Solution last = flight.events().stream()
                .map(local::accept)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        assertThat(last.offersService()).isTrue();
        assertThat(last.source()).isEqualTo(source);
    }
}
