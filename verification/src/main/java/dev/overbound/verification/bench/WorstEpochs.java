package dev.overbound.verification.bench;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.List;

/** Builds the costliest epochs that could be constructed. Each is a cold start on full channels, with faults. */
final class WorstEpochs {
    /** Past the emulator's time-out of a correction for approach, and well within that for en route. */
    private static final int STALE_SECONDS = 250;

    private static final double FAULT_METRES = 3000;
    private static final double UNSMOOTHED_NOISE_METRES = 0.5;

    private WorstEpochs() {}

    /**
     * Two of the 40 ranges are faulty, so that every exclusion fails. The receiver solves three times: with its source,
     * with another, and with the first again en route, where one more correction is valid.
     */
    static Workload dfmc() {
        return coldStart(
                DfmcSettings.approach(),
                withSecondSource(new BenchFlight(20, 20, 1).withDfmc().events()));
    }

    /**
     * Of the 36 satellites that a pair of messages can correct, one has a faulty range to exclude, and no subset meets
     * the geometry limit. After the whole search, a bad L5 code trips the dual-frequency monitor, so that all is solved
     * again free of the ionosphere, with a second exclusion.
     */
    static Workload gastD() {
        Settings unmeetable = GbasSettings.gastD()
                .with(GbasSettings.DUAL_FREQUENCY, 1)
                .with(MonitorSettings.SVERT, 0.01)
                .with(BoundSettings.NOISE_FLOOR_METRES, UNSMOOTHED_NOISE_METRES);
        return coldStart(unmeetable, new BenchFlight(36, 4, 0.5).withStation().events());
    }

    /** Both sources send the same frames, and let the correction of G03 go stale. */
    private static List<Event> withSecondSource(List<Event> events) {
        long staleFromNanos = events.get(events.size() - 1).timeNanos() - STALE_SECONDS * GpsTime.SECOND;
        List<Event> twoSources = new ArrayList<>();
        for (Event event : events) {
            if (!(event instanceof Event.SbasFrame sent)) {
                twoSources.add(event);
            } else if (sent.timeNanos() < staleFromNanos || !correctsG03(sent.frame())) {
                twoSources.add(sent);
                twoSources.add(new Event.SbasFrame(sent.timeNanos(), sent.prn() - 1, sent.frame()));
            }
        }
        return twoSources;
    }

    private static boolean correctsG03(byte[] frame) {
        return Frame.TYPE.count(frame) == CorrectionMessage.TYPE && CorrectionMessage.SLOT.count(frame) == 3;
    }

    /**
     * The receiver hears every message, and tracks no satellite until the last epoch. In that, the first satellite is
     * faulty on both bands, and the second on L5.
     */
    private static Workload coldStart(Settings settings, List<Event> events) {
        Event.Aircraft last = (Event.Aircraft) events.remove(events.size() - 1);
        Epoch epoch = last.epoch();
        List.of(epoch.get(0).l1(), epoch.get(0).l5(), epoch.get(1).l5()).forEach(WorstEpochs::spoil);
        events.removeIf(event -> (event instanceof Event.Aircraft || event instanceof Event.VdbBlock)
                && last.timeNanos() - event.timeNanos() > 20 * GpsTime.SECOND);
        for (Event event : events) {
            if (event instanceof Event.Aircraft aircraft) {
                aircraft.epoch().start(aircraft.timeNanos());
            }
        }
        return new Workload(
                settings.with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.CHANNELS, 40),
                events,
                List.of(last));
    }

    private static void spoil(Signal signal) {
        signal.set(signal.codeMetres() + FAULT_METRES, signal.carrierMetres(), signal.cn0DbHz(), true);
    }
}
