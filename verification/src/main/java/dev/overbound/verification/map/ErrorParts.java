package dev.overbound.verification.map;

import dev.overbound.verification.slant.Arc;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits users' slant errors by what could have made them. A user's own bias is one constant, and its levelling error
 * one constant for each arc, so what changes within an arc is the map's. The squares of the three parts add up to the
 * square of the RMS. Each figure is NaN with no ray.
 */
final class ErrorParts {
    private final Map<String, Map<Arc, Sums>> users = new LinkedHashMap<>();

    /** Of the errors about their epoch's mean, and how many of them are independent. */
    private double betweenSquares;

    private long betweenFreedoms;

    private record Sums(long count, double metres, double squares) {
        static final Sums NONE = new Sums(0, 0, 0);

        static Sums of(double metres) {
            return new Sums(1, metres, metres * metres);
        }

        static Sums of(Collection<Sums> parts) {
            return parts.stream().reduce(NONE, Sums::plus);
        }

        Sums plus(Sums other) {
            return new Sums(count + other.count, metres + other.metres, squares + other.squares);
        }

        /** The part of the squares that the mean explains. */
        double meanSquares() {
            return metres * metres / count;
        }
    }

    /** Takes the errors of one user's rays at one epoch. */
    void add(List<Sounding> rays, double[] errorsMetres) {
        Sums epoch = Sums.NONE;
        for (int i = 0; i < rays.size(); i++) {
            Sums one = Sums.of(errorsMetres[i]);
            arcsOf(rays.get(i).station().name()).merge(rays.get(i).arc(), one, Sums::plus);
            epoch = epoch.plus(one);
        }
        if (epoch.count() > 1) {
            betweenSquares += epoch.squares() - epoch.meanSquares();
            betweenFreedoms += epoch.count() - 1;
        }
    }

    void add(ErrorParts other) {
        other.users.forEach(
                (user, arcs) -> arcs.forEach((arc, sums) -> arcsOf(user).merge(arc, sums, Sums::plus)));
        betweenSquares += other.betweenSquares;
        betweenFreedoms += other.betweenFreedoms;
    }

    private Map<Arc, Sums> arcsOf(String user) {
        return users.computeIfAbsent(user, name -> new LinkedHashMap<>());
    }

    double rmsMetres() {
        return rms(all().squares());
    }

    /** The RMS of each user's mean error. */
    double constantMetres() {
        return rms(userSquares());
    }

    /** The RMS of each arc's mean error, about its user's. */
    double arcsMetres() {
        return rms(arcSquares() - userSquares());
    }

    double withinArcsMetres() {
        return rms(all().squares() - arcSquares());
    }

    /** The σ of one epoch's errors about their mean. A position feels only this, since its clock takes the mean. */
    double betweenSatellitesMetres() {
        return Math.sqrt(Math.max(0, betweenSquares) / betweenFreedoms);
    }

    private double userSquares() {
        return users.values().stream()
                .mapToDouble(arcs -> Sums.of(arcs.values()).meanSquares())
                .sum();
    }

    private double arcSquares() {
        return arcs().stream().mapToDouble(Sums::meanSquares).sum();
    }

    private List<Sums> arcs() {
        return users.values().stream().flatMap(arcs -> arcs.values().stream()).toList();
    }

    private Sums all() {
        return Sums.of(arcs());
    }

    private double rms(double squares) {
        return Math.sqrt(Math.max(0, squares) / all().count());
    }
}
