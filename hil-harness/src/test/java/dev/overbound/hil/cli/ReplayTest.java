package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.io.Times;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays a minute of simulated files, as a user would. */
class ReplayTest {
    private static final String FILES = "replay --obs {}/aircraft.obs --nav {}/broadcast.nav --settle 10 ";
    private static final String EPOCH_COLUMNS = "gps_week,tow_s,service,reason,sats_used,x_m,y_m,z_m,lat_deg,lon_deg,"
            + "height_m,hpl_m,vpl_m,east_error_m,north_error_m,up_error_m,";
    private static final String SATELLITE_COLUMNS =
            "gps_week,tow_s,sat,status,az_deg,el_deg,sigma_m,sigma_tropo_m,sigma_air_m,";

    @TempDir
    static Path sbas;

    @TempDir
    static Path gbas;

    @TempDir
    Path out;

    /** Both stand at 0° north, 0° east, where east is +Y, north is +Z and up is +X. */
    @BeforeAll
    static void simulate() {
        String line = "simulate --with duration_s=60 rate_hz=1 place=geo:0,0,0";
        assertThat(Results.of(sbas, line).invocation().err()).isEmpty();
        assertThat(Results.of(gbas, line + " service=gast-d").invocation().err())
                .isEmpty();
    }

    private Results sbas(String options, Object... values) {
        return replay(sbas, options, values);
    }

    private Results replay(Path files, String options, Object... values) {
        Object[] all = new Object[values.length + 2];
        all[0] = files;
        all[1] = files;
        System.arraycopy(values, 0, all, 2, values.length);
        return Results.of(out, FILES + options, all);
    }

    @Test
    void writesTheFilesOfTheContract() {
        Results run = sbas("--sbas {}/frames.ems --truth 6378137,0,0", sbas);

        assertThat(run.invocation().status()).isZero();
        assertThat(out.toFile().list())
                .containsOnly("epochs.csv", "satellites.csv", "events.csv", "summary.json", "report.html", ".results");
        assertThat(run.text("epochs.csv")).startsWith(EPOCH_COLUMNS);
        assertThat(run.text("satellites.csv"))
                .startsWith(SATELLITE_COLUMNS + "dfrei,delta_dfre,eps_corr_m,sigma_dfc_m,sigma_uire_m");
        List<Map<String, String>> epochs = run.rows("epochs.csv");
        assertThat(epochs).hasSize(60);
        assertThat(epochs.get(9))
                .containsEntry("service", "none")
                .containsEntry("reason", "settling")
                .containsEntry("vpl_m", "");
        Map<String, String> last = epochs.get(59);
        assertThat(number(last, "east_error_m")).isEqualTo(number(last, "y_m"));
        assertThat(number(last, "north_error_m")).isEqualTo(number(last, "z_m"));
        assertThat(number(last, "up_error_m")).isCloseTo(number(last, "x_m") - 6_378_137, within(2e-4));
        assertThat(run.rows("satellites.csv"))
                .filteredOn(row -> row.get("tow_s").equals(last.get("tow_s"))
                        && row.get("status").equals("used"))
                .hasSize(Integer.parseInt(last.get("sats_used")));

        JsonNode summary = run.summary();
        double[] vertical = epochs.stream()
                .skip(10)
                .mapToDouble(row -> Math.abs(number(row, "up_error_m")))
                .sorted()
                .toArray();
        assertThat(summary.get("format_version").asInt()).isOne();
        assertThat(summary.get("epochs").asInt()).isEqualTo(60);
        assertThat(summary.get("solved").asInt()).isEqualTo(50);
        assertThat(summary.get("misleading")).hasToString("0");
        assertThat(summary.get("digest").asText()).matches("[0-9a-f]{64}");
        assertThat(summary.at("/availability/lpv").asDouble()).isCloseTo(50 / 60.0, within(1e-12));
        assertThat(summary.at("/availability_from_first_fix/lpv").asDouble()).isOne();
        assertThat(summary.at("/vertical_error_m/p95").asDouble()).isCloseTo(vertical[47], within(0.002));
        assertThat(summary.get("corrections").asText()).isEqualTo("recorded");
        assertThat(summary.get("observations").asText()).isEqualTo("simulated");
    }

    @ParameterizedTest
    @CsvSource({"'6378237,0,0'", "'6378137,0,100'"})
    void failsWhenTheErrorIsAboveItsLevel(String truth) {
        Results run = sbas("--sbas emulate --truth " + truth);

        assertThat(run.invocation().status()).isOne();
        assertThat(run.invocation().out()).contains("FAILED", "50 epochs that offered a service");
        assertThat(run.summary().get("misleading").asInt()).isEqualTo(50);
        assertThat(run.summary().get("passed").asBoolean()).isFalse();
        assertThat(run.report().select(".notice.bad")).hasSize(1);
        assertThat(run.report().select(".notice.good")).isEmpty();
    }

    @Test
    void tellsMisleadingEpochsWithAServiceFromThoseWithout() {
        Results run = replay(
                gbas,
                "--gast c --reference {}/reference-1.obs --truth 6378937,0,0"
                        + " --ground ephemeris_p=0.001275 k_md_e=12.75 sigma_scale=2",
                gbas);

        long offered = run.rows("epochs.csv").stream()
                .filter(row -> !row.get("service").equals("none"))
                .count();
        assertThat(run.summary().get("misleading").asInt()).isEqualTo(50);
        assertThat(run.summary().get("misleading_in_service").asLong())
                .isEqualTo(offered)
                .isLessThan(50);
        assertThat(run.invocation().out()).contains("that offered no service");
    }

    /** The truth is put just so far north that the error is over LPL, if it is across the course, but under HPL. */
    @ParameterizedTest
    @CsvSource({"90, true", "0, false"})
    void holdsTheCrossTrackErrorAgainstLpl(int course, boolean misleading) {
        String options = "--gast c --reference {}/reference-1.obs --course " + course;
        Map<String, String> last =
                replay(gbas, options, gbas).rows("epochs.csv").get(59);
        double northMetres = 0.99 * number(last, "hpl_m");
        String truth = last.get("x_m") + "," + last.get("y_m") + "," + (number(last, "z_m") + northMetres);

        last = replay(gbas, options + " --truth " + truth, gbas)
                .rows("epochs.csv")
                .get(59);

        assertThat(number(last, "lateral_error_m")).isCloseTo(misleading ? -northMetres : 0, within(0.01));
        assertThat(last).containsEntry("misleading", misleading ? "1" : "0");
    }

    @Test
    void saysEverywhereWhatIsEmulatedUntestedOrUnjudged() {
        Results run = sbas("--sbas EMULATE --prn 131 --test-mode");

        assertThat(run.summary().get("corrections").asText()).isEqualTo("emulated");
        assertThat(run.summary().get("test_mode").asBoolean()).isTrue();
        assertThat(run.summary().get("judged")).hasToString("0");
        assertThat(run.invocation().out()).contains("emulator", "Test mode", "No error was judged");
        assertThat(run.report().select(".notice").text())
                .contains("emulator", "Test mode")
                .doesNotContain("Passed");
        assertThat(run.rows("epochs.csv").get(59))
                .containsEntry("sbas_prn", "131")
                .doesNotContainKey("up_error_m");
    }

    @Test
    void replaysItsOwnVdbLogToTheSameDigest() throws IOException {
        Results live =
                replay(gbas, "--gast d --reference {}/reference-1.obs --truth {}/truth.csv --write-vdb", gbas, gbas);
        JsonNode summary = live.summary();
        assertThat(live.text("epochs.csv"))
                .startsWith(EPOCH_COLUMNS
                        + "lpl_m,vpl_h0_m,vpl_h1_m,veb_m,val_m,lal_m,dv_m,svert_max,svert2,lateral_ddm,vertical_ddm");
        assertThat(live.text("satellites.csv"))
                .startsWith(SATELLITE_COLUMNS + "sigma_pr_gnd_m,sigma_iono_m,s_vert,s_lat");
        assertThat(summary.get("solved").asInt()).isEqualTo(50);
        assertThat(live.invocation().out()).contains("M is 1:");
        assertThat(live.invocation().err()).contains("header's position");
        assertThat(live.report().text()).contains("M is 1:");

        assertThat(replay(gbas, "--gast d --vdb {}/vdb.log --write-vdb", out)
                        .invocation()
                        .err())
                .contains("is an input");
        Results logged = replay(gbas, "--gast d --vdb {}/vdb.log", out);
        assertThat(logged.summary().get("digest")).isEqualTo(summary.get("digest"));
        assertThat(logged.summary().get("corrections").asText()).isEqualTo("emulated");
    }

    @Test
    void reportsEachFault() {
        String satellite = sbas("--sbas emulate").rows("satellites.csv").stream()
                .filter(row -> row.get("status").equals("used"))
                .findFirst()
                .orElseThrow()
                .get("sat");

        Results run = sbas("--sbas emulate --truth header --fault slip at=30 l1=100 sat=" + satellite
                + " --fault clock-step at=900");

        JsonNode faults = run.summary().get("faults");
        assertThat(faults.at("/0/monitor").asText()).isEqualTo("cycle_slip");
        assertThat(faults.at("/0/time_to_alert_s")).hasToString("0");
        assertThat(faults.at("/1/onset").isNull()).isTrue();
        assertThat(run.summary().at("/warnings/0").asText()).contains("never acted");
        assertThat(run.report().select("td").eachText()).contains("0 s", "cycle_slip", "never acted");
    }

    @Test
    void givesTheSameFilesInEveryLocale() {
        Results first = sbas("--sbas emulate --truth header");
        List<String> files =
                List.of("epochs.csv", "satellites.csv", "events.csv", "summary.json", "report.html", ".results");
        List<String> expected = files.stream().map(first::text).toList();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(files.stream().map(sbas("--sbas emulate --truth header")::text))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void predictsEachSecondOfTheFrames() {
        Results run = Results.of(out, "predict --sbas {}/frames.ems --nav {}/broadcast.nav --at geo:0,0,0", sbas, sbas);
        List<Map<String, String>> predicted = run.rows("epochs.csv");
        assertThat(predicted).hasSize((int) run.summary().get("sbas_frames").properties().stream()
                .mapToLong(count -> count.getValue().asLong())
                .sum());
        assertThat(run.invocation().out()).contains("Predicted");

        Map<String, String> measured = sbas("--sbas {}/frames.ems --set young_filters=0", sbas)
                .rows("epochs.csv")
                .get(59);
        assertThat(predicted)
                .filteredOn(row -> row.get("tow_s").equals(measured.get("tow_s")))
                .singleElement()
                .satisfies(row -> assertThat(number(row, "vpl_m")).isCloseTo(number(measured, "vpl_m"), within(0.002)));
    }

    @Test
    void predictsWithNoFramesWhatTheAutonomousReceiverThenGives() {
        Map<String, String> measured = sbas("--service autonomous --set young_filters=0")
                .rows("epochs.csv")
                .get(59);
        Results run = Results.of(
                out,
                "predict --nav {}/broadcast.nav --at geo:0,0,0 --from {} --for 2",
                sbas,
                Times.iso(GpsTime.of((int) number(measured, "gps_week"), number(measured, "tow_s"))));

        assertThat(run.rows("epochs.csv")).hasSize(2).first().satisfies(row -> {
            assertThat(row).containsEntry("source", "autonomous").containsEntry("vpl_m", "");
            assertThat(number(row, "hpl_m")).isCloseTo(number(measured, "hpl_m"), within(0.2));
        });
    }

    @Test
    void leavesWholeFilesThatSayTheyWereInterrupted() throws IOException {
        List<String> blocks = Files.readAllLines(gbas.resolve("blocks.vdb"));
        String middle = blocks.get(blocks.size() / 2);
        blocks.set(blocks.size() / 2, middle.substring(0, middle.length() - 8) + "00000000");
        Path damaged = Files.write(gbas.resolve("damaged.vdb"), blocks);
        AtomicReference<Console> console = new AtomicReference<>();
        // Ctrl-C comes with the warning about the damaged block, half way through.
        ByteArrayOutputStream text = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                console.get().interrupt();
            }
        };
        PrintStream stream = new PrintStream(text, false, UTF_8);
        console.set(new Console(stream, stream, false));

        int status = Main.program()
                .run(
                        console.get(),
                        "replay",
                        "--obs",
                        gbas + "/aircraft.obs",
                        "--nav",
                        gbas + "/broadcast.nav",
                        "--gast",
                        "c",
                        "--vdb",
                        damaged.toString(),
                        "--out",
                        out.toString());

        Results run = new Results(new Invocation(status, text.toString(UTF_8), ""), out);
        assertThat(status).isEqualTo(130);
        assertThat(run.summary().get("interrupted").asBoolean()).isTrue();
        assertThat(run.summary().get("passed").asBoolean()).isFalse();
        assertThat(run.rows("epochs.csv"))
                .hasSizeBetween(25, 35)
                .hasSize(run.summary().get("epochs").asInt());
        assertThat(run.report().select(".notice").text()).contains("Interrupted");
    }

    @Test
    void leavesNoFileWhenTheInputTurnsOutBad() throws IOException {
        Path truth =
                Files.writeString(sbas.resolve("elsewhen.csv"), "gps_week,tow_s,x_m,y_m,z_m\n2000,0,6378137,0,0\n");

        assertThat(sbas("--sbas emulate --truth {}", truth).invocation().status())
                .isEqualTo(2);
        assertThat(out).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --service dfmc                        | needs corrections
            --sbas emulate --gast c               | different receivers
            --gast e --vdb x                      | must be one of c, d
            --gast c                              | either --reference FILE or --vdb FILE
            --gast c --vdb x --test-mode          | --test-mode is for SBAS
            --sbas emulate --course 90            | --course needs --gast
            --sbas emulate --write-vdb            | --write-vdb is for GBAS
            --sbas emulate --prn 5                | from 120 to 158
            --sbas emulate --set setle_s=1        | did you mean 'settle_s'?
            --sbas emulate --set channels=3       | channels must be
            --sbas emulate --set channels         | expected KEY=VALUE
            --sbas emulate --fas 00               | expected 40 bytes
            --sbas emulate --speed fast           | --speed
            --sbas {}/frames.ems --prn 122        | no L5 frame of PRN 122, only of 158
            --sbas emulate frames.ems             | not both
            --sbas missing.ems                    | missing.ems
            --sbas emulate --scenario static      | is for recordings
            """)
    void refusesBadUsageInOneLine(String options, String cause) {
        Invocation run = sbas(options, sbas).invocation();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
        assertThat(run.out()).isEmpty();
        assertThat(out).isEmptyDirectory();
    }

    /** Nothing listens at the device's path, so the file's fault can only have been found before it was opened. */
    @Test
    void findsABadFileBeforeARunThatTakesRealTime() throws IOException {
        Path late = Files.writeString(
                sbas.resolve("late.ems"),
                Files.readString(sbas.resolve("frames.ems")).replace(" 06 02 ", " 06 03 "));
        Invocation run = sbas("--sbas {} --device serial:{}/absent", late, sbas).invocation();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("late.ems: does not overlap");
    }

    @ParameterizedTest
    @CsvSource({"06 01, does not overlap the observations: it stops", "06 03, has nothing before the observations end"})
    void theChosenSatellitesFramesMustOverlapWhateverTheOthersDo(String day, String cause) throws IOException {
        String frames = Files.readString(sbas.resolve("frames.ems"));
        // The other satellite goes on after the observations, so the chosen one's first frame is never reached.
        String later = frames.replace(" 25 06 02 0", " 25 06 02 1");
        String chosen = frames.replace("158 25 06 02 ", "122 25 " + day + " ");
        Path both = Files.writeString(sbas.resolve("both.ems"), frames + later + chosen);

        Invocation run = sbas("--sbas {} --prn 122", both).invocation();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("both.ems (PRN 122): ").contains(cause);
        assertThat(sbas("--sbas {} --prn 158", both).invocation().status()).isZero();
    }

    @Test
    void givesTheSameBitsAndWarnsOnceAfterReadingThrough() {
        String options = "--sbas emulate --fault slip at=20 sat=G18 --fault clock-step at=900 --speed ";
        Results fast = sbas(options + "max");
        JsonNode digest = fast.summary().get("digest");
        Results paced = sbas(options + "1000");
        assertThat(paced.summary().get("digest")).isEqualTo(digest);
        assertThat(paced.invocation().err())
                .hasLineCount(1)
                .isEqualTo(fast.invocation().err());
    }

    @ParameterizedTest
    @CsvSource({"C5Q L5Q, C7Q L7Q, GPS L5 or Galileo E5a, no_l5", "L(.[CQ]), D$1, carrier phase, no_l1"})
    void saysWhatObservationsLack(String types, String others, String lack, String status) throws IOException {
        Path poor = Files.writeString(
                sbas.resolve("poor.obs"),
                Files.readString(sbas.resolve("aircraft.obs")).replaceAll(types, others));
        Invocation run = Results.of(out, "replay --obs {} --nav {}/broadcast.nav --sbas emulate", poor, sbas)
                .invocation();
        assertThat(run.err()).contains("poor.obs: lacks what DFMC SBAS needs: " + lack);
        assertThat(run.out()).contains("left out for " + status);
    }

    @Test
    void saysWhatToDoAboutARunWithNoPosition() {
        assertThat(replay(gbas, "--gast c --reference {}/reference-1.obs --ground least_cn0_dbhz=60", gbas)
                        .invocation()
                        .err())
                .contains("reference-1.obs: its mean signal strength", "--ground least_cn0_dbhz=0");
        assertThat(replay(gbas, "--gast c --reference {}/reference-1.obs@geo:1,0,0", gbas)
                        .invocation()
                        .err())
                .containsPattern("given is 1\\d{5} m from its header's");
        assertThat(sbas("--sbas emulate --set settle_s=100").invocation().out()).contains("a shorter --settle");
    }

    @Test
    void listsSettingsInTheFormThatSetTakes() {
        assertThat(Invocation.of(Main.program(), "replay", "--list-settings", "--gast", "d")
                        .out())
                .containsPattern("settle_s=200 +0 to 3600\n")
                .containsPattern("dsigma_range_limit_m=0.976 .*model-recalled")
                .contains("sigma_vig_mm_per_km=");
    }
}
