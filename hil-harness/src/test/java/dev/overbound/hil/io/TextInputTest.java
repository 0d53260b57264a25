package dev.overbound.hil.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TITLED", "BLANK_LINES_AROUND", "DOS_END_ON_A_LINE", "FORM_FEED"})
    void everyEncodingAndLineEndGivesTheSameLines(Saved form) {
        assertThat(lines(form.open("one\n\n\ncafé à 5 °\n"))).containsExactly("one", "", "", "café à 5 °");
    }

    @Test
    void linesCrossBufferBoundariesWhole() {
        List<String> lines = manyLines(20_000);
        assertThat(read((String.join("\r\n", lines) + "\r\n").getBytes(UTF_8))).isEqualTo(lines);
        String wide = "x" + "\uD83D\uDEF0".repeat(3000);
        assertThat(read(wide.getBytes(UTF_16))).containsExactly(wide);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 12, 16})
    void unpacksCompressThroughEveryWidthAndClearedTable(int maxWidth) {
        List<String> lines = manyLines(maxWidth == 16 ? 25_000 : 3000);
        lines.add("a".repeat(500));
        assertThat(read(Compress.pack(String.join("\n", lines).getBytes(UTF_8), maxWidth)))
                .isEqualTo(lines);
    }

    @Test
    void cutGzipGivesItsWholeLinesAndNamesTheNext() {
        List<String> lines = manyLines(2000);
        byte[] packed = Saved.gzip(String.join("\n", lines).getBytes(UTF_8));
        List<String> read = read(Arrays.copyOf(packed, packed.length / 2));
        assertThat(read).hasSizeBetween(900, 1100).isEqualTo(lines.subList(0, read.size()));
        assertThat(warnings).containsExactly("f:" + (read.size() + 1) + ": the file is cut short here");
    }

    @Test
    void gzipWithAWrongCheckValueIsRefused() {
        byte[] packed = Saved.gzip("one\n".getBytes(UTF_8));
        packed[packed.length - 6] ^= 1;
        assertThatThrownBy(() -> read(packed)).hasMessageStartingWith("f: the compressed data is damaged");
    }

    @Test
    void zerosLeftByAPowerCutEndTheFileButElsewhereAreBinary() {
        assertThat(read(Arrays.copyOf("one\ntw".getBytes(UTF_8), 100_000))).containsExactly("one");
        assertThat(warnings).containsExactly("f:2: the file is cut short here");
        assertThatThrownBy(() -> read("one\nt\0o\n".getBytes(UTF_8)))
                .hasMessage("f:2: binary data, which is neither text nor a chip's log in UBX, SBF or RTCM 3");
    }

    @Test
    void anEndlessLineIsRefusedAtOnce() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };
        try (endless;
                TextInput input = TextInput.of("f", endless, warnings::add)) {
            assertThatThrownBy(input::next).hasMessage("f:1: a line longer than 16384 bytes");
        }
        assertThat(read(("x".repeat(16_384) + "\r\ny").getBytes(UTF_8))).hasSize(2);
        assertThatThrownBy(() -> read("x".repeat(16_385).getBytes(UTF_8))).isInstanceOf(InputException.class);
    }

    @Test
    void saysWhatIsWrongWithAFileItCannotRead(@TempDir Path folder) {
        assertThatThrownBy(() -> TextInput.open(folder, warnings::add)).hasMessageEndingWith("where a file is needed");
        assertThatThrownBy(() -> TextInput.open(folder.resolve("a"), warnings::add))
                .hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> read("PK\3\4".getBytes(ISO_8859_1))).hasMessageContaining("zip");
        assertThatThrownBy(() -> read("BZh9".getBytes(ISO_8859_1))).hasMessageContaining("bzip2");
        assertThatThrownBy(() -> read(Saved.gzip(Saved.gzip(Saved.gzip(Saved.gzip(new byte[1]))))))
                .hasMessageContaining("more than 3 times");
    }

    @Test
    void repeatedWarningsAreCounted() {
        try (TextInput input = TextInput.of("f", "a\nb\nc\n", warnings::add)) {
            while (input.next() != null) {
                input.warn("odd");
            }
        }
        assertThat(warnings).containsExactly("f:1: odd", "f: 3 times in all: odd");
    }

    @Test
    void textFromAFileCannotDriveATerminal() {
        Line line = TextInput.of("f", "a\u001b[2Jb\n", warnings::add).next();
        assertThatThrownBy(() -> line.integer(0, 9))
                .hasMessage("f:1: expected a number in columns 1-9, found 'a?[2Jb'");
    }

    @Test
    void damagedCompressionGivesLinesOrAClearError() {
        byte[] text = String.join("\n", manyLines(100)).getBytes(UTF_8);
        Fuzz.check(Saved.gzip(text), TextInputTest::lines);
        Fuzz.check(Compress.pack(text, 10), TextInputTest::lines);
    }

    private List<String> read(byte[] bytes) {
        return lines(TextInput.of("f", new ByteArrayInputStream(bytes), warnings::add));
    }

    private static List<String> lines(TextInput input) {
        List<String> lines = new ArrayList<>();
        for (Line line = input.next(); line != null; line = input.next()) {
            lines.add(line.text());
        }
        return lines;
    }

    private static List<String> manyLines(int count) {
        return new ArrayList<>(
                new Random(1).longs(count).mapToObj(Long::toHexString).toList());
    }
}
