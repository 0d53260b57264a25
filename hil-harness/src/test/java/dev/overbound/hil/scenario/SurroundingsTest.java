package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.simulation.Space;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurroundingsTest {
    private static final Space SPACE = Events.quiet(100).space();
    private static final LocalFrame THRESHOLD = new LocalFrame().moveTo(Events.place());
    private static final String OPEN = " / airframe_mask_deg = -90";
    private static final double L1_WAVELENGTH_METRES = 0.190293672798365;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void theOlderTrajectoriesHaveNoAirframeAndNoAttitudeUnlessAsked() {
        String holding = "trajectory = approach / speed_m_s = 120 / duration_s = 2";
        Sample plain = flown(holding).get(1);
        Sample asked =
                flown(holding + " / attitude = on / airframe_mask_deg = 0").get(1);
        assertThat(plain.attitude()).isNull();
        assertThat(asked.attitude().rollDegrees())
                .isCloseTo(-Math.toDegrees(Math.atan(120.0 * 120 / 2000 / 9.80665)), within(0.2));
        assertThat(seen(plain))
                .containsAll(seen(asked))
                .hasSizeGreaterThan(seen(asked).size());
        assertThat(flown("leg = straight for=1 / attitude = off").get(0).attitude())
                .isNull();
    }

    @Test
    void theWingsHideWhatIsBelowThemAndItReturnsWithALossOfLock() {
        String turn = "distance_km = 1 / leg = turn by=120 bank=45 / leg = straight for=2";
        List<Sample> open = flown(turn + OPEN);
        List<Sample> masked = flown(turn);
        // With no pitch, the roof of an aircraft in a right bank leans to the right of its heading.
        double bank = Math.toRadians(masked.get(11).attitude().rollDegrees());
        double right = Math.toRadians(masked.get(11).attitude().headingDegrees() + 90);
        Vector3 roof = new Vector3(Math.sin(bank) * Math.sin(right), Math.sin(bank) * Math.cos(right), Math.cos(bank));
        List<Satellite> hidden = assertSeesOnly(masked.get(11), open.get(11), sight -> sight.dot(roof) > 0);

        assertThat(hidden).isNotEmpty().allSatisfy(satellite -> {
            Measurement back = masked.stream()
                    .skip(11)
                    .map(sample -> sample.epoch().find(satellite))
                    .filter(measured -> measured != null)
                    .findFirst()
                    .orElseThrow();
            assertThat(back.l1().locked() || back.l5().locked()).isFalse();
        });
        Satellite high = Satellite.gps(18);
        assertThat(masked.get(11).epoch().find(high).l1().carrierMetres())
                .isEqualTo(open.get(11).epoch().find(high).l1().carrierMetres());
    }

    @Test
    void theSkylineRunsStraightBetweenItsPointsAndAroundNorth() {
        Sample masked =
                flown("duration_s = 1 / terrain_mask_deg = 90:50 270:10").get(0);
        List<Satellite> hidden = assertSeesOnly(masked, flown("duration_s = 1").get(0), sight -> {
            double fromEast = Math.abs(Math.toDegrees(Math.atan2(sight.y(), sight.x())));
            return Math.toDegrees(Math.asin(sight.z())) > 50 - 40 * fromEast / 180;
        });
        assertThat(hidden).hasSizeGreaterThan(3);
    }

    @Test
    void halfWayUpTheRidgesTheSkylineHasHalfItsSlope() {
        String up = "duration_s = 1 / gpa_deg = 10 / distance_km = 2";
        Sample open = flown(up).get(0);
        Sample masked = flown(up + " / terrain_mask_deg = 45 / terrain_height_m = " + 2 * open.heightMetres())
                .get(0);
        assertThat(assertSeesOnly(masked, open, sight -> sight.z() > Math.hypot(sight.x(), sight.y()) / 2))
                .isNotEmpty();
    }

    @Test
    void terrainHidesSatellitesFromTheStationToo() {
        List<Integer> counts = new ArrayList<>();
        for (int mask : new int[] {0, 30}) {
            Scenario scenario =
                    Sample.scenario("service = gast-c / duration_s = 1 / terrain_mask_deg = " + mask, warnings);
            scenario.start(List.of(), warnings::add, measurements -> {
                counts.add(Events.all(Event.Reference.class, measurements)
                        .get(0)
                        .epoch()
                        .size());
                return measurements;
            });
        }
        assertThat(counts.get(1)).isPositive().isLessThan(counts.get(0));
    }

    /** S4 is the spread of the power over its mean. The patches peak in turn, so the worst satellite is near the peak. */
    @Test
    void scintillationHasItsS4OnL1AndMoreOnL5() {
        String belem = "place = geo:-1.4,-48.5,20 / duration_s = 100 / rate_hz = 2";
        List<Sample> calm = flown(belem);
        List<Sample> faded = flown(belem + " / scintillation_s4 = 0.3");
        double[] worst = new double[2];
        for (int band = 0; band < 2; band++) {
            for (Satellite satellite : seen(calm.get(0))) {
                worst[band] = Math.max(worst[band], s4(calm, faded, satellite, band));
            }
        }
        assertThat(worst[0]).isCloseTo(0.3, within(0.06));
        assertThat(worst[1]).isCloseTo(0.3 * Math.pow(1575.42 / 1176.45, 1.5), within(0.09));
        assertThat(warnings).isEmpty();
    }

    @Test
    void deepFadesLoseSignalsAndSlipThemWithAndWithoutAFlag() {
        String belem = "place = geo:-1.4,-48.5,20 / duration_s = 100";
        List<Sample> calm = flown(belem);
        List<Sample> faded = flown(belem + " / scintillation_s4 = 1");
        int lost = 0;
        int flagged = 0;
        int unflagged = 0;
        for (Satellite satellite : seen(calm.get(0))) {
            double before = Double.NaN;
            for (int i = 0; i < calm.size() && calm.get(i).epoch().find(satellite) != null; i++) {
                Signal l1 = signal(faded.get(i), satellite, 0);
                double cycles =
                        (l1.carrierMetres() - signal(calm.get(i), satellite, 0).carrierMetres()) / L1_WAVELENGTH_METRES;
                lost += Double.isNaN(cycles) ? 1 : 0;
                flagged += Double.isFinite(cycles - before) && !l1.locked() ? 1 : 0;
                unflagged += Math.abs(cycles - before) > 1 && l1.locked() ? 1 : 0;
                before = cycles;
            }
        }
        assertThat(List.of(lost, flagged, unflagged)).allMatch(count -> count > 0);
    }

    @Test
    void scintillationSaysThatItDoesNothingAtMiddleLatitudes() {
        Satellite high = Satellite.gps(18);
        assertThat(signal(flown("duration_s = 2 / scintillation_s4 = 1").get(1), high, 0)
                        .carrierMetres())
                .isEqualTo(signal(flown("duration_s = 2").get(1), high, 0).carrierMetres());
        assertThat(warnings).singleElement().asString().startsWith("scintillation touched no signal");
    }

    @Test
    void latencyDelaysEveryBlockAndKeepsEventsInOrder() {
        List<Event.VdbBlock> prompt =
                Events.all(Event.VdbBlock.class, station(0).events());
        List<Event.VdbBlock> late =
                Events.all(Event.VdbBlock.class, station(0.7).events());
        assertThat(late).hasSizeBetween(prompt.size() / 2, prompt.size() - 1);
        for (int i = 0; i < late.size(); i++) {
            assertThat(late.get(i).block()).isEqualTo(prompt.get(i).block());
            assertThat(late.get(i).timeNanos() - prompt.get(i).timeNanos()).isEqualTo(GpsTime.nanos(0.7));
        }
        assertThat(Events.stream(station(0.7).events()).map(Event::timeNanos).toList())
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource({"0:3 90, pairs of azimuth:elevation", "0:3 360:4, two elevations", "0:88, from 0 to 85"})
    void refusesASkylineWithTheCause(String skyline, String cause) {
        assertThatThrownBy(() -> flown("terrain_mask_deg = " + skyline)).hasMessageContaining(cause);
    }

    private Flight station(double latencySeconds) {
        return Sample.scenario("service = gast-c / duration_s = 6 / vdb_latency_s = " + latencySeconds, warnings)
                .start(List.of(), warnings::add);
    }

    /** Takes a test of the unit vector to a satellite, in east, north and up. Returns the satellites that fail it. */
    private static List<Satellite> assertSeesOnly(Sample masked, Sample open, Predicate<Vector3> visible) {
        List<Satellite> hidden = seen(open).stream()
                .filter(satellite -> {
                    Vector3 sight = THRESHOLD.toLocal(
                            SPACE.positionOf(satellite, open.epoch().timeNanos())
                                    .subtract(THRESHOLD.origin()));
                    return !visible.test(sight.scale(1 / sight.length()));
                })
                .toList();
        assertThat(seen(masked))
                .isEqualTo(seen(open).stream()
                        .filter(satellite -> !hidden.contains(satellite))
                        .toList());
        return hidden;
    }

    private static double s4(List<Sample> calm, List<Sample> faded, Satellite satellite, int band) {
        double[] powers = IntStream.range(0, calm.size())
                .filter(i -> calm.get(i).epoch().find(satellite) != null)
                .filter(i -> !Double.isNaN(signal(faded.get(i), satellite, band).codeMetres()))
                .mapToDouble(i -> signal(faded.get(i), satellite, band).cn0DbHz()
                        - signal(calm.get(i), satellite, band).cn0DbHz())
                .map(decibels -> Math.pow(10, decibels / 10))
                .toArray();
        double sum = 0;
        double squares = 0;
        for (double power : powers) {
            sum += power;
            squares += power * power;
        }
        return Math.sqrt(Math.max(0, squares * powers.length / (sum * sum) - 1));
    }

    private static Signal signal(Sample sample, Satellite satellite, int band) {
        Measurement measured = sample.epoch().find(satellite);
        return band == 0 ? measured.l1() : measured.l5();
    }

    private static List<Satellite> seen(Sample sample) {
        return IntStream.range(0, sample.epoch().size())
                .mapToObj(i -> sample.epoch().get(i).satellite())
                .toList();
    }

    private List<Sample> flown(String lines) {
        return Sample.flown(lines, warnings);
    }
}
