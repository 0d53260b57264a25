package dev.overbound.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Epochs are 20 s apart, so each keeps four fifths of what a filter holds. No slip over 10 m can stay hidden. */
class HiddenSlipTest {
    private final HiddenSlip slip = new HiddenSlip();

    @BeforeEach
    void startAnEpoch() {
        slip.nextEpoch(20, 10);
    }

    // [utest->req~core.hidden-slip~1]
    @Test
    void theSharpestCheckOfAnEpochDecides() {
        slip.check(5, false);
        assertThat(slip.metres()).isCloseTo(4, within(1e-12));
        slip.check(7, false);
        slip.nextEpoch(20, 10);
        assertThat(slip.metres()).isCloseTo(3.2, within(1e-12));
    }

    // [utest->req~core.hidden-slip~1]
    @Test
    void anEpochWithNoCheckMayHideTheLargestSlip() {
        slip.nextEpoch(20, 10);
        assertThat(slip.metres()).isCloseTo(6.4, within(1e-12));
    }

    // [utest->req~core.hidden-slip~1]
    @Test
    void soMayACarrierThatIsDistrusted() {
        slip.check(1, true);
        assertThat(slip.metres()).isCloseTo(8, within(1e-12));
    }
}
