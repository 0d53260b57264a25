package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short event on a GAST D final costs no epoch but its own, even where GAST D may no longer begin. */
class EventOnFinalTest {
    private static final String APPROACH = "version=1\ntrajectory=approach\ndistance_km=5\nhold_s=210\n";

    /** The aircraft passes 200 ft at 269 s, and the threshold at 281 s. */
    private static final double[] LATE_SECONDS = {271, 272, 273, 274};

    @Test
    void gastDGoesOnBelowTwoHundredFeet() {
        assertGoesOn("service=gast-d\nreceiver.dual_frequency=1", LATE_SECONDS);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"gast-d, 0", "gast-d, 1", "auto, 0", "auto, 1"})
    void gastDGoesOnInEveryReceiver(String service, int dualFrequency) {
        String keys = "service=" + service + "\nreferences=4\nreceiver.dual_frequency=" + dualFrequency;
        assertGoesOn(keys, LATE_SECONDS);
        assertGoesOn(keys, 230, 240, 250, 260);
    }

    private static void assertGoesOn(String keys, double... at) {
        String faults = "\nfault=lost-epochs for=0.5 empty=yes at=" + at[0]
                + "\nfault=weak-signal for=0.5 at=" + at[1]
                + "\nfault=lost-band for=0.5 at=" + at[2]
                + "\nfault=lost-epochs for=4 at=" + at[3];
        Scenario scenario = Scenario.parse("final", APPROACH + keys + faults, warning -> {});
        Target receiver = Target.of(scenario.settings());
        EventSource events = scenario.start(List.of(), warning -> {}).events();
        List<Double> without = new ArrayList<>();
        long startNanos = GpsTime.NEVER;
        double seconds = 0;
        for (Event event = events.next(); event != null; event = events.next()) {
            Solution solution = receiver.accept(event);
            if (event instanceof Event.Aircraft) {
                startNanos = startNanos == GpsTime.NEVER ? event.timeNanos() : startNanos;
                seconds = GpsTime.seconds(event.timeNanos() - startNanos);
                if (seconds > 210 && solution.level() != Level.GAST_D) {
                    without.add(seconds);
                }
            }
        }
        assertThat(seconds).isGreaterThan(at[3] + 5);
        assertThat(without).as("only the epochs with no signal at all").containsExactly(at[0], at[1]);
    }
}
