package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.approach.ApproachSettings;
import dev.overbound.core.approach.Deviations;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.gbas.correction.BlockResult;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.gbas.status.GbasService;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GbasReceiverTest {
    // [utest->req~gbas.solution-output~1]
    @Test
    void theLevelAndTheSourceFollowTheService() {
        TestFlight flight = new TestFlight(GAST_D);
        assertThat(flight.receiver.bestLevel(flight.now())).isEqualTo(Level.GAST_D);
        assertThat(new TestFlight(GAST_C).receiver.bestLevel(flight.now())).isEqualTo(Level.GAST_C);
        assertThat(flight.receiver.source()).isEqualTo(PositionSource.GBAS);
        assertThat(flight.solve().level()).isEqualTo(Level.NONE);
        assertThat(flight.solution.source()).isEqualTo(PositionSource.NONE);
        assertThat(flight.step().level()).isEqualTo(Level.GAST_D);
        flight.station.gcid = 1;
        assertThat(flight.step().level()).isEqualTo(Level.GAST_C);
        assertThat(flight.solution.source()).isEqualTo(PositionSource.GBAS);
    }

    @Test
    void aSharedTrackerMustSmoothWhatGbasNeeds() {
        GbasSettings dual = GAST_D.with(GbasSettings.DUAL_FREQUENCY, 1);
        Tracker shared = Tracker.sharedForEveryOption(dual);
        assertThat(new GbasReceiver(dual, shared).tracker()).isSameAs(shared);
        for (Tracker lacking : List.of(
                Tracker.forGps(dual, Smoother.l1(30), Smoother.l5(100)),
                Tracker.forGps(dual, Smoother.l1(100), Smoother.l5(100)),
                Tracker.forGps(dual, Smoother.l1(100), Smoother.l1(30)))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new GbasReceiver(dual, lacking))
                    .withMessageContaining("GBAS needs a tracker");
        }
    }

    @Test
    void guidesDownThePathAndAlongTheRunway() {
        TestFlight flight = new TestFlight(GAST_D).onPath(3000);
        flight.speed = 70;
        flight.y = 2;
        flight.z -= 1;
        Deviations deviations = flight.solution.deviations();
        while (flight.x < 200) {
            flight.step();
            assertThat(flight.outcome()).isEqualTo("gast_d none");
            assertThat(deviations.lateralMetres()).isCloseTo(2, within(0.001));
            assertThat(deviations.verticalMetres()).isCloseTo(-1, within(0.003));
        }
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(deviations.isVerticalValid()).isFalse();
        assertThat(deviations.lateralDdm()).isPositive();
        assertThat(Math.IEEEremainder(flight.solution.courseDegrees(), 360)).isCloseTo(0, within(1e-6));
        assertThat(flight.solution.glidePathDegrees()).isCloseTo(3, within(1e-9));
    }

    // [utest->req~gbas.solution-output~1]
    @Test
    void aUserAtRestOutsideTheApproachIsProtectedButNotGuided() {
        TestFlight flight = new TestFlight(GAST_C);
        flight.x = 5000;
        flight.y = 1000;
        flight.z = 0;
        flight.warmedUp();
        assertThat(flight.outcome()).isEqualTo("gast_c none");
        assertThat(flight.solution.vplMetres()).isBetween(1.0, 10.0);
        assertThat(flight.solution.hplMetres())
                .isGreaterThan(flight.solution.lateral().levelMetres());
        assertThat(Fields.of(flight.solution::writeTo))
                .containsEntry("lateral_ddm", Double.NaN)
                .containsEntry("vertical_ddm", Double.NaN)
                .containsEntry("in_service_volume", 0.0);
    }

    @Test
    void aLeverArmWithNoAttitudeFlagsTheGuidance() {
        TestFlight flight = new TestFlight(GAST_D.with(ApproachSettings.LEVER_DOWN_METRES, 6));
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none no_attitude");
        assertThat(flight.solution.vplMetres()).isFinite();

        assertThat(flight.receiver.onAttitude(flight.now(), Double.NaN, 0, 0)).isFalse();
        assertThat(flight.receiver.onAttitude(flight.now(), 0, 0, 0)).isTrue();
        assertThat(flight.step().deviations().verticalMetres()).isCloseTo(-6, within(0.001));
        assertThat(flight.positionError()).isLessThan(0.001);
    }

    // [utest->req~gbas.solution-output~1]
    // [utest->req~gbas.monitor-output~1]
    @Test
    void writesEachValueUnderItsColumnsName() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.entry(1).prc30 = 0.3;
        flight.station.scaleHeight = 7000;
        flight.delay[1] = 0.1;
        GbasSolution s = flight.step();
        Bounds v = s.vertical();
        Bounds l = s.lateral();
        Deviations d = s.deviations();
        Map<String, Double> fields = Fields.of(s::writeTo);
        assertThat(pick(fields, "vpl_m vpl_h0_m vpl_h1_m veb_m val_m dv_m svert_max svert2 sigma_vert_m"))
                .isEqualTo(values(v));
        assertThat(pick(fields, "lpl_m lpl_h0_m lpl_h1_m leb_m lal_m dl_m slat_max slat2 sigma_lat_m"))
                .isEqualTo(values(l));
        assertThat(pick(fields, "lateral_ddm vertical_ddm lateral_m vertical_m"))
                .containsExactly(d.lateralDdm(), d.verticalDdm(), d.lateralMetres(), d.verticalMetres());
        assertThat(pick(fields, "distance_m threshold_height_m in_service_volume"))
                .containsExactly(d.distanceMetres(), d.heightMetres(), 1.0);
        assertThat(pick(fields, "service selected_service ionosphere_free reference_receivers refused_blocks"))
                .containsExactly(130.0, 130.0, 0.0, 4.0, 0.0);
        assertThat(pick(fields, "svert_statistic svert_threshold")).containsExactly(v.largestProjection(), 4.0);
        assertThat(fields)
                .containsKeys(Stream.of(Monitor.values())
                        .map(m -> m.statisticField().name())
                        .toArray(String[]::new));

        GbasSatelliteReport r = flight.report(1);
        assertThat(pick(Fields.of(r::writeTo), "sigma_tropo_m sigma_air_m sigma_pr_gnd_m sigma_iono_m s_vert s_lat"))
                .containsExactly(
                        r.troposphereSigmaMetres(),
                        r.airSigmaMetres(),
                        0.16,
                        r.ionosphereSigmaMetres(),
                        r.sVert(),
                        r.sLat());
        assertThat(pick(Fields.of(r::writeTo), "corrected_range_m divergence_m_s smoothing_difference_m"))
                .containsExactly(r.correctedMetres(), 0.0, r.smoothingDifferenceMetres());
    }

    private static List<Double> values(Bounds b) {
        return List.of(
                b.levelMetres(),
                b.faultFreeMetres(),
                b.faultedMetres(),
                b.ephemerisMetres(),
                b.alertLimitMetres(),
                b.differenceMetres(),
                b.largestProjection(),
                b.largestTwoProjections(),
                b.sigmaMetres());
    }

    private static List<Double> pick(Map<String, Double> fields, String names) {
        return Stream.of(names.split(" ")).map(fields::get).toList();
    }

    // [utest->req~gbas.solution-output~1]
    @Test
    void saysWhatBecameOfEverySatellite() {
        TestFlight flight = new TestFlight(GAST_C.with(CommonSettings.CHANNELS, 8), TestSky.spread(9, 3));
        flight.tamper = epoch -> {
            if (flight.seconds > 1) {
                epoch.add(Satellite.gps(37)).l1(2.2e7, 2.2e7, 45, true);
            }
        };
        flight.step();
        assertThat(flight.solution.satellitesUsed()).isEqualTo(8);
        assertThat(flight.status(9)).isEqualTo(SatelliteStatus.NO_CHANNEL);
        assertThat(flight.reports())
                .filteredOn(r -> r.status() == GbasSatelliteStatus.NOT_GPS)
                .hasSize(3);

        TestFlight roomy = new TestFlight(GAST_C);
        roomy.tamper = epoch -> epoch.add(Satellite.gps(37)).l1(2.2e7, 2.2e7, 45, true);
        roomy.step();
        assertThat(roomy.status(37)).isEqualTo(GbasSatelliteStatus.NO_CORRECTION);
        assertThat(roomy.report(37).elevationDegrees()).isNaN();
    }

    // [utest->req~gbas.bad-input~1]
    @Test
    void badInputGivesAStatusAndLeavesNothingOfTheLastSolution() {
        TestFlight flight = new TestFlight(GAST_D).warmedUp();
        GbasReceiver receiver = flight.receiver;
        assertThat(receiver.onBlock(flight.now(), null, 10)).isEqualTo(BlockResult.REFUSED);
        assertThat(receiver.onEphemeris(null)).isFalse();
        assertThat(receiver.onEphemeris(new Ephemeris())).isFalse();
        Ephemeris nameless = new Ephemeris();
        nameless.satellite = null;
        assertThat(receiver.onEphemeris(nameless)).isFalse();
        receiver.solve(flight.epoch(), null);

        assertThat(flight.solve().satelliteCount()).isEqualTo(10);
        assertThat(flight.outcome()).isEqualTo("none time_out_of_order");
        assertThat(flight.solution.supports(GbasService.NONE)).isFalse();
        assertThat(flight.solution.supports(null)).isFalse();
        Map<String, Double> fields = Fields.of(flight.solution::writeTo);
        fields.keySet().removeAll(List.of("service", "reason", "selected_service", "refused_blocks"));
        assertThat(fields.values()).containsOnly(Double.NaN, 0.0);
        assertThat(Fields.of(flight.report(1)::writeTo).values()).containsOnly(Double.NaN, 18.0);

        receiver.solve(null, flight.solution);
        assertThat(flight.outcome()).isEqualTo("none time_out_of_order");
        assertThat(flight.step().supports(GbasService.GAST_D)).isTrue();
    }

    @Test
    void settingsHaveOneKeyEachAndRefuseAChannelThatDoesNotExist() {
        assertThat(Stream.of(GAST_C.all()).map(Setting::key)).doesNotHaveDuplicates();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TestFlight(GAST_C.with(GbasSettings.CHANNEL, 123)).step())
                .withMessageContaining("not 123");
    }

    @Test
    void statusesHaveTheirOwnCodesAndLabels() {
        List<Status> all = Stream.<Status[]>of(GbasService.values(), GbasReason.values(), GbasSatelliteStatus.values())
                .flatMap(Stream::of)
                .toList();
        assertThat(all.stream().map(Status::code))
                .doesNotHaveDuplicates()
                .isSorted()
                .allMatch(c -> c >= 128 && c < 192);
        assertThat(all.stream().map(Status::label))
                .doesNotHaveDuplicates()
                .allMatch(label -> label.matches("[a-z0-9_]+"));
    }
}
