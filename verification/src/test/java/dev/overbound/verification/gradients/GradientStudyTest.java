package dev.overbound.verification.gradients;

import static dev.overbound.verification.slant.Archive.START_NANOS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.verification.slant.Arc;
import dev.overbound.verification.slant.Defect;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.SimulatedNetwork;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.TimeGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Small networks on the equator, where a degree of longitude is 111.32 km. */
class GradientStudyTest {
    private static final long EVENT_NANOS = START_NANOS + 3600 * GpsTime.SECOND;
    private static final double SPACING_KILOMETRES = 0.25 * 111.32;
    private static final Satellite HIGHEST = highest();

    private static SimulatedNetwork row(int stations, Ionosphere truth) {
        SimulatedNetwork network = new SimulatedNetwork(START_NANOS, 2, truth);
        for (int i = stations - 1; i >= 0; i--) {
            network.station("S" + i, 0, 0.25 * i);
        }
        return network;
    }

    private static Network build(SimulatedNetwork network) {
        return network.build(Assertions::fail, Progress.NONE);
    }

    private static Satellite highest() {
        int epoch = TimeGrid.STANDARD.epochsIn(GpsTime.seconds(EVENT_NANOS));
        List<Arc> arcs = build(row(1, Ionosphere.NONE)).stations().get(0).arcsAt(epoch);
        return Collections.max(arcs, Comparator.comparingDouble(arc -> arc.elevationDegrees(epoch)))
                .satellite();
    }

    private static GradientStudy study(Network network) {
        GradientStudy study = new GradientStudy(StudyOptions.PAPER, Assertions::fail, Progress.NONE);
        study.add(network);
        return study;
    }

    /** Twenty minutes in which every slant delay above 30° rises to the east, by up to this much. */
    private static Ionosphere swell(double millimetresPerKilometre) {
        return (time, ray) -> {
            double part = GpsTime.seconds(time - EVENT_NANOS) / 1200;
            double kilometres = 111.32 * ray.antenna().longitudeDegrees();
            double high = Math.max(0, Math.min(1, (ray.elevationDegrees() - 30) / 10));
            return Math.abs(part) > 0.5
                    ? 0
                    : high * millimetresPerKilometre * kilometres / 1000 * Math.pow(Math.cos(Math.PI * part), 2);
        };
    }

    @Test
    void measuresAKnownSlopeFromWestToEast() {
        Ionosphere slope = (time, ray) -> 0.005
                * 111.32
                * ray.antenna().longitudeDegrees()
                * ray.piercePoint().obliquity();

        GradientStudy study = study(build(row(2, slope).receivers(ReceiverModel.PERFECT)));

        assertThat(study.pairDays()).singleElement().satisfies(pair -> {
            assertThat(pair.from()).isEqualTo("S0");
            assertThat(pair.kilometres()).isCloseTo(SPACING_KILOMETRES, within(0.001));
        });
        assertThat(study.ofWorstDay(GaussianBound::mean)).isCloseTo(5, within(0.05));
        // The 350 km shell's obliquity is 3.04 at 5°.
        assertThat(study.threat().steepest(1)).isCloseTo(5 * 3.04, within(0.5));
        assertThat(study.anomalies()).isEmpty();
    }

    @Test
    void confirmsWhatNearbyPairsSeeAndKeepsItOutOfSigma() {
        GradientStudy study = study(build(row(4, swell(128))));

        assertThat(study.anomalies()).isNotEmpty().allMatch(one -> one.verdict() == Verdict.IONOSPHERE);
        assertThat(study.threat().steepest()).isCloseTo(128, withinPercentage(10));
        assertThat(study.threat().steepest(3)).isLessThan(40);
        assertThat(study.sigmaVig()).isLessThan(10);
    }

    @Test
    void keepsAsAThreatWhatALonePairSees() {
        GradientStudy study = study(build(row(2, swell(128))));

        assertThat(study.anomalies()).isNotEmpty().allMatch(one -> one.verdict() == Verdict.UNCONFIRMED);
        assertThat(study.threat().steepest()).isCloseTo(128, withinPercentage(10));
    }

    @Test
    void rejectsAWanderingCarrierAndNamesItsReceiver() {
        GradientStudy study =
                study(build(row(3, Ionosphere.NONE).plant("S1", Defect.l2Excursion(HIGHEST, EVENT_NANOS, 1200, 4))));

        assertThat(study.anomalies()).hasSize(2).allSatisfy(one -> {
            assertThat(one.verdict()).isEqualTo(Verdict.RECEIVER_FAULT);
            assertThat(one.suspect()).isEqualTo("S1");
            assertThat(one.l1Share()).isCloseTo(0, within(0.1));
        });
        assertThat(study.threat().steepest()).isLessThan(40);
    }

    @Test
    void rejectsASteadyOffsetThatNoNearbyPairSees() {
        Network network = build(row(4, Ionosphere.NONE));
        List<Station> stations = new ArrayList<>(network.stations());
        Station spoilt = stations.get(1);
        stations.set(
                1,
                spoilt.withBiases(
                        satellite -> spoilt.satelliteBiasMetres(satellite) + (satellite == HIGHEST ? 2 : 0),
                        spoilt.receiverBiasMetres()));

        GradientStudy study = study(network.with(stations));

        assertThat(study.anomalies())
                .isNotEmpty()
                .noneMatch(one -> one.verdict().isThreat());
        assertThat(study.anomalies(Verdict.LEVELLING_ERROR))
                .isNotEmpty()
                .allMatch(one -> one.suspect().equals("S2"));
        assertThat(study.threat().steepest()).isLessThan(40);
    }
}
