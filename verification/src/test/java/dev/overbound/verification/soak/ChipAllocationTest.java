package dev.overbound.verification.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipListener;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.multimode.MultiModeReceiver;
import dev.overbound.core.multimode.MultiModeSettings;
import dev.overbound.core.multimode.MultiModeSolution;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.output.Arinc429Encoder;
import dev.overbound.core.output.NmeaEncoder;
import dev.overbound.core.output.OutputFix;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.hil.chip.internal.Logs;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasReceiver;
import dev.overbound.sbas.L1SbasSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a chip's bytes to NMEA and ARINC 429, from the first call of a new JVM. */
class ChipAllocationTest {
    // [utest->req~flight.no-allocation~1]
    @Test
    void theSimulatorsLogBecomesNmeaWithNoAllocation(@TempDir Path folder) throws IOException {
        Invocation.of(Main.program(), "simulate", "--write-sbf", "--with", "duration_s=20", "--out", folder);
        byte[] log = Files.readAllBytes(folder.resolve("aircraft.sbf"));

        Counts counts = run(Isolation.INTERPRETED, Firmware.class, List.of(log));

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isEqualTo(20);
    }

    /** With no receiver beside it, the decoder must have loaded every class that it needs. */
    // [utest->req~flight.no-allocation~1]
    // [utest->req~flight.no-exception~1]
    @Test
    void theDecoderAloneAllocatesNothingOnSoundOrDamagedBytes() {
        List<byte[]> logs = List.of("hiroshima-f9p.ubx", "kozhikode.sbf", "leuven.sbf", "hiroshima-oem7.rtcm3").stream()
                .map(name -> Logs.bytes("streams/" + name + ".gz"))
                .flatMap(log -> List.of(log, Logs.damaged(log, 1)).stream())
                .toList();

        Counts counts = run(Isolation.INTERPRETED, Decoder.class, logs);

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.results()).isGreaterThan(150);
    }

    /** The damaged copy follows the log, so time also goes back. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "INTERPRETED, kharkiv-2020-209/egnos.ubx.gz, 1300",
        "COMPILED, kharkiv-2020-209/egnos.ubx.gz, 1300",
        "INTERPRETED, boulder-2025-240/walk.ubx.gz, 50",
        "INTERPRETED, tokyo-2026-162/g5.sbf.gz, 840",
        "COMPILED, tokyo-2026-162/g5.sbf.gz, 840",
        "INTERPRETED, stromlo-2018-195/str2.rtcm3.gz, 1000",
        "COMPILED, stromlo-2018-195/str1.rtcm3.gz, 1000"
    })
    void aRealLogBecomesNmeaWithNoAllocation(Isolation isolation, String name, int leastValid) {
        byte[] log = Logs.bytes(name);

        Counts counts = run(isolation, Firmware.class, List.of(log, Logs.damaged(log, 1)));

        assertThat(counts.bytes()).as("%s", counts).isZero();
        assertThat(counts.usable()).isGreaterThan(leastValid);
    }

    /** An empty piece ends each log. */
    private static Counts run(Isolation isolation, Class<? extends Subject> subject, List<byte[]> logs) {
        SplittableRandom random = new SplittableRandom(1);
        return Subjects.run(isolation, subject, tape -> {
            for (byte[] log : logs) {
                for (int at = 0, end; at < log.length; at = end) {
                    end = Math.min(at + 1 + random.nextInt(255), log.length);
                    tape.message(Call.BLOCK, 0, 0, Arrays.copyOfRange(log, at, end));
                }
                tape.message(Call.BLOCK, 0, 0, new byte[0]);
            }
        });
    }

    /** Its results are epochs. */
    static class Decoder extends Subject implements ChipListener {
        private final ChipDecoder decoder = new ChipDecoder(this);

        @Override
        final void make(Call call) {
            decoder.accept(call.bytes, 0, call.length);
            if (call.length == 0) {
                decoder.finish();
            }
        }

        @Override
        public void onEpoch(Epoch epoch) {
            results++;
        }
    }

    /** Its usable results are those whose RMC sentence has a time and says that the fix is valid. */
    static final class Firmware extends Decoder {
        private static final int RMC_STATUS = "$GNRMC,hhmmss.ss,".length();

        private final MultiModeSettings settings =
                MultiModeSettings.defaults().with(CommonSettings.SETTLING_SECONDS, 0);
        private final Tracker tracker = Tracker.shared(settings);
        private final DfmcReceiver dfmc = new DfmcReceiver(DfmcSettings.approach(), tracker);
        private final L1SbasReceiver l1Sbas = new L1SbasReceiver(L1SbasSettings.approach(), tracker);
        private final MultiModeReceiver receiver = new MultiModeReceiver(
                settings, tracker, dfmc, l1Sbas, new AutonomousReceiver(AutonomousSettings.defaults(), tracker));
        private final MultiModeSolution solution = receiver.newSolution();
        private final OutputFix fix = new OutputFix();
        private final NmeaEncoder nmea = new NmeaEncoder();
        private final Arinc429Encoder arinc = new Arinc429Encoder(1);
        private final byte[] sentences = new byte[NmeaEncoder.MOST_BYTES];
        private final int[] words = new int[Arinc429Encoder.GNSS_WORDS];

        /** Not every log states the leap seconds. */
        Firmware() {
            fix.onLeapSeconds(18);
        }

        @Override
        public void onEpoch(Epoch epoch) {
            super.onEpoch(epoch);
            receiver.solve(epoch, solution);
            fix.take(solution);
            sum += nmea.write(fix, sentences) + arinc.gnssWords(fix, words) + arinc.deviationWords(fix, words);
            usable += sentences[RMC_STATUS] == 'A' ? 1 : 0;
        }

        @Override
        public void onEphemeris(Ephemeris ephemeris) {
            receiver.onEphemeris(ephemeris);
        }

        @Override
        public void onIonosphereUtc(IonosphereUtc parameters) {
            receiver.onIonosphereUtc(parameters);
            fix.onIonosphereUtc(parameters);
        }

        @Override
        public void onLeapSeconds(int seconds) {
            fix.onLeapSeconds(seconds);
        }

        @Override
        public void onL1Frame(int prn, long timeNanos, byte[] frame) {
            l1Sbas.onFrame(prn, timeNanos, frame);
        }

        @Override
        public void onL5Frame(int prn, long timeNanos, byte[] frame) {
            dfmc.onFrame(prn, timeNanos, frame);
        }
    }
}
