package dev.overbound.hil.format.ems;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.internal.l1.L1Source;
import dev.overbound.sbas.status.FrameStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The frames of EMS files in order of time, each as an event of its own band. A line that names no band is of L1 if its
 * preamble is the one that L1 has in that second.
 *
 * @since 0.2.0
 */
public final class SbasFrames implements EventSource {
    private static final String L1 = "L1";
    private static final String L5 = "L5";

    private final EmsReader reader;
    private final boolean takesL1;
    private final boolean takesL5;
    private final Map<Integer, L1Source> preambles = new HashMap<>();

    private SbasFrames(List<Path> files, boolean l1, boolean l5, Warnings warnings) {
        reader = EmsReader.openBands(files, l1 && l5 ? List.of(L1, L5) : List.of(l1 ? L1 : L5), warnings);
        takesL1 = l1;
        takesL5 = l5;
    }

    /**
     * Opens files for the L1 service, for DFMC, or for both. DFMC alone is also given the L1 frames of a satellite that
     * sends no others, so that its receiver can say what they are.
     *
     * @throws InputException if the files have no frame of those bands between them
     */
    public static SbasFrames open(List<Path> files, boolean l1, boolean l5, Warnings warnings) {
        return new SbasFrames(files, l1, l5, warnings);
    }

    /**
     * Returns whether the files start with frames of L1 and with none of DFMC. It is false for a file that cannot be
     * read, or cannot be read twice, as a pipe cannot.
     */
    public static boolean areAllL1(List<Path> files) {
        if (!files.stream().allMatch(Files::isRegularFile)) {
            return false;
        }
        try (EmsReader both = EmsReader.openBands(files, List.of(L1, L5), message -> {})) {
            return both.hasSeenOnlyL1();
        } catch (InputException e) {
            // The run opens the files again, and says what is wrong with them.
            return false;
        }
    }

    /** Refuses files that have no frame of a satellite, as {@link EmsReader#requirePrn} does. */
    public void requirePrn(int prn) {
        reader.requirePrn(prn);
    }

    @Override
    public Event.AnySbasFrame next() {
        for (Event.SbasFrame frame = reader.next(); frame != null; frame = reader.next()) {
            boolean isL1 = reader.lastBand().isEmpty() ? !takesL5 || fitsL1(frame) : L1.equals(reader.lastBand());
            if (isL1 && takesL1) {
                return new Event.L1SbasFrame(frame.timeNanos(), frame.prn(), frame.frame());
            }
            if (!isL1 || !reader.hasSeenDfmcFrom(frame.prn())) {
                return frame;
            }
        }
        return null;
    }

    private boolean fitsL1(Event.SbasFrame frame) {
        L1Source source = preambles.computeIfAbsent(frame.prn(), L1Source::new);
        return source.recognise(frame.frame(), frame.timeNanos()) == FrameStatus.ACCEPTED;
    }

    @Override
    public void close() {
        reader.close();
    }
}
