package dev.overbound.hil.output;

import dev.overbound.hil.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The result files of one run. They all get their names at {@link #commit()}; closing without it removes them, so a run
 * that fails leaves nothing that looks whole. No input is overwritten. The folder is made with its first file.
 *
 * <p>From then until the commit no other run may write there. The commit removes whatever the run before left.
 */
public final class OutputFolder implements AutoCloseable {
    /** A run that writes one of these has a verdict. */
    private static final List<String> VERDICTS = List.of("summary.json", "junit.xml");

    private final Path directory;
    private final List<Path> inputs;
    private final boolean part;
    private final Map<String, OutputFile> files = new LinkedHashMap<>();
    private final Map<String, Long> committed = new LinkedHashMap<>();
    private final Set<String> subfolders = new LinkedHashSet<>();
    private FolderLock lock;

    public OutputFolder(Path directory, Collection<Path> inputs) {
        this(directory, inputs, false);
    }

    private OutputFolder(Path directory, Collection<Path> inputs, boolean part) {
        this.directory = directory;
        this.part = part;
        this.inputs = new ArrayList<>(inputs);
    }

    /** Guards one more input, such as a file that another names. */
    public void protect(Path input) {
        inputs.add(input);
    }

    /** Where a file will be once it is committed. */
    public Path resolve(String name) {
        return directory.resolve(name);
    }

    /** A folder inside this one, which guards the same inputs and is committed by itself. */
    public OutputFolder subfolder(String name) {
        subfolders.add(name);
        return new OutputFolder(resolve(name), inputs, true);
    }

    /**
     * Makes the folder and keeps other runs out of it, as its first file would. It throws if another run has it.
     *
     * @since 0.2.0
     */
    public void claim() {
        if (lock == null) {
            make(directory.toAbsolutePath(), directory);
            lock = FolderLock.on(directory);
        }
    }

    /**
     * Leaves a subfolder out of this run after all, so that the commit removes what an earlier run left in it.
     *
     * @since 0.2.0
     */
    public void abandon(String subfolder) {
        subfolders.remove(subfolder);
    }

    private static void make(Path folder, Path shown) {
        File made = folder.toFile();
        if (!made.mkdirs() && !made.isDirectory()) {
            throw new InputException(
                    shown.toString(), made.exists() ? "is a file, not a folder" : "the folder cannot be made");
        }
    }

    /** Starts a file. Its name may have folders in it. */
    public OutputFile open(String name) {
        Path path = resolve(name);
        refuseInput(path);
        refuseInput(OutputFile.partialOf(path));
        if (Files.isDirectory(path)) {
            throw new InputException(path.toString(), "is a folder, so the result cannot be written there");
        }
        claim();
        Path parent = path.getParent();
        if (parent != null) {
            make(parent, parent);
        }
        OutputFile file = new OutputFile(path);
        files.put(name, file);
        return file;
    }

    public CsvWriter csv(String name, String... header) {
        return csv(name, List.of(header));
    }

    public CsvWriter csv(String name, List<String> header) {
        return new CsvWriter(open(name), header);
    }

    /** Writes a whole file: a {@link JsonObject}, a page or any other text. */
    public void write(String name, Object content) {
        OutputFile file = open(name);
        file.write(content.toString());
        file.writeAscii('\n');
    }

    /** Gives every file its name, once all are whole. */
    public void commit() {
        if (files.isEmpty()) {
            return;
        }
        files.forEach((name, file) -> committed.put(name, file.finish()));
        String kind = VERDICTS.stream().anyMatch(committed::containsKey) ? Manifest.RESULTS : Manifest.EXPORTS;
        List<OutputFile> results = List.copyOf(files.values());
        OutputFile list = open(kind);
        list.write(Manifest.text(part, committed, subfolders));
        list.finish();
        removeEarlier(kind);
        list.publish();
        results.forEach(OutputFile::publish);
        files.clear();
        close();
    }

    /** The verdict goes first, so that a crash cannot leave an old one beside new files. */
    private void removeEarlier(String kind) {
        try {
            List<Path> earlier = new ArrayList<>(VERDICTS.stream()
                    .filter(files::containsKey)
                    .map(this::resolve)
                    .toList());
            earlier.addAll(Manifest.filesOf(directory, kind, subfolders));
            for (Path file : earlier) {
                boolean ours = committed.keySet().stream()
                        .anyMatch(name ->
                                !files.containsKey(name) && resolve(name).equals(file));
                if (!ours && inputAt(file) == null) {
                    Files.deleteIfExists(file);
                    removeIfEmpty(file.getParent());
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    directory.toString(), "an earlier run's file cannot be removed: " + e.getMessage());
        }
    }

    /** The system decides whether it is empty. A 32-bit JVM under emulation lists every folder as empty. */
    private void removeIfEmpty(Path folder) throws IOException {
        try {
            // The output folder itself may be the working folder or a mount point, which cannot even be tried.
            if (folder != null && !folder.equals(directory) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // It holds this run's files, or the user's own.
        }
    }

    @Override
    public void close() {
        try {
            files.values().forEach(OutputFile::discard);
            files.clear();
        } finally {
            if (lock != null) {
                lock.release();
                lock = null;
            }
        }
    }

    private void refuseInput(Path path) {
        Path input = inputAt(path);
        if (input != null) {
            throw new InputException(
                    input.toString(), "is an input, and a result would overwrite it; give another --out");
        }
    }

    /** The input that is the same file, or null. */
    private Path inputAt(Path path) {
        try {
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    return input;
                }
            }
            return null;
        } catch (IOException e) {
            throw new InputException(path.toString(), "cannot be told from the inputs: " + e.getMessage());
        }
    }
}
