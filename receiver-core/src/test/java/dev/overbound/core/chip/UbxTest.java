package dev.overbound.core.chip;

import static dev.overbound.core.chip.Ubx.SOUND;
import static dev.overbound.core.chip.Ubx.g7;
import static dev.overbound.core.chip.Ubx.rawx;
import static dev.overbound.core.chip.Ubx.sfrbx;
import static dev.overbound.core.chip.Ubx.signal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;

class UbxTest {
    private static final Satellite G7 = Satellite.gps(7);

    private final Heard heard = new Heard();

    // [utest->req~chip.ubx~1]
    // [utest->req~chip.ranges~1]
    @Test
    void rangesKeepTheirTimeTagAndPreferThePilot() {
        heard.feed(rawx(
                Wire.WEEK,
                99.991,
                1,
                1,
                signal(2, 11, 1, 1, 1, 0, SOUND),
                signal(2, 11, 0, 2.4e7, 1e8, 0, SOUND),
                signal(2, 11, 4, 2.5e7, 9e7, 0, SOUND),
                signal(2, 11, 3, 1, 1, 0, SOUND),
                signal(2, 11, 6, 1, 1, 0, SOUND),
                signal(0, 7, 6, 1, 1, 0, SOUND),
                signal(0, 7, 7, 2.2e7, 8e7, 0, SOUND),
                signal(0, 8, 3, 1, 1, 0, SOUND),
                signal(0, 99, 0, 1, 1, 0, SOUND),
                signal(3, 9, 0, 1, 1, 0, SOUND)));

        assertThat(heard.epoch().timeNanos()).isEqualTo(Wire.WEEK * GpsTime.WEEK + 99_991_000_000L);
        assertThat(heard.epoch().size()).isEqualTo(2);
        Measurement galileo = heard.epoch().find(Satellite.galileo(11));
        assertThat(galileo.isRepeated()).isFalse();
        assertThat(galileo.l1().codeMetres()).isEqualTo(2.4e7);
        assertThat(galileo.l1().carrierMetres()).isCloseTo(1e8 * Wire.L1_METRES, within(1e-7));
        assertThat(galileo.l1().cn0DbHz()).isEqualTo(44);
        assertThat(galileo.l5().carrierMetres()).isCloseTo(9e7 * Wire.L5_METRES, within(1e-7));
        assertThat(heard.epoch().find(G7).l5().codeMetres()).isEqualTo(2.2e7);
        assertThat(heard.epoch().find(G7).l1().codeMetres()).isNaN();
        assertThat(heard.leapSeconds).containsExactly(18);
    }

    // [utest->req~chip.ubx~1]
    @Test
    void valuesThatTheChipDisownsAreMissing() {
        byte[] wideSigma = signal(0, 3, 0, 2e7, 1e8, 0, SOUND);
        wideSigma[28] = 15;
        heard.feed(rawx(
                1,
                signal(0, 1, 0, 2e7, 1e8, 0, 5),
                signal(0, 2, 0, 2e7, -0.5, 0, SOUND),
                wideSigma,
                signal(0, 4, 0, 2e7, 1e8, 0, 6),
                signal(0, 5, 0, 2e7, 1e8, 0, 4)));

        for (int prn = 1; prn <= 3; prn++) {
            assertThat(heard.epoch().find(Satellite.gps(prn)).l1().codeMetres()).isEqualTo(2e7);
            assertThat(heard.epoch().find(Satellite.gps(prn)).l1().carrierMetres())
                    .isNaN();
        }
        assertThat(heard.epoch().find(Satellite.gps(4)).l1().codeMetres()).isNaN();
        assertThat(heard.epoch().find(Satellite.gps(5))).isNull();
    }

    @Test
    void theFirstVersionNamesNoSignal() {
        heard.feed(rawx(Wire.WEEK, 1, 0, 0, signal(0, 7, 7, 2e7, 1e8, 0, SOUND)));
        assertThat(heard.epoch().find(G7).l1().codeMetres()).isEqualTo(2e7);
    }

    // [utest->req~chip.lock~1]
    @Test
    void aLockTimeMustReachBackToTheLastCarrierAndNotFall() {
        heard.feed(rawx(1, g7(5000, SOUND)), rawx(2, g7(6000, SOUND)), rawx(3, g7(3000, SOUND)));
        heard.feed(rawx(4), rawx(5, g7(5000, 1)), rawx(6, g7(6000, SOUND)));
        heard.feed(rawx(16, g7(9000, SOUND)), rawx(80, g7(64_500, SOUND)), rawx(145, g7(64_500, SOUND)));
        heard.feed(rawx(144, g7(64_500, SOUND)), rawx(145, g7(64_500, SOUND)));
        assertThat(heard.locks(G7)).isEqualTo("-L- -L-L--L");
    }

    // [utest->req~chip.lock~1]
    @Test
    void aHalfCycleThatIsUnresolvedOrTakenOffBreaksTheLock() {
        int[] flags = {SOUND, SOUND, 3, 3, SOUND, SOUND, 15, 15, SOUND};
        for (int i = 0; i < flags.length; i++) {
            heard.feed(rawx(i, g7(64_500, flags[i])));
        }
        assertThat(heard.locks(G7)).isEqualTo("-L---L-L-");
    }

    // [utest->req~chip.lock~1]
    @Test
    void aChangeOfSignalBreaksTheLock() {
        int[] signals = {0, 0, 1, 1};
        for (int i = 0; i < signals.length; i++) {
            heard.feed(rawx(i, signal(2, 7, signals[i], 2e7, 1e8, 64_500, SOUND)));
        }
        assertThat(heard.locks(Satellite.galileo(7))).isEqualTo("-L-L");
    }

    // [utest->req~chip.ranges~1]
    @Test
    void aSignalWithTwoCodesIsMarkedAndAnEpochThatComesTwiceIsCounted() {
        heard.feed(rawx(1, g7(0, SOUND), signal(0, 7, 0, 2.2e7, 1e8, 0, SOUND)));
        heard.feed(rawx(2, g7(0, SOUND), signal(0, 7, 0, 2.0e7, 1e8, 0, SOUND)));
        heard.feed(rawx(3, g7(0, SOUND), g7(0, SOUND)), rawx(3, g7(0, SOUND)));
        assertThat(heard.epochs).map(epoch -> epoch.find(G7).isRepeated()).containsExactly(true, true, false);
        assertThat(heard.count(ChipNotice.REPEATED_EPOCH)).isOne();
    }

    // [utest->req~chip.notices~1]
    // [utest->req~chip.unknown-time~1]
    @Test
    void messagesWithNoTimeOrAFalseCountAreRefused() {
        byte[] frame = sfrbx(1, 136, 0, Wire.words(Wire.sbasFrame(0x53)));
        heard.feed(frame, rawx(0, 1, 0, 1), frame, rawx(65_535, 1, 0, 1), rawx(Double.NaN), rawx(-1), rawx(604_801));
        heard.feed(Wire.ubx(0x15, new byte[17]), Wire.ubx(0x15, new byte[0]), Wire.ubx(0x13, new byte[12]));
        heard.feed(sfrbx(0, 1, 0, new byte[32]), Wire.ubx(0x14, new byte[3]));
        assertThat(heard.epochs).isEmpty();
        assertThat(heard.count(ChipNotice.NO_TIME)).isEqualTo(7);
        assertThat(heard.count(ChipNotice.MALFORMED)).isEqualTo(4);
    }

    // [utest->req~chip.sbas-frames~1]
    @Test
    void aFrameTakesTheOneSecondBetweenItsEpochsThatFitsItsPreamble() {
        // A week is a whole number of threes of seconds, and the frame that ends on second 100 has the first preamble.
        heard.feed(rawx(99.991), sbas(136, 0x53), sbas(119, 0x53), sbas(159, 0x53));
        assertThat(heard.frames).isEmpty();
        heard.feed(rawx(101.248), sbas(136, 0x9A), sbas(120, 0x9A), rawx(101.498));
        // Two epochs are lost, and the frames can still be told apart.
        heard.feed(rawx(102), sbas(136, 0xC6), sbas(136, 0x53), sbas(136, 0x9A), rawx(104.991), sbas(158, 0xC6));
        heard.decoder.finish();

        assertThat(heard.frames)
                .containsExactly(
                        frame(136, 100.12, 0x53),
                        frame(136, 101.12, 0x9A),
                        frame(120, 101.12, 0x9A),
                        frame(136, 102.12, 0xC6),
                        frame(136, 103.12, 0x53),
                        frame(136, 104.12, 0x9A),
                        frame(158, 105.12, 0xC6));
        assertThat(heard.count(ChipNotice.FRAME_TIME)).isZero();
    }

    // [utest->req~chip.sbas-frames~1]
    @Test
    void aFrameThatFitsNoSecondOrSeveralIsRefused() {
        heard.feed(rawx(100), sbas(136, 0x53), rawx(103));
        heard.feed(sbas(136, 0xC6), sbas(136, 0x54), rawx(104));
        // The chip restarts, and then the stream ends.
        heard.feed(sbas(136, 0x9A), rawx(0, 1, 0, 1), rawx(200), sbas(136, 0xC6));
        heard.decoder.finish();
        assertThat(heard.count(ChipNotice.FRAME_TIME)).isEqualTo(5);
        assertThat(heard.frames).isEmpty();

        for (int i = 0; i <= UntimedFrames.MOST_WAITING; i++) {
            heard.feed(sbas(120 + i, 0x9A));
        }
        heard.feed(rawx(201));
        assertThat(heard.frames).hasSize(UntimedFrames.MOST_WAITING);
        assertThat(heard.count(ChipNotice.FRAME_TIME)).isEqualTo(6);
    }

    // [utest->req~chip.sbas-frames~1]
    @Test
    void aFrameWithABadCrcIsCounted() {
        heard.feed(rawx(100), sfrbx(1, 136, 0, Wire.words(Wire.sbasFrame(0x53).replaceFirst("111111", "111110"))));
        assertThat(heard.frames).isEmpty();
        assertThat(heard.count(ChipNotice.BAD_PAGE)).isOne();
    }

    /** With ones in the six spare bits, and a ninth word. */
    private static byte[] sbas(int prn, int preamble) {
        return sfrbx(1, prn, 0, Wire.join(Wire.words(Wire.sbasFrame(preamble) + "111111"), new byte[4]));
    }

    private static Heard.Frame frame(int prn, double seconds, int preamble) {
        return new Heard.Frame(1, prn, GpsTime.of(Wire.WEEK, seconds), Wire.padded(Wire.sbasFrame(preamble), 256));
    }
}
