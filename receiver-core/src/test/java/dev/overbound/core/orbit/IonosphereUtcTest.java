package dev.overbound.core.orbit;

import static dev.overbound.core.time.GpsTime.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.time.GpsTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class IonosphereUtcTest {
    /** UTC midnight on 1 January 2017, the first day of GPS week 1930, when GPS time became 18 s ahead. */
    private static final long NEW_YEAR = GpsTime.of(1930, 0);

    private static IonosphereUtc whole() {
        IonosphereUtc parameters = new IonosphereUtc();
        parameters.receivedNanos = NEW_YEAR;
        parameters.klobuchar[0] = 1e-8;
        Arrays.fill(parameters.klobuchar, 1, 8, 0);
        parameters.leapSeconds = 17;
        parameters.nextLeapSeconds = 18;
        parameters.leapNanos = NEW_YEAR + 18 * SECOND;
        return parameters;
    }

    @Test
    void aCopyHasEveryValueAndANewRecordNone() {
        assertThat(new IonosphereUtc().set(whole())).usingRecursiveComparison().isEqualTo(whole());
        assertThat(Arrays.stream(new IonosphereUtc().klobuchar)).allMatch(value -> value.isNaN());
    }

    @Test
    void theEdgesOfEachRangeAreTaken() {
        IonosphereUtc parameters = whole();
        parameters.leapSeconds = 0;
        parameters.utcBiasSeconds = 1e-3;
        parameters.utcDrift = -1e-8;
        parameters.klobuchar[0] = 129 * 0x1p-30;
        assertThat(parameters.hasUtc() && parameters.hasKlobucharAt(NEW_YEAR)).isTrue();
    }

    // [utest->req~core.ionosphere-utc~1]
    @Test
    void aLeapSecondRepeatsTheLastSecondOfTheDay() {
        IonosphereUtc parameters = whole();
        long[] utcSeconds = {-2, -1, -1, 0};
        for (int i = 0; i < utcSeconds.length; i++) {
            long time = NEW_YEAR + (15 + i) * SECOND;
            assertThat(parameters.utcNanos(time)).isEqualTo(NEW_YEAR + utcSeconds[i] * SECOND);
            assertThat(parameters.isLeapSecond(time)).isEqualTo(i == 2);
        }
    }

    @Test
    void aDroppedSecondIsSkippedAndAWildAnnouncementIgnored() {
        IonosphereUtc parameters = whole();
        parameters.nextLeapSeconds = 16;
        parameters.leapNanos = NEW_YEAR + 16 * SECOND;
        assertThat(parameters.utcNanos(NEW_YEAR + 15 * SECOND)).isEqualTo(NEW_YEAR - 2 * SECOND);
        assertThat(parameters.utcNanos(NEW_YEAR + 16 * SECOND)).isEqualTo(NEW_YEAR);
        parameters.nextLeapSeconds = 0;
        assertThat(parameters.leapSecondsAt(NEW_YEAR + GpsTime.DAY)).isEqualTo(17);
        assertThat(parameters.isLeapSecond(NEW_YEAR + 15 * SECOND)).isFalse();
    }

    @Test
    void theFractionRunsOnForAWeekAtMost() {
        IonosphereUtc parameters = whole();
        parameters.utcBiasSeconds = 5e-9;
        parameters.utcDrift = 1e-12;
        parameters.utcTimeNanos = NEW_YEAR;
        assertThat(parameters.utcNanos(NEW_YEAR + 2000 * SECOND)).isEqualTo(NEW_YEAR + 1982 * SECOND - 7);
        long later = NEW_YEAR + 50 * GpsTime.WEEK;
        assertThat(parameters.utcNanos(later)).isEqualTo(later - 18 * SECOND - 610);
    }

    // [utest->req~core.ionosphere-utc~1]
    @Test
    void anUnknownOrImpossibleHalfLeavesTheOneThatIsHeld() {
        List<Consumer<IonosphereUtc>> badKlobuchar =
                List.of(p -> p.klobuchar[7] = Double.NaN, p -> p.klobuchar[0] = 0, p -> p.klobuchar[0] = 1e-6);
        List<Consumer<IonosphereUtc>> badUtc = List.of(
                p -> p.leapSeconds = IonosphereUtc.UNKNOWN_LEAP_SECONDS,
                p -> p.leapSeconds = 128,
                p -> p.utcBiasSeconds = 1,
                p -> p.utcDrift = Double.NaN);
        for (Consumer<IonosphereUtc> spoil : badKlobuchar) {
            IonosphereUtc held = whole();
            IonosphereUtc next = whole();
            next.receivedNanos += GpsTime.DAY;
            spoil.accept(next);
            assertThat(held.update(next)).isTrue();
            assertThat(held).usingRecursiveComparison().isEqualTo(whole());
            assertThat(new IonosphereUtc().update(next)).isTrue();
        }
        for (Consumer<IonosphereUtc> spoil : badUtc) {
            IonosphereUtc held = whole();
            IonosphereUtc next = whole();
            spoil.accept(next);
            assertThat(next.utcNanos(NEW_YEAR)).isEqualTo(GpsTime.NEVER);
            assertThat(next.isLeapSecond(NEW_YEAR + 17 * SECOND)).isFalse();
            assertThat(held.update(next)).isTrue();
            assertThat(held).usingRecursiveComparison().isEqualTo(whole());
        }
    }

    @Test
    void whatIsUndatedOrEmptyIsRefused() {
        IonosphereUtc held = new IonosphereUtc();
        IonosphereUtc undated = new IonosphereUtc().set(whole());
        undated.receivedNanos = GpsTime.NEVER;
        IonosphereUtc empty = new IonosphereUtc();
        empty.receivedNanos = NEW_YEAR;
        assertThat(held.update(null) || held.update(undated) || held.update(empty))
                .isFalse();
        assertThat(undated.hasKlobucharAt(GpsTime.NEVER)).isFalse();
    }
}
