package dev.overbound.verification.map;

import static dev.overbound.verification.slant.Archive.START_NANOS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.verification.map.Mapper.Choices;
import dev.overbound.verification.slant.Defect;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.SimulatedNetwork;
import dev.overbound.verification.slant.Station;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FloorTest {
    private static final Offset<Double> EXACTLY = within(1e-9);
    private static final long NINE_O_CLOCK = START_NANOS + 9 * 3_600_000_000_000L;
    private static final Method BEST = Method.HARMONICS_CODE_CARRIER;

    private static SimulatedNetwork fourStations(double hours) {
        return new SimulatedNetwork(NINE_O_CLOCK, hours, Ionosphere.smooth(3))
                .station("WEST", 52, 4)
                .station("USER", 52.2, 5)
                .station("EAST", 52, 6)
                .station("NORTH", 52.8, 5);
    }

    private static Score scoreOfUser(SimulatedNetwork stations) {
        Network network = stations.build(Assertions::fail, Progress.NONE);
        return MapStudy.ofRecordings(network, List.of("USER"), new Choices(4, 5, 300), Progress.NONE)
                .total();
    }

    /** The errors are 10, then 1 more on one arc and 1 less on the other, then 2 more and 2 less in the two epochs. */
    @Test
    void splitsAnErrorIntoItsParts() {
        Station station = new SimulatedNetwork(NINE_O_CLOCK, 0.2, Ionosphere.smooth(3))
                .station("USER", 52, 5)
                .build(Assertions::fail, Progress.NONE)
                .stations()
                .get(0);
        ErrorParts first = new ErrorParts();
        ErrorParts second = new ErrorParts();
        first.add(Sounding.allAt(station, station.first(), 30).subList(0, 2), new double[] {13, 11});
        second.add(Sounding.allAt(station, station.first() + 1, 30).subList(0, 2), new double[] {9, 7});
        first.add(second);

        assertThat(first.constantMetres()).isCloseTo(10, EXACTLY);
        assertThat(first.arcsMetres()).isCloseTo(1, EXACTLY);
        assertThat(first.withinArcsMetres()).isCloseTo(2, EXACTLY);
        assertThat(first.rmsMetres()).isCloseTo(Math.sqrt(105), EXACTLY);
        assertThat(first.betweenSatellitesMetres()).isCloseTo(Math.sqrt(2), EXACTLY);
    }

    /** The ties share each error among the four stations, so the floor shows three quarters of it. */
    @Test
    void aUsersOwnErrorOnEachSatelliteIsInEveryScoreAndIsFoundWithNoMap() {
        SimulatedNetwork stations = fourStations(4);
        for (int prn = 1; prn <= 32; prn++) {
            stations.plant("USER", Defect.satelliteBias(Satellite.gps(prn), prn % 2 == 0 ? 0.4 : -0.4));
        }
        Score score = scoreOfUser(stations);

        for (Method method : Method.values()) {
            assertThat(score.rmsMetres(method)).as(method.words).isGreaterThan(0.3);
        }
        assertThat(score.floor().rmsMetres()).isCloseTo(0.3, withinPercentage(20));
        assertThat(score.againstLevelled(BEST).withinArcsMetres()).isLessThan(0.1);
        assertThat(score.againstBest(BEST).rmsMetres()).isLessThan(0.5 * score.rmsMetres(BEST));
    }

    @Test
    @Tag("long")
    void aUserWithNoSuchErrorHasALowFloor() {
        assertThat(scoreOfUser(fourStations(4)).floor().rmsMetres()).isBetween(0.01, 0.1);
    }
}
