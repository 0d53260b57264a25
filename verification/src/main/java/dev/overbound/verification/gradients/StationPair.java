package dev.overbound.verification.gradients;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.verification.slant.Arc;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Overlap;
import dev.overbound.verification.slant.Station;
import java.util.ArrayList;
import java.util.List;

/** Two stations, the western one first, and the arcs that they share. */
record StationPair(Station from, Station to, double kilometres, List<Overlap> overlaps) {

    static List<StationPair> within(Network network, StudyOptions limits) {
        List<StationPair> pairs = new ArrayList<>();
        List<Station> stations = network.stations();
        for (int i = 0; i < stations.size(); i++) {
            for (Station other : stations.subList(i + 1, stations.size())) {
                double kilometres = stations.get(i).kilometresTo(other);
                if (kilometres >= limits.shortestKilometres() && kilometres <= limits.longestKilometres()) {
                    pairs.add(westFirst(stations.get(i), other, kilometres));
                }
            }
        }
        pairs.removeIf(pair -> pair.overlaps().isEmpty());
        return pairs;
    }

    private static StationPair westFirst(Station one, Station other, double kilometres) {
        double east = other.antenna().longitudeDegrees() - one.antenna().longitudeDegrees();
        Station from = Math.IEEEremainder(east, 360) >= 0 ? one : other;
        Station to = from == one ? other : one;
        return new StationPair(from, to, kilometres, Overlap.between(from, to));
    }

    String name() {
        return from.name() + " – " + to.name();
    }

    boolean has(Station station) {
        return from == station || to == station;
    }

    double gradientOf(double differenceMetres) {
        return 1000 * differenceMetres / kilometres;
    }

    double slantGradient(Overlap arcs, int epoch) {
        return gradientOf(arcs.delayDifferenceMetres(epoch));
    }

    /** Each station's delay is made vertical at its own elevation (eq. 12). */
    double verticalGradient(Overlap arcs, int epoch) {
        return gradientOf(verticalMetres(arcs.to(), epoch) - verticalMetres(arcs.from(), epoch));
    }

    /** The σ of the slant gradient that the two arcs' levels add. */
    double levellingSigma(Overlap arcs) {
        return gradientOf(Math.hypot(arcs.from().levelSigmaMetres(), arcs.to().levelSigmaMetres()));
    }

    private static double verticalMetres(Arc arc, int epoch) {
        return arc.delayMetres(epoch) / Shell.obliquity(arc.sinElevation(epoch));
    }
}
