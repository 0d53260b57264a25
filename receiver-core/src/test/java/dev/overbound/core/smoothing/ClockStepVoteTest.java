package dev.overbound.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Over an interval of 10 s, a change counts as a step beyond 1 m + 0.1 m/s × 10 s. A millisecond is 299,792.458 m. */
class ClockStepVoteTest {
    // [utest->req~core.clock-step~2]
    @ParameterizedTest
    @CsvSource({
        "2 2 2, 0",
        "2.01 2.01 2.01, 2.01",
        "9 9 9 0 0 0, 0",
        "9 9 9 0 0, 9",
        "14 8 12 9 10, 10",
        // Agreement reaches half of the median, and never further than 20 m.
        "5 10 15, 10",
        "4.9 10 15.1, 0",
        "80 100 120, 100",
        "79 100 121, 0",
        "100 100 100 200 10 300, 0",
        // Two satellites can show only whole milliseconds, which are also taken for anything near them.
        "500 500, 0",
        "299800 299800, 299792.458",
        "299794 299794 299794, 299792.458",
        "299795 299795 299795, 299795",
        "NaN 9 9 9 NaN NaN, 9"
    })
    void theStepIsWhatMostCodesAgreeOn(String changesMetres, double stepMetres) {
        ClockStepVote vote = new ClockStepVote(8);
        vote.start(10);
        Stream.of(changesMetres.split(" ")).map(Double::valueOf).forEach(vote::add);
        assertThat(vote.stepMetres()).isCloseTo(stepMetres, within(1e-6));
    }
}
