package dev.overbound.hil.report.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.io.internal.JsonReader;
import dev.overbound.hil.output.Decimals;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code summary.json} that an earlier run left. */
public final class StoredRun {
    public static final String SUMMARY = "summary.json";

    private static final double FORMAT_VERSION = 1;

    private final Path file;
    private final Map<String, Object> members;

    private StoredRun(Path file, Map<String, Object> members) {
        this.file = file;
        this.members = members;
    }

    /** Returns whether a name is that of a summary, or of a folder that holds one. */
    public static boolean isAt(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".json") || new File(name, SUMMARY).isFile();
    }

    /** Takes the summary, or its folder. */
    public static StoredRun read(Path path, Warnings warnings) {
        Path file = Files.isDirectory(path) ? path.resolve(SUMMARY) : path;
        Map<String, Object> members = JsonReader.object(file, warnings);
        if (!(members.get("digest") instanceof String) || !(members.get("format_version") instanceof Double version)) {
            throw new InputException(file.toString(), "is not the summary of a replay or a prediction");
        }
        if (version != FORMAT_VERSION) {
            throw new InputException(
                    file.toString(), "this program reads format version 1, not " + Decimals.plain(version));
        }
        return new StoredRun(file, members);
    }

    public Path file() {
        return file;
    }

    public Map<String, Object> members() {
        return Collections.unmodifiableMap(members);
    }

    public String digest() {
        return (String) members.get("digest");
    }

    public String version() {
        return String.valueOf(members.get("overbound_version"));
    }

    public boolean wasInterrupted() {
        return Boolean.TRUE.equals(members.get("interrupted"));
    }

    /** Returns the lines of the scenario as it ran, of which there are none in a prediction's or release 0.1.0's. */
    public List<String> scenario() {
        return items("scenario").stream().map(String::valueOf).toList();
    }

    public List<InputFile> inputFiles() {
        List<InputFile> files = new ArrayList<>();
        for (Object item : items("input_files")) {
            if (item instanceof Map<?, ?> one
                    && one.get("path") instanceof String path
                    && one.get("sha256") instanceof String sha256) {
                files.add(new InputFile(path, sha256));
            }
        }
        return files;
    }

    private List<?> items(String key) {
        return members.get(key) instanceof List<?> items ? items : List.of();
    }
}
