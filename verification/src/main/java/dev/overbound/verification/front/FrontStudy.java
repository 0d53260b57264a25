package dev.overbound.verification.front;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.front.Front.Aim;
import dev.overbound.verification.slant.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The results of the whole study.
 *
 * @param days with no screening, and then screened against each threat
 */
record FrontStudy(
        Plan plan,
        QuietDay quiet,
        Overtaking low,
        Overtaking high,
        List<ScreenedDay> days,
        List<Aim> aims,
        List<ThreatSearch.Cell> cells) {
    private static final double HIGH_DEGREES = 50;

    /** Enough for the receiver to settle, and then for its slowest monitor to. */
    private static final int SEARCH_SECONDS = 500;

    /**
     * What to run.
     *
     * @param stationMetres from the threshold to the station, in the search
     * @param trials for each gradient and equipment
     * @param tolerableMetres the vertical error that a screening station allows a front
     */
    record Plan(
            StudyDay day,
            int hours,
            List<Double> gradientsMmPerKm,
            double stationMetres,
            int trials,
            double tolerableMetres) {}

    static FrontStudy run(Plan plan, Progress progress) {
        QuietDay quiet = QuietDay.of(plan.day(), plan.hours(), progress);
        CleanApproach papers = Overtaking.tape(
                plan.day(), plan.day().approachNanos() + PaperSetup.APPROACH_SECONDS / 2 * GpsTime.SECOND);
        Overtaking low = Overtaking.sweep(papers, Overtaking.low(papers), progress);
        // The paper's high satellite had about its day's largest s_vert, which another sky has at another time.
        Sighting highest = quiet.worstGeometry(HIGH_DEGREES);
        Overtaking high =
                Overtaking.sweep(Overtaking.tape(plan.day(), highest.timeNanos()), highest.satellite(), progress);

        List<GroundSettings> stations = new ArrayList<>(List.of(Equipment.GAST_C.station()));
        plan.gradientsMmPerKm().forEach(threat -> stations.add(ScreenedDay.station(threat, plan.tolerableMetres())));
        List<ScreenedDay> days =
                progress.map("the cost of screening", stations, station -> ScreenedDay.of(plan, station));

        Airfield airfield = PaperSetup.airfield(plan.stationMetres());
        Sighting worst = days.get(0).servedOrNext(quiet.worstGeometry(0));
        List<Aim> aims = List.of(
                new Aim(
                        "low",
                        new CleanApproach(plan.day(), airfield, papers.thresholdNanos(), SEARCH_SECONDS),
                        low.satellite()),
                new Aim(
                        "heaviest",
                        new CleanApproach(plan.day(), airfield, worst.timeNanos(), SEARCH_SECONDS),
                        worst.satellite()));
        SortedMap<Double, ThreatSearch.Screen> threats = new TreeMap<>();
        for (ScreenedDay day : days.subList(1, days.size())) {
            // Screening may refuse the day's heaviest satellite, so the search also aims at the heaviest that it
            // leaves.
            List<Aim> served = new ArrayList<>(aims);
            day.worstServed()
                    .ifPresent(seen -> served.add(new Aim(
                            "heaviest served",
                            new CleanApproach(plan.day(), airfield, seen.timeNanos(), SEARCH_SECONDS),
                            seen.satellite())));
            threats.put(
                    day.station().get(GroundSettings.THREAT_HIGH_MM_PER_KM),
                    new ThreatSearch.Screen(day.station(), served));
        }
        return new FrontStudy(
                plan, quiet, low, high, days, aims, ThreatSearch.run(aims, threats, plan.trials(), progress));
    }

    /** The quiet day under the station of a GAST C cell; empty for other equipment. */
    Optional<ScreenedDay> dayOf(ThreatSearch.Cell cell) {
        return switch (cell.equipment) {
            case GAST_C -> Optional.of(days.get(0));
            case GAST_C_SCREENED ->
                Optional.of(days.get(1 + plan.gradientsMmPerKm().indexOf(cell.gradientMmPerKm)));
            default -> Optional.empty();
        };
    }

    /** One for each equipment. */
    List<ThreatSearch.Cell> steepestCells() {
        return cells.subList(cells.size() - Equipment.values().length, cells.size());
    }

    /** Of the paper's sweep, at either elevation. */
    double maxRangeErrorMetres() {
        return Math.max(low.worst().worstMetres(), high.worst().worstMetres());
    }
}
