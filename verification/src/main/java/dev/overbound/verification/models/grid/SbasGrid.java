package dev.overbound.verification.models.grid;

import static dev.overbound.core.atmosphere.HigherOrder.L1_METRES_PER_TECU;

import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event.SbasFrame;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import dev.overbound.verification.models.reference.Prediction;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.reference.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The grids in EMS files, as a model to test. Not thread-safe. */
public final class SbasGrid {
    /** For the satellite that serves the most samples. */
    public static final int ANY_PRN = 0;

    private static final Set<Integer> TYPES =
            Set.of(Frame.DO_NOT_USE_TYPE, GridMessage.MASK_TYPE, GridMessage.DELAYS_TYPE);

    private final SortedMap<Integer, List<SbasFrame>> byPrn = new TreeMap<>();
    private final boolean testMode;
    private long firstNanos = Long.MAX_VALUE;
    private long lastNanos = Long.MIN_VALUE;

    /** Refuses files that hold no grid. */
    public SbasGrid(List<Path> files, int prn, boolean testMode, Warnings warnings) {
        this.testMode = testMode;
        String name = files.get(0) + (files.size() > 1 ? " and others" : "");
        int damaged = 0;
        GridReceiver checker = new GridReceiver(true);
        try (EmsReader reader = EmsReader.open(files, "L1", warnings)) {
            for (SbasFrame one = reader.next(); one != null; one = reader.next()) {
                if (prn == ANY_PRN || prn == one.prn()) {
                    byte[] frame = one.frame();
                    if (Frame.hasLegacyPreamble(frame)
                            && Frame.passesCrc(frame)
                            && checker.accept(one.timeNanos(), frame)) {
                        keep(one);
                    } else {
                        damaged++;
                    }
                }
            }
        }
        if (damaged > 0) {
            warnings.warn(name + ": frames with no L1 preamble, a bad CRC or an unknown band are skipped: " + damaged);
        }
        byPrn.values().removeIf(own -> own.stream().noneMatch(SbasGrid::hasDelays));
        if (byPrn.isEmpty()) {
            throw new InputException(name, "no L1 frame of type 26" + (prn == ANY_PRN ? "" : " from PRN " + prn));
        }
    }

    private static boolean hasDelays(SbasFrame frame) {
        return L1Frame.TYPE.count(frame.frame()) == GridMessage.DELAYS_TYPE;
    }

    private void keep(SbasFrame frame) {
        firstNanos = Math.min(firstNanos, frame.timeNanos());
        lastNanos = frame.timeNanos();
        if (TYPES.contains(L1Frame.TYPE.count(frame.frame()))) {
            byPrn.computeIfAbsent(frame.prn(), key -> new ArrayList<>()).add(frame);
        }
    }

    /** From the satellite that serves the most samples. */
    public Prediction predict(Reference reference) {
        return reference
                .apartFrom("the frames", firstNanos, lastNanos)
                .map(Prediction::none)
                .orElseGet(() -> byPrn.values().stream()
                        .map(frames -> predict(frames, reference.samples()))
                        .max(Comparator.comparingLong(Prediction::count))
                        .orElseThrow());
    }

    private Prediction predict(List<SbasFrame> frames, List<Sample> samples) {
        String satellite = "PRN " + frames.get(0).prn();
        GridReceiver receiver = new GridReceiver(testMode);
        Map<String, Long> gaps = new TreeMap<>();
        double[] tecu = new double[samples.size()];
        int next = 0;
        for (int i = 0; i < tecu.length; i++) {
            Sample sample = samples.get(i);
            for (; next < frames.size() && frames.get(next).timeNanos() <= sample.timeNanos(); next++) {
                receiver.accept(frames.get(next).timeNanos(), frames.get(next).frame());
            }
            Delay delay = receiver.slant(sample.timeNanos(), sample.ray());
            tecu[i] = delay.metres() / L1_METRES_PER_TECU;
            if (!delay.exists()) {
                gaps.merge(delay.gap().words(), 1L, Long::sum);
            }
        }
        return Prediction.of(tecu, gaps).from(satellite);
    }
}
