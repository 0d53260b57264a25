package dev.overbound.hil.format.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TruthTest {
    private static final String HEADER = "gps_week,tow_s,x_m,y_m,z_m\n";
    private static final String CLEAN = HEADER
            + "2200,10,6378000.125,100.500,-20.250\n"
            + "2200,11,6378000.125,170.500,-20.250\n"
            + "2200,11.2,6378000.125,184.500,-20.250\n";

    private final List<String> warnings = new ArrayList<>();

    @Test
    void carriesTheTruthFromATagToTheTimeOfItsMeasurement(@TempDir Path own) throws IOException {
        Path file = Files.writeString(
                own.resolve("t.csv"), "gps_week,tow_s,x_m,y_m,z_m\n2000,0,6378137,0,0\n2000,1,6378137,100,0\n");
        Truth truth = Truth.read(file, warning -> {});
        long milli = GpsTime.SECOND / 1000;

        assertThat(truth.measuredAt(GpsTime.of(2000, 1) + 40 * milli, 40 * milli)
                        .y())
                .isEqualTo(100);
        assertThat(truth.measuredAt(GpsTime.of(2000, 1), 40 * milli).y()).isCloseTo(96, within(1e-9));
        assertThat(truth.measuredAt(GpsTime.of(2000, 0), 40 * milli).y()).isCloseTo(-4, within(1e-9));
        assertThat(truth.measuredAt(GpsTime.of(2000, 1), 200 * milli)).isNull();
        assertThat(truth.measuredAt(GpsTime.of(2000, 0.5), milli)).isNull();
    }

    @Test
    void drawsALineOnlyWhereItErrsLittle() {
        Truth truth = read(CLEAN);
        assertThat(truth.at(time(10)).distanceTo(new Vector3(6378000.125, 100.5, -20.25)))
                .isZero();
        assertThat(truth.at(time(10.005)).y()).isCloseTo(100.85, within(1e-9));
        assertThat(truth.at(time(11.1)).y()).isCloseTo(177.5, within(1e-9));
        assertThat(truth.at(time(9.999)).y()).isEqualTo(100.5);
        assertThat(DoubleStream.of(9.998, 10.02, 10.5, 11.202).mapToObj(second -> truth.at(time(second))))
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\nGPS_Week;tow_s;x_m;y_m;z_m\n;;;;\n2200;10;6378000,125;100,500;-20,25\n",
                "Essai n° 3,,,\nnote,z_m,y_m,x_m,tow_s,gps_week\n\"a, b\",-20.25,\"100,5\",6.378000125E6,10.0,2200,\n",
                "# gps_week\ttow_s\tx_m\ty_m\tz_m\n2200\t11\t6378000\t0\t0\n2200\t10\t 6378000.125\t100.5\t-20.25",
                HEADER + "2200,8,NaN,nan,NaN\n2200,9,,,\n" + HEADER + "2200,10,6378000.125,100.5,-20.25\n"
            })
    void readsWhatSpreadsheetsSave(String text) {
        assertThat(read(text).at(time(10)).distanceTo(new Vector3(6378000.125, 100.5, -20.25)))
                .isZero();
    }

    /** On the equator at 90 degrees east, a height is added to the ellipsoid's radius along y. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPS TOW (s),GPS Week,ECEF X (m),ECEF Y (m),ECEF Z (m)\n10,2200,0,6378237,0\n",
                "week;SOW;Latitude [deg];Longitude [deg];Ellipsoid Height (m)\n2200;10;0;90,0;100\n",
                "gps_week,tow_s,x,lat_deg,lon_deg,height_m,altitude\n2200,10,7,0,90,100,55\n",
                "Week,GPSTime,Latitude,Longitude,H-Ell\n(weeks),(sec),(deg),(deg),(m)\n2200,10,0,90,100\n",
                "GPST,lat,lng,h\n2022-03-06 00:00:10,0,90,100\n",
                "UTC,lat,lon,h\n2022-03-05T23:59:52.000Z,0,90,100\n",
                "LatitudeDegrees,LongitudeDegrees,EllipsoidHeightMeters,UnixTimeMillis\n0,90,100,1646524792000\n",
                "% program : RTKPOST\n%  GPST  x-ecef(m)  y-ecef(m)  z-ecef(m)  Q  ns\n2200 10.000 0.0 6378237.0 0.0 1 8\n",
                "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix)\n%  GPST  latitude(deg) longitude(deg)  height(m)  Q\n"
                        + "2022/03/06 00:00:10.000   0.000000000   90.000000000   100.0000   1\n",
                "%  UTC  ,latitude(deg),longitude(deg),height(m),Q\n2022/03/05 23:59:52.000,  0.0, -270.0, 100.0,  1\n",
                "%  JST  latitude(d'\")  longitude(d'\")  height(m)  Q\n"
                        + "2022/03/06 08:59:52.000  -0 00 00.00000  -269 59 60.00000  100.0000  6\n"
            })
    void readsOtherProgramsHeadingsAndRtklibSolutions(String text) {
        assertThat(read(text).at(time(10)).distanceTo(new Vector3(0, 6_378_237, 0)))
                .isLessThan(1e-6);
        assertThat(warnings).isEmpty();
    }

    @Test
    void doubtsAnAltitudeAndARoughSolution() {
        read("week,tow,lat,lon,alt\n2200,10,0,90,100\n");
        read("% GPST latitude(deg) longitude(deg) height(m) Q\n2200 10 0 90 100 5\n2200 11 0 90 10");
        assertThat(String.join("\n", warnings))
                .contains("not above sea level", "1 rows are neither fixed", "cut short");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "% (lat/lon/height=WGS84/geodetic,Q=1:fix)|not WGS84/ellipsoidal",
                "%  GPST  e-baseline(m)  n-baseline(m)|holds baselines",
                "% GPST x-ecef(m)/2200 10 1/|expected a time and a position",
                "week,tow,lat,lon,h/2200,10,4336.5,124,100/|expected decimal degrees",
                "week,tow,lat,lon,h/-,s,deg,deg,ft/2200,10,0,90,100/|found '-'",
                "utc,lat,lon,h/2022-03-06T09:00+09:00,0,90,100/|expected a UTC time",
                "UnixTimeMillis,lat,lon,h/1646524792,0,90,100/|expected milliseconds since 1970",
                "time_s,x_m,y_m,z_m/0,6378137,0,0/|expected a header with the columns gps_week,tow_s"
            })
    void refusesPositionsThatItWouldMistake(String text, String cause) {
        assertThatThrownBy(() -> read(text.replaceAll("/(?=[-\\d]|$)", "\n"))).hasMessageContaining(cause);
    }

    @Test
    void namesTheLimitOfTitleLines() {
        assertThat(read("title\n".repeat(50) + CLEAN).size())
                .isEqualTo(read(CLEAN).size());
        assertThatThrownBy(() -> read("title\n".repeat(51) + CLEAN)).hasMessageEndingWith("at most 50 lines long");
    }

    @Test
    void doesNotDependOnHowItWasSaved() {
        Saved.requireSameResult(CLEAN, input -> Truth.of(input).at(time(11.1)).length());
    }

    @Test
    void aCutLastRowIsSkippedAndSaid() {
        for (int cut = 2; cut < 37; cut++) {
            warnings.clear();
            assertThat(read(CLEAN.substring(0, CLEAN.length() - cut)).size()).isEqualTo(2);
            assertThat(warnings).containsExactly("f:4: the last row looks cut short, and is skipped");
        }
        assertThat(read(CLEAN.strip()).size()).isEqualTo(3);
    }

    @Test
    void refusesWithTheLineAndTheCause() {
        assertThatThrownBy(() -> read("week,tow,e,n,u\n")).hasMessageStartingWith("f:1: expected a header with");
        assertThatThrownBy(() -> read(CLEAN.replace('.', ','))).hasMessageContaining("f:2: 8 cells under 5 headings");
        assertThatThrownBy(() -> read(CLEAN.replace("100.500", "\"100,500\"")))
                .hasMessageStartingWith("f:2: y_m: '100,500' is ambiguous");
        assertThatThrownBy(() -> read(HEADER + "2200,10,35.1,139.5,40\n")).hasMessageEndingWith("expected ECEF metres");
        assertThatThrownBy(() -> read(CLEAN.replace(",11,", ",10,"))).hasMessageContaining("two rows give different");
    }

    @Test
    void saysHowManyEpochsHaveNoTruthAndFailsIfAllHaveNone() {
        EventSource some = attached(10, 10.5);
        assertThat(((Event.Aircraft) some.next()).truth().y()).isEqualTo(100.5);
        assertThat(((Event.Aircraft) some.next()).truth()).isNull();
        assertThat(some.next()).isNull();
        assertThat(warnings).containsExactly("f: no truth for 1 of 2 epochs");
        assertThatThrownBy(attached(28)::next).hasMessageStartingWith("f: no row is at the time of an epoch");
        EventSource none = attached(5);
        none.next();
        assertThatThrownBy(none::next).hasMessageStartingWith("f: no row is at the time of an epoch");
    }

    @Test
    void damageGivesAResultOrAClearError() {
        Fuzz.check(CLEAN, input -> Truth.of(input).at(time(11.1)));
    }

    @Test
    void takesHeadingsAsPeopleWriteThem() {
        assertThat(read("GPS week,TOW [s],X (m),Y (m),Z (m)\n2000,5,6378137,1,2\n")
                        .size())
                .isOne();
    }

    private EventSource attached(double... seconds) {
        List<Event.Aircraft> epochs = DoubleStream.of(seconds)
                .mapToObj(second -> new Event.Aircraft(new Epoch().start(time(second)), null))
                .toList();
        return read(CLEAN).attachTo(EventSource.of(epochs), warnings::add);
    }

    private Truth read(String text) {
        return Truth.of(TextInput.of("f", text, warnings::add));
    }

    private static long time(double second) {
        return GpsTime.of(2200, second);
    }
}
