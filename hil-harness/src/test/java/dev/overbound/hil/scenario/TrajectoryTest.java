package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of a coordinated turn, whose radius is v² / (g tan bank), and of straight lines. */
class TrajectoryTest {
    private static final double GRAVITY = 9.80665;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"by=180, 30, 180", "by=-180, -30, 180", "to=200, -30, 200"})
    void aTurnBanksAndHasTheRadiusOfItsBank(String turn, double roll, double heading) {
        List<Sample> flight = flown("speed_m_s = 60 / leg = turn " + turn + " bank=30 / leg = straight for=3");
        Sample middle = flight.get(15);
        double radius = 60 * 60 / (GRAVITY * Math.tan(Math.toRadians(30)));
        assertThat(middle.attitude().rollDegrees()).isCloseTo(roll, within(0.1));
        assertThat(middle.attitude().pitchDegrees()).isCloseTo(0, within(0.01));
        assertThat(middle.local().distanceTo(flight.get(25).local()))
                .isCloseTo(2 * radius * Math.sin(300 / radius), within(0.5));
        assertThat(Math.signum(middle.local().x())).isEqualTo(Math.signum(roll));
        assertThat(last(flight).attitude().headingDegrees()).isCloseTo(heading, within(0.1));
        assertThat(last(flight).attitude().rollDegrees()).isCloseTo(0, within(0.2));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"climb, 500, 7", "descend, 100, -7"})
    void aChangeOfHeightPitchesAlongThePathAndLevelsOff(String leg, double height, double rate) {
        List<Sample> flight = flown("distance_km = 5.5 / leg = " + leg + " to=" + height + " rate=7");
        assertThat(flight.get(16).heightMetres() - flight.get(15).heightMetres())
                .isCloseTo(rate, within(0.01));
        assertThat(flight.get(15).attitude().pitchDegrees())
                .isCloseTo(Math.toDegrees(Math.atan(rate / 70)), within(0.01));
        assertThat(last(flight).heightMetres()).isCloseTo(height, within(0.3));
    }

    @Test
    void aGoAroundLeavesTheGlidePathAtItsHeightAndClimbsOnTheCentreLine() {
        List<Sample> flight = flown("distance_km = 3 / leg = approach to=60 / leg = go-around to=200");
        Vector3 onPath = flight.get(25).local();
        assertThat(onPath.z()).isCloseTo(15 - onPath.y() * Math.tan(Math.toRadians(3)), within(0.2));
        // Stopping a descent of 3.7 m/s at 1 m/s² takes 6.7 m.
        assertThat(flight.stream().mapToDouble(Sample::heightMetres).min().orElseThrow())
                .isCloseTo(60 - 6.7, within(1.0));
        assertThat(last(flight).heightMetres()).isCloseTo(200, within(0.3));
        assertThat(flight).allSatisfy(sample -> assertThat(sample.local().x()).isCloseTo(0, within(0.1)));
    }

    @Test
    void aRolloutEndsAtRestOnTheRunwayThatWasApproached() {
        List<Sample> flight = flown("rate_hz = 0.1 / duration_s = 400 / approach = north left=300"
                + " / distance_km = 10 / leg = approach name=north / leg = rollout");
        assertThat(last(flight).local().x()).isCloseTo(-300, within(1.0));
        assertThat(last(flight).local().y()).isBetween(70 * 70 / (2 * 1.8), 3000.0);
        assertThat(last(flight).heightMetres()).isCloseTo(0, within(0.1));
        assertThat(last(flight).local().distanceTo(flight.get(30).local())).isZero();
    }

    @Test
    void aDepartureStandsLevelOnItsCourseAndThenTakesOff() {
        List<Sample> flight = flown("distance_km = 0 / course_deg = 90 / leg = straight for=3 / leg = climb to=50");
        assertThat(flight.get(1).local().length()).isLessThan(1e-6);
        assertThat(flight.get(1).attitude().headingDegrees()).isEqualTo(90);
        assertThat(flight.get(23).local().x()).isCloseTo(1.8 * 20 * 20 / 2, within(5.0));
        assertThat(flight.get(23).heightMetres()).isCloseTo(0, within(1e-3));
        assertThat(last(flight).heightMetres()).isCloseTo(50, within(0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    leg = strait for=5                        | did you mean 'straight'?
                    leg = turn by=90 bnak=5                   | did you mean 'bank'?
                    leg = turn by=90 to=5                     | turn needs either by= or to=
                    leg = turn by=90 by=5                     | has 'by' twice
                    leg = turn 90                             | expected one word and then name=value pairs
                    leg = climb                               | climb needs to=
                    leg = climb to=100                        | cannot climb to 100 m
                    leg = descend to=5000                     | cannot descend to 5000 m
                    leg = straight for=5 speed=10             | cannot fly slower than 25 m/s
                    leg = rollout                             | must follow an approach
                    leg = approach name=north                 | unknown approach 'north'
                    leg = approach / distance_km = 0          | starts on the ground
                    leg = approach name=b / approach = b left=9000 / distance_km = 2 | off the course
                    trajectory = legs                         | needs at least one line 'leg = ...'
                    trajectory = aproach                      | there is no file 'aproach'
                    duration_s = 60 / leg = straight for=5    | ends in motion after 5 s
                    approach = main left=5                    | is a name that is taken
                    """)
    void refusesWithTheLineAndTheCause(String lines, String cause) {
        assertThatThrownBy(() -> Sample.scenario(lines, warnings))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s:2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aTableOfPositionsIsFollowedBetweenItsRowsAndGivesTheBank() throws IOException {
        LocalFrame threshold = new LocalFrame().moveTo(Events.place());
        StringBuilder table = new StringBuilder("time_s,lat_deg,lon_deg,height_m\n");
        for (int second = 0; second <= 20; second += 2) {
            LocalFrame at =
                    new LocalFrame().moveTo(threshold.toEcef(onCircle(second)).add(threshold.origin()));
            table.append(String.format(
                    Locale.ROOT,
                    "%d,%.10f,%.10f,%.4f%n",
                    100 + second,
                    at.latitudeDegrees(),
                    at.longitudeDegrees(),
                    at.heightMetres()));
        }
        List<Sample> flight = flown("trajectory = " + Files.writeString(folder.resolve("t.csv"), table));
        assertThat(flight).hasSize(20);
        assertThat(flight.get(0).epoch().timeNanos()).isEqualTo(Events.START);
        assertThat(flight.get(9).local().distanceTo(onCircle(9))).isLessThan(0.01);
        assertThat(flight.get(9).attitude().rollDegrees())
                .isCloseTo(Math.toDegrees(Math.atan(50.0 * 50 / 1000 / GRAVITY)), within(0.05));
        assertThat(flight.get(9).attitude().headingDegrees()).isCloseTo(Math.toDegrees(0.45), within(0.05));
    }

    @Test
    void aDatedTableSetsTheTimeAndAJumpInItIsRefused() throws IOException {
        String rows = "gps_week,tow_s,x_m,y_m,z_m\n2200,10,6378237,0,0\n2200,14,6378237,200,0\n";
        String line = "trajectory = " + Files.writeString(folder.resolve("t.csv"), rows);
        assertThat(flown(line).get(0).epoch().timeNanos()).isEqualTo(GpsTime.of(2200, 10));
        assertThatThrownBy(() -> flown(line + " / time = 2025-06-02T06:00:00"))
                .hasMessageEndingWith("set 'time' within that, or leave it out");
        Files.writeString(folder.resolve("t.csv"), rows + "2200,15,6378237,901,0\n");
        assertThatThrownBy(() -> flown(line)).hasMessageEndingWith("faster than 700 m/s at 5 s after its first row");
    }

    /** To the right from north, at 50 m/s on a radius of 1 km. */
    private static Vector3 onCircle(double seconds) {
        double angle = 50 * seconds / 1000;
        return new Vector3(1000 * (1 - Math.cos(angle)), 1000 * Math.sin(angle), 300);
    }

    private List<Sample> flown(String lines) {
        return Sample.flown(lines, warnings);
    }

    private static Sample last(List<Sample> flight) {
        return flight.get(flight.size() - 1);
    }
}
