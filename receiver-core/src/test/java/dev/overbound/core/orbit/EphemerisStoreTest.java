package dev.overbound.core.orbit;

import static dev.overbound.core.orbit.SampleEphemeris.ORBIT_TIME;
import static dev.overbound.core.time.GpsTime.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EphemerisStoreTest {
    private static final Satellite G1 = Satellite.gps(1);
    private static final Satellite G2 = Satellite.gps(2);

    private EphemerisStore store = new EphemerisStore(8);

    /** Each issue's t_oe is a second after the one before. */
    private static Ephemeris issue(Satellite satellite, int issue) {
        Ephemeris e = SampleEphemeris.of(satellite);
        e.issueOfData = issue;
        e.issueOfClock = issue;
        e.orbitTimeNanos += issue * SECOND;
        return e;
    }

    private void put(Satellite satellite, int... issues) {
        for (int issue : issues) {
            assertThat(store.put(issue(satellite, issue))).isTrue();
        }
    }

    private int[] held(Satellite satellite) {
        return IntStream.range(0, 10)
                .filter(i -> store.find(satellite, i, ORBIT_TIME) != null)
                .toArray();
    }

    private SatelliteStatus status(int issue, long time) {
        return store.status(G1, store.find(G1, issue, time), time);
    }

    // [utest->req~core.ephemeris-issues~1]
    @Test
    void aCopyIsFoundByIodcOrItsLowBits() {
        Ephemeris sent = SampleEphemeris.of(G1);
        store.put(sent);

        assertThat(store.find(G1, 959, ORBIT_TIME)).isNotSameAs(sent).isSameAs(store.find(G1, 191, ORBIT_TIME));
        assertThat(store.find(G1, 959, ORBIT_TIME)).usingRecursiveComparison().isEqualTo(sent);
        assertThat(status(191, ORBIT_TIME)).isEqualTo(SatelliteStatus.USED);
        assertThat(status(447, ORBIT_TIME)).isEqualTo(SatelliteStatus.ISSUE_MISMATCH);
        assertThat(store.find(Satellite.UNKNOWN, 191, ORBIT_TIME)).isNull();
    }

    // [utest->req~core.ephemeris-issues~1]
    @Test
    void theIssueInUseOutlastsNewerOnes() {
        put(G1, 1, 2, 3, 3);
        store.find(G1, 1, ORBIT_TIME);
        put(G1, 4);

        assertThat(held(G1)).containsExactly(1, 3, 4);
        assertThat(store.nearest(G1, ORBIT_TIME + 3 * SECOND).issueOfData).isEqualTo(3);
    }

    // [utest->req~core.ephemeris-issues~1]
    @Test
    void aFullPoolGivesUpSpareIssuesFirst() {
        store = new EphemerisStore(4);
        put(G1, 1);
        put(G2, 1, 2, 3);
        store.find(G2, 1, ORBIT_TIME);
        put(Satellite.gps(3), 1);
        put(Satellite.gps(4), 1);
        assertThat(held(G2)).containsExactly(1);
        assertThat(held(G1)).containsExactly(1);

        put(Satellite.gps(5), 1);
        assertThat(held(Satellite.gps(3))).isEmpty();
        assertThat(held(Satellite.gps(4))).containsExactly(1);
        assertThat(held(Satellite.gps(5))).containsExactly(1);
        assertThatIllegalArgumentException().isThrownBy(() -> new EphemerisStore(0));
    }

    @Test
    void anExpiredIssueGoesBeforeASpareOne() {
        store = new EphemerisStore(3);
        put(G2, 1, 2);
        put(G1, 0);
        Ephemeris sixHoursOn = issue(Satellite.gps(3), 1);
        sixHoursOn.orbitTimeNanos += 21_600 * SECOND;
        store.put(sixHoursOn);

        assertThat(held(G1)).isEmpty();
        assertThat(held(G2)).containsExactly(1, 2);
    }

    @Test
    void anIssueNumberThatComesRoundAgainIsAnotherEphemeris() {
        Ephemeris later = issue(G1, 1);
        later.orbitTimeNanos += 21_600 * SECOND;
        put(G1, 1);
        store.put(later);

        assertThat(store.find(G1, 1, ORBIT_TIME).orbitTimeNanos).isEqualTo(ORBIT_TIME + SECOND);
        assertThat(store.find(G1, 1, later.orbitTimeNanos).orbitTimeNanos).isEqualTo(later.orbitTimeNanos);
    }

    // [utest->req~core.ephemeris-validity~1]
    @Test
    void anEphemerisEndsWithItsFitInterval() {
        put(G1, 0);
        assertThat(status(0, ORBIT_TIME - 7260 * SECOND)).isEqualTo(SatelliteStatus.USED);
        assertThat(status(0, ORBIT_TIME + 7260 * SECOND + 1)).isEqualTo(SatelliteStatus.NO_EPHEMERIS);
        assertThat(issue(Satellite.galileo(1), 0).isValidAt(ORBIT_TIME + 14_400 * SECOND))
                .isTrue();
        assertThat(issue(Satellite.galileo(1), 0).isValidAt(ORBIT_TIME + 14_401 * SECOND))
                .isFalse();
    }

    // [utest->req~core.health~1]
    @Test
    void aWarningInTheSameOrALaterIssueCounts() {
        Ephemeris warning = issue(G1, 2);
        warning.health = 1;
        put(G1, 1, 2);
        store.put(warning);

        assertThat(status(1, ORBIT_TIME)).isEqualTo(SatelliteStatus.UNHEALTHY);
        assertThat(status(2, ORBIT_TIME)).isEqualTo(SatelliteStatus.UNHEALTHY);
        assertThat(status(1, ORBIT_TIME - 7259 * SECOND)).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~core.ephemeris-validity~1]
    @Test
    void whatIsNoOrbitIsRefused() throws IllegalAccessException {
        List<Consumer<Ephemeris>> faults = List.of(
                e -> e.satellite = null,
                e -> e.satellite = Satellite.UNKNOWN,
                e -> e.rootSemiMajorAxis = 3999,
                e -> e.rootSemiMajorAxis = 6001,
                e -> e.eccentricity = -1e-9,
                e -> e.eccentricity = 0.51,
                e -> e.orbitTimeNanos = -1,
                e -> e.clockTimeNanos = Long.MAX_VALUE);
        for (Consumer<Ephemeris> fault : faults) {
            Ephemeris e = issue(G1, 1);
            fault.accept(e);
            assertThat(store.put(e)).isFalse();
        }
        for (Field field : Ephemeris.class.getFields()) {
            // An unknown accuracy matters only to autonomous integrity.
            if (field.getType() == double.class && !field.getName().equals("accuracyMetres")) {
                Ephemeris e = issue(G1, 1);
                field.setDouble(e, Double.NaN);
                assertThat(store.put(e)).as(field.getName()).isFalse();
            }
        }
        assertThat(store.put(null)).isFalse();
        assertThat(held(G1)).isEmpty();
    }

    // [utest->req~core.health~1]
    @ParameterizedTest
    @CsvSource({"16,UNHEALTHY", "300,UNHEALTHY", "301,USED"})
    void anUploadsWarningCountsAlthoughItsTimeIsALittleEarlier(int earlierSeconds, SatelliteStatus expected) {
        Ephemeris upload = issue(G1, 0);
        upload.health = 1;
        put(G1, earlierSeconds);
        store.put(upload);
        assertThat(status(earlierSeconds, ORBIT_TIME)).isEqualTo(expected);
    }

    // [utest->req~core.health~1]
    @Test
    void aWarningOutlastsSpareIssues() {
        store = new EphemerisStore(4);
        Ephemeris warning = issue(G1, 2);
        warning.health = 1;
        put(G1, 1);
        store.put(warning);
        put(G2, 1, 2);
        assertThat(status(1, ORBIT_TIME)).isEqualTo(SatelliteStatus.UNHEALTHY);
        put(G2, 3);
        assertThat(status(1, ORBIT_TIME)).isEqualTo(SatelliteStatus.UNHEALTHY);
    }

    // [utest->req~core.ephemeris-issues~1]
    @ParameterizedTest
    @CsvSource({"10801,2", "10802,1"})
    void aSupersededIssueGoesBeforeOneThatIsNotYetInUse(int newestSeconds, int lost) {
        put(G1, 1, 2, 3);
        store.find(G1, 1, ORBIT_TIME);
        put(G1, newestSeconds);
        assertThat(held(G1)).hasSize(2).doesNotContain(lost);
    }
}
