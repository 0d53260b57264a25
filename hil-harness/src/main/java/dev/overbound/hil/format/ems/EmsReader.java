package dev.overbound.hil.format.ems;

import static java.util.stream.Collectors.joining;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.message.Frame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The frames of one band from EMS files, in order of time. Lines that name no band are taken for any: their preambles
 * tell. CRCs are left to the receiver. Each file is read some way ahead, so that its satellites may follow one another.
 */
public final class EmsReader implements EventSource {

    /** Nine hours of one satellite, shared between the files. */
    static final int READ_AHEAD_FRAMES = 32_768;

    /** Both bands of every SBAS satellite. Repeats are looked for among so many frames of the same second. */
    private static final int MOST_IN_A_SECOND = 2 * FrameRouter.COUNT;

    private final List<String> bands;
    private final String band;
    private final List<TextInput> inputs;
    private final PriorityQueue<Waiting> queue = new PriorityQueue<>();
    private final List<Waiting> thisSecond = new ArrayList<>();
    private final BitSet prns = new BitSet();
    private final BitSet dfmcPrns = new BitSet();
    private boolean seenL1;
    private boolean seenL5;
    private String lastBand;
    private long nowNanos = GpsTime.NEVER;
    private long taken;
    private int filesEnded;
    private int requiredPrn;

    private EmsReader(List<TextInput> inputs, List<String> bands) {
        this.inputs = inputs;
        this.bands = bands;
        band = String.join(" or ", bands);
    }

    /** The L5 frames, for the DFMC receiver. */
    public static EmsReader open(List<Path> files, Warnings warnings) {
        return open(files, "L5", warnings);
    }

    /** Refuses files with no frame of the band, {@code L1} or {@code L5}, between them. */
    public static EmsReader open(List<Path> files, String band, Warnings warnings) {
        return openBands(files, List.of(band), warnings);
    }

    static EmsReader openBands(List<Path> files, List<String> bands, Warnings warnings) {
        EmsReader reader = new EmsReader(new ArrayList<>(), bands);
        try {
            for (Path file : files) {
                reader.add(TextInput.open(file, warnings), READ_AHEAD_FRAMES / files.size() + 1);
            }
            if (reader.queue.isEmpty()) {
                throw reader.inputs.get(0).error("no " + reader.band + " frame");
            }
        } catch (InputException e) {
            reader.close();
            throw e;
        }
        return reader;
    }

    private void add(TextInput input, int readAhead) {
        inputs.add(input);
        Origin origin = new Origin(input);
        int count = 0;
        while (count < readAhead && origin.readOne()) {
            count++;
        }
        filesEnded += count < readAhead ? 1 : 0;
    }

    /**
     * Refuses files that have no frame of a satellite; 0 stands for any. Those that are longer than the read-ahead are
     * refused at their end, since the satellite may come later.
     */
    public void requirePrn(int prn) {
        requiredPrn = prn;
        if (filesEnded == inputs.size()) {
            checkPrn();
        }
    }

    private void checkPrn() {
        if (requiredPrn != 0 && !prns.get(requiredPrn)) {
            throw new InputException(
                    inputs.stream().map(TextInput::name).collect(joining(", ")),
                    "no " + band + " frame of PRN " + requiredPrn + ", only of "
                            + prns.stream().mapToObj(String::valueOf).collect(joining(", ")));
        }
    }

    @Override
    public Event.SbasFrame next() {
        for (Waiting head = queue.poll(); head != null; head = queue.poll()) {
            if (head.frame.timeNanos() != nowNanos) {
                nowNanos = head.frame.timeNanos();
                thisSecond.clear();
            }
            head.origin.readOne();
            if (!isRepeat(head)) {
                lastBand = head.band;
                return head.frame;
            }
            head.origin.input.warn(head.lineNumber, "a repeated frame is skipped");
        }
        checkPrn();
        return null;
    }

    /** Returns the band that the line of the last frame named, or nothing. */
    String lastBand() {
        return lastBand;
    }

    /** Returns whether the frames that have been read ahead are all of L1, but for those with a bad CRC. */
    boolean hasSeenOnlyL1() {
        return seenL1 && !seenL5;
    }

    boolean hasSeenDfmcFrom(int prn) {
        return dfmcPrns.get(prn);
    }

    private void noteService(Event.SbasFrame frame, String named) {
        boolean legacy = Frame.hasLegacyPreamble(frame.frame());
        boolean dfmc = !legacy && !"L1".equals(named) && Frame.passesCrc(frame.frame());
        seenL1 |= legacy;
        seenL5 |= dfmc || "L5".equals(named);
        if (dfmc) {
            dfmcPrns.set(frame.prn());
        }
    }

    private boolean isRepeat(Waiting next) {
        for (Waiting before : thisSecond) {
            if (before.frame.prn() == next.frame.prn()
                    && (bands.size() == 1 || before.band.equals(next.band))
                    && Arrays.equals(before.frame.frame(), next.frame.frame())) {
                return true;
            }
        }
        // Whoever takes an event may change its bytes.
        Event.SbasFrame copy = next.frame.with(next.frame.frame().clone());
        if (thisSecond.size() == MOST_IN_A_SECOND) {
            thisSecond.remove(0);
        }
        thisSecond.add(new Waiting(copy, next.band, next.order, next.origin, next.lineNumber));
        return false;
    }

    @Override
    public void close() {
        inputs.forEach(TextInput::close);
    }

    private record Waiting(Event.SbasFrame frame, String band, long order, Origin origin, long lineNumber)
            implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            int byTime = Long.compare(frame.timeNanos(), other.frame.timeNanos());
            return byTime != 0 ? byTime : Long.compare(order, other.order);
        }
    }

    /** One of the files. */
    private final class Origin {
        private final TextInput input;
        private final EmsFile file;

        Origin(TextInput input) {
            this.input = input;
            file = new EmsFile(input);
        }

        /** Queues the file's next frame of the band. False at its end. */
        boolean readOne() {
            for (EmsLine line = file.next(); line != null; line = file.next()) {
                if (line.frame().length == 0) {
                    input.warn("a message that is not 250 bits long is skipped");
                } else if (!line.band().isEmpty() && !bands.contains(line.band())) {
                    input.warn("a frame on another band than " + band + " is skipped");
                } else {
                    queue(
                            new Event.SbasFrame(line.tagNanos() + Frame.FLIGHT_NANOS, line.prn(), line.frame()),
                            line.band());
                    return true;
                }
            }
            return false;
        }

        private void queue(Event.SbasFrame frame, String named) {
            if (frame.timeNanos() < nowNanos) {
                throw new InputException(
                        input.name(),
                        input.lineNumber(),
                        "time goes back too far; sort the lines by time, or give each satellite's as a file");
            }
            prns.set(frame.prn());
            noteService(frame, named);
            queue.add(new Waiting(frame, named, taken++, this, input.lineNumber()));
        }
    }
}
