package dev.overbound.core.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EpochTest {
    // [utest->req~core.epoch-input~1]
    @Test
    void noNumberOfSatellitesOverflowsIt() {
        Epoch epoch = new Epoch().start(5);
        for (int prn = -3; prn < 100; prn++) {
            epoch.add(Satellite.gps(prn)).l1(prn, 0, 0, true);
            epoch.add(Satellite.galileo(prn));
        }
        epoch.add(null).l5(1, 2, 3, true);
        epoch.add(Satellite.gps(7));

        assertThat(epoch.size()).isEqualTo(74);
        assertThat(epoch.find(Satellite.gps(37)).l1().codeMetres()).isEqualTo(37);
        assertThat(epoch.find(Satellite.gps(7)).isRepeated()).isTrue();
        assertThat(epoch.find(Satellite.galileo(7)).isRepeated()).isFalse();
        assertThat(epoch.find(Satellite.UNKNOWN)).isNull();
    }

    @Test
    void startingAgainLeavesNothingBehind() {
        Epoch epoch = new Epoch().start(5);
        epoch.add(Satellite.gps(1)).l1(1, 2, 3, true).l5(4, 5, 6, true);
        epoch.add(Satellite.gps(1));
        Signal copy = new Signal();
        copy.set(epoch.get(0).l5());

        Measurement reused = epoch.start(6).add(Satellite.galileo(12));

        assertThat(epoch.timeNanos()).isEqualTo(6);
        assertThat(epoch.find(Satellite.gps(1))).isNull();
        assertThat(reused.satellite()).hasToString("E12");
        assertThat(reused.isRepeated()).isFalse();
        assertThat(reused.l1().codeMetres()).isNaN();
        assertThat(reused.l5().locked()).isFalse();
        assertThat(new double[] {copy.codeMetres(), copy.carrierMetres(), copy.cn0DbHz()})
                .containsExactly(4, 5, 6);
    }

    // [utest->req~core.satellites~1]
    @Test
    void satellitesHaveOneInstanceAndOneIndex() {
        assertThat(Satellite.atIndex(0)).isSameAs(Satellite.gps(1)).hasToString("G01");
        assertThat(Satellite.atIndex(37)).isSameAs(Satellite.galileo(1)).hasToString("E01");
        assertThat(Satellite.atIndex(73).prn()).isEqualTo(37);
        assertThat(Satellite.atIndex(74)).isSameAs(Satellite.atIndex(-1)).isSameAs(Satellite.UNKNOWN);
    }
}
