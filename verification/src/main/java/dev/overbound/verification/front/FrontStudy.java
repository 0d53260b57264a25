package dev.overbound.verification.front;

import dev.overbound.core.time.GpsTime;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.front.Front.Aim;
import dev.overbound.verification.slant.Progress;
import java.util.List;

/** The results of the whole study. */
record FrontStudy(
        Plan plan, QuietDay quiet, Overtaking low, Overtaking high, List<Aim> aims, List<ThreatSearch.Cell> cells) {
    private static final double HIGH_DEGREES = 50;

    /** Enough for the receiver to settle, and then for its slowest monitor to. */
    private static final int SEARCH_SECONDS = 500;

    /**
     * What to run.
     *
     * @param stationMetres from the threshold to the station, in the search
     * @param trials for each gradient and equipment
     */
    record Plan(StudyDay day, int hours, List<Double> gradientsMmPerKm, double stationMetres, int trials) {}

    static FrontStudy run(Plan plan, Progress progress) {
        QuietDay quiet = QuietDay.of(plan.day(), plan.hours(), progress);
        CleanApproach papers = Overtaking.tape(
                plan.day(), plan.day().approachNanos() + PaperSetup.APPROACH_SECONDS / 2 * GpsTime.SECOND);
        Overtaking low = Overtaking.sweep(papers, Overtaking.low(papers), progress);
        // The paper's high satellite had about its day's largest s_vert, which another sky has at another time.
        Sighting highest = quiet.worstGeometry(HIGH_DEGREES);
        Overtaking high =
                Overtaking.sweep(Overtaking.tape(plan.day(), highest.timeNanos()), highest.satellite(), progress);

        Airfield airfield = PaperSetup.airfield(plan.stationMetres());
        Sighting worst = quiet.worstGeometry(0);
        List<Aim> aims = List.of(
                new Aim(
                        "low",
                        new CleanApproach(plan.day(), airfield, papers.thresholdNanos(), SEARCH_SECONDS),
                        low.satellite()),
                new Aim(
                        "heaviest",
                        new CleanApproach(plan.day(), airfield, worst.timeNanos(), SEARCH_SECONDS),
                        worst.satellite()));
        return new FrontStudy(
                plan, quiet, low, high, aims, ThreatSearch.run(aims, plan.gradientsMmPerKm(), plan.trials(), progress));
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
