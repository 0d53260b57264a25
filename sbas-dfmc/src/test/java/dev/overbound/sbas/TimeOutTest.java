package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static dev.overbound.sbas.Rig.PRN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeOutTest {
    private static Rig rig(int approach) {
        return new Rig(Rig.UNSETTLED.with(DfmcSettings.APPROACH, approach));
    }

    private static void assertG01EndsNow(Rig rig, Status then) {
        assertThat(rig.predicted(G01).status()).isEqualTo(SatelliteStatus.USED);
        rig.predictAt(rig.arrival() + 1);
        assertThat(rig.report(G01).status()).isEqualTo(then);
    }

    private static void correctAll(Rig rig) {
        for (int slot : rig.slots()) {
            rig.send(TestFrame.correction(slot, Rig.DFREI));
        }
    }

    // [utest->req~sbas.dfrei-timeout~1]
    @ParameterizedTest
    @CsvSource({"1, 12", "0, 18"})
    void aDfreiTimesOut(int approach, int seconds) {
        Rig rig = rig(approach).ready().idle(seconds - 7);
        for (int i = 1; i < 8; i++) {
            rig.send(TestFrame.correction(rig.slots()[i], Rig.DFREI));
        }
        assertG01EndsNow(rig, CorrectionStatus.DFREI_TIMED_OUT);
    }

    // [utest->req~sbas.dfreci~1]
    @ParameterizedTest
    @CsvSource({"11, approach", "12, en_route", "17, en_route"})
    void unchangedRefreshesADfreiOnlyForTheModeInWhichItStillHolds(int silentSeconds, String mode) {
        Rig rig = new Rig().ready().idle(silentSeconds);
        rig.send(TestFrame.changes());
        assertThat(rig.idle(12).predict().satellitesUsed()).isEqualTo(8);
        assertThat(rig.solution.mode().label()).isEqualTo(mode);
    }

    // [utest->req~sbas.dfreci~1]
    @Test
    void unchangedCannotReviveADfrei() {
        Rig rig = new Rig().ready().idle(18);
        rig.send(TestFrame.changes());
        assertThat(rig.predict().reason()).isEqualTo(Reason.TOO_FEW_SATELLITES);
        assertThat(rig.solution.mode()).isEqualTo(Mode.APPROACH);
    }

    // [utest->req~sbas.correction-timeout~1]
    @ParameterizedTest
    @CsvSource({"1, 0, 30", "0, 0, 45", "1, 5, 60"})
    void aCorrectionTimesOut(int approach, int validCount, int seconds) {
        Rig rig = rig(approach).ready(TestFrame.degradation().put(10, 6, validCount), PRN);
        correctAll(rig);
        assertG01EndsNow(rig.keepUp(seconds - 7), CorrectionStatus.CORRECTION_TIMED_OUT);
    }

    // [utest->req~sbas.no-revival~1]
    @ParameterizedTest
    @CsvSource({"1, 30, used", "1, 31, correction_timed_out", "0, 30, used", "0, 46, correction_timed_out"})
    void aLongerValidityExtendsOnlyACorrectionThatStillHolds(int approach, int ageSeconds, String status) {
        Rig rig = rig(approach).ready(TestFrame.degradation().put(10, 6, 0), PRN);
        rig.send(TestFrame.correction(1, Rig.DFREI));
        rig.keepUp(ageSeconds - 1).send(TestFrame.degradation());
        rig.send(TestFrame.degradation());
        for (int i = 1; i < 8; i++) {
            rig.send(TestFrame.correction(rig.slots()[i], Rig.DFREI));
        }
        assertThat(rig.keepUp(20).predicted(G01).status().label()).isEqualTo(status);
        rig.send(TestFrame.correction(1, Rig.DFREI));
        assertThat(rig.keepUp(100).predicted(G01).status()).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~sbas.degradation-timeout~1]
    @Test
    void type37LastsFourMinutesForApproachAndSixEnRoute() {
        Rig rig = new Rig().ready(TestFrame.degradation().put(10, 6, 63), PRN).keepUp(240 - 9);
        assertThat(rig.predict().mode()).isEqualTo(Mode.APPROACH);
        assertThat(rig.predictAt(rig.arrival() + 1).mode()).isEqualTo(Mode.EN_ROUTE);
        assertThat(rig.keepUp(120).predict().offersService()).isTrue();
        assertThat(rig.predictAt(rig.arrival() + 1).reason()).isEqualTo(SourceStatus.NO_DEGRADATION);
    }

    // [utest->req~sbas.degradation-timeout~1]
    @Test
    void theTimeOutOfType37IsASetting() {
        Rig rig = new Rig(DfmcSettings.enRoute().with(DfmcSettings.TYPE_37_TIME_OUT_SECONDS, 20));
        assertG01EndsNow(rig.ready().keepUp(30 - 9), SourceStatus.NO_DEGRADATION);
    }

    // [utest->req~sbas.mask~1]
    @ParameterizedTest
    @CsvSource({"1", "0"})
    void aMaskLastsTenMinutesInEitherMode(int approach) {
        Rig rig = rig(approach).ready().keepUp(600 - 10 - 9);
        rig.send(TestFrame.degradation());
        correctAll(rig);
        assertG01EndsNow(rig, SourceStatus.NO_MASK);
    }

    // [utest->req~sbas.mask-change~1]
    @Test
    void thePreviousMaskTimesOutByItself() {
        Rig rig = new Rig().ready().keepUp(600 - 10 - 10);
        rig.send(TestFrame.mask(1, 2, 3, 4, 5, 75, 76, 77));
        rig.send(TestFrame.degradation());
        correctAll(rig);
        assertG01EndsNow(rig, CorrectionStatus.NOT_IN_MASK);
    }

    // [utest->req~sbas.en-route-fallback~1]
    @Test
    void fallsToEnRouteAndComesBack() {
        Rig rig = new Rig().ready().idle(11);
        assertThat(rig.solve().supports(Operation.LPV)).isTrue();
        assertThat(rig.idle(1).solve().service()).isEqualTo(Operation.NON_PRECISION);
        assertThat(rig.solution.reason()).isEqualTo(DfmcReason.APPROACH_TIMED_OUT);
        assertThat(rig.solution.position().distanceTo(rig.sky.site().origin())).isLessThan(0.01);
        assertThat(rig.keepUp(1).solve().supports(Operation.LPV)).isTrue();
    }
}
