package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Constellation;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Which of a constellation's observation types a plan needs, and the signals that they make up. */
final class Columns {
    private final List<String> types;
    private final List<String> names = new ArrayList<>();
    private final TreeSet<Integer> needed = new TreeSet<>();
    private final List<OfferedSignal> first;
    private final List<OfferedSignal> second;
    private final int[] wanted;
    private final int[] scales;

    Columns(TypeTable table, Constellation constellation, SignalPlan.Pair pair) {
        types = List.copyOf(table.of(constellation.letter()));
        for (String type : types) {
            names.add(type.length() == 2 ? rinex3Name(type, constellation) : type);
        }
        first = candidates(pair.first());
        second = candidates(pair.second());
        wanted = new int[needed.size()];
        scales = new int[types.size()];
        int next = 0;
        for (int column : needed) {
            wanted[next++] = column;
            scales[column] = table.scale(constellation.letter(), types.get(column));
        }
    }

    /** Only codes need one: in RINEX 2 a band's carrier and strength serve all of them. */
    private static String rinex3Name(String type, Constellation constellation) {
        char band = type.charAt(1);
        boolean gps = constellation == Constellation.GPS;
        return switch (type.charAt(0)) {
            case 'C' -> "C" + band + (gps && band == '1' ? 'C' : 'X');
            case 'P' -> "C" + band + 'W';
            default -> type;
        };
    }

    private List<OfferedSignal> candidates(Band band) {
        List<OfferedSignal> preferred = candidates(band, band.attributes());
        return preferred.isEmpty() ? candidates(band, band.lastResorts()) : preferred;
    }

    private List<OfferedSignal> candidates(Band band, String attributes) {
        List<OfferedSignal> candidates = new ArrayList<>();
        for (char attribute : attributes.toCharArray()) {
            String name = "C" + band.number() + attribute;
            int code = names.indexOf(name);
            if (code >= 0) {
                needed.add(code);
                candidates.add(new OfferedSignal(
                        name,
                        code,
                        companion('L', band, attribute),
                        companion('S', band, attribute),
                        band.wavelengthMetres()));
            }
        }
        return candidates;
    }

    /**
     * The carrier or strength for a code. Many receivers give C1W with no L1W, and then the band's next best carrier
     * serves. The strength is that of the carrier's signal, whose tracking is what a weak signal threatens.
     */
    private int companion(char kind, Band band, char attribute) {
        String suffix = String.valueOf(band.number());
        for (char other : (attribute + band.attributes() + band.lastResorts()).toCharArray()) {
            if (names.contains("L" + suffix + other)) {
                return need(kind + suffix + other);
            }
        }
        return need(names.contains(kind + suffix) ? kind + suffix : kind + suffix + attribute);
    }

    /** A type that the file lacks is given the place after its last, which stays empty. */
    private int need(String name) {
        int column = names.indexOf(name);
        if (column < 0) {
            return count();
        }
        needed.add(column);
        return column;
    }

    int count() {
        return types.size();
    }

    /** In rising order. */
    int[] wanted() {
        return wanted;
    }

    int scale(int column) {
        return scales[column];
    }

    /** Best first. */
    List<OfferedSignal> first() {
        return first;
    }

    List<OfferedSignal> second() {
        return second;
    }

    /** Whether values stand in the same places in both. */
    boolean hasTypesOf(Columns other) {
        return types.equals(other.types);
    }
}
