package dev.overbound.hil.service.internal;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.autonomous.AutonomousSolution;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;

/** The autonomous receiver's port. A warm start keeps Klobuchar's coefficients, as firmware would store them. */
final class AutonomousPort implements ReceiverPort {
    private final AutonomousSettings settings;
    private final AutonomousSolution solution = new AutonomousSolution();
    private AutonomousReceiver receiver;

    AutonomousPort(AutonomousSettings settings) {
        this.settings = settings;
        receiver = new AutonomousReceiver(settings);
    }

    @Override
    public void restart(boolean warm) {
        AutonomousReceiver before = receiver;
        receiver = new AutonomousReceiver(settings);
        if (warm) {
            receiver.onIonosphereUtc(before.tracker().ionosphereUtc());
        }
    }

    @Override
    public AutonomousReceiver receiver() {
        return receiver;
    }

    @Override
    public AutonomousSolution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    @Override
    public AutonomousSolution predict(long timeNanos, Vector3 ecefMetres) {
        receiver.predict(timeNanos, ecefMetres, solution);
        return solution;
    }
}
