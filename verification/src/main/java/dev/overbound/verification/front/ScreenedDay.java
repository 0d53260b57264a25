package dev.overbound.verification.front;

import dev.overbound.core.math.Angle;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * What a station's screening costs: a quiet day of GAST C at 200 ft on the approach.
 *
 * @param availability the share of the day on which VPL is within VAL
 * @param served the satellites in use at those times
 */
record ScreenedDay(GroundSettings station, double availability, double medianVplMetres, List<Sighting> served) {
    private static final double DECISION_HEIGHT_METRES = 60.96;

    /** From the threshold to where the path is that high. */
    private static final double DECISION_METRES = 877;

    /** The station for a threat that is as steep at every elevation, as the search's fronts are. */
    static GroundSettings station(double threatMmPerKm, double tolerableMetres) {
        return Equipment.GAST_C_SCREENED
                .station()
                .with(GroundSettings.THREAT_LOW_MM_PER_KM, threatMmPerKm)
                .with(GroundSettings.THREAT_HIGH_MM_PER_KM, threatMmPerKm)
                .with(GroundSettings.TOLERABLE_ERROR_METRES, tolerableMetres);
    }

    static ScreenedDay of(FrontStudy.Plan plan, GroundSettings station) {
        Airfield airfield = PaperSetup.airfield(plan.stationMetres());
        long startNanos = plan.day().midnightNanos();
        double limitMetres = airfield.site().approaches().get(0).decoded().verticalLimitMetres;
        Simulation span = new Simulation(
                        startNanos - QuietDay.LEAD_SECONDS * GpsTime.SECOND,
                        QuietDay.LEAD_SECONDS + 3600 * plan.hours())
                .interval(QuietDay.DAY_INTERVAL_SECONDS);
        List<Double> levels = new ArrayList<>();
        List<Sighting> served = new ArrayList<>();
        StudyChain.run(
                StudyChain.clean(span, plan.day(), airfield, circle(airfield, plan.stationMetres(), startNanos)),
                airfield,
                station,
                Equipment.GAST_C.receiver(),
                (aircraft, solution) -> {
                    if (aircraft.timeNanos() >= startNanos) {
                        levels.add(
                                Double.isNaN(solution.vplMetres()) ? Double.POSITIVE_INFINITY : solution.vplMetres());
                        served.addAll(solution.vplMetres() <= limitMetres ? Sighting.in(solution) : List.of());
                    }
                });
        double available =
                levels.stream().filter(metres -> metres <= limitMetres).count();
        double median = new Median()
                .evaluate(levels.stream().mapToDouble(Double::doubleValue).toArray());
        return new ScreenedDay(station, available / levels.size(), median, served);
    }

    /** Keeps the distance to the station, the height and the speed that a landing aircraft has at 200 ft. */
    private static Trajectory circle(Airfield airfield, double stationMetres, long startNanos) {
        double radiusMetres = stationMetres + DECISION_METRES;
        return time -> {
            Angle turn =
                    new Angle().set(PaperSetup.METRES_PER_SECOND * GpsTime.seconds(time - startNanos) / radiusMetres);
            double alongMetres = stationMetres - radiusMetres * turn.cos();
            return airfield.path().point(alongMetres, radiusMetres * turn.sin(), DECISION_HEIGHT_METRES);
        };
    }

    /** A geometry in which nobody can land shows no error, so the worst that is served takes its place. */
    Sighting servedOrNext(Sighting wanted) {
        boolean isServed = served.stream().anyMatch(seen -> seen.timeNanos() == wanted.timeNanos());
        return isServed ? wanted : worstServed().orElse(wanted);
    }

    /** Where one satellite has the most hold on the height, of all that the screening lets an aircraft land with. */
    Optional<Sighting> worstServed() {
        return served.stream().max(Comparator.comparingDouble(Sighting::leverage));
    }
}
