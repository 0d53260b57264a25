package dev.overbound.verification.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.format.navigation.NavigationData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.files.rinex.observation.RinexObservation;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.propagation.analytical.gnss.data.AbstractNavigationMessage;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;

/** Orekit reads the RINEX files of {@code hil simulate}, and finds in them what was simulated. */
class WrittenRinexTest {
    private static final AbsoluteDate START = new AbsoluteDate(2025, 6, 2, 12, 0, 0, OrekitTest.SCALES.getGPS());

    @TempDir
    static Path folder;

    @BeforeAll
    static void simulate() throws IOException {
        for (String service : List.of("gast-c", "sbas")) {
            Path scenario = Files.writeString(folder.resolve("short.scenario"), """
                    version = 1
                    place = geo:43.6,1.4,200
                    time = 2025-06-02T12:00:00
                    duration_s = 3
                    service =\s""" + service);
            Invocation run =
                    Invocation.of(Main.program(), "simulate", "--scenario", scenario, "--out", folder.resolve(service));
            assertThat(run.status()).as(run.err()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"sbas/aircraft.obs, AIRCRAFT", "gast-c/reference-1.obs, REF1"})
    void orekitReadsEveryObservation(String name, String marker) throws IOException {
        Path file = folder.resolve(name);
        RinexObservation read = new RinexObservationParser(
                        PredefinedObservationType::valueOf, (system, scales) -> scales.getGPS(), OrekitTest.SCALES)
                .parse(new DataSource(file.toFile()));
        List<String> rows = Files.readAllLines(file).stream()
                .filter(line -> line.matches("[GE]\\d\\d .*"))
                .toList();

        assertThat(read.getHeader().getMarkerName()).isEqualTo(marker);
        assertThat(read.getHeader()
                        .getCreationDate()
                        .durationFrom(read.getHeader().getTFirstObs()))
                .isZero();
        assertThat(read.getHeader().getApproxPos().getNorm()).isCloseTo(6_368_200, within(500.0));
        assertThat(rows).isNotEmpty().hasSameSizeAs(read.getObservationDataSets());
        for (int i = 0; i < rows.size(); i++) {
            ObservationDataSet set = read.getObservationDataSets().get(i);
            assertThat(set.getSatellite()).hasToString(rows.get(i).substring(0, 3));
            assertThat(set.getObservationData()).hasSize(6);
            for (int type = 0; type < 6; type++) {
                assertThat(set.getObservationData().get(type).getValue())
                        .isEqualTo(Double.parseDouble(rows.get(i).substring(3 + 16 * type, 17 + 16 * type)));
            }
        }
        assertThat(read.getObservationDataSets().get(rows.size() - 1).getDate().durationFrom(START))
                .isBetween(2.0, 3.0);
    }

    @Test
    void orekitReadsEveryEphemeris() throws IOException {
        Path file = folder.resolve("sbas/broadcast.nav");
        // Without this, Orekit looks for the era of the week in tables of the Earth's orientation.
        GNSSDate.setRolloverReference(new DateComponents(2025, 6, 2));
        RinexNavigation read = new RinexNavigationParser(OrekitTest.SCALES).parse(new DataSource(file.toFile()));
        NavigationData ours = NavigationData.read(List.of(file), Assertions::fail);

        assertThat(read.getHeader().getCreationDate().durationFrom(START)).isBetween(-86_400.0, 0.0);
        assertThat(read.getKlobucharAlpha()).hasSize(4);
        for (int prn = 1; prn <= 24; prn++) {
            Satellite gps = Satellite.gps(prn);
            Satellite galileo = Satellite.galileo(prn);
            requireSame(read.getGPSLegacyNavigationMessages(gps.toString()), ours.records(gps));
            requireSame(read.getGalileoNavigationMessages(galileo.toString()), ours.records(galileo));
        }
    }

    private static void requireSame(List<? extends AbstractNavigationMessage<?>> theirs, List<Ephemeris> ours) {
        assertThat(theirs).isNotEmpty().hasSameSizeAs(ours);
        for (int i = 0; i < ours.size(); i++) {
            assertThat(theirs.get(i).getSqrtA()).isCloseTo(ours.get(i).rootSemiMajorAxis, within(1e-9));
            assertThat(theirs.get(i).getM0()).isCloseTo(ours.get(i).meanAnomalyRadians, within(1e-12));
            assertThat(theirs.get(i).getAf0()).isCloseTo(ours.get(i).clockBiasSeconds, within(1e-15));
            assertThat(theirs.get(i)
                            .getDate()
                            .durationFrom(AbsoluteDate.createJDDate(2_444_245, -43_200, OrekitTest.SCALES.getGPS())))
                    .isCloseTo(ours.get(i).orbitTimeNanos / 1e9, within(1e-6));
        }
    }

    /** A reader may let one of these go missing, as Orekit does some. */
    @Test
    void anObservationHeaderHasEveryMandatoryLine() throws IOException {
        List<String> header = Files.readAllLines(folder.resolve("sbas/aircraft.obs")).stream()
                .takeWhile(line -> !line.startsWith(">"))
                .toList();

        assertThat(header).allMatch(line -> line.length() <= 80);
        assertThat(header.stream().map(line -> line.substring(60)))
                .containsSubsequence(
                        "RINEX VERSION / TYPE",
                        "PGM / RUN BY / DATE",
                        "MARKER NAME",
                        "MARKER TYPE",
                        "OBSERVER / AGENCY",
                        "REC # / TYPE / VERS",
                        "ANT # / TYPE",
                        "APPROX POSITION XYZ",
                        "ANTENNA: DELTA H/E/N",
                        "SYS / # / OBS TYPES",
                        "TIME OF FIRST OBS",
                        "SYS / PHASE SHIFT",
                        "GLONASS SLOT / FRQ #",
                        "GLONASS COD/PHS/BIS",
                        "END OF HEADER");
    }
}
