package dev.overbound.verification.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    // [utest->req~flight.no-allocation~1]
    @ParameterizedTest
    @CsvSource({"sbas,INTERPRETED,1", "gast-d,INTERPRETED,1"})
    void noFaultMakesAReceiverAllocate(String service, Isolation isolation, int rateHertz) {
        Scenario scenario = FaultyDay.of(service, 1000, rateHertz);

        Counts counts = isolation.run(
                scenario.settings(), scenario.start(List.of(), warning -> {}).events());

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isBetween(100L * rateHertz, 999L * rateHertz);
    }

    // [utest->req~flight.no-allocation~1]
    // [utest->req~flight.no-exception~1]
    @ParameterizedTest
    @ValueSource(strings = {"sbas", "sbas\nreceiver.higher_order = 1", "gast-d"})
    void noNonsenseMakesAReceiverAllocateOrThrow(String service) {
        Scenario scenario = Scenario.parse(
                "nonsense",
                "version = 1\nservice = " + service + "\nduration_s = 400\nreceiver.settle_s = 0",
                warning -> {});

        Counts counts = Isolation.INTERPRETED.run(
                scenario.settings(),
                new Nonsense(scenario.start(List.of(), warning -> {}).events()));

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isBetween(50L, counts.results() - 10);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"sbas", "l1-sbas", "gast-d", "autonomous", "auto"})
    void norDoesAnyReceiverOnceItIsCompiled(String service) {
        noFaultMakesAReceiverAllocate(service, Isolation.COMPILED, 10);
        noNonsenseMakesAReceiverAllocateOrThrow(service.equals("auto") ? "auto\nbroadcasts = both" : service);
    }

    // [utest->req~flight.no-allocation~1]
    @Test
    void theFirstCallsOfEveryServiceAllocateNothing() {
        Scenario scenario = Scenario.parse("every service", """
                version = 1
                service = auto
                broadcasts = both
                duration_s = 50
                rate_hz = 1
                ground.settle_s = 5
                fault = slip at=15 sat=G01,G07,G13,G19
                fault = lost-band at=20
                fault = lost-messages at=30
                fault = range-step at=45 size=500 sat=G01,G07,G13,G19""", warning -> {});

        Counts counts = Isolation.INTERPRETED.run(
                scenario.settings(), scenario.start(List.of(), warning -> {}).events());

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isGreaterThanOrEqualTo(45);
    }

    @Test
    void theProbeSeesAnAllocationAndAFullHeap() {
        assertThat(control(3).bytes()).isGreaterThanOrEqualTo(3 * 16);
        assertThatIllegalStateException()
                .isThrownBy(() -> control(1_000_000))
                .withMessageContaining("OutOfMemoryError");
    }

    private static Counts control(int calls) {
        return Subjects.run(Isolation.COMPILED, Subjects.Control.class, tape -> {
            for (int i = 0; i < calls; i++) {
                tape.message(Call.FRAME, 0, 0, new byte[0]);
            }
        });
    }

    /** Spoils one event in ten, and repeats some. */
    private static final class Nonsense extends Stage {
        private static final double[] WILD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 0, 2.5e7, 9e8};

        private final Random random = new Random(1);

        Nonsense(EventSource upstream) {
            super(upstream);
        }

        @Override
        protected void take(Event event) {
            emit(event);
            if (random.nextInt(10) > 0) {
                return;
            }
            byte[] noise = new byte[random.nextInt(223)];
            random.nextBytes(noise);
            if (event instanceof Event.Aircraft aircraft) {
                spoil(aircraft.epoch());
                emit(random.nextBoolean() ? event : new Event.Aircraft(new Epoch().start(-random.nextInt(9)), null));
            } else if (event instanceof Event.SbasFrame frame) {
                emit(new Event.SbasFrame(
                        frame.timeNanos(), random.nextInt(200), random.nextBoolean() ? noise : frame.frame()));
            } else if (event instanceof Event.L1SbasFrame frame) {
                emit(new Event.L1SbasFrame(
                        frame.timeNanos(), random.nextInt(200), random.nextBoolean() ? noise : frame.frame()));
            } else if (event instanceof Event.VdbBlock block) {
                emit(new Event.VdbBlock(random.nextLong(), random.nextBoolean() ? noise : block.block()));
            }
        }

        private void spoil(Epoch epoch) {
            Measurement measurement = epoch.add(Satellite.atIndex(random.nextInt(Satellite.COUNT)));
            Signal signal = random.nextBoolean() ? measurement.l1() : measurement.l5();
            signal.set(wild(), wild(), wild(), random.nextBoolean());
        }

        private double wild() {
            return WILD[random.nextInt(WILD.length)];
        }
    }
}
