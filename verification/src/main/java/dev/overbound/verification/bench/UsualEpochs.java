package dev.overbound.verification.bench;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.service.internal.AutoSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasSettings;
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

    static Workload l1Sbas() {
        return steady(L1SbasSettings.approach(), new BenchFlight(10, 0, 1).withL1Sbas());
    }

    static Workload autonomous() {
        return steady(AutonomousSettings.defaults(), new BenchFlight(10, 10, 1).withKlobuchar());
    }

    static Workload multiMode() {
        return steady(
                AutoSettings.defaults(),
                new BenchFlight(10, 10, 1).withKlobuchar().withDfmc().withL1Sbas());
    }

    static Workload everyService() {
        return steady(
                AutoSettings.defaults().with(GbasSettings.DUAL_FREQUENCY, 1),
                new BenchFlight(12, 8, 0.5)
                        .withKlobuchar()
                        .withDfmc()
                        .withL1Sbas()
                        .withStation());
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
