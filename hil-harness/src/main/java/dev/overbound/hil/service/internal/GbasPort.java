package dev.overbound.hil.service.internal;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;

/** The GBAS receiver's port. */
final class GbasPort implements ReceiverPort {
    private final GbasSettings settings;
    private final GbasSolution solution = new GbasSolution();
    private GbasReceiver receiver;

    /** Null for a single-frequency receiver. */
    private L5BlockDecoder l5;

    GbasPort(GbasSettings settings) {
        this.settings = settings;
        restart(false);
    }

    @Override
    public void restart(boolean warm) {
        receiver = new GbasReceiver(settings);
        l5 = settings.isOn(GbasSettings.DUAL_FREQUENCY) ? new L5BlockDecoder() : null;
    }

    @Override
    public GbasReceiver receiver() {
        return receiver;
    }

    @Override
    public GbasSolution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    @Override
    public void onBlock(long timeNanos, byte[] block, int length) {
        receiver.onBlock(timeNanos, block, length);
        if (l5 != null && l5.take(timeNanos, block, length, solution.stationId())) {
            receiver.onL5Corrections(l5.corrections());
        }
    }

    @Override
    public void onApproach(byte[] fasBlock, int channel) {
        receiver.tune(channel);
    }
}
