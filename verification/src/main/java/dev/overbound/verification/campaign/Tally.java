package dev.overbound.verification.campaign;

/**
 * The sum of some runs.
 *
 * @param servedRuns those that offered a service after their first fault, and so could have misled
 * @param epochs judged since each run's first fault
 * @param worstRatio the largest error in service, over its protection level, until a run first misled
 */
record Tally(long runs, long servedRuns, long misleadingRuns, long epochs, long epochsInService, double worstRatio) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);

    static Tally of(Outcome outcome) {
        return new Tally(
                1,
                outcome.epochsInService() > 0 ? 1 : 0,
                outcome.misleads() ? 1 : 0,
                outcome.epochs(),
                outcome.epochsInService(),
                outcome.worstRatio());
    }

    Tally plus(Tally other) {
        return new Tally(
                runs + other.runs,
                servedRuns + other.servedRuns,
                misleadingRuns + other.misleadingRuns,
                epochs + other.epochs,
                epochsInService + other.epochsInService,
                Math.max(worstRatio, other.worstRatio));
    }
}
