package dev.overbound.hil.replay;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.report.Setup;
import dev.overbound.hil.report.Setup.Origin;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything up to the receiver: the events with whatever watches them, and what is to be said of their source. */
record PreparedRun(Setup setup, Flight flight, WarningLog warnings) {
    static PreparedRun of(Scenario scenario, Settings settings, List<Fault> moreFaults, WarningLog warnings) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("scenario", scenario.name());
        Setup setup = new Setup(scenario.title(), settings, Origin.SIMULATED, Origin.EMULATED, true, inputs, Map.of());
        return new PreparedRun(setup, scenario.start(moreFaults, warnings), warnings);
    }

    /** The same run, whose report links to another. */
    PreparedRun linkedTo(String text, String relativePath) {
        Setup linked = new Setup(
                setup.title(),
                setup.settings(),
                setup.observations(),
                setup.corrections(),
                setup.hasTruth(),
                setup.inputs(),
                Map.of(text, relativePath));
        return new PreparedRun(linked, flight, warnings);
    }
}
