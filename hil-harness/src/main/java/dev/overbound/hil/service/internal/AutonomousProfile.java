package dev.overbound.hil.service.internal;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.autonomous.AutonomousSolution;
import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.Operation;
import java.util.Arrays;
import java.util.List;

/** Autonomous integrity, which takes no corrections. */
final class AutonomousProfile extends ServiceProfile {
    AutonomousProfile() {
        super("autonomous", "Autonomous integrity", 4, Signals.ANY);
    }

    @Override
    public Settings defaults() {
        return AutonomousSettings.defaults();
    }

    @Override
    public boolean isFor(Settings settings) {
        return settings instanceof AutonomousSettings;
    }

    @Override
    public ReceiverPort newPort(Settings settings) {
        return new AutonomousPort((AutonomousSettings) settings);
    }

    @Override
    public Solution blankSolution() {
        return new AutonomousSolution();
    }

    @Override
    public boolean predicts() {
        return true;
    }

    @Override
    public boolean takesIonosphere() {
        return true;
    }

    @Override
    public List<Level> levels() {
        return Arrays.asList(Level.EN_ROUTE, Level.TERMINAL, Level.NPA);
    }

    @Override
    public Level aim() {
        return Level.NPA;
    }

    @Override
    public double aimHalMetres() {
        return Operation.NON_PRECISION.halMetres();
    }

    @Override
    public List<String> satelliteColumns() {
        return Arrays.asList("sigma_tropo_m", "sigma_air_m", "sigma_accuracy_m");
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        if (reason == AutonomousStatus.NO_KLOBUCHAR) {
            return "on L1 alone a bound needs Klobuchar's coefficients; give a navigation file that has them";
        }
        return reason == AutonomousStatus.NO_REDUNDANCY
                ? "with no corrections a bound needs at least five GPS satellites, so that they can check each other"
                : null;
    }

    @Override
    public boolean isUsual(Status satelliteStatus) {
        return satelliteStatus == AutonomousStatus.NOT_GPS || satelliteStatus == SatelliteStatus.NO_L5;
    }
}
