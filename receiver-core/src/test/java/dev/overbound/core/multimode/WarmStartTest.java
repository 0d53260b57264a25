package dev.overbound.core.multimode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    private final Cockpit before = new Cockpit().withEphemerides();
    private final Cockpit after = new Cockpit();
    private final byte[] saved = new byte[before.receiver.savedLength()];

    /** Gives every number a value of its own, so that one that is not kept cannot go unseen. */
    private static void scramble(Object record) throws IllegalAccessException {
        int count = 0;
        for (Field field : record.getClass().getFields()) {
            boolean changes = !Modifier.isFinal(field.getModifiers());
            if (changes && field.getType() == double.class) {
                field.setDouble(record, field.getDouble(record) + ++count * 1e-12);
            } else if (changes && field.getType() == long.class) {
                field.setLong(record, TestSky.START_NANOS + ++count);
            } else if (changes && field.getType() == int.class) {
                field.setInt(record, ++count);
            }
        }
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void aRestoredReceiverServesFromItsFirstEpoch() throws IllegalAccessException {
        IonosphereUtc parameters = new IonosphereUtc();
        Arrays.fill(parameters.klobuchar, 1e-8);
        scramble(parameters);
        before.receiver.onIonosphereUtc(parameters);
        Ephemeris odd = before.sky.ephemerides().get(9);
        scramble(odd);
        before.receiver.onEphemeris(odd);
        before.l1.remembered = -7;
        before.l1.testMode = true;

        assertThat(before.receiver.save(saved)).isEqualTo(saved.length);
        assertThat(after.receiver.restore(saved, saved.length)).isTrue();

        assertThat(after.receiver.ionosphereUtc()).usingRecursiveComparison().isEqualTo(parameters);
        assertThat(after.tracker.ephemerides().find(odd.satellite, odd.issueOfData, TestSky.START_NANOS))
                .usingRecursiveComparison()
                .isEqualTo(odd);
        assertThat(after.l1.remembered).isEqualTo(-7);
        assertThat(after.l1.testMode).isTrue();
        assertThat(after.step(Level.NONE, Level.NONE)).isEqualTo(PositionSource.AUTONOMOUS);
        assertThat(after.receiver.restore(saved, saved.length)).isFalse();
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void damagedOrForeignBytesChangeNothing() {
        assertThat(before.receiver.save(null) + before.receiver.save(new byte[saved.length - 1]))
                .isZero();
        before.receiver.save(saved);
        for (int at : new int[] {0, 100, saved.length - 1}) {
            byte[] damaged = saved.clone();
            damaged[at] ^= 1;
            assertThat(after.receiver.restore(damaged, damaged.length)).isFalse();
        }
        assertThat(after.receiver.restore(null, saved.length)).isFalse();
        assertThat(after.receiver.restore(saved, saved.length - 1)).isFalse();
        assertThat(after.receiver.restore(new byte[10], saved.length)).isFalse();
        assertThat(after.receiver.restore(new byte[saved.length], saved.length)).isFalse();
        after.step(Level.NONE, Level.NONE);
        assertThat(after.solution.hasPosition()).isFalse();
    }
}
