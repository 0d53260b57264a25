package dev.overbound.hil.recording.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.LinkedHashMap;
import java.util.Map;

/** The events that {@link RecordedInputs} makes of a chip's log alone, without its reading ahead. */
public final class LiveInputs extends Stage {
    private final Map<String, String> inputs;
    private final Vector3 truth;
    private boolean anyFrame;

    private LiveInputs(EventSource events, Vector3 truth, Map<String, String> inputs) {
        super(events);
        this.truth = truth;
        this.inputs = inputs;
    }

    /** Takes the truth and the approach from the request, and reads nothing yet. */
    public static LiveInputs of(String name, EventSource log, RecordingRequest request, ServiceProfile service) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("source", name);
        inputs.put("observations", request.first(Role.OBS).text());
        Vector3 truth = null;
        if (request.has(Role.TRUTH)) {
            Given given = request.first(Role.TRUTH);
            truth = Values.position(given.where(), given.text());
            inputs.put("truth", RecordedInputs.format(truth));
        }
        return new LiveInputs(
                Approaches.withSbasApproach(LogFrames.takenBy(service, log), request, inputs), truth, inputs);
    }

    /** Whether there are corrections is known only for the events so far. */
    public RunSources sources(boolean simulated) {
        return new RunSources(simulated, anyFrame, false, false, truth != null, null, inputs);
    }

    @Override
    protected void take(Event event) {
        anyFrame |= event instanceof Event.AnySbasFrame;
        emit(event instanceof Event.Aircraft aircraft ? new Event.Aircraft(aircraft.epoch(), truth) : event);
    }
}
