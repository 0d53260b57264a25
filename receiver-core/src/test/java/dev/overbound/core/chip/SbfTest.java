package dev.overbound.core.chip;

import static dev.overbound.core.chip.Sbf.master;
import static dev.overbound.core.chip.Sbf.measEpoch;
import static dev.overbound.core.chip.Sbf.page;
import static dev.overbound.core.chip.Sbf.slave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;

class SbfTest {
    private static final long CODE = 23_456_789_012L;
    private static final Satellite G7 = Satellite.gps(7);

    private final Heard heard = new Heard();

    // [utest->req~chip.sbf~1]
    @Test
    void slavesDependOnAMasterOfAnySignal() {
        heard.feed(measEpoch(
                5500,
                5,
                master(
                        19,
                        81,
                        CODE,
                        1,
                        9,
                        0,
                        slave(17, -70_000, -1_234_567, 9, 120, 0),
                        slave(20, 2500, 4321, 9, 255, 0)),
                master(4, 7, CODE, -70_001, 9, 0, slave(32, 1, 1, 9, 1, 0)),
                master(0, 120, CODE, 1, 9, 0)));

        assertThat(heard.epoch().timeNanos()).isEqualTo(GpsTime.of(Wire.WEEK, 5.5));
        assertThat(heard.epoch().size()).isEqualTo(2);
        Measurement galileo = heard.epoch().find(Satellite.galileo(11));
        assertThat(galileo.l1().codeMetres()).isEqualTo(23_456_719.012);
        assertThat(galileo.l1().carrierMetres()).isCloseTo(23_456_719.012 - 1234.567 * Wire.L1_METRES, within(1e-7));
        assertThat(galileo.l1().cn0DbHz()).isEqualTo(40);
        assertThat(galileo.l5().carrierMetres()).isCloseTo(23_456_791.512 + 4.321 * Wire.L5_METRES, within(1e-7));
        assertThat(galileo.l5().cn0DbHz()).isEqualTo(Signal.CN0_NOT_REPORTED);
        Measurement gps = heard.epoch().find(G7);
        assertThat(gps.l5().carrierMetres()).isCloseTo(23_456_789.012 - 70.001 * Wire.L5_METRES, within(1e-7));
        assertThat(gps.l5().cn0DbHz()).isEqualTo(42.5);
        assertThat(gps.l1().codeMetres()).as("the second antenna's").isNaN();
    }

    // [utest->req~chip.sbf~1]
    // [utest->req~chip.notices~1]
    @Test
    void missingAndSmoothedValuesAreLeftOut() {
        heard.feed(measEpoch(
                0,
                2,
                master(0, 7, CODE, -128 << 16, 9, 0, slave(4, -4 << 16, 1, 9, 1, 0)),
                master(0, 8, 0, 1, 9, 0, slave(4, 1, 1, 9, 1, 0)),
                master(0, 9, CODE, 1, 9, 1)));

        assertThat(heard.epoch().size()).isOne();
        assertThat(heard.epoch().find(G7).l1().carrierMetres()).isNaN();
        assertThat(heard.epoch().find(G7).l5().codeMetres()).isNaN();
        assertThat(heard.count(ChipNotice.SMOOTHED_CODE)).isOne();
        assertThat(ChipNotice.SMOOTHED_CODE.remedy(ChipFormat.SBF)).contains("setSmoothingInterval");
    }

    // [utest->req~chip.lock~1]
    @Test
    void aMasterThatBecomesASlaveKeepsItsLock() {
        byte[][] masters = {
            master(0, 7, CODE, 1, 900, 0),
            master(4, 7, CODE, 1, 900, 0, slave(0, 1, 1, 254, 1, 0)),
            master(4, 7, CODE, 1, 900, 0, slave(0, 1, 1, 255, 1, 0)),
            master(0, 7, CODE, 1, 903, 0),
            master(0, 7, CODE, 1, 65_535, 0),
            master(0, 7, CODE, 1, 905, 4)
        };
        for (int i = 0; i < masters.length; i++) {
            heard.feed(measEpoch(1000 * i, 0, masters[i]));
        }
        assertThat(heard.locks(G7)).isEqualTo("-L-L--");
    }

    // [utest->req~chip.notices~1]
    @Test
    void whatCannotBeUsedIsNamed() {
        heard.feed(measEpoch(0, 0x80, master(0, 7, CODE, 1, 9, 0)), Wire.sbf(4109, Wire.WEEK, 0, new byte[9]));
        heard.feed(measEpoch(0xFFFFFFFFL, 0), Wire.sbf(4027, 65_535, 0, new byte[6]));
        heard.feed(Wire.sbf(4007, Wire.WEEK, 0, new byte[9]));
        assertThat(heard.epochs).isEmpty();
        assertThat(heard.count(ChipNotice.SCRAMBLED)).isOne();
        assertThat(heard.count(ChipNotice.MEAS3)).isOne();
        assertThat(heard.count(ChipNotice.NO_TIME)).isEqualTo(2);
        assertThat(ChipNotice.MEAS3.remedy(ChipFormat.SBF)).contains("MeasEpoch");
    }

    // [utest->req~chip.sbf~1]
    @Test
    void recordsThatOverrunTheBlockAreRefused() {
        byte[] master = master(0, 7, CODE, 1, 9, 0);
        byte[] boastful = master.clone();
        boastful[19] = (byte) 200;
        byte[][] bodies = {
            Wire.join(Wire.of(2, 24, 16, 0, 0, 0), master),
            Wire.join(Wire.of(1, 24, 16, 0, 0, 0), boastful),
            Wire.join(Wire.of(1, 19, 16, 0, 0, 0), master),
            Wire.join(Wire.of(1, 24, 11, 0, 0, 0), master),
            new byte[2]
        };
        for (byte[] body : bodies) {
            heard.feed(Wire.sbf(4027, Wire.WEEK, 0, body));
        }
        assertThat(heard.epochs).isEmpty();
        assertThat(heard.count(ChipNotice.MALFORMED)).isEqualTo(bodies.length);
    }

    // [utest->req~chip.sbas-frames~1]
    @Test
    void theBlockNumberTellsAFramesBand() {
        String bits = Wire.padded(Wire.sbasFrame(0x5C), 256);
        byte[] words = Wire.words(bits);
        heard.feed(page(4020, 7000, 140, 1, words), page(4021, 8000, 198, 1, words));
        heard.feed(page(4021, 9000, 150, 1, words), page(4021, 9000, 122, 0, words));
        assertThat(heard.frames)
                .containsExactly(
                        new Heard.Frame(1, 140, GpsTime.of(Wire.WEEK, 7.12), bits),
                        new Heard.Frame(5, 141, GpsTime.of(Wire.WEEK, 8.12), bits));
        assertThat(heard.count(ChipNotice.BAD_PAGE)).isOne();
    }

    @Test
    void leapSecondsArePassedOnOnceTheyAreKnown() {
        heard.feed(Wire.sbf(5914, Wire.WEEK, 0, Wire.of(0, 0, 0, 0, 0, 0, -128)));
        heard.feed(Wire.sbf(5914, Wire.WEEK, 0, Wire.of(0, 0, 0, 0, 0, 0, 18)));
        assertThat(heard.leapSeconds).containsExactly(18);
    }
}
