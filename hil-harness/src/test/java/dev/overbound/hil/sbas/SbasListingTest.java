package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SbasListingTest {
    private static List<String> decode(Path folder, FrameWriter... frames) throws IOException {
        List<String> lines = new ArrayList<>();
        for (FrameWriter writer : frames) {
            byte[] frame =
                    writer.put(Frame.PREAMBLE, Frame.preamble(lines.size())).seal();
            lines.add("131 25 02 15 17 00 0" + lines.size() + " " + Frame.TYPE.count(frame) + " "
                    + HexFormat.of().formatHex(frame));
        }
        Invocation run = Invocation.of(Main.program(), "decode", "sbas", Files.write(folder.resolve("l5.ems"), lines));
        assertThat(run.status()).isZero();
        return run.out().lines().toList();
    }

    @Test
    void namesTheSatellitesOfIntegrityMessagesOnceTheMaskIsKnown(@TempDir Path folder) throws IOException {
        FrameWriter mask = FrameWriter.ofType(31);
        for (int slot : new int[] {7, 38, 85, 122, 160}) {
            mask.put(MaskMessage.IN_MASK, slot - 1, 1);
        }
        FrameWriter changes = FrameWriter.ofType(34)
                .put(IntegrityMessage.DFRECI, 1, 1)
                .put(IntegrityMessage.DFRECI, 2, 2)
                .put(IntegrityMessage.DFRECI, 3, 3)
                .put(IntegrityMessage.NEW_DFREI, 9);
        FrameWriter carried =
                FrameWriter.ofType(0).put(IntegrityMessage.CARRIED, 2).put(IntegrityMessage.DFREI, 6);

        List<String> lines = decode(folder, FrameWriter.ofType(36), mask, changes, carried, FrameWriter.ofType(0));
        assertThat(lines.get(0))
                .startsWith("2025-02-15T17:00:00 131 type 36 dfrei iodm=0 #54:0 ")
                .endsWith(" #92:0");
        assertThat(lines.get(1)).endsWith("type 31 mask iodm=0 G07 R01 E11 S22 C02");
        assertThat(lines.get(2)).endsWith("type 34 dfrei iodm=0 G07:= R01:9 E11:+1 S22:15 C02:=");
        assertThat(lines.get(3)).contains("type 0 do not use; in test mode type 35: dfrei iodm=0 G07:6 R01:0");
        assertThat(lines.get(4)).endsWith("type 0 do not use");
        assertThat(lines.get(5)).isEqualTo("PRN 131: frames 5, bad CRCs 0, legacy 0; by type 0:2 31:1 34:1 36:1");
    }

    @Test
    void givesCorrectionsAndDegradationInTheirUnits(@TempDir Path folder) throws IOException {
        FrameWriter correction = FrameWriter.ofType(32)
                .put(CorrectionMessage.SLOT, 78)
                .putValue(CorrectionMessage.POSITION_METRES, 1, -64)
                .putValue(CorrectionMessage.CLOCK_METRES, 1.02);
        List<String> lines = decode(folder, correction, Messages.degradation());
        assertThat(lines.get(0)).contains("correction E04 iodn=0 dfrei=0 xyz_m=0,-64,0 clock_m=1.03125 ");
        assertThat(lines.get(1))
                .contains("i_valid_32_s=240 ", " galileo=120,0.19,0.001 ", "sigma_dfre_m=0.25,0.5,0.625,");
    }

    @Test
    void theEncoderRefusesWhatDoesNotFit() {
        FrameWriter frame = FrameWriter.ofType(32);
        assertThatIllegalArgumentException().isThrownBy(() -> frame.putValue(CorrectionMessage.POSITION_METRES, 64));
        assertThatIllegalArgumentException().isThrownBy(() -> frame.put(CorrectionMessage.DFREI, 16));
        assertThatIllegalArgumentException().isThrownBy(() -> frame.put(CorrectionMessage.DFREI, -1));
    }

    @Test
    void talliesARecordingWithLegacyFrames() {
        Invocation run = Invocation.of(Main.program(), "decode", "sbas", SharedData.path("sbas-2023-308/l1-l5.ems.gz"));
        assertThat(run.out().lines().filter(line -> line.startsWith("PRN ")))
                .contains(
                        "PRN 130: frames 3600, bad CRCs 0, legacy 0; by type 0:600 31:30 32:585 35:600 36:600 37:30 39:30 40:30 47:60 63:1035",
                        "PRN 134: frames 3549, bad CRCs 29, legacy 3520");
    }

    /** The mask, the provider, the region and the satellite's longitude of 5° east are known of EGNOS's PRN 136. */
    @Test
    void printsEveryMessageOfARealL1Broadcast() {
        Invocation run = Invocation.of(Main.program(), "decode", "sbas", SharedData.path("kharkiv-2020-209/l1.ems.gz"));
        assertThat(run.out())
                .contains(" 136 L1 type 1 mask iodp=2 G01 G02 G03 G05 ", " G32 S23 S36\n", " prn=136 provider=1 ")
                .contains("delta_inside=1 delta_outside=100 rectangle=72,-40,20,40", "ura=15 xyz_m=42003690,3674847,0 ")
                .contains("PRN 136 on L1: frames 411, bad CRCs 0; by type 1:7 2:102 ")
                .doesNotContain("not known");
    }

    @Test
    void namesTheSatellitesAndGridPointsOfL1OnceTheirMasksAreKnown() {
        L1FrameText text = new L1FrameText();
        byte[] fast = FrameWriter.ofL1Type(3)
                .put(FastMessage.WHOLE.correctionMetres, 1, -5)
                .put(FastMessage.WHOLE.udrei, 1, 7)
                .seal();
        byte[] delays = FrameWriter.ofL1Type(26)
                .put(GridMessage.DELAYS_BAND, 4)
                .put(GridMessage.DELAY_METRES, 0, 20)
                .put(GridMessage.GIVEI, 0, 9)
                .put(GridMessage.DELAY_METRES, 1, 511)
                .seal();
        assertThat(text.of(fast)).startsWith("fast iodp=0 iodf=0 #14:0/0 #15:-0.625/7 ");
        assertThat(text.of(delays)).startsWith("grid delays band=4 iodi=0 block=0 #1:2.5/9 #2:do_not_use #3:0/0 ");

        text.of(L1Messages.mask().seal());
        // Band 4 starts at 20° west, whose 27 points run from 75° south.
        assertThat(text.of(FrameWriter.ofL1Type(18)
                        .put(GridMessage.MASK_BAND, 4)
                        .put(GridMessage.IN_MASK, 0, 1)
                        .put(GridMessage.IN_MASK, 27, 1)
                        .seal()))
                .endsWith(" 75S20W 55S15W");
        assertThat(text.of(fast)).contains(" G15:-0.625/7 ");
        assertThat(text.of(delays)).endsWith(" 75S20W:2.5/9 55S15W:do_not_use");
    }
}
