package dev.overbound.verification.models.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.sbas.FrameWriter;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.verification.models.grid.Delay.Gap;
import org.junit.jupiter.api.Test;

/** What the study adds to the flight code's grid, whose cells and time-outs are tested with it. */
class GridReceiverTest {
    private static final long START = GpsTime.of(2286, 0);

    private final GridReceiver receiver = new GridReceiver(false);

    /** Sends the cell from 55° to 50° south and from 180° to 175° west, with this count of delay and GIVEI all round. */
    private void sendCell(int count, int givei) {
        FrameWriter mask = FrameWriter.ofL1Type(18).put(GridMessage.BANDS_SENT, 1);
        FrameWriter delays = FrameWriter.ofL1Type(26);
        int[] bits = {2, 3, 28, 29};
        for (int i = 0; i < bits.length; i++) {
            mask.put(GridMessage.IN_MASK, bits[i], 1);
            delays.put(GridMessage.DELAY_METRES, i, count).put(GridMessage.GIVEI, i, givei);
        }
        assertThat(receiver.accept(START, mask.seal())).isTrue();
        assertThat(receiver.accept(START, delays.seal())).isTrue();
    }

    private Delay overhead(int second, double latitude) {
        return receiver.slant(
                START + second * GpsTime.SECOND, Ray.toward(new LocalFrame().moveTo(latitude, -178, 0), 0, 90));
    }

    @Test
    void givesTheDelayOrItsCause() {
        assertThat(overhead(0, -52).gap()).isEqualTo(Gap.NO_MASK);
        sendCell(20, 0);
        assertThat(overhead(1, -52).metres()).isCloseTo(2.5, within(1e-9));
        assertThat(overhead(1, -40).gap()).isEqualTo(Gap.OUTSIDE);
        assertThat(overhead(601, -52).gap()).isEqualTo(Gap.NO_DATA);
        sendCell(20, 15);
        assertThat(overhead(1, -52).gap()).isEqualTo(Gap.NOT_MONITORED);
        sendCell(511, 0);
        assertThat(overhead(1, -52).gap()).isEqualTo(Gap.DO_NOT_USE);
    }

    @Test
    void typeZeroDiscardsTheGrid() {
        sendCell(20, 0);
        receiver.accept(START + GpsTime.SECOND, FrameWriter.ofL1Type(0).seal());
        assertThat(overhead(60, -52).gap()).isEqualTo(Gap.TEST_MODE);
        assertThat(overhead(61, -52).gap()).isEqualTo(Gap.NO_MASK);
    }

    @Test
    void refusesABandThatDoesNotExist() {
        assertThat(receiver.accept(
                        START,
                        FrameWriter.ofL1Type(18).put(GridMessage.MASK_BAND, 11).seal()))
                .isFalse();
    }
}
