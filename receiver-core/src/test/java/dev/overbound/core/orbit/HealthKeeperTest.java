package dev.overbound.core.orbit;

import static dev.overbound.core.orbit.SampleEphemeris.ORBIT_TIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthKeeperTest {
    private static final Satellite E11 = Satellite.galileo(11);

    private final HealthKeeper keeper = new HealthKeeper();
    private final EphemerisStore store = new EphemerisStore(3);
    private final Ephemeris reissued = new Ephemeris();

    private void decode(int issue, int health) {
        Ephemeris ephemeris = SampleEphemeris.of(E11);
        ephemeris.issueOfData = issue;
        ephemeris.issueOfClock = issue;
        ephemeris.orbitTimeNanos += issue * 600L * GpsTime.SECOND;
        ephemeris.health = health;
        keeper.onEphemeris(ephemeris);
        store.put(ephemeris);
    }

    private boolean hearOfE1(int signalHealth, int dataValidity) {
        return keeper.onE1Health(11, signalHealth, dataValidity, reissued) && store.put(reissued);
    }

    private SatelliteStatus statusOn(int issue) {
        return store.status(E11, store.find(E11, issue, ORBIT_TIME), ORBIT_TIME);
    }

    // [utest->req~core.e1-health~1]
    @ParameterizedTest
    @CsvSource({"1,0,2", "3,0,6", "0,1,1", "4,0,7", "0,-1,7"})
    void aWarningOnE1KeepsTheSatelliteOutOnEveryIssueUntilItEnds(int signalHealth, int dataValidity, int word) {
        decode(1, 0);
        decode(2, 0);
        assertThat(hearOfE1(0, 0)).isFalse();
        assertThat(statusOn(1)).isEqualTo(SatelliteStatus.USED);

        assertThat(hearOfE1(signalHealth, dataValidity)).isTrue();
        assertThat(reissued.health).isEqualTo(word);
        assertThat(statusOn(1)).isEqualTo(SatelliteStatus.UNHEALTHY);
        decode(3, 0);
        assertThat(statusOn(3)).isEqualTo(SatelliteStatus.UNHEALTHY);

        assertThat(hearOfE1(0, 0)).isTrue();
        assertThat(statusOn(3)).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~core.e1-health~1]
    @Test
    void theEndOfAWarningOnE1LeavesOneOnE5a() {
        hearOfE1(1, 0);
        decode(1, HealthKeeper.galileoWord(1, 0, 107));
        hearOfE1(0, 0);
        assertThat(reissued.health).isEqualTo(0b010_000);
    }

    @Test
    void whatNamesNoSatelliteIsIgnored() {
        Ephemeris nameless = new Ephemeris();
        keeper.onEphemeris(null);
        keeper.onEphemeris(nameless);
        nameless.satellite = null;
        keeper.onEphemeris(nameless);
        assertThat(keeper.onE1Health(38, 1, 1, reissued)).isFalse();
        assertThat(keeper.onE1Health(1, 1, 1, reissued)).isFalse();
        assertThat(reissued.satellite).isSameAs(Satellite.UNKNOWN);
    }
}
