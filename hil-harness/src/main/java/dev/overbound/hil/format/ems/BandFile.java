package dev.overbound.hil.format.ems;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The frames of some bands in one file. It can be put aside, and then holds no descriptor and no buffer; the next read
 * opens it again and finds its place. It closes itself at its end.
 */
final class BandFile {
    private static final String REPEAT = "a repeated frame is skipped";

    private final Path path;
    private final List<String> bands;
    private final Warnings warnings;
    private TextInput input;
    private EmsFile file;

    /** While it is put aside or read a second time, which must not repeat its warnings. */
    private boolean silent;

    private boolean ended;
    private long frames;
    private long repeats;

    BandFile(Path path, List<String> bands, Warnings warnings) {
        this.path = path;
        this.bands = bands;
        this.warnings = warnings;
    }

    /** Returns the next line with a frame of the bands, or null at the end. */
    EmsLine next() {
        if (ended) {
            return null;
        }
        if (input == null) {
            resume();
        }
        EmsLine line = nextOfBands();
        if (line == null) {
            ended = true;
            release();
        } else {
            frames++;
        }
        return line;
    }

    private void resume() {
        input = TextInput.open(path, message -> {
            if (!silent) {
                warnings.warn(message);
            }
        });
        file = new EmsFile(input);
        for (long i = 0; i < frames; i++) {
            if (nextOfBands() == null) {
                throw new InputException(name(), "the file became shorter while it was being read");
            }
        }
        silent = false;
    }

    private EmsLine nextOfBands() {
        for (EmsLine line = file.next(); line != null; line = file.next()) {
            if (line.frame().length == 0) {
                input.warn("a message that is not 250 bits long is skipped");
            } else if (!line.band().isEmpty() && !bands.contains(line.band())) {
                input.warn("a frame on another band than " + String.join(" or ", bands) + " is skipped");
            } else {
                return line;
            }
        }
        return null;
    }

    /** A pipe cannot be read a second time, and so stays open. */
    void putAside() {
        if (Files.isRegularFile(path)) {
            silent = true;
            release();
        }
    }

    boolean isOpen() {
        return input != null;
    }

    boolean hasEnded() {
        return ended;
    }

    String name() {
        return path.toString();
    }

    /** Of the frame that {@link #next} has just returned. */
    long lineNumber() {
        return input.lineNumber();
    }

    /** A repeat is found when its turn comes, which may be after the file has been closed. */
    void noteRepeat(long lineNumber) {
        if (++repeats == 1) {
            warnings.warn(name() + ":" + lineNumber + ": " + REPEAT);
        }
    }

    void close() {
        release();
        if (repeats > 1) {
            warnings.warn(name() + ": " + repeats + " times in all: " + REPEAT);
        }
        repeats = 0;
    }

    private void release() {
        if (input != null) {
            input.close();
        }
        input = null;
        file = null;
    }
}
