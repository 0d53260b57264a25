package dev.overbound.verification.front;

import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.front.Front.Aim;
import dev.overbound.verification.front.Front.Outcome;
import dev.overbound.verification.front.ThreatSpace.Candidate;
import dev.overbound.verification.slant.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Searches for the front that does most harm unseen. It lies just under a threshold, where a grid seldom falls. So a
 * quarter of the trials cover the threat space evenly; a quarter, or several if they fall short of their promise, are
 * the worst of many that were only sketched; and half close in on the worst so far. Last, each equipment meets the
 * others' worst fronts. The result is a lower bound on the true worst.
 */
final class ThreatSearch {
    private static final int SKETCHES_PER_TRIAL = 150;
    private static final int MOST_BATCHES = 4;
    private static final int ROUNDS = 10;
    private static final int PARENTS = 3;
    private static final double FIRST_STEP = 0.06;
    private static final double SHRINK = 0.78;

    private final List<Cell> cells = new ArrayList<>();
    private final Progress progress;

    /** A station that screens against one threat, and the geometries to try it in. */
    record Screen(GroundSettings station, List<Aim> aims) {}

    private record Trial(double[] point, Outcome outcome) {}

    private record Order(Cell cell, double[] point, Front front) {
        Order(Cell cell, Candidate candidate) {
            this(cell, candidate.point(), candidate.front(cell.gradientMmPerKm));
        }
    }

    /** The search for one threat against one equipment. */
    static final class Cell {
        final double gradientMmPerKm;
        final Equipment equipment;

        private final GroundSettings station;
        private final ThreatSpace space;

        /** That of the next lesser threat, which is part of this one; or null, as it is where the station differs. */
        private final Cell lesser;

        /** Sketched and not yet flown, the most promising first. */
        private final Queue<Candidate> prospects = new ArrayDeque<>();

        private final List<Trial> trials = new ArrayList<>();

        private Cell(
                double gradientMmPerKm, Equipment equipment, GroundSettings station, ThreatSpace space, Cell lesser) {
            this.station = station;
            this.space = space;
            this.gradientMmPerKm = gradientMmPerKm;
            this.equipment = equipment;
            this.lesser = lesser;
        }

        /** Of its own trials. */
        List<Outcome> outcomes() {
            return trials.stream().map(Trial::outcome).toList();
        }

        /** How many of its own trials had an error above VPL anywhere on the approach. */
        long misleadingTrials() {
            return trials.stream()
                    .filter(trial -> trial.outcome().misleadingEpochs() > 0)
                    .count();
        }

        long misleadingEpochs() {
            return trials.stream()
                    .mapToLong(trial -> trial.outcome().misleadingEpochs())
                    .sum();
        }

        Outcome worst(ToDoubleFunction<Outcome> harm) {
            return ranked(harm).get(0).outcome();
        }

        private List<Trial> ranked(ToDoubleFunction<Outcome> harm) {
            return Stream.concat(trials.stream(), lesser == null ? Stream.empty() : lesser.ranked(harm).stream())
                    .sorted(Comparator.comparingDouble(trial -> -harm.applyAsDouble(trial.outcome())))
                    .toList();
        }
    }

    private ThreatSearch(List<Aim> aims, SortedMap<Double, Screen> threats, Progress progress) {
        this.progress = progress;
        Map<Equipment, Cell> last = new EnumMap<>(Equipment.class);
        threats.forEach((threat, screen) -> {
            for (Equipment equipment : Equipment.values()) {
                Cell lesser = last.get(equipment);
                if (equipment == Equipment.GAST_C_SCREENED) {
                    cells.add(new Cell(
                            threat, equipment, screen.station(), new ThreatSpace(screen.aims(), equipment), null));
                } else {
                    ThreatSpace space = lesser == null ? new ThreatSpace(aims, equipment) : lesser.space;
                    last.put(equipment, new Cell(threat, equipment, equipment.station(), space, lesser));
                    cells.add(last.get(equipment));
                }
            }
        });
    }

    /** Makes about this many trials, four at least, for each equipment and each threat, which is in mm/km. */
    static List<Cell> run(List<Aim> aims, SortedMap<Double, Screen> threats, int trials, Progress progress) {
        ThreatSearch search = new ThreatSearch(aims, threats, progress);
        int perRound = trials / 2 / ROUNDS;
        int sketched = trials / 4;
        search.fly("covering the threats", search.cover(trials - sketched - ROUNDS * perRound));
        search.sketch(SKETCHES_PER_TRIAL * trials, MOST_BATCHES * sketched);
        for (int batch = 0; batch < MOST_BATCHES; batch++) {
            search.fly("the worst that were sketched, batch " + (batch + 1), search.propose(sketched, batch == 0));
        }
        for (int round = 0; round < ROUNDS; round++) {
            search.fly("closing in, round " + (round + 1) + " of " + ROUNDS, search.closeIn(round, perRound));
        }
        search.fly("exchanging the worst", search.exchange());
        return search.cells;
    }

    private static List<double[]> sobol(int count) {
        return Stream.generate(new SobolSequenceGenerator(ThreatSpace.AXES)::nextVector)
                .limit(count)
                .toList();
    }

    private List<Order> cover(int count) {
        List<Order> orders = new ArrayList<>();
        for (double[] point : sobol(count)) {
            cells.forEach(cell -> orders.add(new Order(cell, cell.space.at(point))));
        }
        return orders;
    }

    /** Gives each cell its prospects. */
    private void sketch(int sketches, int kept) {
        List<double[]> points = sobol(sketches);
        points.forEach(point -> point[ThreatSpace.STEEPNESS] = ThreatSpace.JUST_UNSEEN);
        cells.stream().filter(first -> first.lesser == null).forEach(first -> {
            List<Candidate> all = progress.map("sketching for " + first.equipment.title(), points, first.space::at);
            for (Cell cell : cells) {
                if (cell.space == first.space) {
                    all.stream()
                            .map(each -> Map.entry(-each.expectedVerticalMetres(cell.gradientMmPerKm), each))
                            .sorted(Map.Entry.comparingByKey())
                            .limit(kept)
                            .forEach(entry -> cell.prospects.add(entry.getValue()));
                }
            }
        });
    }

    /**
     * The first prospects, and more while they promise more than has been found. The sketch does not know the residual test, which
     * stops all but the few fronts whose errors on several satellites look like a change of position.
     */
    private List<Order> propose(int count, boolean first) {
        List<Order> orders = new ArrayList<>();
        for (Cell cell : cells) {
            double foundMetres = cell.worst(Outcome::verticalMetres).verticalMetres();
            if (first || cell.prospects.element().expectedVerticalMetres(cell.gradientMmPerKm) > foundMetres) {
                Stream.generate(cell.prospects::remove).limit(count).forEach(each -> orders.add(new Order(cell, each)));
            }
        }
        return orders;
    }

    private List<Order> closeIn(int round, int count) {
        Draws draws = new Draws(round);
        double step = FIRST_STEP * StrictMath.pow(SHRINK, round);
        List<Order> orders = new ArrayList<>();
        for (Cell cell : cells) {
            List<Trial> byVertical = cell.ranked(Outcome::verticalMetres);
            List<List<Trial>> rankings = List.of(
                    byVertical, byVertical, cell.ranked(Outcome::rangeMetres), cell.ranked(Outcome::approachShare));
            for (int i = 0; i < count; i++) {
                double[] point = rankings.get(i % rankings.size())
                        .get(i / rankings.size() % PARENTS)
                        .point()
                        .clone();
                for (int axis = 0; axis < ThreatSpace.AIM; axis++) {
                    double moved = point[axis] + (axis == ThreatSpace.STEEPNESS ? step / 2 : step) * draws.gaussian();
                    point[axis] =
                            axis == ThreatSpace.DIRECTION ? moved - Math.floor(moved) : Math.max(0, Math.min(moved, 1));
                }
                orders.add(new Order(cell, cell.space.at(point)));
            }
        }
        return orders;
    }

    private List<Order> exchange() {
        List<Order> orders = new ArrayList<>();
        for (Cell from : cells) {
            Trial worst = from.ranked(Outcome::verticalMetres).get(0);
            cells.stream()
                    .filter(to -> to != from && Double.compare(to.gradientMmPerKm, from.gradientMmPerKm) == 0)
                    .forEach(to -> orders.add(
                            new Order(to, worst.point(), worst.outcome().front())));
        }
        return orders;
    }

    private void fly(String step, List<Order> orders) {
        List<Outcome> outcomes =
                progress.map(step, orders, order -> order.front().fly(order.cell().equipment, order.cell().station));
        for (int i = 0; i < orders.size(); i++) {
            orders.get(i).cell().trials.add(new Trial(orders.get(i).point(), outcomes.get(i)));
        }
    }
}
