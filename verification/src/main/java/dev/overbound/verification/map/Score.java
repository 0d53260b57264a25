package dev.overbound.verification.map;

import static org.hipparchus.util.MathArrays.ebeSubtract;

import dev.overbound.core.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The four methods' slant errors at one user, or at several. Every method is scored on the same rays. */
final class Score {
    /**
     * Above the references' mask: a user outside the network sees a satellite a few degrees higher than they do, and
     * must not be scored on one that none of them has.
     */
    static final int MASK_DEGREES = 10;

    static final int BAND_DEGREES = 10;
    static final int BANDS = 90 / BAND_DEGREES;
    static final int FIRST_BAND = MASK_DEGREES / BAND_DEGREES;

    private static final int METHODS = Method.values().length;

    private final long[] rays = new long[BANDS];
    private final double[][] squares = new double[METHODS][BANDS];
    private final double[] sums = new double[METHODS];

    /** For each method the sum of squares, and then the count. */
    private final Map<Cell, double[]> cells = new HashMap<>();

    /** Each method's errors against the user's levelled carrier, and against the best delay that is known. */
    private final Map<Method, ErrorParts> againstLevelled = blankParts();

    private final Map<Method, ErrorParts> againstBest = blankParts();

    /** The levelled carrier's own error, which is what a perfect map would score against it. */
    private final ErrorParts floor = new ErrorParts();

    /** A square degree of the shell. */
    private record Cell(long latitude, long longitude) {
        static Cell of(Vector3 point) {
            return new Cell(
                    Math.round(Sphere.latitudeDegrees(point)),
                    Math.floorMod(Math.round(Sphere.longitudeDegrees(point)), 360));
        }
    }

    static Score sum(Collection<Score> scores) {
        Score total = new Score();
        scores.forEach(total::add);
        return total;
    }

    private static Map<Method, ErrorParts> blankParts() {
        Map<Method, ErrorParts> blank = new EnumMap<>(Method.class);
        Arrays.stream(Method.values()).forEach(method -> blank.put(method, new ErrorParts()));
        return blank;
    }

    /** Takes one user's rays at one epoch. */
    void add(List<Sounding> soundings, Map<Method, VerticalMap> maps, Yardstick yardstick) {
        double[] scored =
                soundings.stream().mapToDouble(yardstick.scoredMetres()).toArray();
        double[] levelled =
                soundings.stream().mapToDouble(yardstick.levelledMetres()).toArray();
        double[] best = soundings.stream().mapToDouble(yardstick.bestMetres()).toArray();
        floor.add(soundings, ebeSubtract(levelled, best));
        List<double[]> errors = new ArrayList<>();
        maps.forEach((method, map) -> {
            double[] mapped =
                    soundings.stream().mapToDouble(ray -> ray.slantMetres(map)).toArray();
            errors.add(ebeSubtract(mapped, scored));
            againstLevelled.get(method).add(soundings, ebeSubtract(mapped, levelled));
            againstBest.get(method).add(soundings, ebeSubtract(mapped, best));
        });
        for (int i = 0; i < soundings.size(); i++) {
            int at = i;
            Sounding ray = soundings.get(i);
            add(
                    ray.arc().elevationDegrees(ray.epoch()),
                    ray.point(),
                    errors.stream().mapToDouble(ofMethod -> ofMethod[at]).toArray());
        }
    }

    /** Takes one ray's error by each method, in their order. */
    void add(double elevationDegrees, Vector3 piercePoint, double[] errorsMetres) {
        int band = Math.min(BANDS - 1, (int) (elevationDegrees / BAND_DEGREES));
        rays[band]++;
        double[] cell = cell(Cell.of(piercePoint));
        cell[METHODS]++;
        for (int method = 0; method < METHODS; method++) {
            sums[method] += errorsMetres[method];
            cell[method] += errorsMetres[method] * errorsMetres[method];
            squares[method][band] += errorsMetres[method] * errorsMetres[method];
        }
    }

    void add(Score other) {
        for (int band = 0; band < BANDS; band++) {
            rays[band] += other.rays[band];
            for (int method = 0; method < METHODS; method++) {
                squares[method][band] += other.squares[method][band];
            }
        }
        Arrays.setAll(sums, method -> sums[method] + other.sums[method]);
        floor.add(other.floor);
        for (Method method : Method.values()) {
            againstLevelled.get(method).add(other.againstLevelled.get(method));
            againstBest.get(method).add(other.againstBest.get(method));
        }
        other.cells.forEach((place, theirs) -> {
            double[] ours = cell(place);
            Arrays.setAll(ours, i -> ours[i] + theirs[i]);
        });
    }

    private double[] cell(Cell place) {
        return cells.computeIfAbsent(place, key -> new double[METHODS + 1]);
    }

    long rays() {
        return Arrays.stream(rays).sum();
    }

    long rays(int band) {
        return rays[band];
    }

    /** NaN with no ray, as the next three are. */
    double rmsMetres(Method method) {
        return Math.sqrt(Arrays.stream(squares[method.ordinal()]).sum() / rays());
    }

    double rmsMetres(Method method, int band) {
        return Math.sqrt(squares[method.ordinal()][band] / rays[band]);
    }

    /** Of the rays that cross the shell within half a degree of a point. */
    double rmsMetres(Method method, Vector3 point) {
        double[] cell = cells.get(Cell.of(point));
        return cell == null ? Double.NaN : Math.sqrt(cell[method.ordinal()] / cell[METHODS]);
    }

    double meanMetres(Method method) {
        return sums[method.ordinal()] / rays();
    }

    ErrorParts againstLevelled(Method method) {
        return againstLevelled.get(method);
    }

    ErrorParts againstBest(Method method) {
        return againstBest.get(method);
    }

    ErrorParts floor() {
        return floor;
    }

    /** The share of the harmonics' error that the carrier takes away. */
    double carrierGain() {
        return 1 - rmsMetres(Method.HARMONICS_CODE_CARRIER) / rmsMetres(Method.HARMONICS_CODE);
    }
}
