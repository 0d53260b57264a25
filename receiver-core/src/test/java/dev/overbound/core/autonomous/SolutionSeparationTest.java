package dev.overbound.core.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.autonomous.Textbook.Sighting;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.SubsetFit;
import dev.overbound.core.solution.Workspace;
import dev.overbound.core.status.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolutionSeparationTest {
    private static final double[][] GPS = {{10, 62}, {75, 18}, {140, 41}, {200, 12}, {255, 33}, {320, 27}};
    private static final double[][] GALILEO = {{45, 25}, {110, 70}, {180, 35}, {235, 15}, {300, 48}};

    /** Leaves each range with the two σ that it was given. */
    private static final RangeModel<AutonomousRange> AS_GIVEN = new RangeModel<>() {
        @Override
        public void moveTo(LocalFrame site) {}

        @Override
        public void weigh(AutonomousRange range) {
            range.budget(0, 0, 0, 0);
        }
    };

    private static List<Sighting> example(double gpsSigma) {
        return Stream.concat(
                        Stream.of(GPS).map(at -> new Sighting(true, at[0], at[1], gpsSigma, gpsSigma)),
                        Stream.of(GALILEO).map(at -> new Sighting(false, at[0], at[1], 6.1, 4.1)))
                .toList();
    }

    private static SolutionSeparation tested(List<Sighting> sightings, AutonomousSettings settings) {
        TestSky sky = new TestSky(45, 10, 200);
        Ranges<AutonomousRange> ranges = new Ranges<>(
                Stream.generate(AutonomousRange::new).limit(sightings.size()).toArray(AutonomousRange[]::new));
        for (Sighting s : sightings) {
            int prn = ranges.size() + 1;
            sky.add(s.gps() ? Satellite.gps(prn) : Satellite.galileo(prn), s.azimuthDegrees(), s.elevationDegrees());
            Ephemeris ephemeris = sky.ephemerides().get(prn - 1);
            AutonomousRange range = ranges.add(ephemeris.satellite);
            new Orbit().stateAt(ephemeris, TestSky.START_NANOS, range.state());
            range.measure(0, Double.NaN);
            range.setSatelliteErrors(s.sigma(), s.accuracySigma());
        }
        assertThat(new PositionSolver<>(settings, ranges, AS_GIVEN)
                        .predict(sky.site().origin()))
                .isEqualTo(Reason.NONE);
        SolutionSeparation separation = new SolutionSeparation(
                settings, ranges, ranges.size(), new SubsetFit(ranges, new Workspace(ranges.size())));
        assertThat(separation.test()).isTrue();
        return separation;
    }

    private static SolutionSeparation tested(List<Sighting> sightings) {
        return tested(sightings, AutonomousSettings.defaults());
    }

    /** The figures of this example and the next two come from a separate model, rounded to their last digit. */
    // [utest->req~autonomous.fault-modes~1]
    // [utest->req~autonomous.protection-level~1]
    @Test
    void theWorkedExampleWithBothConstellations() {
        SolutionSeparation separation = tested(example(2.6));
        assertThat(separation.monitoredModes()).isEqualTo(19);
        assertThat(separation.multiplier()).isCloseTo(6.6503, within(5e-5));
        assertThat(separation.hplMetres(0.5)).isBetween(60.245, 60.35);
    }

    // [utest->req~autonomous.protection-level~1]
    @Test
    void theWorkedExampleWithGpsAlone() {
        SolutionSeparation separation = tested(example(12).subList(0, 6));
        assertThat(separation.monitoredModes()).isEqualTo(6);
        assertThat(separation.multiplier()).isCloseTo(6.4786, within(5e-5));
        assertThat(separation.hplMetres(0.5)).isBetween(213.365, 213.47);
    }

    // [utest->req~autonomous.fault-modes~1]
    @Test
    void threeGpsSatellitesCannotCheckGalileo() {
        assertThat(tested(example(2.6).subList(3, 11)).hplMetres(0.5)).isNaN();
    }

    // [utest->req~autonomous.protection-level~1]
    // [utest->req~autonomous.separation~1]
    @Test
    void anyGeometryAgreesWithWholeMatrices() {
        Random random = new Random(1);
        int bounded = 0;
        for (int trial = 0; trial < 24; trial++) {
            List<Sighting> sky = new ArrayList<>();
            int gps = 4 + trial % 4 * 2;
            for (int i = 0; i < gps + trial / 4; i++) {
                double sigma = 2 + 8 * random.nextDouble();
                sky.add(new Sighting(
                        i < gps, 360 * random.nextDouble(), 6 + 80 * random.nextDouble(), sigma, 0.7 * sigma));
            }
            double share = trial % 3 == 0 ? 0.02 : 0.5;
            double expected = new Textbook(sky).hplMetres(share);
            double found = tested(sky).hplMetres(share);
            if (Double.isNaN(expected)) {
                assertThat(found).isNaN();
            } else {
                // The Earth's turn during the signal's flight moves each direction by some microradians.
                assertThat(found).isBetween(expected * (1 - 1e-3), expected * (1 + 1e-3) + 0.1);
                bounded++;
            }
        }
        assertThat(bounded).isBetween(18, 23);
    }

    @Test
    void galileoAloneHasABoundOnlyIfItIsTrustedAsAWhole() {
        List<Sighting> galileo = example(2.6).subList(6, 11);
        AutonomousSettings trusting =
                AutonomousSettings.defaults().with(AutonomousSettings.GALILEO_CONSTELLATION_FAULT, 1e-8);
        assertThat(tested(galileo).hplMetres(0.5)).isNaN();
        assertThat(tested(galileo, trusting).hplMetres(0.5)).isPositive();
    }
}
