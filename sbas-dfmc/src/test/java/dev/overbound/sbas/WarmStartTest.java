package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.SourceStatus;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    /** Counts, scratch space and frames that wait for their mask. */
    private static final Set<String> NOT_KEPT = Set.of("tally", "counts", "rate", "backlog", "inMask");

    private static void carry(SbasReceiver<?> from, SbasReceiver<?> to) {
        SavedState state = new SavedState();
        from.keep(state);
        byte[] bytes = new byte[state.length()];
        state.startSaving(bytes);
        from.keep(state);
        state.startRestoring(bytes);
        to.keep(state);
        assertThat(state.length()).isEqualTo(bytes.length);
    }

    private static Rig restarted(Rig before, DfmcSettings settings) {
        Rig after = new Rig(settings);
        after.second = before.second;
        carry(before.receiver, after.receiver);
        return after;
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void aRestoredReceiverNeedsOnlyFreshIntegrityData() {
        Rig powered = new Rig().ready(TestFrame.degradation(), 130, Rig.PRN);
        Rig restored = restarted(powered, Rig.UNSETTLED);
        for (Rig rig : List.of(powered, restored)) {
            rig.second += 30;
            assertThat(rig.predict().reason()).isEqualTo(SourceStatus.FRAMES_LOST);
            assertThat(rig.idle(1).predict().offersService()).isFalse();
            assertThat(rig.keepUp(1).predict().supports(Operation.LPV)).isTrue();
        }
        assertThat(restored.solution.vplMetres()).isEqualTo(powered.solution.vplMetres());
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void aTypeZeroOutlastsTheLossOfPower() {
        Rig before = new Rig().ready();
        before.send(TestFrame.type(0));
        Rig after = restarted(before, Rig.UNSETTLED);
        assertThat(after.send(TestFrame.degradation())).isEqualTo(FrameStatus.AFTER_TYPE_0);
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void anExclusionOutlastsTheLossOfPower() {
        Rig before = new Rig(Rig.UNSETTLED, TestSky.spread(8, 6)).ready();
        for (int i = 0; i < 3; i++) {
            before.keepUp(1).solve(before.epoch((ephemeris, sight) -> ephemeris.satellite == Rig.G01 ? 900 : 0));
        }
        Rig after = new Rig(Rig.UNSETTLED, before.sky);
        after.second = before.second;
        carry(before.receiver, after.receiver);
        DfmcSolution solution = after.keepUp(1).solve();
        assertThat(solution.satellite(0).satellite()).isEqualTo(Satellite.gps(1));
        assertThat(solution.satellite(0).status()).isEqualTo(SatelliteStatus.EXCLUDED);
    }

    // [utest->req~multimode.warm-start~1]
    @Test
    void dataFromTestModeOrFromAnotherChoiceOfPrnIsDropped() {
        DfmcSettings one = Rig.UNSETTLED.with(DfmcSettings.SOURCES, 1);
        for (DfmcSettings other : List.of(one.with(SbasSettings.TEST_MODE, 1), one.with(SbasSettings.PRN, Rig.PRN))) {
            Rig before = new Rig(other).ready();
            assertThat(restarted(before, other).predict().reason()).isNotEqualTo(SourceStatus.NO_MASK);
            assertThat(restarted(before, one).predict().reason()).isEqualTo(SourceStatus.NO_MASK);
        }
    }

    /** A field that is added to a source's data, and not to its {@code keep}, fails here. */
    // [utest->req~multimode.warm-start~1]
    @Test
    void everyValueOfEverySourceIsKept() throws ReflectiveOperationException {
        List<Supplier<SbasReceiver<?>>> makers = List.of(
                () -> new DfmcReceiver(DfmcSettings.approach()), () -> new L1SbasReceiver(L1SbasSettings.approach()));
        for (Supplier<SbasReceiver<?>> maker : makers) {
            SbasReceiver<?> before = maker.get();
            SbasReceiver<?> after = maker.get();
            List<Object> saved = new ArrayList<>();
            List<Object> restored = new ArrayList<>();
            walk(routerOf(before), new Random(1), new ArrayList<>());
            walk(routerOf(before), null, saved);
            carry(before, after);
            walk(routerOf(after), null, restored);
            assertThat(saved).hasSizeGreaterThan(3000);
            assertThat(restored).isEqualTo(saved);
        }
    }

    private static FrameRouter<?, ?> routerOf(SbasReceiver<?> receiver) throws ReflectiveOperationException {
        Field field = SbasReceiver.class.getDeclaredField("sources");
        field.setAccessible(true);
        return (FrameRouter<?, ?>) field.get(receiver);
    }

    /** Lists every number that can change below an object. With a generator, it first gives each a random value. */
    private static void walk(Object object, Random random, List<Object> values) throws IllegalAccessException {
        Class<?> component = object.getClass().getComponentType();
        for (int i = 0; component != null && i < Array.getLength(object); i++) {
            if (!component.isPrimitive()) {
                walk(Array.get(object, i), random, values);
            } else if (random != null) {
                Array.set(object, i, draw(component, random));
            } else {
                values.add(Array.get(object, i));
            }
        }
        for (Class<?> type = object.getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !NOT_KEPT.contains(field.getName())) {
                    walk(object, field, random, values);
                }
            }
        }
    }

    private static void walk(Object owner, Field field, Random random, List<Object> values)
            throws IllegalAccessException {
        field.setAccessible(true);
        Object value = field.get(owner);
        if (!field.getType().isPrimitive()) {
            if (value != null) {
                walk(value, random, values);
            }
        } else if (random != null && !Modifier.isFinal(field.getModifiers())) {
            field.set(owner, draw(field.getType(), random));
        } else {
            values.add(field.getName() + " " + value);
        }
    }

    /** A flag is always set, since a new receiver's flags are clear. */
    private static Object draw(Class<?> type, Random random) {
        long bits = random.nextLong() | 2;
        if (type == boolean.class) {
            return true;
        }
        if (type == byte.class) {
            return (byte) bits;
        }
        if (type == short.class) {
            return (short) bits;
        }
        if (type == int.class) {
            return (int) bits;
        }
        return bits;
    }
}
