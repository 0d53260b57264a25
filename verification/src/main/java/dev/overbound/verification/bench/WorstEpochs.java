package dev.overbound.verification.bench;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.setting.BoundSettings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.hil.service.internal.AutoSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasSettings;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.List;

/** Builds the costliest epochs that could be constructed. Each is a cold start on full channels, with faults. */
final class WorstEpochs {
    /** Past the emulator's time-out of a correction for approach, and well within that for en route. */
    private static final int STALE_SECONDS = 250;

    private static final String STEP = "range-step at=20 size=3000 signal=code band=";
    private static final double UNSMOOTHED_NOISE_METRES = 0.5;

    private WorstEpochs() {}

    /**
     * Two of the 40 ranges are faulty, so that every exclusion fails. The receiver solves three times: with its source,
     * with another, and with the first again en route, where one more correction is valid.
     */
    static WorstCase dfmc() {
        List<Event> events =
                withSecondSources(new BenchFlight(20, 20, 1).withDfmc().events());
        return coldStart(DfmcSettings.approach(), events, "G01", "G01,G02");
    }

    /**
     * Of the 36 satellites that a pair of messages can correct, one has a faulty range to exclude, and no subset meets
     * the geometry limit. After the whole search, a bad L5 code trips the dual-frequency monitor, so that all is solved
     * again free of the ionosphere, with a second exclusion.
     */
    static WorstCase gastD() {
        List<Event> events = new BenchFlight(36, 4, 0.5).withStation().events();
        return coldStart(unmeetable(GbasSettings.gastD()), events, "G01", "G01,G02");
    }

    /** As for DFMC, on the 20 GPS satellites that the service has room for. */
    static WorstCase l1Sbas() {
        List<Event> events = withSecondSources(
                new BenchFlight(20, 20, 1).withKlobuchar().withL1Sbas().events());
        return coldStart(L1SbasSettings.approach(), events, "G01,G02", "");
    }

    /**
     * Two of the 40 dual-frequency ranges are faulty, so that both candidates for exclusion are tested and fail. On L1
     * only one is, which is excluded, and the rest are tested again and bounded.
     */
    static WorstCase autonomous() {
        List<Event> events = new BenchFlight(20, 20, 1).withKlobuchar().events();
        return coldStart(AutonomousSettings.defaults(), events, "G01", "G01,G02");
    }

    /**
     * Every service goes its longest way and fails, so that all four are solved. The faults are those of GAST D's worst
     * epoch, with one more on L5 that spoils its last exclusion, and one on L1 of a satellite that the station does not see.
     */
    static WorstCase multiMode() {
        List<Event> events = withSecondSources(new BenchFlight(20, 20, 0.5)
                .withKlobuchar()
                .withDfmc()
                .withL1Sbas()
                .withStation()
                .withFault("lost-satellite at=0 sat=G20 on=ground")
                .events());
        return coldStart(unmeetable(AutoSettings.defaults()), events, "G01,G20", "G01,G02,G04");
    }

    private static Settings unmeetable(Settings gastD) {
        return gastD.with(GbasSettings.DUAL_FREQUENCY, 1)
                .with(MonitorSettings.SVERT, 0.01)
                .with(BoundSettings.NOISE_FLOOR_METRES, UNSMOOTHED_NOISE_METRES);
    }

    /** On each band two sources send the same frames. Those of L5 let the correction of G03 go stale. */
    private static List<Event> withSecondSources(List<Event> events) {
        long staleFromNanos = events.get(events.size() - 1).timeNanos() - STALE_SECONDS * GpsTime.SECOND;
        List<Event> twoSources = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof Event.L1SbasFrame sent) {
                twoSources.add(sent);
                twoSources.add(new Event.L1SbasFrame(sent.timeNanos(), sent.prn() - 1, sent.frame()));
            } else if (!(event instanceof Event.SbasFrame sent)) {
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

    /** The receiver tracks no satellite until the last epoch, in which the codes of these are 3 km out. */
    private static WorstCase coldStart(Settings settings, List<Event> events, String onL1, String onL5) {
        List<String> faults = new ArrayList<>(List.of("lost-epochs at=0 for=19.9 empty=yes"));
        faults.add(STEP + "l1 sat=" + onL1);
        if (!onL5.isEmpty()) {
            faults.add(STEP + "l5 sat=" + onL5);
        }
        return WorstCase.atTheEndOf(events, settings, faults);
    }
}
