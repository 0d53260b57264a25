package dev.overbound.hil.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The one file of a zip archive, as a stream. The list of an archive's files is at its end, so a pipe will not do. */
final class ZipArchive extends CheckedInputStream {
    private static final byte[] MAGIC = {'P', 'K', 3, 4};

    private final ZipFile archive;
    private final long crc;

    private ZipArchive(ZipFile archive, ZipEntry entry) throws IOException {
        super(archive.getInputStream(entry), new CRC32());
        this.archive = archive;
        crc = entry.getCrc();
    }

    static boolean isOne(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        }
    }

    static InputStream open(Path file) throws IOException {
        ZipFile archive;
        try {
            // Windows writes names in its own code page, and this charset refuses no byte.
            archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException e) {
            throw new InputException(
                    file.toString(), "a zip archive that is cut short, encrypted, or packed otherwise than by deflate");
        }
        try {
            return new ZipArchive(archive, onlyFile(file.toString(), archive));
        } catch (IOException | InputException e) {
            archive.close();
            throw e;
        }
    }

    private static ZipEntry onlyFile(String name, ZipFile archive) {
        if (archive.getEntry("[Content_Types].xml") != null || archive.getEntry("META-INF/manifest.xml") != null) {
            throw new InputException(name, "a spreadsheet or a document; save it as text, such as CSV");
        }
        List<? extends ZipEntry> files =
                archive.stream().filter(ZipArchive::isUsersFile).toList();
        if (files.size() != 1) {
            throw new InputException(
                    name, "a zip archive of " + files.size() + " files, where one is needed; unpack it");
        }
        return files.get(0);
    }

    /** The Finder of macOS adds files of its own. */
    private static boolean isUsersFile(ZipEntry entry) {
        return !entry.isDirectory()
                && !entry.getName().startsWith("__MACOSX/")
                && !entry.getName().endsWith(".DS_Store");
    }

    @Override
    public int read() throws IOException {
        return checked(super.read());
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        return checked(super.read(into, offset, most));
    }

    /** {@link ZipFile} does not compare the checksum. */
    private int checked(int result) throws ZipException {
        if (result < 0 && getChecksum().getValue() != crc) {
            throw new ZipException("wrong checksum");
        }
        return result;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
