package dev.overbound.core.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.SatelliteStatus;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrackerTest {
    private final TestSky sky = TestSky.spread(4, 1);
    private final Tracker shared = Tracker.shared(TrackedFlight.SETTINGS);
    private final Ranges<Range> ranges = new Ranges<>(new Range[] {new Range()});

    private Range range(Satellite satellite) {
        ranges.clear();
        return ranges.add(satellite);
    }

    @Test
    void theSmoothersOfOptionsAreThereOnlyIfAskedFor() {
        ChannelBank all = Tracker.sharedForEveryOption(TrackedFlight.SETTINGS).channels();
        for (Smoother optional : new Smoother[] {Smoother.divergenceFree(100), Smoother.l5(100)}) {
            assertThat(shared.channels().numberOf(optional)).isEqualTo(-1);
            assertThat(all.numberOf(optional)).isPositive();
        }
    }

    @Test
    void onlyATrackerForGpsRefusesGalileo() {
        Tracker gps = Tracker.forGps(TrackedFlight.SETTINGS, Smoother.l1(100));
        Ephemeris galileo = sky.ephemerides().get(4);
        Ephemeris nameless = new Ephemeris();
        nameless.satellite = null;
        assertThat(gps.onEphemeris(galileo) || gps.onEphemeris(null) || gps.onEphemeris(nameless) || gps.admit(null))
                .isFalse();
        assertThat(shared.onEphemeris(galileo)).isTrue();
    }

    @Test
    void aSatelliteIsPlacedByAnyIssueAndUsedOnlyWithTheOneThatIsNamed() {
        Ephemeris held = sky.ephemerides().get(0);
        shared.onEphemeris(held);
        Range range = range(held.satellite);
        assertThat(shared.place(range, TestSky.ISSUE + 1, TestSky.START_NANOS, 2e7))
                .isNotNull();
        assertThat(range.status()).isEqualTo(SatelliteStatus.ISSUE_MISMATCH);
        assertThat(range.state().position().length()).isCloseTo(26_560_000, within(1e-3));

        shared.place(range(held.satellite), TestSky.ISSUE, TestSky.START_NANOS, 2e7);
        assertThat(range.status()).isEqualTo(SatelliteStatus.USED);

        assertThat(shared.place(range(Satellite.gps(2)), TestSky.START_NANOS, 2e7))
                .isNull();
        assertThat(range.status()).isEqualTo(SatelliteStatus.NO_EPHEMERIS);
    }

    // [utest->req~core.tracker~1]
    @Test
    void placingASatelliteAgainGivesWhatItsOrbitGivesWhateverHasChanged() {
        Tracker narrow = Tracker.shared(TrackedFlight.SETTINGS.with(CommonSettings.CHANNELS, 4));
        sky.ephemerides().forEach(narrow::onEphemeris);
        Random random = new Random(1);
        long timeNanos = TestSky.START_NANOS;
        for (int call = 0; call < 400; call++) {
            Ephemeris ephemeris = sky.ephemerides().get(random.nextInt(5));
            double metres = random.nextInt(4) == 0 ? 2.1e7 : 2e7;
            timeNanos += random.nextInt(20) == 0 ? 1_000_000 : 0;
            if (random.nextInt(20) == 0) {
                ephemeris.meanAnomalyRadians += 1e-6;
                narrow.onEphemeris(ephemeris);
            }
            SatelliteState expected = new SatelliteState();
            new Orbit().stateAtTransmission(ephemeris, timeNanos, metres, expected);

            Range range = range(ephemeris.satellite);
            narrow.place(range, timeNanos, metres);
            assertThat(range.state()).usingRecursiveComparison().isEqualTo(expected);
            // As a service's correction does.
            range.state().position().scale(2);
        }
    }

    /** A delay that grows at 3 cm/s parts L1 from its carrier at 6 cm/s, and leaves the combination as it is. */
    // [utest->req~core.tracker~1]
    @Test
    void aStormThatTripsTheMonitorOfL1LeavesTheCombinationInUse() {
        double gamma = 154.0 * 154 / (115 * 115);
        for (int second = 0; second < 400; second++) {
            Epoch epoch = sky.epoch(second);
            TrackedFlight.shift(epoch.get(0).l1(), 0.03 * second, -0.03 * second);
            TrackedFlight.shift(epoch.get(0).l5(), gamma * 0.03 * second, -gamma * 0.03 * second);
            shared.admit(epoch);
        }
        ChannelBank channels = shared.channels();
        Channel channel = channels.channel(Satellite.gps(1));
        assertThat(channel.status(channels.numberOf(Smoother.ionosphereFree(100))))
                .isEqualTo(SatelliteStatus.USED);
        assertThat(channel.status(channels.numberOf(Smoother.l1(30))))
                .isEqualTo(SatelliteStatus.CODE_CARRIER_DIVERGENCE);
        assertThat(channels.numberOf(Smoother.l5(30))).isEqualTo(-1);
    }

    // [utest->req~core.capacity~1]
    @Test
    void aNewSatelliteTakesTheChannelOfTheOneThatHasBeenAwayLongest() {
        Tracker small = Tracker.of(TrackedFlight.SETTINGS.with(CommonSettings.CHANNELS, 4), Smoother.l1(100));
        int[][] present = {{1, 2, 3, 4}, {1, 2, 4}, {1, 4}, {1, 4, 5}, {1, 2, 4, 5}};
        for (int second = 0; second < present.length; second++) {
            Epoch epoch = new Epoch().start(TestSky.timeNanos(second));
            for (int prn : present[second]) {
                epoch.add(Satellite.gps(prn)).l1(2e7, 2e7, 45, true);
            }
            small.admit(epoch);
        }
        assertThat(small.channels().channel(Satellite.gps(2)).ageSeconds(0)).isEqualTo(4);
        assertThat(small.channels().channel(Satellite.gps(5)).ageSeconds(0)).isEqualTo(1);
    }
}
