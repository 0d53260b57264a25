package dev.overbound.hil.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.gbas.vdb.StationMessage;
import dev.overbound.hil.stream.Event;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The station's screening, judged by what the flight code then does with each set of satellites. */
class GeometryScreeningTest {
    private static final int SATELLITES = 7;
    private static final int SECONDS = 240;
    private static final double THREAT_MM_PER_KM = 425;

    private static final GroundSettings SCREENING =
            Rig.QUICK.with(GroundSettings.SCREENING, 1).with(GroundSettings.THREAT_LOW_MM_PER_KM, THREAT_MM_PER_KM);

    private static final GbasSettings RECEIVER = GbasSettings.gastC()
            .with(CommonSettings.SETTLING_SECONDS, 0)
            .with(CommonSettings.YOUNG_FILTERS, 0)
            .with(BoundSettings.ASSUMED_METRES_PER_SECOND, 70);

    private final Rig rig = new Rig(2, SATELLITES);

    /** At 200 ft, the smallest VPL of the sets in which a front on two satellites could cause more than 28.8 m. */
    private double leastUnsafeVplMetres() {
        Vector3 position = rig.sky
                .site()
                .toEcef(new Vector3(0, -877, 61))
                .add(rig.sky.site().origin());
        double rangeMetres = 1e-6 * THREAT_MM_PER_KM * (880 + 2 * 100 * 70);
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first <= SATELLITES; first++) {
            for (int second = first; second <= SATELLITES; second++) {
                GbasSolution solution = solvedWithout(first, second, position);
                if (rangeMetres * solution.vertical().largestTwoProjections() > 28.8) {
                    least = Math.min(least, solution.vplMetres());
                }
            }
        }
        return least;
    }

    private GbasSolution solvedWithout(int firstPrn, int secondPrn, Vector3 position) {
        GbasReceiver receiver = new GbasReceiver(RECEIVER);
        rig.sky.ephemerides().forEach(receiver::onEphemeris);
        for (Event event : rig.output) {
            if (event instanceof Event.VdbBlock vdb && Rig.secondOf(vdb.timeNanos()) > SECONDS - 10) {
                receiver.onBlock(vdb.timeNanos(), vdb.block(), vdb.block().length);
            }
        }
        Epoch all = rig.sky.epoch(SECONDS, position);
        Epoch epoch = new Epoch().start(all.timeNanos());
        for (int i = 0; i < all.size(); i++) {
            Measurement from = all.get(i);
            if (from.satellite().prn() != firstPrn && from.satellite().prn() != secondPrn) {
                epoch.add(from.satellite()).l1(from.l1().codeMetres(), from.l1().carrierMetres(), 45, true);
            }
        }
        GbasSolution solution = new GbasSolution();
        receiver.solve(epoch, solution);
        return solution;
    }

    private StationMessage station(int second) {
        return rig.sent(BlockKind.STATION, second).get(0).station();
    }

    @Test
    void noAircraftLandsWithASetThatAFrontCouldMakeUnsafe() {
        rig.measure(0, SECONDS).run(SCREENING.with(GroundSettings.SCREENING, 0));
        assertThat(leastUnsafeVplMetres()).isLessThan(10);
        rig.run(SCREENING);
        assertThat(leastUnsafeVplMetres()).as("above VAL, and not far above").isBetween(10.0, 11.0);
    }

    @Test
    void onlyGastCsGradientIsInflatedAndItGoesOutWithTheFirstCorrections() {
        rig.measure(0, 4).run(SCREENING);
        assertThat(station(0).sigmaVig()).isCloseTo(4e-6, within(1e-12));
        assertThat(rig.sigma(1, 1)).isNaN();
        assertThat(rig.sigma(2, 1)).isPositive();
        assertThat(station(2).sigmaVig()).isGreaterThan(4.05e-6);
        assertThat(station(2).sigmaVigD()).isCloseTo(4e-6, within(1e-12));

        rig.run(SCREENING.with(GroundSettings.TOLERABLE_ERROR_METRES, 1000));
        assertThat(rig.sent(BlockKind.STATION, 2)).isEmpty();
    }

    @Test
    void theGroundsSigmaRisesOnceTheGradientsFieldIsFull() {
        double nominal = rig.measure(0, 2).run(Rig.QUICK).sigma(2, 1);
        rig.run(SCREENING.with(GroundSettings.TOLERABLE_ERROR_METRES, 1));
        assertThat(station(2).sigmaVig()).isCloseTo(25.5e-6, within(1e-12));
        assertThat(rig.sigma(2, 1)).isGreaterThan(1.5 * nominal);
    }

    @Test
    void theThreatRisesInALineFromFifteenToSixtyFiveDegrees() {
        assertThat(IntStream.of(5, 15, 40, 65, 90).mapToDouble(GroundSettings.standard()::threatMmPerKm))
                .containsExactly(375.0, 375.0, 400.0, 425.0, 425.0);
    }
}
