package dev.overbound.hil.format.ems;

import static java.util.stream.Collectors.joining;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.io.internal.FileNames;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.message.Frame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The frames of one band from EMS files, in order of time. Lines that name no band are taken for any: their preambles
 * tell. CRCs are left to the receiver. Each file is read some way ahead, so that its satellites may follow one another.
 * There may be thousands of files: each is closed at its end, and only so many are open at once.
 */
public final class EmsReader implements EventSource {

    /** Nine hours of one satellite, shared between the files. */
    static final int READ_AHEAD_FRAMES = 32_768;

    /** More than can overlap in time with a file for each satellite and band, and within any system's limit. */
    static final int MOST_OPEN_FILES = 128;

    /** Both bands of every SBAS satellite. Repeats are looked for among so many frames of the same second. */
    private static final int MOST_IN_A_SECOND = 2 * FrameRouter.COUNT;

    private final List<String> bands;
    private final String band;
    private final List<BandFile> files;

    /** The one that was read longest ago comes first. */
    private final Set<BandFile> open = new LinkedHashSet<>();

    private final PriorityQueue<Waiting> queue = new PriorityQueue<>();
    private final List<Waiting> thisSecond = new ArrayList<>();
    private final BitSet prns = new BitSet();
    private final BitSet dfmcPrns = new BitSet();
    private boolean seenL1;
    private boolean seenL5;
    private String lastBand;
    private long nowNanos = GpsTime.NEVER;
    private long taken;
    private int requiredPrn;

    private EmsReader(List<Path> paths, List<String> bands, Warnings warnings) {
        files = paths.stream().map(path -> new BandFile(path, bands, warnings)).toList();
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
        EmsReader reader = new EmsReader(files, bands, warnings);
        try {
            for (BandFile file : reader.files) {
                reader.read(file, READ_AHEAD_FRAMES / files.size() + 1);
            }
            if (reader.queue.isEmpty()) {
                throw new InputException(reader.files.get(0).name(), "no " + reader.band + " frame");
            }
        } catch (InputException e) {
            reader.close();
            throw e;
        }
        return reader;
    }

    /** Queues up to so many of a file's next frames. */
    private void read(BandFile file, int frames) {
        open.remove(file);
        for (int i = 0; i < frames && !file.hasEnded(); i++) {
            EmsLine line = file.next();
            if (line != null) {
                queue(file, line);
            }
        }
        if (file.isOpen() && open.add(file) && open.size() > MOST_OPEN_FILES) {
            BandFile idlest = open.iterator().next();
            open.remove(idlest);
            idlest.putAside();
        }
    }

    private void queue(BandFile file, EmsLine line) {
        Event.SbasFrame frame = new Event.SbasFrame(line.tagNanos() + Frame.FLIGHT_NANOS, line.prn(), line.frame());
        if (frame.timeNanos() < nowNanos) {
            throw new InputException(
                    file.name(),
                    file.lineNumber(),
                    "time goes back too far; sort the lines by time, or give each satellite's as a file");
        }
        prns.set(frame.prn());
        noteService(frame, line.band());
        queue.add(new Waiting(frame, line.band(), taken++, file, file.lineNumber()));
    }

    /** One of many files had only a small share of the read-ahead. When its time comes, it may take as much as all had. */
    private int framesToRead() {
        return files.size() > MOST_OPEN_FILES ? Math.max(1, 2 * READ_AHEAD_FRAMES + files.size() - queue.size()) : 1;
    }

    /**
     * Refuses files that have no frame of a satellite; 0 stands for any. Those that are longer than the read-ahead are
     * refused at their end, since the satellite may come later.
     */
    public void requirePrn(int prn) {
        requiredPrn = prn;
        if (files.stream().allMatch(BandFile::hasEnded)) {
            checkPrn();
        }
    }

    private void checkPrn() {
        if (requiredPrn != 0 && !prns.get(requiredPrn)) {
            throw new InputException(
                    FileNames.brief(files.stream().map(BandFile::name).toList()),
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
            read(head.origin, framesToRead());
            if (!isRepeat(head)) {
                lastBand = head.band;
                return head.frame;
            }
            head.origin.noteRepeat(head.lineNumber);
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
        files.forEach(BandFile::close);
    }

    private record Waiting(Event.SbasFrame frame, String band, long order, BandFile origin, long lineNumber)
            implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            int byTime = Long.compare(frame.timeNanos(), other.frame.timeNanos());
            return byTime != 0 ? byTime : Long.compare(order, other.order);
        }
    }
}
