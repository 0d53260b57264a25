package dev.overbound.hil.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.gbas.vdb.CorrectionMessage;
import dev.overbound.hil.format.span.Overlap;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** References that record more slowly than the aircraft, or tag their epochs a little later. */
class SlowReferenceTest {
    private static final GroundSettings STATION = Rig.QUICK.with(CommonSettings.SETTLING_SECONDS, 0);

    private static Rig recorded(Rig rig, int seconds, IntPredicate kept) {
        rig.measure(0, seconds)
                .input
                .removeIf(
                        event -> event instanceof Event.Reference && !kept.test((int) Rig.secondOf(event.timeNanos())));
        return rig;
    }

    private static List<Integer> silentSeconds(Rig rig, int seconds) {
        return IntStream.rangeClosed(0, seconds)
                .filter(second -> rig.sent(BlockKind.CORRECTIONS, second).isEmpty())
                .boxed()
                .toList();
    }

    @Test
    void eachSecondBetweenTwoEpochsIsSentOnceTheIntervalIsKnown() {
        Rig rig = recorded(new Rig(2, 6), 22, second -> second % 5 == 0 && second != 15)
                .run(STATION);
        // The epoch at 15 s is missing, and the time-outs must see that.
        assertThat(silentSeconds(rig, 22)).containsExactly(1, 2, 3, 4, 15, 16, 17, 18, 19);
        assertThat(rig.emulator.extrapolatedFrames()).isEqualTo(10);
        assertThat(rig.emulator.slowReferenceSeconds()).isEqualTo(5);

        rig.run(STATION.with(GroundSettings.EXTRAPOLATION_SECONDS, 4.9));
        assertThat(rig.emulator.extrapolatedFrames()).isZero();
        assertThat(rig.emulator.slowReferenceSeconds()).isEqualTo(5);
    }

    @Test
    void aGapInAFastRecordingIsNotBridged() {
        Rig rig =
                recorded(new Rig(1, 6), 12, second -> second < 3 || second == 8).run(STATION);
        assertThat(silentSeconds(rig, 12)).containsExactly(3, 4, 5, 6, 7, 9, 10, 11, 12);
    }

    @Test
    void aCorrectionFollowsTheCarrierAndItsSigmaGrows() {
        Rig rig = new Rig(1, 8);
        rig.carrier = (second, receiver, prn) -> 50.0 * second + (prn == 3 ? 0.02 * second : 0);
        rig.code = (second, receiver, prn) ->
                rig.carrier.metres(second, receiver, prn) + (prn == 3 && second == 300 ? 1 : 0);
        recorded(rig, 329, second -> second % 30 == 0).run(STATION);

        CorrectionMessage last = rig.corrections(329);
        int i = Rig.indexOf(last, 3);
        // The metre of code noise is in the measured correction, and not in the rate.
        assertThat(last.correctionMetres(i)
                        - rig.corrections(300).correctionMetres(Rig.indexOf(rig.corrections(300), 3)))
                .isCloseTo(-0.02 * 29, within(0.015));
        assertThat(last.rateMetresPerSecond(i)).isCloseTo(-0.02, within(1e-3));
        assertThat(rig.sent(BlockKind.FAST_CORRECTIONS, 329)
                        .get(0)
                        .fastCorrections()
                        .sigma30Metres(0))
                .as("30 s samples are too few for GAST D")
                .isNaN();
        double widened = rig.sigma(329, 3);
        double measured =
                rig.run(STATION.with(GroundSettings.EXTRAPOLATION_SECONDS, 0)).sigma(300, 3);
        // 7 mm/s for 30 s, and 0.2 mm/s² for 29 s with a rate that is 15 s old.
        assertThat(widened).isCloseTo(Math.sqrt(measured * measured + 0.21 * 0.21 + 0.171 * 0.171), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"0.002, true", "0.025, true", "0.026, false"})
    void anEpochWaitsForAReferenceThatIsTaggedJustAfterIt(double lateSeconds, boolean waits) {
        Rig rig = new Rig(1, 6);
        List<Event> references = new ArrayList<>();
        List<Event> aircraft = new ArrayList<>(rig.input);
        for (int second = 0; second <= 40; second += 20) {
            references.add(new Event.Reference(0, rig.sky.epoch(second + lateSeconds)));
            aircraft.add(new Event.Aircraft(rig.sky.epoch(second), null));
        }
        EventSource merged = Overlap.merge(
                List.of(new Overlap.Recording("base", EventSource.of(references))),
                EventSource.of(aircraft),
                message -> {});
        rig.input.clear();
        for (Event event = merged.next(); event != null; event = merged.next()) {
            rig.input.add(event);
        }
        List<Event> output = rig.run(STATION).output;

        assertThat(output).extracting(Event::timeNanos).isSorted();
        for (int i = 1; i < output.size(); i++) {
            if (output.get(i) instanceof Event.Aircraft epoch) {
                assertThat(output.get(i - 1) instanceof Event.VdbBlock block && block.timeNanos() == epoch.timeNanos())
                        .isEqualTo(waits);
            }
        }
        assertThat(output).filteredOn(Event.Aircraft.class::isInstance).hasSize(3);
    }
}
