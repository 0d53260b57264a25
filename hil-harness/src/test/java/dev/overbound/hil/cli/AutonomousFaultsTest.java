package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps and ramps, added to a real recording at rest. Each test prints its figures. */
@Tag("long")
class AutonomousFaultsTest {
    private static final LocalFrame TRUTH =
            new LocalFrame().moveTo(new Vector3().set(-3962108.673, 3381309.574, 3668678.638));
    private static final int ONSET_SECONDS = 60;
    private static final int END_SECONDS = 300;

    private static List<Event> events;
    private static Epoch first;

    private int runs;
    private int epochs;
    private int served;
    private double worstRatio;

    @BeforeAll
    static void read() {
        Path data = SharedData.path("kamakura-2021-078");
        String text = "version = 1\nservice = autonomous\nobs = " + data.resolve("SEPT078M.21O.gz") + "\nnav = "
                + data.resolve("SEPT078M.21P");
        events = Events.stream(Scenario.parse("kamakura", text, warning -> {})
                        .start(List.of(), warning -> {})
                        .events())
                .toList();
        first = events.stream()
                .filter(Event.Aircraft.class::isInstance)
                .map(event -> ((Event.Aircraft) event).epoch())
                .findFirst()
                .orElseThrow();
    }

    /** Metres by the seconds since the onset: steps from 3 m to 3,000 km, and ramps from 0.1 m/s to 1 km/s. */
    private static List<DoubleUnaryOperator> shapes() {
        List<DoubleUnaryOperator> shapes = new ArrayList<>();
        DoubleStream.of(3, -10, 20, -35, 60, -100, 300, -3e3, 3e4, 3e5, -3e6)
                .forEach(metres -> shapes.add(seconds -> metres));
        DoubleStream.of(0.1, -0.3, 1, -10, 1000).forEach(rate -> shapes.add(seconds -> rate * seconds));
        return shapes;
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void noStepOrRampOnOneSatelliteMisleads(boolean withL5, boolean onCarrier) {
        for (Satellite struck : IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).satellite())
                .filter(satellite -> withL5 || satellite.constellation() == Constellation.GPS)
                .toList()) {
            for (DoubleUnaryOperator shape : shapes()) {
                run(withL5, onCarrier, (satellite, seconds) -> satellite == struck ? shape.applyAsDouble(seconds) : 0);
            }
        }
        judge("one satellite, L5 " + withL5 + ", carrier " + onCarrier);
    }

    /** Each Galileo satellite gets its own share of the fault, drawn anew for each run. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noFaultOfAllGalileoMisleads(boolean onCarrier) {
        Random random = new Random(1);
        for (int draw = 0; draw < 8; draw++) {
            for (DoubleUnaryOperator shape : shapes()) {
                double[] shares = random.doubles(Satellite.COUNT, -1, 1).toArray();
                run(
                        true,
                        onCarrier,
                        (satellite, seconds) -> satellite.constellation() == Constellation.GALILEO
                                ? shares[satellite.index()] * shape.applyAsDouble(seconds)
                                : 0);
            }
        }
        judge("all Galileo, carrier " + onCarrier);
    }

    private void judge(String title) {
        System.out.printf(
                "%s: %d runs, npa in %d of %d faulted epochs, worst error %.2f of its HPL%n",
                title, runs, served, epochs, worstRatio);
        assertThat(worstRatio).isLessThan(1);
        // Ten GPS satellites are in view, so the sound ones allow the service throughout.
        assertThat(served).isEqualTo(epochs);
    }

    private void run(boolean withL5, boolean onCarrier, ToDoubleBiFunction<Satellite, Double> faultMetres) {
        runs++;
        Target receiver = Target.of(AutonomousSettings.defaults());
        for (Event event : events) {
            double seconds = GpsTime.seconds(event.timeNanos() - first.timeNanos());
            if (seconds >= END_SECONDS) {
                break;
            }
            if (!(event instanceof Event.Aircraft aircraft)) {
                receiver.accept(event);
                continue;
            }
            Epoch epoch = new Epoch().start(event.timeNanos());
            for (int i = 0; i < aircraft.epoch().size(); i++) {
                Measurement from = aircraft.epoch().get(i);
                Measurement to = epoch.add(from.satellite());
                double metres = seconds < ONSET_SECONDS
                        ? 0
                        : faultMetres.applyAsDouble(from.satellite(), seconds - ONSET_SECONDS);
                shift(from.l1(), to.l1(), metres, onCarrier);
                if (withL5) {
                    shift(from.l5(), to.l5(), metres, onCarrier);
                }
            }
            Solution solution = receiver.accept(new Event.Aircraft(epoch, null));
            if (seconds >= ONSET_SECONDS) {
                count(solution);
            }
        }
    }

    private static void shift(Signal from, Signal to, double metres, boolean onCarrier) {
        to.set(
                from.codeMetres() + metres,
                from.carrierMetres() + (onCarrier ? metres : 0),
                from.cn0DbHz(),
                from.locked());
    }

    private void count(Solution solution) {
        epochs++;
        served += solution.level() == Level.NPA ? 1 : 0;
        if (solution.offersService()) {
            Vector3 error = TRUTH.toLocal(new Vector3().set(solution.position()).subtract(TRUTH.origin()));
            worstRatio = Math.max(worstRatio, Math.hypot(error.x(), error.y()) / solution.hplMetres());
        }
    }
}
