package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.Preload;
import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolutionTest {
    private static final Field OWN = new Field("own");

    private static final class PlainReport extends SatelliteReport {
        private double own = 1;

        @Override
        protected void writeServiceFields(FieldSink sink) {
            sink.number(OWN, own);
        }

        @Override
        protected void clearServiceFields() {
            own = Double.NaN;
        }
    }

    private static final class PlainSolution extends Solution {
        PlainSolution() {
            super(Stream.generate(PlainReport::new).limit(Satellite.COUNT).toArray(SatelliteReport[]::new));
        }

        @Override
        public Status service() {
            return Reason.NONE;
        }

        @Override
        public boolean offersService() {
            return false;
        }

        @Override
        protected void writeServiceFields(FieldSink sink) {
            sink.number(OWN, Double.NaN);
        }
    }

    private final Rig rig = new Rig(TestSky.spread(5, 3), new PlainSettings());
    private final PlainSolution solution = new PlainSolution();

    private static Map<String, Double> fields(Consumer<FieldSink> writer) {
        Map<String, Double> fields = new LinkedHashMap<>();
        writer.accept(new FieldSink() {
            @Override
            public void number(Field field, double value) {
                fields.put(field.name(), value);
            }

            @Override
            public void whole(Field field, int value) {
                number(field, value);
            }

            @Override
            public void status(Field field, Status value) {
                number(field, value.code());
            }
        });
        return fields;
    }

    private void fill() {
        rig.sky.site().toEcef(rig.ecefVelocity.set(0.1, 0.2, 0.3));
        rig.measure().ranges.get(7).reject(SatelliteStatus.UNHEALTHY);
        rig.solve();
        solution.start(77);
        solution.setFix(rig.solver.position(), rig.solver);
        solution.setProtectionLevels(8, 9);
        for (int i = 0; i < 8; i++) {
            assertThat(solution.report(rig.ranges.get(i), 2)).isEqualTo(i);
        }
        solution.reportRest(TestSky.spread(6, 3).epoch(0), SatelliteStatus.NO_CHANNEL);
    }

    // [utest->req~core.solution-output~1]
    @Test
    void everyValueIsAField() {
        fill();
        Map<String, Double> fields = fields(solution::writeTo);
        double[] expected = {
            32,
            32,
            7,
            rig.antenna.x(),
            rig.antenna.y(),
            rig.antenna.z(),
            45,
            10,
            200.3,
            8,
            9,
            0.1,
            0.2,
            0.3,
            3,
            -4,
            0,
            27.631
        };

        assertThat(String.join(",", fields.keySet()))
                .isEqualTo(
                        "service,reason,sats_used,x_m,y_m,z_m,lat_deg,lon_deg,height_m,hpl_m,vpl_m,east_m_s,north_m_s,"
                                + "up_m_s,gps_clock_m,galileo_clock_m,residual_statistic,residual_threshold,own");
        assertThat(fields.values().stream().limit(18).mapToDouble(x -> x).toArray())
                .containsExactly(expected, within(0.01));
        assertThat(new double[] {
                    solution.hplMetres(),
                    solution.vplMetres(),
                    solution.satellitesUsed(),
                    solution.timeNanos(),
                    solution.clockMetres(Constellation.GPS),
                    solution.clockMetres(Constellation.GALILEO),
                    solution.velocity().z()
                })
                .containsExactly(new double[] {8, 9, 7, 77, 3, -4, 0.3}, within(0.01));

        SatelliteReport second = solution.satellite(1);
        assertThat(fields(second::writeTo))
                .containsExactly(
                        Map.entry("status", 0.0),
                        Map.entry("az_deg", second.azimuthDegrees()),
                        Map.entry("el_deg", second.elevationDegrees()),
                        Map.entry("sigma_m", 2.0),
                        Map.entry("residual_m", second.residualMetres()),
                        Map.entry("own", Double.NaN));
        assertThat(second.azimuthDegrees()).isCloseTo(137.5, within(0.02));
        assertThat(second.elevationDegrees()).isCloseTo(43.1, within(0.02));
        assertThat(solution.satellite(7).sigmaMetres()).isNaN();
    }

    // [utest->req~core.capacity~1]
    @Test
    void aSatelliteWithNoChannelIsReported() {
        fill();
        assertThat(solution.satelliteCount()).isEqualTo(9);
        assertThat(solution.satellite(8).satellite()).isSameAs(Satellite.gps(6));
        assertThat(solution.satellite(8).status().label()).isEqualTo("no_channel");
    }

    // [utest->req~core.solution-output~1]
    @Test
    void nothingOfTheLastEpochIsLeft() {
        fill();
        solution.start(78);
        solution.setReason(Reason.RESIDUAL_TEST);
        solution.report(rig.ranges.get(0), 2);
        solution.reportRest(rig.sky.epoch(0), SatelliteStatus.NO_POSITION);

        assertThat(solution.hasPosition()).isFalse();
        assertThat(solution.reason().label()).isEqualTo("residual_test");
        assertThat(fields(solution::writeTo).values().stream().skip(3)).containsOnly(Double.NaN);
        assertThat(solution.satelliteCount()).isEqualTo(8);
        assertThat(solution.satellitesUsed()).isZero();
        assertThat(solution.satellite(0).status()).isEqualTo(SatelliteStatus.NO_POSITION);
    }

    // [utest->req~core.tripped-statistic~1]
    @Test
    void theEpochOfAnExclusionShowsTheStatisticThatTripped() {
        Rig faulty = new Rig(TestSky.spread(10, 0), new PlainSettings());
        faulty.errorMetres[4] = 30;
        for (boolean first : new boolean[] {true, false}) {
            faulty.measure().solve();
            // A service may solve an epoch again, with the range already out.
            assertThat(faulty.solve()).isEqualTo(Reason.NONE);
            solution.setFix(faulty.solver.position(), faulty.solver);
            Map<String, Double> shown = fields(solution::writeTo);
            assertThat(shown.get("residual_statistic") > shown.get("residual_threshold"))
                    .isEqualTo(first);
        }
    }

    @Test
    void preloadingRunsOnHarmlessValues() {
        assertThat(Preload.core()).isFinite();
    }
}
