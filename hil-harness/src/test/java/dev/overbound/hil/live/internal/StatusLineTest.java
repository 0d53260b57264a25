package dev.overbound.hil.live.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.autonomous.AutonomousSolution;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private final PrintStream stream = new PrintStream(said, true, UTF_8);
    private long nanos;
    private final StatusLine status = new StatusLine(new Console(stream, stream, false), () -> nanos);

    // [utest->req~live.status~1]
    @Test
    void aBoundIsShownRoundedUpAndOnlyWhileEpochsCome() {
        status.onBytes(500);
        assertThat(status.text()).isEqualTo("no epoch yet; 500 bytes");

        TestSky sky = TestSky.spread(9, 7);
        AutonomousReceiver receiver = new AutonomousReceiver(AutonomousSettings.defaults());
        AutonomousSolution solution = receiver.newSolution();
        for (Ephemeris ephemeris : sky.ephemerides()) {
            ephemeris.accuracyMetres = 2;
            receiver.onEphemeris(ephemeris);
        }
        for (int second = 0; second < 2; second++) {
            receiver.solve(sky.epoch(second), solution);
            status.onSolution(solution);
        }
        assertThat(status.text()).matches("00:00:01 npa by autonomous  HPL [\\d.]+ m  16/16 sats");
        assertThat(Double.parseDouble(status.text().split(" +")[5]) - solution.hplMetres())
                .isBetween(0.0, 0.1);

        nanos = 3 * GpsTime.SECOND;
        assertThat(status.text()).isEqualTo("no epoch for 3 s; 500 bytes, none for 3 s");

        receiver.solve(new Epoch().start(TestSky.timeNanos(4)), solution);
        status.onSolution(solution);
        assertThat(said.toString(UTF_8).lines())
                .hasSize(2)
                .endsWith("00:00:04 no service  0/0 sats  too_few_satellites");
    }
}
