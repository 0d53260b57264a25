package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.DfmcTarget;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.status.CorrectionStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbasEmulatorTest {
    private static final DfmcSettings SETTINGS = DfmcSettings.approach()
            .with(CommonSettings.SETTLING_SECONDS, 0)
            .with(CommonSettings.CHANNELS, Satellite.COUNT)
            .with(CommonSettings.RESIDUAL_FALSE_ALERT, 0);

    /** The sky's ephemerides, and then an epoch at each of these seconds. */
    private static EventSource recording(TestSky sky, double... seconds) {
        List<Event> events = new ArrayList<>();
        sky.ephemerides().forEach(e -> events.add(new Event.Navigation(TestSky.timeNanos(seconds[0]), e)));
        for (double second : seconds) {
            events.add(new Event.Aircraft(sky.epoch(second), null));
        }
        return EventSource.of(events);
    }

    private static Stream<Event> all(EventSource source) {
        return Stream.generate(source::next).takeWhile(Objects::nonNull);
    }

    /** Each is overwritten by the next. */
    private static Stream<DfmcSolution> solutions(EventSource source) {
        return all(source).map(new DfmcTarget(SETTINGS)::accept).filter(Objects::nonNull);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 5, 6, 7, 8, 9, 31, 59})
    void everySatelliteOfAFullSkyIsCorrectedByTheFirstEpoch(int startSecond) {
        EventSource road = new SbasEmulator(recording(TestSky.spread(37, 37), startSecond));
        assertThat(solutions(road).map(DfmcSolution::satellitesUsed)).containsExactly(74);
    }

    @Test
    void sendsOneFrameASecondInOrderWithTheOtherEvents() {
        List<Event> events = all(new SbasEmulator(recording(TestSky.spread(5, 3), 0, 0.12, 0.5, 30)))
                .toList();
        assertThat(events).map(Event::timeNanos).isSorted();
        assertThat(events)
                .filteredOn(event -> !(event instanceof Event.SbasFrame))
                .hasSize(8 + 4);
        assertThat(events)
                .filteredOn(event -> event instanceof Event.SbasFrame && event.timeNanos() > TestSky.START_NANOS)
                .hasSize(30)
                .allMatch(frame -> frame.timeNanos() % GpsTime.SECOND == 120_000_000);
    }

    @Test
    void startsAgainAfterALongBreak() {
        List<Event> events =
                all(new SbasEmulator(recording(TestSky.spread(5, 3), 0, 1000))).toList();
        assertThat(events).hasSizeLessThan(400);
        assertThat(solutions(EventSource.of(events)).map(DfmcSolution::offersService))
                .containsExactly(true, true);
    }

    @Test
    void doesNotCorrectWhatIsUnhealthyUnknownOrTooLarge() {
        TestSky sky = TestSky.spread(9, 0);
        sky.ephemerides().get(0).health = 1;
        double[] clockErrors = {0, 0, Double.NaN, 64, -64, 0, 0, 0, 0, 0};
        DfmcSolution solution = solutions(
                        new SbasEmulator(recording(sky, 0), (e, t, orbit) -> clockErrors[e.satellite.prn()]))
                .findFirst()
                .orElseThrow();
        assertThat(Stream.of(0, 1, 2).map(i -> solution.satellite(i).status()))
                .containsExactly(SatelliteStatus.UNHEALTHY, CorrectionStatus.DO_NOT_USE, CorrectionStatus.DO_NOT_USE);
        assertThat(solution.satellite(3).status()).isEqualTo(SatelliteStatus.USED);
    }

    @Test
    void namesTheNewestEphemerisThatIsValid() {
        TestSky sky = TestSky.spread(5, 3);
        Ephemeris early = new Ephemeris().set(sky.ephemerides().get(0));
        early.issueOfClock = 43;
        early.orbitTimeNanos += 3 * 3600 * GpsTime.SECOND;
        EventSource road = EventSource.merge(List.of(
                recording(sky, 0, 60), EventSource.of(List.of(new Event.Navigation(TestSky.timeNanos(1), early)))));
        assertThat(solutions(new SbasEmulator(road)).map(DfmcSolution::satellitesUsed))
                .containsExactly(8, 8);
    }

    @Test
    void itsCorrectionsRemoveTheSimulatedErrors() {
        Simulation simulation = new Simulation(TestSky.START_NANOS, 150)
                .satelliteErrors(3)
                .troposphereError(0)
                .aircraft(Trajectory.atRest(TestSky.spread(0, 0).site().origin()), ReceiverModel.PERFECT);
        assertThat(worstErrorMetres(new SbasEmulator(simulation.events(), simulation.space()::errorOf)))
                .isLessThan(0.2);
        assertThat(worstErrorMetres(new SbasEmulator(simulation.events()))).isGreaterThan(2);
    }

    private static double worstErrorMetres(EventSource road) {
        return solutions(road)
                .mapToDouble(solution -> solution.position()
                        .distanceTo(TestSky.spread(0, 0).site().origin()))
                .max()
                .orElseThrow();
    }
}
