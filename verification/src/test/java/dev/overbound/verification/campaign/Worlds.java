package dev.overbound.verification.campaign;

import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.simulation.Draws;
import java.util.List;

/** Drawn worlds, made short so that a test is quick. */
final class Worlds {
    private Worlds() {}

    static Dice dice(long seed) {
        return new Dice(new Draws(seed));
    }

    /** At rest and at 1 Hz, with its faults from 20 s on, and 50 s in all. */
    static World brief(ServiceProfile service) {
        World drawn = World.drawn(new Subject(service), dice(1))
                .without(List.of("trajectory", "hold_s", "distance_km", World.FRONT))
                .with(World.RATE, "1")
                .with(World.DURATION, "50")
                .with("receiver.settle_s", "15");
        World world = new World(service, drawn.startNanos(), 20, drawn.keys());
        return world.hasStation() ? world.with("references", "2").with("ground.settle_s", "10") : world;
    }

    /** The same, but late enough for GAST D where there is a station. */
    static World serving(ServiceProfile service) {
        World world = brief(service);
        return world.hasStation()
                ? new World(
                        service,
                        world.startNanos(),
                        210,
                        world.with(World.DURATION, "240").keys())
                : world;
    }
}
