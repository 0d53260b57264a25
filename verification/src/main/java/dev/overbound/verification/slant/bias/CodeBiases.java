package dev.overbound.verification.slant.bias;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** The satellites' code biases in any number of files, of either format. Immutable. */
public final class CodeBiases {
    public static final CodeBiases NONE = new CodeBiases(Map.of());

    /** Biases keep for weeks, but a PRN can pass to another satellite. */
    private static final long KEEPS_NANOS = 31 * GpsTime.DAY;

    private final Map<String, List<Entry>> byFile;

    private CodeBiases(Map<String, List<Entry>> byFile) {
        this.byFile = byFile;
    }

    public static CodeBiases read(List<Path> files, Warnings warnings) {
        Map<String, List<Entry>> byFile = new LinkedHashMap<>();
        for (Path file : files) {
            try (TextInput input = TextInput.open(file, warnings)) {
                byFile.putAll(of(input).byFile);
            }
        }
        return new CodeBiases(byFile);
    }

    static CodeBiases of(TextInput input) {
        List<Entry> entries = entries(input);
        if (entries.isEmpty()) {
            throw new InputException(input.name(), "holds no code bias of a GPS or Galileo satellite");
        }
        return new CodeBiases(Map.of(input.name(), entries));
    }

    private static List<Entry> entries(TextInput input) {
        Line line = input.nextNonBlank();
        for (; line != null && line.number() <= TextInput.MAX_TITLE_LINES + 1; line = input.nextNonBlank()) {
            if (BiasSinex.starts(line)) {
                return BiasSinex.read(line, input);
            }
            if (CodeDcb.starts(line)) {
                return CodeDcb.read(line, input);
            }
        }
        String limit = line == null ? "" : ": no header starts" + TextInput.titleLimitNote(line);
        throw new InputException(input.name(), "is neither a CODE DCB file nor Bias-SINEX" + limit);
    }

    public boolean isEmpty() {
        return byFile.isEmpty();
    }

    /**
     * The first code's bias minus the second's, by the shortest chain of the entries that are nearest in time. P1-P2
     * and P1-C1, for one, give C1C-C2W. NaN if there is no chain.
     */
    public double seconds(Satellite satellite, CodePair codes, long timeNanos) {
        List<Entry> own = byFile.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.satellite() == satellite)
                .sorted(Comparator.comparingLong(entry -> entry.span().nanosFrom(timeNanos)))
                .toList();
        Map<String, Double> belowFirst = new HashMap<>(Map.of(codes.first(), 0.0));
        Queue<String> reached = new ArrayDeque<>(List.of(codes.first()));
        for (String code = reached.poll(); code != null; code = reached.poll()) {
            for (Entry entry : own) {
                boolean forward = entry.codes().first().equals(code);
                String next = forward ? entry.codes().second() : entry.codes().first();
                if ((forward || entry.codes().second().equals(code)) && !belowFirst.containsKey(next)) {
                    belowFirst.put(next, belowFirst.get(code) + (forward ? 1 : -1) * entry.nanoseconds());
                    reached.add(next);
                }
            }
        }
        return 1e-9 * belowFirst.getOrDefault(codes.second(), Double.NaN);
    }

    /** A warning for each file whose biases are all more than a month from a time. */
    public List<String> outOfDate(long timeNanos) {
        List<String> warnings = new ArrayList<>();
        byFile.forEach((file, entries) -> {
            if (entries.stream().allMatch(entry -> entry.span().nanosFrom(timeNanos) > KEEPS_NANOS)) {
                warnings.add(file + ": its biases are more than a month from the observations of "
                        + Times.calendar(timeNanos).toLocalDate());
            }
        });
        return warnings;
    }
}
