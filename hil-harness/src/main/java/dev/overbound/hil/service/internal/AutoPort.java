package dev.overbound.hil.service.internal;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.multimode.MultiModeReceiver;
import dev.overbound.core.multimode.MultiModeSettings;
import dev.overbound.core.multimode.MultiModeSolution;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasReceiver;
import java.util.LinkedHashMap;
import java.util.Map;

/** The port of a multi-mode receiver that has every service. */
final class AutoPort implements ReceiverPort {
    // Constants, for the reason given in SbasPort.
    private static final String L5_FRAMES = "sbas_frames";
    private static final String L1_FRAMES = "l1_sbas_frames";

    private final AutoSettings settings;
    private GbasReceiver gbas;
    private DfmcReceiver dfmc;
    private L1SbasReceiver l1Sbas;
    private MultiModeReceiver receiver;
    private MultiModeSolution solution;

    /** Null unless GBAS takes L5 corrections. */
    private L5BlockDecoder l5;

    private int stationId;

    AutoPort(AutoSettings settings) {
        this.settings = settings;
        build();
    }

    private void build() {
        MultiModeSettings own = settings.multiMode();
        boolean anyOption = settings.isOn(DfmcSettings.HIGHER_ORDER) || settings.isOn(GbasSettings.DUAL_FREQUENCY);
        Tracker tracker = anyOption ? Tracker.sharedForEveryOption(own) : Tracker.shared(own);
        gbas = new GbasReceiver(settings.gbas(), tracker);
        dfmc = new DfmcReceiver(settings.dfmc(), tracker);
        l1Sbas = new L1SbasReceiver(settings.l1Sbas(), tracker);
        AutonomousReceiver autonomous = new AutonomousReceiver(settings.autonomous(), tracker);
        receiver = new MultiModeReceiver(own, tracker, gbas, dfmc, l1Sbas, autonomous);
        solution = receiver.newSolution();
        l5 = settings.isOn(GbasSettings.DUAL_FREQUENCY) ? new L5BlockDecoder() : null;
        stationId = 0;
    }

    /** Nothing reaches a receiver while its power is off, so what it saves now is what it had when that went. */
    @Override
    public void restart(boolean warm) {
        byte[] saved = new byte[receiver.savedLength()];
        int length = receiver.save(saved);
        build();
        if (warm) {
            receiver.restore(saved, length);
        }
    }

    @Override
    public MultiModeReceiver receiver() {
        return receiver;
    }

    @Override
    public MultiModeSolution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        if (solution.serviceSolution() instanceof GbasSolution) {
            stationId = ((GbasSolution) solution.serviceSolution()).stationId();
        }
        return solution;
    }

    @Override
    public MultiModeSolution predict(long timeNanos, Vector3 ecefMetres) {
        receiver.predict(timeNanos, ecefMetres, solution);
        return solution;
    }

    @Override
    public void onFrame(int prn, long timeNanos, byte[] frame) {
        dfmc.onFrame(prn, timeNanos, frame);
    }

    @Override
    public void onL1Frame(int prn, long timeNanos, byte[] frame) {
        l1Sbas.onFrame(prn, timeNanos, frame);
    }

    @Override
    public void onBlock(long timeNanos, byte[] block, int length) {
        gbas.onBlock(timeNanos, block, length);
        if (l5 != null && l5.take(timeNanos, block, length, stationId)) {
            gbas.onL5Corrections(l5.corrections());
        }
    }

    @Override
    public void onApproach(byte[] fasBlock, int channel) {
        if (channel == NO_CHANNEL) {
            receiver.onApproach(fasBlock);
        } else {
            receiver.tune(channel);
        }
    }

    /** A band on which no frame came is left out. */
    @Override
    public Map<String, Map<String, Long>> counters() {
        Map<String, Map<String, Long>> groups = new LinkedHashMap<>();
        groups.put(L5_FRAMES, SbasPort.frameCounts(dfmc));
        groups.put(L1_FRAMES, SbasPort.frameCounts(l1Sbas));
        groups.values().removeIf(Map::isEmpty);
        return groups;
    }
}
