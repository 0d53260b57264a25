package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.L1SbasSatelliteReport;
import dev.overbound.sbas.L1SbasSettings;
import dev.overbound.sbas.L1SbasSolution;
import dev.overbound.sbas.Operation;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.status.L1Status;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulated L1 service, as the receiver finds it. */
class L1EmulatorTest {
    private static final long START = Times.parse("start", "2025-06-02T06:00:00");
    private static final L1SbasSettings SETTINGS =
            L1SbasSettings.approach().with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.YOUNG_FILTERS, 0);

    private static Stream<Event> events(
            Trajectory path, double seconds, double interval, Ionosphere real, Ionosphere known) {
        Simulation simulation = new Simulation(START, seconds)
                .interval(interval)
                .ionosphere(real)
                .satelliteErrors(10)
                .aircraft(path, ReceiverModel.AIRBORNE.scaled(0));
        EventSource road = SbasEmulator.onL1(simulation.events(), simulation.space()::errorOf, known);
        return Stream.generate(road::next).takeWhile(Objects::nonNull);
    }

    private static L1SbasSolution firstSolution(LocalFrame site, Ionosphere real, Ionosphere known) {
        return (L1SbasSolution) events(Trajectory.atRest(site.origin()), 1, 1, real, known)
                .map(Target.of(SETTINGS)::accept)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private static List<L1SbasSatelliteReport> aboveMask(L1SbasSolution solution) {
        return IntStream.range(0, solution.satelliteCount())
                .mapToObj(solution::satellite)
                .filter(report -> report.status() != SatelliteStatus.BELOW_MASK && report.status() != L1Status.NOT_GPS)
                .toList();
    }

    private static double missMetres(L1SbasSatelliteReport report, LocalFrame site, Ionosphere real) {
        Ray ray = Ray.toward(site, report.azimuthDegrees(), report.elevationDegrees());
        return Math.abs(report.ionosphereMetres() - real.slantDelayMetres(START, ray));
    }

    @ParameterizedTest
    @CsvSource({"43.6, 1.4", "0, 179.9", "-58, -70", "69, 20", "-79, 166", "89.9, 0"})
    void theFirstEpochHasEverySatelliteCorrectedAnywhereOnEarth(double latitude, double longitude) {
        LocalFrame site = new LocalFrame().moveTo(latitude, longitude, 100);
        Ionosphere smooth = Ionosphere.smooth(10);
        L1SbasSolution solution = firstSolution(site, smooth, smooth);

        assertThat(aboveMask(solution)).hasSizeGreaterThan(5).allSatisfy(report -> {
            assertThat(report.status()).isEqualTo(SatelliteStatus.USED);
            assertThat(missMetres(report, site, smooth)).isLessThan(0.3);
            // A smooth ionosphere gets the least GIVEI, 9.
            assertThat(report.sigmaUireMetres() / Shell.obliquity(Math.sin(Math.toRadians(report.elevationDegrees()))))
                    .isCloseTo(Math.sqrt(0.8315), within(1e-6));
        });
        // Uncorrected, the orbits and clocks are wrong by 10 m.
        assertThat(solution.position().distanceTo(site.origin())).isLessThan(1);
    }

    @Test
    void theGiveGrowsToCoverWavesThatTheGridCannotFollow() {
        LocalFrame site = new LocalFrame().moveTo(35, 140, 0);
        Ionosphere rough = Ionosphere.smooth(40).plus(Ionosphere.gradients(30, 1));
        List<L1SbasSatelliteReport> reports = aboveMask(firstSolution(site, rough, rough));

        // The least GIVE would not have covered these.
        assertThat(reports)
                .anySatisfy(
                        report -> assertThat(missMetres(report, site, rough)).isGreaterThan(4));
        assertThat(reports)
                .allSatisfy(
                        report -> assertThat(missMetres(report, site, rough)).isLessThan(2 * report.sigmaUireMetres()));
    }

    @Test
    void whereAMapHasNoValueTheGridIsNotMonitored() {
        Ionosphere blank = (time, ray) -> {
            throw new InputException("map", "has no value");
        };
        L1SbasSolution solution = firstSolution(new LocalFrame().moveTo(45, 10, 0), Ionosphere.NONE, blank);

        assertThat(solution.offersService()).isFalse();
        assertThat(aboveMask(solution)).map(L1SbasSatelliteReport::status).contains(L1Status.GRID_NOT_MONITORED);
    }

    @Test
    void theMaskFollowsAnAircraftUnderNewIssuesWithNoOutage() {
        Trajectory east = time -> new Vector3()
                .set(new LocalFrame()
                        .moveTo(0, 0.005 * GpsTime.seconds(time - START), 9000)
                        .origin());
        Ionosphere smooth = Ionosphere.smooth(10);
        List<Event> events = events(east, 800, 5, smooth, smooth).toList();

        assertThat(events.stream()
                        .filter(event -> event instanceof Event.L1SbasFrame)
                        .map(event -> ((Event.L1SbasFrame) event).frame())
                        .filter(frame -> L1Frame.TYPE.count(frame) == GridMessage.MASK_TYPE)
                        .map(GridMessage.MASK_IODI::count)
                        .distinct())
                .containsExactly(0, 1);
        Target target = Target.of(SETTINGS);
        assertThat(events.stream()
                        .map(target::accept)
                        .filter(Objects::nonNull)
                        .map(solution -> ((L1SbasSolution) solution).supports(Operation.LPV)))
                .hasSize(160)
                .containsOnly(true);
    }
}
