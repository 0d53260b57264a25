package dev.overbound.hil.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipArchiveTest {
    private static final byte[] TEXT = "first\nsecond\n".getBytes(ISO_8859_1);

    @TempDir
    Path folder;

    @Test
    void givesItsOneFileBesideFoldersAndWhatTheFinderAdds() throws IOException {
        assertThat(lines(zip(TEXT, "day/", "__MACOSX/day/._relevé.obs", "day/.DS_Store", "day/relevé.obs")))
                .containsExactly("first", "second");
    }

    @Test
    void theFileMayItselfBeCompressed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(TEXT);
        }
        assertThat(lines(zip(packed.toByteArray(), "a.gz"))).containsExactly("first", "second");
    }

    @Test
    void refusesWithTheCause() throws IOException {
        byte[] whole = zip(TEXT, "a");
        byte[] changed =
                new String(whole, ISO_8859_1).replace("second", "sekond").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> lines(zip(TEXT, "a.obs", "a.nav"))).hasMessageContaining("a zip archive of 2 files");
        assertThatThrownBy(() -> lines(zip(TEXT, "[Content_Types].xml"))).hasMessageContaining("a spreadsheet");
        assertThatThrownBy(() -> lines(zip(whole, "a.zip"))).hasMessageContaining("in another archive");
        assertThatThrownBy(() -> lines(Arrays.copyOf(whole, 60))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> lines(changed)).hasMessageEndingWith("damaged: wrong checksum");
    }

    /** With names in a single-byte code page, as Windows writes them, and content that can be found and changed. */
    private static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes, ISO_8859_1)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content, 0, name.endsWith("/") ? 0 : content.length);
            }
        }
        return bytes.toByteArray();
    }

    private List<String> lines(byte[] archive) throws IOException {
        List<String> lines = new ArrayList<>();
        try (TextInput input = TextInput.open(Files.write(folder.resolve("f"), archive), lines::add)) {
            for (Line line = input.next(); line != null; line = input.next()) {
                lines.add(line.text());
            }
        }
        return lines;
    }
}
