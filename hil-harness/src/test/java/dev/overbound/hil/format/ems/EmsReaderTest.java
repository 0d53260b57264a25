package dev.overbound.hil.format.ems;

import static dev.overbound.core.time.GpsTime.SECOND;
import static dev.overbound.core.time.GpsTime.WEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.stream.Event;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmsReaderTest {
    private static final String HEX = "0123456789ABCDEF".repeat(4).substring(0, 62) + "C0";
    private static final String PLAIN = "122 19 04 06 23 59 59 4 " + HEX + "\n";
    private static final String L5 = "130 19 04 07 00 00 00.000000 L5 00FA 04 " + HEX + "\n";
    private static final String L1 = "137 19 04 07 00 00 01.000000 L1 00FA 04 " + HEX + "\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aFrameOfEitherFormArrivesAfterItsFlight() throws IOException {
        List<Event.SbasFrame> frames = read("L5", PLAIN + "# réception\n\n" + L5 + L1);
        assertThat(frames)
                .extracting(frame -> frame.timeNanos() - 2048 * WEEK)
                .containsExactly(120_000_000 - SECOND, 120_000_000L);
        assertThat(frames)
                .extracting(Event.SbasFrame::frame)
                .containsOnly(HexFormat.of().parseHex(HEX));
        assertThat(warnings).singleElement().asString().endsWith(":5: a frame on another band than L5 is skipped");
        assertThat(read("L1", PLAIN + L5 + L1)).extracting(Event.SbasFrame::prn).containsExactly(122, 137);
    }

    @Test
    void sortsAndJoinsFilesAndDropsWhatTheyShare() throws IOException {
        assertThat(read("L5", L5 + PLAIN, PLAIN.replace("122", "123") + L5))
                .extracting(Event.SbasFrame::prn)
                .containsExactly(122, 123, 130);
        assertThat(warnings).singleElement().asString().endsWith("1.ems:2: a repeated frame is skipped");
    }

    @Test
    void timeThatGoesBackBeyondTheReadAheadIsRefused() {
        assertThatThrownBy(() -> read("L5", L5.repeat(EmsReader.READ_AHEAD_FRAMES + 1) + PLAIN))
                .hasMessageContaining(":32770: time goes back too far");
    }

    @Test
    void aSatelliteThatALongFileLacksIsRefusedAtItsEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("long.ems"), PLAIN + L5.repeat(EmsReader.READ_AHEAD_FRAMES + 1));
        try (EmsReader reader = EmsReader.open(List.of(file), warnings::add)) {
            reader.requirePrn(123);
            assertThat(reader.next().prn()).isEqualTo(122);
            assertThat(reader.next().prn()).isEqualTo(130);
            assertThatThrownBy(reader::next).hasMessageEndingWith("no L5 frame of PRN 123, only of 122, 130");
        }
    }

    private static String line(int prn, int second) {
        return "%d 19 04 07 %02d %02d %02d 4 %s%n".formatted(prn, second / 3600, second / 60 % 60, second % 60, HEX);
    }

    /** Each file is longer than its share of the read-ahead, and has its second satellite after its first. */
    @Test
    void manyFilesAreOpenedAsTheyAreNeeded() throws IOException {
        int count = 4 * EmsReader.MOST_OPEN_FILES;
        int seconds = EmsReader.READ_AHEAD_FRAMES / count + 6;
        List<Path> files = new ArrayList<>();
        for (int i = count - 1; i >= 0; i--) {
            StringBuilder text = new StringBuilder(L1 + L1);
            for (int k = 0; k < 2 * seconds; k++) {
                text.append(line(122 + k / seconds, i * seconds + k % seconds));
            }
            files.add(Files.writeString(folder.resolve(i + ".ems"), text));
        }
        long mostDescriptors = descriptors() + EmsReader.MOST_OPEN_FILES + 20;
        try (EmsReader reader = EmsReader.open(files, warnings::add)) {
            assertThat(descriptors()).isLessThan(mostDescriptors);
            for (int k = 0; k < 2 * count * seconds; k++) {
                Event.SbasFrame frame = reader.next();
                assertEquals(2048 * WEEK + k / 2 * SECOND + 120_000_000, frame.timeNanos());
                assertEquals(122 + k % 2, frame.prn());
            }
            assertThat(reader.next()).isNull();
            assertThat(descriptors()).isLessThan(mostDescriptors - EmsReader.MOST_OPEN_FILES);
        }
        // Of each file, the first frame of another band and then their count.
        assertThat(warnings).hasSize(2 * count).doesNotHaveDuplicates();
    }

    private static long descriptors() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
                ? system.getOpenFileDescriptorCount()
                : 0;
    }

    @Test
    void aCutLastLineIsSkippedAndSaid() throws IOException {
        for (int length : new int[] {2, 30, L5.length() - 3}) {
            warnings.clear();
            assertThat(read("L5", PLAIN + L5.substring(0, length))).hasSize(1);
            assertThat(warnings).singleElement().asString().endsWith(":2: the last line is cut short, and is skipped");
        }
    }

    @Test
    void aDamagedLineAmongSoundOnesIsALostFrame() throws IOException {
        assertThat(read("L5", PLAIN.replace("89", "8G") + L5))
                .extracting(Event.SbasFrame::prn)
                .containsExactly(130);
        assertThat(warnings).singleElement().asString().contains(":1: a line that cannot be read is skipped");
    }

    @Test
    void refusesWithTheLineAndTheCause() {
        assertThatThrownBy(() -> read("L5", L1)).hasMessageEndingWith("0.ems: no L5 frame");
        assertThatThrownBy(() -> read("L5", "hello\n")).hasMessageContaining(":1: not an EMS file");
        assertThatThrownBy(() -> read("L5", L5.replace("89", "8G"))).hasMessageContaining(":1: expected hex");
        assertThatThrownBy(() -> read("L5", PLAIN.replace("C0", ""))).hasMessageEndingWith("64 hex digits, found 62");
        assertThatThrownBy(() -> read("L5", PLAIN.replace(" 04 ", " 13 "))).hasMessageContaining(":1: expected year");
    }

    @Test
    void doesNotDependOnHowItWasSaved() {
        String text = PLAIN + L5 + L1;
        Saved.requireSameResult(text, EmsReaderTest::lines);
        assertThat(lines(TextInput.of("f", text.replace(' ', ';').replace('.', ','), warnings::add)))
                .isEqualTo(lines(TextInput.of("f", text, warnings::add)));
    }

    @Test
    void damageGivesAResultOrAClearError() {
        Fuzz.check(PLAIN + L5 + L1, EmsReaderTest::lines);
    }

    private List<Event.SbasFrame> read(String band, String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".ems"), text));
        }
        List<Event.SbasFrame> frames = new ArrayList<>();
        try (EmsReader reader = EmsReader.open(files, band, warnings::add)) {
            for (Event.SbasFrame frame = reader.next(); frame != null; frame = reader.next()) {
                frames.add(frame);
            }
        }
        return frames;
    }

    private static List<String> lines(TextInput input) {
        EmsFile file = new EmsFile(input);
        List<String> lines = new ArrayList<>();
        for (EmsLine line = file.next(); line != null; line = file.next()) {
            lines.add(
                    line.prn() + line.band() + line.tagNanos() + HexFormat.of().formatHex(line.frame()));
        }
        return lines;
    }
}
