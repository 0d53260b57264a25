package dev.overbound.hil.replay;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ReceiverPort;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.Map;

/** A receiver that answers each epoch with a prediction for one place, whatever was measured. */
final class Predictor implements Target {
    private final ReceiverPort port;
    private final Target target;
    private final Vector3 place;

    Predictor(Settings settings, Vector3 place) {
        port = Profiles.newPort(settings);
        target = Target.around(port);
        this.place = place;
    }

    @Override
    public Solution accept(Event event) {
        return event instanceof Event.Aircraft ? port.predict(event.timeNanos(), place) : target.accept(event);
    }

    @Override
    public Map<String, Map<String, Long>> counters() {
        return port.counters();
    }
}
