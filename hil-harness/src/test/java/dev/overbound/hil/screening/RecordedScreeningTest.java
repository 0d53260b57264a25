package dev.overbound.hil.screening;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.SlipDetector;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.observation.Observation;
import dev.overbound.hil.format.observation.ObservationEpoch;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.observation.Tracking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core's screening on whole days of real GPS L1 and L2 at 30 s. */
class RecordedScreeningTest {
    private static final int INTERVAL_SECONDS = 30;
    private static final int SETTLING_SAMPLES = 360 / INTERVAL_SECONDS;
    private static final int SAMPLES_BETWEEN_SLIPS = 40;
    private static final double L1_METRES = Wgs84.LIGHT_METRES_PER_SECOND / FrequencyPair.L1_HERTZ;
    private static final double MILLISECOND_METRES = Wgs84.LIGHT_METRES_PER_SECOND / 1000;

    private static List<ObservationEpoch> read(String name) {
        try (ObservationReader reader =
                ObservationReader.open(List.of(SharedData.path(name)), SignalPlan.GPS_L1_L2, warning -> {})) {
            return Stream.generate(reader::next)
                    .takeWhile(epoch -> epoch != null)
                    .toList();
        }
    }

    /** Runs of one satellite with both frequencies, no missing epoch and no reported loss of lock. */
    private static List<List<Observation>> arcs(List<ObservationEpoch> epochs) {
        List<List<Observation>> arcs = new ArrayList<>();
        Map<Satellite, List<Observation>> open = Map.of();
        long lastNanos = 0;
        for (ObservationEpoch epoch : epochs) {
            boolean follows = epoch.timeNanos() - lastNanos <= (INTERVAL_SECONDS + 1) * GpsTime.SECOND;
            Map<Satellite, List<Observation>> continued = new HashMap<>();
            for (Observation sample : epoch.observations()) {
                if (sample.first().isComplete() && sample.second().isComplete()) {
                    List<Observation> arc = open.get(sample.satellite());
                    if (arc == null
                            || !follows
                            || !sample.first().locked()
                            || !sample.second().locked()) {
                        arc = new ArrayList<>();
                        arcs.add(arc);
                    }
                    arc.add(sample);
                    continued.put(sample.satellite(), arc);
                }
            }
            open = continued;
            lastNanos = epoch.timeNanos();
        }
        return arcs;
    }

    /**
     * Puts a slip in at every so many samples, and gives the share of those that raise an alarm. It counts only samples
     * that come at least {@code leastAge} after the start of their arc, or the last alarm.
     */
    private static double alarmShare(List<List<Observation>> arcs, int every, double slipMetres, int leastAge) {
        int intervals = 0;
        int alarms = 0;
        for (List<Observation> arc : arcs) {
            SlipDetector detector = new SlipDetector(FrequencyPair.L1_L2);
            int start = 0;
            for (int n = 0; n < arc.size(); n++) {
                Tracking l1 = arc.get(n).first();
                Tracking l2 = arc.get(n).second();
                double carrier = l1.carrierMetres() + Math.floorDiv(n, every) * slipMetres;
                boolean alarm = detector.update(
                        INTERVAL_SECONDS, l1.codeMetres(), carrier, l2.codeMetres(), l2.carrierMetres());
                if (n - start >= leastAge && n % every == 0) {
                    intervals++;
                    alarms += alarm ? 1 : 0;
                }
                start = alarm ? n : start;
            }
        }
        return (double) alarms / intervals;
    }

    /** Some alarms on the untouched recording may be real. Most come from the code's noise, as a satellite rises. */
    // [utest->req~core.storm-is-no-slip~1]
    @ParameterizedTest
    @CsvSource({"storm-2003-303/amc23030.03o.gz", "storm-2003-303/garl3030.03o.gz"})
    void aStormSeldomLooksLikeASlipAndSeldomHidesOne(String name) {
        List<List<Observation>> arcs = arcs(read(name));
        double untouched = alarmShare(arcs, 1, 0, 1);
        double settled = alarmShare(arcs, 1, 0, SETTLING_SAMPLES);
        double oneCycle = alarmShare(arcs, SAMPLES_BETWEEN_SLIPS, L1_METRES, 1);
        double threeCycles = alarmShare(arcs, SAMPLES_BETWEEN_SLIPS, 3 * L1_METRES, 1);
        System.out.printf(
                Locale.ROOT,
                "%s: alarms in %.2f %% of intervals, %.2f %% of settled ones; found %.1f %% of 1 cycle, %.1f %% of 3%n",
                name,
                100 * untouched,
                100 * settled,
                100 * oneCycle,
                100 * threeCycles);

        assertThat(untouched).isLessThan(0.015);
        assertThat(settled).isLessThan(0.005);
        assertThat(oneCycle).isGreaterThan(0.85);
        assertThat(threeCycles).isGreaterThan(0.99);
    }

    /** This receiver steps its time tags, codes and carriers together. The second case takes it out of the carriers. */
    // [utest->req~core.clock-step~2]
    @Test
    void noneOf43ClockStepsRestartsAFilter() {
        List<ObservationEpoch> epochs = read("formats/htv13450.04o.gz");
        assertThat(restartsAndSteps(epochs, false)).containsExactly(0, 43);
        assertThat(restartsAndSteps(epochs, true)).containsExactly(0, 43);
    }

    private static int[] restartsAndSteps(List<ObservationEpoch> epochs, boolean steadyCarriers) {
        ChannelBank bank = ChannelBank.forGps(new PlainSettings(), Smoother.l1(100));
        long firstNanos = epochs.get(0).timeNanos();
        Set<Satellite> tracked = Set.of();
        long lastMilliseconds = 0;
        int restarts = 0;
        int steps = 0;
        for (ObservationEpoch recorded : epochs) {
            long sinceFirst = recorded.timeNanos() - firstNanos;
            long milliseconds = Math.round(GpsTime.nearest(0, sinceFirst, GpsTime.SECOND) / 1e6);
            Epoch epoch = recorded.toEpoch();
            for (int i = 0; i < epoch.size() && steadyCarriers; i++) {
                Signal l1 = epoch.get(i).l1();
                double carrier = l1.carrierMetres() - milliseconds * MILLISECOND_METRES;
                l1.set(l1.codeMetres(), carrier, l1.cn0DbHz(), l1.locked());
            }
            assertThat(bank.update(epoch)).isTrue();
            if (milliseconds != lastMilliseconds) {
                steps++;
                for (Observation sample : recorded.observations()) {
                    boolean unbroken = tracked.contains(sample.satellite())
                            && sample.first().locked();
                    restarts += unbroken
                                    && Double.isNaN(
                                            bank.channel(sample.satellite()).carrierChangeMetres())
                            ? 1
                            : 0;
                }
            }
            lastMilliseconds = milliseconds;
            tracked = recorded.observations().stream()
                    .filter(sample -> sample.first().isComplete())
                    .map(Observation::satellite)
                    .collect(Collectors.toSet());
        }
        return new int[] {restarts, steps};
    }
}
