package dev.overbound.hil.format.ems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.sbas.FrameWriter;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SBAS frames as RINEX-B and as RTKLIB's log. */
class ForeignFormsTest {
    /** 2025-06-02 06:00:01, a second that ends a frame with the preamble 0x53. */
    private static final long TAG = GpsTime.of(2369, 108_001);

    private static final byte[] L1 = FrameWriter.ofL1Type(1)
            .put(L1Frame.PREAMBLE, 0x53)
            .put(L1Frame.IN_MASK, 6, 1)
            .seal();
    private static final byte[] L5 =
            FrameWriter.ofType(35).put(Frame.PREAMBLE, 0b1010).seal();
    private static final String HEADER =
            "%-60sRINEX VERSION / TYPE%n%60sEND OF HEADER%n".formatted("     2.10           B SBAS DATA", "");

    private final List<String> warnings = new ArrayList<>();

    private List<EmsLine> read(String text) {
        EmsFile file = new EmsFile(TextInput.of("frames", text, warnings::add));
        return Stream.generate(file::next).takeWhile(Objects::nonNull).toList();
    }

    private static String record(String second, String band, byte[] frame) {
        HexFormat spaced = HexFormat.ofDelimiter(" ");
        return "120 25 06 02 06 00 " + second + "  " + band + "    32     0   SBA\n  1    "
                + spaced.formatHex(frame, 0, 18) + "\n       " + spaced.formatHex(frame, 18, 32) + "\n";
    }

    private static String logLine(int second, byte[] frame, int lastByte) {
        return "2369 " + second + " 120  1 : " + HexFormat.of().formatHex(frame, 0, 28)
                + HexFormat.of().toHexDigits((byte) lastByte) + "\n";
    }

    @ParameterizedTest
    @CsvSource({"0.1, L1", "1.1, L1", "0.1, L5"})
    void rinexBTagsTheFirstBitUnlessThePreambleShowsOtherwise(String second, String band) {
        byte[] frame = "L1".equals(band) ? L1 : L5;
        assertThat(read(HEADER + record(second, band, frame))).singleElement().satisfies(line -> {
            assertThat(line.prn()).isEqualTo(120);
            assertThat(line.tagNanos()).isEqualTo(TAG);
            assertThat(line.band()).isEqualTo(band);
            assertThat(line.frame()).isEqualTo(frame);
        });
        assertThat(warnings).isEmpty();
    }

    @Test
    void rinexBFilesMayBeJoinedAndCutShort() {
        String whole = HEADER + record("0.1", "L1", L1);
        assertThat(read(whole + whole + whole.substring(0, whole.length() - 8)))
                .filteredOn(line -> line.frame().length > 0)
                .hasSize(2);
        assertThat(warnings).singleElement().asString().contains("cut short");
    }

    @Test
    void whatIsNoRinexBIsRefusedByItsCause() {
        String record = record("0.1", "L1", L1);
        assertThatThrownBy(() -> read(HEADER.replace("B SBAS", "N SBAS") + record))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("holds navigation records, not SBAS frames");
        assertThatThrownBy(() -> read(HEADER + record.substring(0, record.lastIndexOf("\n ") + 1) + record))
                .hasMessageContaining("frames:5: expected the rest of a frame's 32 bytes");
        assertThatThrownBy(() -> read(HEADER + record.replace("25 06 02", "25 13 02")))
                .hasMessageContaining("is no date and time");
    }

    @ParameterizedTest
    @ValueSource(ints = {107_999, 108_000, 108_001})
    void rtklibsEarlyTagIsMendedAndTheCrcIsComputed(int second) {
        assertThat(read(logLine(second, L1, L1[28] & 0xC0) + logLine(second, L1, L1[28])))
                .hasSize(2)
                .allSatisfy(line -> {
                    assertThat(line.tagNanos()).isEqualTo(TAG);
                    assertThat(line.frame()).isEqualTo(L1);
                });
        assertThat(warnings).singleElement().asString().contains("keeps no CRC");
    }

    @Test
    void whatIsLeftOfACrcIsChecked() {
        assertThat(Frame.passesCrc(
                        read(logLine(108_000, L1, L1[28] ^ 0x21)).get(0).frame()))
                .isFalse();
    }

    @Test
    void aDfmcFrameThatStartsAsAnL1FrameDoesKeepsItsTag() {
        byte[] lookAlike = FrameWriter.ofType(40).put(Frame.PREAMBLE, 0b1001).seal();
        assertThat(read(logLine(108_000, L5, L5[28]) + logLine(108_001, lookAlike, lookAlike[28])))
                .map(EmsLine::tagNanos)
                .containsExactly(TAG - GpsTime.SECOND, TAG);
    }

    @Test
    void aLogOfRtklibsWithNoSoundLineIsRefusedByItsCause() {
        String good = logLine(108_000, L1, 0);
        assertThatThrownBy(() -> read(good.replace(": 53", ": ")))
                .hasMessageContaining("frames:1: expected a frame of 58 hex digits, found 56");
        assertThatThrownBy(() -> read(good.replace("108000", "608000"))).hasMessageContaining("no GPS time");
        assertThatThrownBy(() -> read(good.replace(": 53", ": 5X"))).hasMessageContaining("pairs of hex digits");
    }
}
