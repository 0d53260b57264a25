package dev.overbound.hil.chip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipListener;
import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a damaged copy of a real log gives, the log itself gives too. */
class DamagedLogsTest {
    @ParameterizedTest
    @ValueSource(strings = {"streams/hiroshima-f9p.ubx.gz", "streams/leuven.sbf.gz", "streams/hiroshima-oem7.rtcm3.gz"})
    void damageLosesMeasurementsAndChangesNone(String name) {
        check(name, 3);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "boulder-2025-240/walk.ubx.gz",
                "kharkiv-2020-209/egnos.ubx.gz",
                "tokyo-2026-162/g5.sbf.gz",
                "stromlo-2018-195/str1.rtcm3.gz",
                "stromlo-2018-195/str2.rtcm3.gz"
            })
    void norInTheLongLogs(String name) {
        check(name, 10);
    }

    private static void check(String name, int seeds) {
        byte[] bytes = Logs.bytes(name);
        // With the week given, the clean log has every epoch that a damaged one can.
        Found clean = new Found(bytes, GpsTime.week(new Found(bytes, 0).firstNanos - 60 * GpsTime.SECOND));
        Set<String> sound = new HashSet<>(clean.facts);
        for (int seed = 1; seed <= seeds; seed++) {
            Found damaged = new Found(Logs.damaged(bytes, seed), 0);

            assertThat(damaged.decoder.count(ChipNotice.BAD_FRAME)).isPositive();
            assertThat(damaged.facts.size()).isBetween(clean.facts.size() / 10, clean.facts.size() - 1);
            assertThat(damaged.facts.stream()
                            .filter(fact -> !sound.contains(fact))
                            .limit(5))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(damaged.locks.stream()
                            .filter(lock -> !clean.isUnbroken(lock))
                            .limit(5))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    /** A claim that a carrier ran without a break between two epochs. */
    private record Lock(String signal, long fromNanos, long toNanos) {}

    private static final class Found implements ChipListener {
        private final ChipDecoder decoder = new ChipDecoder(this);
        private final List<String> facts = new ArrayList<>();
        private final List<Lock> locks = new ArrayList<>();
        private final Map<String, Long> lastCarriers = new HashMap<>();

        /** For each signal and time, when its unbroken carrier began. */
        private final Map<String, Long> arcs = new HashMap<>();

        private long firstNanos;

        Found(byte[] bytes, int week) {
            decoder.setWeek(week);
            decoder.accept(bytes, 0, bytes.length);
            decoder.finish();
        }

        boolean isUnbroken(Lock lock) {
            return arcs.get(lock.signal + lock.toNanos) <= lock.fromNanos;
        }

        @Override
        public void onEpoch(Epoch epoch) {
            firstNanos = firstNanos == 0 ? epoch.timeNanos() : firstNanos;
            for (int i = 0; i < epoch.size(); i++) {
                Measurement measurement = epoch.get(i);
                note(measurement.satellite() + " L1 ", epoch.timeNanos(), measurement.l1());
                note(measurement.satellite() + " L5 ", epoch.timeNanos(), measurement.l5());
            }
        }

        private void note(String name, long timeNanos, Signal signal) {
            if (!Double.isNaN(signal.codeMetres()) || !Double.isNaN(signal.carrierMetres())) {
                facts.add(name + timeNanos + " " + Logs.text(signal));
            }
            if (!Double.isNaN(signal.carrierMetres())) {
                Long before = lastCarriers.put(name, timeNanos);
                arcs.put(name + timeNanos, signal.locked() ? arcs.get(name + before) : timeNanos);
                if (signal.locked()) {
                    locks.add(new Lock(name, before, timeNanos));
                }
            }
        }

        /** It takes a field from each page. The health is left out, since a lost I/NAV word delays that of E1. */
        @Override
        public void onEphemeris(Ephemeris ephemeris) {
            facts.add(ephemeris.satellite + " " + ephemeris.orbitTimeNanos + " " + ephemeris.issueOfData + " "
                    + ephemeris.clockBiasSeconds + " " + ephemeris.meanAnomalyRadians + " "
                    + ephemeris.inclinationRadians + " " + ephemeris.cicRadians);
        }

        @Override
        public void onL1Frame(int prn, long timeNanos, byte[] frame) {
            facts.add(prn + " " + timeNanos + " " + HexFormat.of().formatHex(frame));
        }
    }
}
