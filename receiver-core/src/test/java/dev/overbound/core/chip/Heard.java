package dev.overbound.core.chip;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import java.util.ArrayList;
import java.util.List;

/** A decoder, and copies of all that it has given. */
final class Heard implements ChipListener {
    record Frame(int band, int prn, long timeNanos, String bits) {}

    final ChipDecoder decoder = new ChipDecoder(this);
    final List<Epoch> epochs = new ArrayList<>();
    final List<Ephemeris> ephemerides = new ArrayList<>();
    final List<Frame> frames = new ArrayList<>();
    final List<Integer> leapSeconds = new ArrayList<>();
    final List<Vector3> antennas = new ArrayList<>();

    Heard feed(byte[]... pieces) {
        for (byte[] piece : pieces) {
            decoder.accept(piece, 0, piece.length);
        }
        return this;
    }

    long count(ChipNotice notice) {
        return decoder.count(notice);
    }

    Epoch epoch() {
        return epochs.get(epochs.size() - 1);
    }

    Ephemeris ephemeris() {
        return ephemerides.get(ephemerides.size() - 1);
    }

    /** One letter for each epoch: L where the satellite's L1 is locked, - where it is not, and a space without it. */
    String locks(Satellite satellite) {
        StringBuilder letters = new StringBuilder();
        for (Epoch epoch : epochs) {
            Measurement found = epoch.find(satellite);
            letters.append(found == null ? ' ' : found.l1().locked() ? 'L' : '-');
        }
        return letters.toString();
    }

    @Override
    public void onEpoch(Epoch epoch) {
        Epoch copy = new Epoch().start(epoch.timeNanos());
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = copy.add(epoch.get(i).satellite());
            measurement.l1().set(epoch.get(i).l1());
            measurement.l5().set(epoch.get(i).l5());
            if (epoch.get(i).isRepeated()) {
                copy.add(measurement.satellite());
            }
        }
        epochs.add(copy);
    }

    @Override
    public void onEphemeris(Ephemeris ephemeris) {
        ephemerides.add(new Ephemeris().set(ephemeris));
    }

    @Override
    public void onIonosphereUtc(IonosphereUtc parameters) {
        leapSeconds.add(parameters.leapSeconds);
    }

    @Override
    public void onLeapSeconds(int seconds) {
        leapSeconds.add(seconds);
    }

    @Override
    public void onL1Frame(int prn, long timeNanos, byte[] frame) {
        frames.add(new Frame(1, prn, timeNanos, Wire.bits(frame)));
    }

    @Override
    public void onL5Frame(int prn, long timeNanos, byte[] frame) {
        frames.add(new Frame(5, prn, timeNanos, Wire.bits(frame)));
    }

    @Override
    public void onAntenna(Vector3 ecefMetres) {
        antennas.add(new Vector3().set(ecefMetres));
    }
}
