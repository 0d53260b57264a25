package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.PositionError;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A new receiver starts every 30 s on a real 1 Hz recording. At each age of its filters, the error on each axis is
 * divided by the σ that its own ranges' σ give, and the RMS over the starts must be at most 1.
 */
class YoungFilterRecordingsTest {
    private static final int START_EVERY_EPOCHS = 30;
    private static final int OLDEST_EPOCHS = 360;

    /** An RMS of fewer starts than this says little. */
    private static final int LEAST_STARTS = 5;

    /** A file's name follows an {@code @}. */
    enum Recording {
        KAMAKURA_DFMC("kamakura-2021-078", """
                service = dfmc
                obs = @SEPT078M.21O.gz
                nav = @SEPT078M.21P
                sbas = @emulated.ems
                truth = -3962108.673,3381309.574,3668678.638"""),
        KAMAKURA_AUTONOMOUS("kamakura-2021-078", """
                service = autonomous
                obs = @SEPT078M.21O.gz
                nav = @SEPT078M.21P
                truth = -3962108.673,3381309.574,3668678.638"""),
        KAMAKURA_CAR("kamakura-2021-265", """
                service = gast-c
                obs = @SEPT265G.21O.gz
                nav = @SEPT2650.21P
                reference = @3034265G.21O.gz at -3959400.631,3385704.533,3667523.111
                truth = @truth.csv"""),
        BARCELONA("barcelona-2010-077", """
                service = gast-c
                obs = @UPC20770.11o.gz
                nav = @brdc0770.11n
                reference = @UPC10770.11o.gz at 4789013.0077,176610.1555,4195034.8091
                truth = 4789031.3284,176583.3954,4195015.1071"""),
        STROMLO("stromlo-2018-195", """
                service = gast-c
                obs = @expected-str2.obs.gz
                nav = @expected-str1.nav.gz
                reference = @expected-str1.obs.gz at -4467102.306,2683039.530,-3666949.982
                truth = -4467074.358,2683011.904,-3667008.285"""),
        TOKYO("tokyo-2026-162", """
                service = autonomous
                obs = @expected-g5.obs.gz
                nav = @expected-g5.nav.gz
                truth = -3961905.205,3348992.802,3698212.479""");

        private final String folder;
        private final String lines;

        Recording(String folder, String lines) {
            this.folder = folder;
            this.lines = lines;
        }

        Scenario scenario() {
            String text =
                    lines.replace(" = @", " = " + SharedData.path(folder) + "/").replace(" at ", "@");
            return Scenario.parse(name(), "version = 1\nreceiver.settle_s = 0\n" + text, warning -> {});
        }
    }

    // [utest->req~core.young-filter~1]
    @Test
    void theSigmaHoldsAtEveryAgeAndWouldNotWithoutItsYoungTerms() {
        Scenario scenario = Recording.STROMLO.scenario();
        List<Event> events = events(scenario);
        assertHolds(Recording.STROMLO, rmsByAge(scenario.settings(), events, OLDEST_EPOCHS));
        assertThat(rmsByAge(scenario.settings().with(CommonSettings.YOUNG_FILTERS, 0), events, 1)[0])
                .isGreaterThan(1);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theSigmaHoldsAtEveryAge(Recording recording) {
        Scenario scenario = recording.scenario();
        List<Event> events = events(scenario);
        assertHolds(recording, rmsByAge(scenario.settings(), events, OLDEST_EPOCHS));
        double[] without = rmsByAge(scenario.settings().with(CommonSettings.YOUNG_FILTERS, 0), events, 1);
        System.out.printf(Locale.ROOT, "  without the young terms, %.2f at 1 s%n", without[0]);
    }

    private static void assertHolds(Recording recording, double[] rms) {
        double worst = Arrays.stream(rms).max().orElseThrow();
        int worstAge = 1 + Arrays.stream(rms).boxed().toList().indexOf(worst);
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f at 1 s, %.2f at 10 s, %.2f at 60 s; at most %.2f, at %d s of %d%n",
                recording,
                rms[0],
                rms[9],
                rms[59],
                worst,
                worstAge,
                rms.length);
        assertThat(worst).isLessThanOrEqualTo(1);
    }

    private static List<Event> events(Scenario scenario) {
        List<Event> events = new ArrayList<>();
        try (EventSource source = scenario.start(List.of(), warning -> {}).events()) {
            for (Event event = source.next(); event != null; event = source.next()) {
                events.add(event);
            }
        }
        return events;
    }

    /** On the worst axis, from an age of 1 s up to the last that has enough starts. */
    private static double[] rmsByAge(Settings settings, List<Event> events, int oldest) {
        int[] epochs = IntStream.range(0, events.size())
                .filter(i -> events.get(i) instanceof Event.Aircraft)
                .toArray();
        double[][] squares = new double[oldest][3];
        int[] starts = new int[oldest];
        PositionError error = new PositionError(Profiles.of(settings));
        for (int first = 0; first < epochs.length; first += START_EVERY_EPOCHS) {
            Target receiver = havingHeard(events.subList(0, epochs[first]), settings);
            int age = 0;
            for (int i = epochs[first]; i < events.size() && age < oldest; i++) {
                Solution solution = receiver.accept(events.get(i));
                if (events.get(i) instanceof Event.Aircraft aircraft) {
                    Vector3 local = error.measure(solution, aircraft.truth()).local();
                    if (local.isFinite()) {
                        addSquares(local, Geometry.of(solution), squares[age]);
                        starts[age]++;
                    }
                    age++;
                }
            }
        }
        return IntStream.range(0, oldest)
                .takeWhile(age -> starts[age] >= LEAST_STARTS)
                .mapToDouble(age -> Math.sqrt(Arrays.stream(squares[age]).max().orElseThrow() / starts[age]))
                .toArray();
    }

    private static void addSquares(Vector3 error, Geometry geometry, double[] sums) {
        double[] metres = {error.x(), error.y(), error.z()};
        Arrays.setAll(sums, axis -> sums[axis] + Math.pow(metres[axis] / geometry.sigmaMetres(axis), 2));
    }

    /** A receiver that has had the messages, and no epoch. Old VDB blocks would have timed out. */
    private static Target havingHeard(List<Event> earlier, Settings settings) {
        Target receiver = Target.of(settings);
        for (Event event : earlier) {
            long ageNanos = earlier.get(earlier.size() - 1).timeNanos() - event.timeNanos();
            if (!(event instanceof Event.Aircraft
                    || event instanceof Event.VdbBlock && ageNanos > 60 * GpsTime.SECOND)) {
                receiver.accept(event);
            }
        }
        return receiver;
    }
}
