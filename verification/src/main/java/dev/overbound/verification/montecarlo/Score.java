package dev.overbound.verification.montecarlo;

import java.util.Map;
import java.util.TreeMap;

/** What one receiver did over some approaches. */
final class Score {
    final Spread vertical = new Spread();
    final Spread lateral = new Spread();

    final Continuity continuity = new Continuity();

    /** By the name of a monitor, or of a satellite's status. */
    final Map<String, Alerts> alerts = new TreeMap<>();

    /** Every epoch after the settling time. */
    long epochs;

    long bounded;
    long serving;
    long misleading;

    /** The largest error as a share of its protection level. */
    double worstShare;

    /** One monitor's record. A trip counts once, however long it lasts. */
    static final class Alerts {
        long trips;
        long epochs;

        /** The largest statistic as a share of its threshold; NaN for a test that reports none. */
        double nearestShare = Double.NaN;

        void note(double share) {
            nearestShare = Double.isNaN(nearestShare) || share > nearestShare ? share : nearestShare;
        }
    }

    Alerts of(String monitor) {
        return alerts.computeIfAbsent(monitor, name -> new Alerts());
    }

    void add(Score other) {
        vertical.add(other.vertical);
        lateral.add(other.lateral);
        continuity.add(other.continuity);
        epochs += other.epochs;
        bounded += other.bounded;
        serving += other.serving;
        misleading += other.misleading;
        worstShare = Math.max(worstShare, other.worstShare);
        other.alerts.forEach((name, theirs) -> {
            Alerts ours = of(name);
            ours.trips += theirs.trips;
            ours.epochs += theirs.epochs;
            ours.note(theirs.nearestShare);
        });
    }

    boolean passes() {
        return misleading == 0 && vertical.sigma() <= 1 && lateral.sigma() <= 1;
    }
}
