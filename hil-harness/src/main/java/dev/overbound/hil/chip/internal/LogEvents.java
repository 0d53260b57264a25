package dev.overbound.hil.chip.internal;

import dev.overbound.core.chip.ChipListener;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Copies what a decoder finds into a queue of events, in the stream's order, with epochs in rising order of time. */
final class LogEvents implements ChipListener {
    /** An epoch this far ahead of the one before it is not believed if the next one goes back behind it. */
    private static final long JUMP_NANOS = 60 * GpsTime.SECOND;

    /** Marked points are between these distances from the Earth's centre. A station with no survey sends zeros. */
    private static final double LEAST_RADIUS_METRES = 6.3e6;

    private static final double MOST_RADIUS_METRES = 6.4e6;

    final Queue<Event> queue = new ArrayDeque<>();

    long firstNanos = GpsTime.NEVER;
    long lastNanos = GpsTime.NEVER;
    long epochs;
    long skippedEpochs;
    boolean hasL1Frames;
    boolean hasL5Frames;
    Vector3 antenna;
    boolean antennaMoved;

    /** The ephemerides that came before any epoch could date them, by satellite and t_oe. */
    private final Map<List<Long>, Ephemeris> early = new LinkedHashMap<>();

    /** The signals that may have reported a loss of lock in an epoch that was skipped. */
    private final BitSet doubted = new BitSet();

    private long beforeLastNanos = GpsTime.NEVER;

    @Override
    public void onEpoch(Epoch epoch) {
        long timeNanos = epoch.timeNanos();
        boolean afterFalseJump = epochs > 1 && timeNanos > beforeLastNanos && lastNanos - timeNanos > JUMP_NANOS;
        if (timeNanos <= lastNanos && !afterFalseJump) {
            skippedEpochs++;
            doubted.set(0, 2 * Satellite.COUNT);
            return;
        }
        firstNanos = epochs++ == 0 ? timeNanos : firstNanos;
        beforeLastNanos = lastNanos;
        lastNanos = timeNanos;
        releaseEarly();
        queue.add(new Event.Aircraft(copyOf(epoch), null));
    }

    @Override
    public void onEphemeris(Ephemeris ephemeris) {
        early.put(
                List.of((long) ephemeris.satellite.index(), ephemeris.orbitTimeNanos), new Ephemeris().set(ephemeris));
        if (epochs > 0) {
            releaseEarly();
        }
    }

    @Override
    public void onIonosphereUtc(IonosphereUtc parameters) {
        queue.add(new Event.Ionosphere(parameters.receivedNanos, new IonosphereUtc().set(parameters)));
    }

    @Override
    public void onL1Frame(int prn, long timeNanos, byte[] frame) {
        hasL1Frames = true;
        queue.add(new Event.L1SbasFrame(timeNanos, prn, frame.clone()));
    }

    @Override
    public void onL5Frame(int prn, long timeNanos, byte[] frame) {
        hasL5Frames = true;
        queue.add(new Event.SbasFrame(timeNanos, prn, frame.clone()));
    }

    @Override
    public void onAntenna(Vector3 ecefMetres) {
        if (antenna != null) {
            antennaMoved |= antenna.distanceTo(ecefMetres) > 0.001;
        } else if (ecefMetres.length() >= LEAST_RADIUS_METRES && ecefMetres.length() <= MOST_RADIUS_METRES) {
            antenna = new Vector3().set(ecefMetres);
        }
    }

    /** A stream with no epoch at all has only an ephemeris's own time to give it. */
    void releaseEarly() {
        for (Ephemeris ephemeris : early.values()) {
            queue.add(new Event.Navigation(epochs > 0 ? lastNanos : ephemeris.orbitTimeNanos, ephemeris));
        }
        early.clear();
    }

    private Epoch copyOf(Epoch epoch) {
        Epoch copy = new Epoch().start(epoch.timeNanos());
        for (int i = 0; i < epoch.size(); i++) {
            Measurement from = epoch.get(i);
            Measurement to = copy.add(from.satellite());
            copy(from.l1(), to.l1(), 2 * from.satellite().index());
            copy(from.l5(), to.l5(), 2 * from.satellite().index() + 1);
            if (from.isRepeated()) {
                copy.add(from.satellite());
            }
        }
        return copy;
    }

    private void copy(Signal from, Signal to, int index) {
        to.set(from.codeMetres(), from.carrierMetres(), from.cn0DbHz(), from.locked() && !doubted.get(index));
        if (!Double.isNaN(from.carrierMetres())) {
            doubted.clear(index);
        }
    }
}
