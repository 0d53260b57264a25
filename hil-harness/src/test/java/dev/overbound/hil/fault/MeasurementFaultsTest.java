package dev.overbound.hil.fault;

import static dev.overbound.core.time.GpsTime.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementFaultsTest {
    private static final Satellite G18 = Satellite.gps(18);

    private final List<String> warnings = new ArrayList<>();
    private final Simulation run = Events.quiet(10)
            .reference(Events.place(), ReceiverModel.PERFECT)
            .reference(Events.place(), ReceiverModel.PERFECT);

    /** The receiver is -1 for the aircraft. Then come the changes of the L1 code and carrier, and of L5's. */
    @ParameterizedTest
    @CsvSource(textBlock = """
                    range-step at=3 for=2 sat=G18 size=7,                -1, 2, 0, 0, 0, 0
                    range-step at=3 for=2 sat=G18 size=7,                -1, 3, 7, 7, 7, 7
                    range-step at=3 for=2 sat=G18 size=7,                -1, 5, 0, 0, 0, 0
                    range-step at=3 sat=G18 size=7,                       0, 5, 0, 0, 0, 0
                    range-step at=3 sat=G01 size=7,                      -1, 5, 0, 0, 0, 0
                    range-step at=3 sat=G18 size=7 on=ground,            -1, 5, 0, 0, 0, 0
                    range-step at=3 sat=G18 size=7 on=both band=l5,       1, 5, 0, 0, 7, 7
                    range-ramp at=3 sat=G18 rate=0.5 signal=code,        -1, 7, 2, 0, 2, 0
                    range-ramp at=3 sat=G18 rate=-1 signal=carrier band=l1, -1, 7, 0, -4, 0, 0
                    slip at=3 sat=G18,                                   -1, 9, 0, 0.190294, 0, 0
                    slip at=3 sat=G18 l5=-2,                             -1, 9, 0, 0, 0, -0.509656
                    clock-step at=3,                                     -1, 3, 299792.458, 0, 299792.458, 0
                    clock-step at=3 size=-0.001 carrier=yes,             -1, 4, -299.792458, -299.792458, -299.792458, -299.792458
                    bad-reference at=3 receiver=2 sat=G18 size=1 rate=1,  1, 5, 3, 0, 3, 0
                    bad-reference at=3 receiver=2 sat=G18 size=1 rate=1,  0, 5, 0, 0, 0, 0
                    """)
    void changesWhatItNames(
            String spec, int receiver, int second, double code1, double carrier1, double code5, double carrier5) {
        assertThat(change(spec, receiver, second))
                .containsExactly(new double[] {code1, carrier1, code5, carrier5}, within(1e-5));
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyAFlaggedSlipLosesLockAndOnlyOnce() {
        assertThat(epochs(faulted("slip at=3 sat=G18 flagged=yes"), -1).subList(2, 5))
                .extracting(epoch -> epoch.find(G18).l1().locked())
                .containsExactly(true, false, true);
        assertThat(epochs(faulted("slip at=3 sat=G18"), -1)
                        .get(3)
                        .find(G18)
                        .l1()
                        .locked())
                .isTrue();
    }

    @Test
    void aClockStepMovesTheTimeTag() {
        assertThat(epochs(faulted("clock-step at=3 size=2"), -1).get(3).timeNanos())
                .isEqualTo(Events.START + 3 * SECOND + 2_000_000);
    }

    @Test
    void aLostSatelliteComesBackUnlocked() {
        assertThat(epochs(faulted("lost-satellite at=3 for=2 sat=G18"), -1).subList(2, 7))
                .extracting(epoch -> epoch.find(G18) == null
                        ? "lost"
                        : "lock " + epoch.find(G18).l5().locked())
                .containsExactly("lock true", "lost", "lost", "lock false", "lock true");
    }

    @Test
    void aFaultCanNameAWholeConstellationOrEverySatellite() {
        assertThat(change("range-step at=3 sat=all size=7", -1, 3)[0]).isCloseTo(7, within(1e-5));
        assertThat(change("range-step at=3 sat=GPS size=7", -1, 3)[0]).isCloseTo(7, within(1e-5));
        assertThat(change("range-step at=3 sat=galileo,G01 size=7", -1, 3)[0]).isZero();
        assertThat(warnings).isEmpty();
    }

    /** Seconds 2 to 6 of G18: for each band its C/N0 if it is weak, 'x' if it is missing, and '!' for a loss of lock. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    lost-band at=3 for=2                      | ok/ok ok/x ok/x ok/ok ok/ok
                    lost-band at=3 for=2 band=l1 flagged=yes  | ok/ok x/ok x/ok !/ok ok/ok
                    lost-band at=3 sat=gps on=ground          | ok/ok ok/ok ok/ok ok/ok ok/ok
                    weak-signal at=3 for=1                    | ok/ok 20/20 ok/ok ok/ok ok/ok
                    weak-signal at=5 sat=G18 cn0=12 band=l5   | ok/ok ok/ok ok/ok ok/12 ok/12
                    lost-epochs at=3 for=2                    | ok/ok ok/ok ok/ok
                    lost-epochs at=3 for=2 empty=yes flagged=yes | ok/ok empty empty !/! ok/ok
                    power-cycle at=3                          | ok/ok !/! ok/ok ok/ok ok/ok
                    power-cycle at=3 for=2                    | ok/ok !/! ok/ok
                    """)
    void anOutageTakesWhatItNamesAndNoMore(String spec, String expected) {
        assertThat(outline(faulted(spec))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLossOfLockThatAnOutageHidesIsReportedAfterIt() {
        assertThat(outline(faulted("slip at=3 sat=G18 flagged=yes", "lost-epochs at=3 for=2")))
                .isEqualTo("ok/ok !/ok ok/ok");
        assertThat(outline(faulted("slip at=3 sat=G18 l5=1 flagged=yes", "lost-band at=3 for=2")))
                .isEqualTo("ok/ok ok/x ok/x ok/! ok/ok");
    }

    @Test
    void aPowerCycleIsFollowedByTheEphemeridesThatTheChipKept() {
        List<Event> after = Events.stream(faulted("power-cycle at=3 for=2 start=cold"))
                .dropWhile(event -> !(event instanceof Event.PowerCycle))
                .toList();
        assertThat(after.get(0)).isEqualTo(new Event.PowerCycle(Events.START + 5 * SECOND, false));
        assertThat(after.stream().takeWhile(event -> !(event instanceof Event.Aircraft)))
                .anyMatch(event ->
                        event instanceof Event.Navigation navigation && navigation.ephemeris().satellite == G18);
    }

    private static String outline(EventSource source) {
        return epochs(source, -1).stream()
                .filter(epoch -> Math.abs(epoch.timeNanos() - Events.START - 4 * SECOND) <= 2 * SECOND)
                .map(epoch -> epoch.size() == 0
                        ? "empty"
                        : outline(epoch.find(G18).l1()) + "/"
                                + outline(epoch.find(G18).l5()))
                .collect(Collectors.joining(" "));
    }

    private static String outline(Signal signal) {
        if (Double.isNaN(signal.codeMetres())) {
            return "x";
        }
        return !signal.locked() ? "!" : signal.cn0DbHz() <= 20 ? "" + (int) signal.cn0DbHz() : "ok";
    }

    @Test
    void aReferenceReceiverFallsSilent() {
        assertThat(epochs(faulted("bad-reference at=3 for=4 receiver=1"), 0)).hasSize(6);
    }

    @Test
    void aBadEphemerisKeepsItsIssueAndIsPutRightAfterwards() {
        List<Event.Navigation> sent =
                Events.all(Event.Navigation.class, faulted("bad-ephemeris at=3 for=2 sat=G18 along=2656 clock=30"));
        sent = sent.stream().filter(event -> event.ephemeris().satellite == G18).toList();
        assertThat(sent)
                .extracting(event -> (event.timeNanos() - Events.START) / SECOND)
                .containsExactly(0L, 3L, 5L);
        var good = sent.get(0).ephemeris();
        var bad = sent.get(1).ephemeris();
        assertThat(bad.meanAnomalyRadians - good.meanAnomalyRadians).isCloseTo(1e-4, within(1e-8));
        assertThat(bad.clockBiasSeconds - good.clockBiasSeconds).isCloseTo(1.0007e-7, within(1e-11));
        assertThat(bad.issueOfData).isEqualTo(good.issueOfData);
        assertThat(sent.get(2).ephemeris()).isSameAs(good);
    }

    /** The pierce point's own speed, under 100 m/s, is the tolerance. */
    @Test
    void aWedgeDelaysCodesAndAdvancesCarriersInTheAirAndOnTheGround() {
        String spec = "wedge at=3 sat=G18 gradient=400 width=100 speed=5000 direction=90";
        assertThat(change(spec, -1, 2)).containsOnly(0);
        double[] air = change(spec, -1, 8);
        assertThat(air[0]).isCloseTo(10, within(0.2));
        assertThat(air)
                .containsExactly(new double[] {air[0], -air[0], 1.79327 * air[0], -1.79327 * air[0]}, within(1e-4));
        assertThat(epochs(faulted(spec), 1).get(7).find(G18).l1().codeMetres()
                        - epochs(run.events(), 1).get(8).find(G18).l1().codeMetres())
                .as("the station starts one epoch later")
                .isCloseTo(air[0], within(1e-6));
    }

    @Test
    void aWedgeNeedsAPlaceAndASatelliteInView() {
        List<Fault> wedge = List.of(Fault.parse("--fault", "wedge at=3 gradient=400 width=100 speed=500 direction=0"));
        List<Event> noTruth = Events.stream(Events.quiet(10).events())
                .map(event -> event instanceof Event.Aircraft air ? new Event.Aircraft(air.epoch(), null) : event)
                .toList();
        Injection lost = new Injection(wedge, List.of(), warnings::add);
        assertThatThrownBy(() -> epochs(lost.onMeasurements(EventSource.of(noTruth)), -1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--truth");

        Injection placed = new Injection(wedge, List.of(), warnings::add).near(Events.place());
        assertThat(epochs(placed.onMeasurements(EventSource.of(noTruth)), -1)).hasSize(10);
        assertThat(placed.outcomes().get(0).onsetNanos())
                .isBetween(Events.START + 3 * SECOND, Events.START + 4 * SECOND);

        assertThatThrownBy(() -> change("wedge at=3 sat=G05 gradient=1 width=1 speed=1 direction=0", -1, 0))
                .hasMessageContaining("G05, which is then below the horizon");
    }

    @Test
    void aFaultThatNeverActsSaysSo() {
        assertThat(change("range-step at=3 sat=G05 size=7", -1, 5)).containsOnly(0);
        assertThat(warnings).singleElement().asString().contains("sat=G05", "never acted");
    }

    private EventSource faulted(String... specs) {
        List<Vector3> antennas = List.of(Events.place(), Events.place());
        Injection injection = new Injection(Fault.parseAll("--fault", List.of(specs)), antennas, warnings::add);
        return injection.onBroadcasts(injection.onMeasurements(run.events()));
    }

    private double[] change(String spec, int receiver, int second) {
        Measurement before = epochs(run.events(), receiver).get(second).find(G18);
        Measurement after = epochs(faulted(spec), receiver).get(second).find(G18);
        return new double[] {
            after.l1().codeMetres() - before.l1().codeMetres(),
            after.l1().carrierMetres() - before.l1().carrierMetres(),
            after.l5().codeMetres() - before.l5().codeMetres(),
            after.l5().carrierMetres() - before.l5().carrierMetres()
        };
    }

    private static List<Epoch> epochs(EventSource source, int receiver) {
        if (receiver < 0) {
            return Events.all(Event.Aircraft.class, source).stream()
                    .map(Event.Aircraft::epoch)
                    .toList();
        }
        return Events.all(Event.Reference.class, source).stream()
                .filter(event -> event.receiver() == receiver)
                .map(Event.Reference::epoch)
                .toList();
    }
}
