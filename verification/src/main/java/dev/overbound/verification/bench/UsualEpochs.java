package dev.overbound.verification.bench;

import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcSettings;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the workloads in which a settled receiver uses every satellite and meets no fault. */
final class UsualEpochs {
    private UsualEpochs() {}

    static Workload dfmc() {
        return steady(DfmcSettings.approach(), new BenchFlight(10, 10, 1).withDfmc());
    }

    static Workload gastD() {
        return steady(
                GbasSettings.gastD().with(GbasSettings.DUAL_FREQUENCY, 1), new BenchFlight(12, 0, 0.5).withStation());
    }

    private static Workload steady(Settings settings, BenchFlight flight) {
        List<Event> events = flight.events();
        int[] epochs = IntStream.range(0, events.size())
                .filter(i -> events.get(i) instanceof Event.Aircraft)
                .toArray();
        int from = epochs[epochs.length - 1 - Workload.TIMED_EPOCHS] + 1;
        return new Workload(settings, events.subList(0, from), events.subList(from, events.size()));
    }
}
