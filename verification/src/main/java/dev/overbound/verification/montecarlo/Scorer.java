package dev.overbound.verification.montecarlo;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.gbas.GbasSatelliteReport;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.status.GbasService;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Judges one receiver through one approach. Nothing is faulty, so every alert is a false one. */
final class Scorer {
    /** Tests of the core, which show only in a satellite's status. */
    private static final List<SatelliteStatus> SCREENS =
            List.of(SatelliteStatus.CYCLE_SLIP, SatelliteStatus.CODE_STEP, SatelliteStatus.EXCLUDED);

    private static final List<String> MONITOR_NAMES = List.of(Monitor.values()).stream()
            .map(monitor -> monitor.name().toLowerCase(Locale.ROOT))
            .toList();

    private final Airfield airfield;
    private final Score score = new Score();
    private final ContinuityWatch continuity = new ContinuityWatch(score.continuity);
    private final Set<String> tripped = new HashSet<>();

    Scorer(Airfield airfield) {
        this.airfield = airfield;
    }

    Score score() {
        return score;
    }

    void judge(GbasSolution solution, Vector3 truth) {
        score.epochs++;
        score.serving += Equipment.isServing(solution) ? 1 : 0;
        countAlerts(solution);
        continuity.watch(solution);
        if (Double.isNaN(solution.vplMetres())) {
            return;
        }
        Vector3 error = new Vector3().set(solution.position()).subtract(truth);
        double vertical = airfield.verticalMetres(error);
        double lateral = airfield.lateralMetres(error);
        double share = Math.max(
                Math.max(
                        Math.abs(vertical) / solution.vplMetres(),
                        Math.abs(lateral) / solution.lateral().levelMetres()),
                airfield.horizontalMetres(error) / solution.hplMetres());
        score.bounded++;
        score.misleading += share <= 1 ? 0 : 1;
        score.worstShare = Math.max(score.worstShare, share);

        // GAST D gives the 30 s position, and a σ for the 100 s one. D_V and D_L bound the step between them.
        for (int i = 0; i < solution.satelliteCount() && solution.service() == GbasService.GAST_D; i++) {
            GbasSatelliteReport satellite = solution.satellite(i);
            if (satellite.status() == SatelliteStatus.USED) {
                vertical -= satellite.sVert() * satellite.smoothingDifferenceMetres();
                lateral -= satellite.sLat() * satellite.smoothingDifferenceMetres();
            }
        }
        score.vertical.add(vertical / solution.vertical().sigmaMetres());
        score.lateral.add(lateral / solution.lateral().sigmaMetres());
    }

    private void countAlerts(GbasSolution solution) {
        Readings readings = solution.readings();
        for (Monitor monitor : Monitor.values()) {
            double threshold = readings.threshold(monitor);
            String name = MONITOR_NAMES.get(monitor.ordinal());
            if (Double.isNaN(threshold)) {
                tripped.remove(name);
            } else {
                count(name, readings.trips(monitor)).note(readings.statistic(monitor) / threshold);
            }
        }
        for (SatelliteStatus screen : SCREENS) {
            boolean any = false;
            for (int i = 0; i < solution.satelliteCount(); i++) {
                any |= solution.satellite(i).status() == screen;
            }
            count(screen.label(), any);
        }
    }

    private Score.Alerts count(String name, boolean trips) {
        Score.Alerts alerts = score.of(name);
        if (trips) {
            alerts.epochs++;
            alerts.trips += tripped.add(name) ? 1 : 0;
        } else {
            tripped.remove(name);
        }
        return alerts;
    }
}
