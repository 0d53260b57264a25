package dev.overbound.hil.sbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * What the emulator sends on L1 in each second. Types 2, 3 and 4 come every 6 s. The seconds between them carry a round
 * of about 90 s: types 1, 7 and 10, a long-term correction for each satellite, and the grid.
 */
final class L1Schedule implements Broadcaster {
    private static final int FAST_SECONDS = 6;
    private static final int FAST_BLOCKS = 3;
    private static final int LEAST_ROUND_FRAMES = 45;

    private final BroadcastErrors errors;
    private final EmulatedGrid grid;
    private final HeardEphemerides ephemerides = new HeardEphemerides();
    private final Set<Satellite> corrected = new HashSet<>();

    /** Each is made when it is sent, for the next epoch's time: a map of the ionosphere may not cover the lead-in. */
    private final Queue<LongFunction<FrameWriter>> round = new ArrayDeque<>();

    private Vector3 aircraft;
    private long nowNanos;
    private long nextEpochNanos;

    L1Schedule(BroadcastErrors errors, Ionosphere ionosphere) {
        this.errors = errors;
        grid = new EmulatedGrid(ionosphere);
    }

    @Override
    public void learn(Event event) {
        ephemerides.learn(event);
        if (event instanceof Event.Aircraft epoch && epoch.truth() != null) {
            aircraft = new Vector3().set(epoch.truth());
        }
    }

    @Override
    public Event.L1SbasFrame frameAt(long arrivalNanos, int prn, long epochNanos) {
        nextEpochNanos = epochNanos;
        nowNanos = arrivalNanos;
        long second = arrivalNanos / GpsTime.SECOND;
        FrameWriter frame = messageAt(second).put(L1Frame.PREAMBLE, L1Frame.preamble(second));
        return new Event.L1SbasFrame(arrivalNanos, prn, frame.seal());
    }

    private FrameWriter messageAt(long second) {
        int block = (int) (second % FAST_SECONDS);
        if (block < FAST_BLOCKS) {
            return L1Messages.fast(block, (int) (second / FAST_SECONDS % FastMessage.ALARM), corrected::contains);
        }
        if (round.isEmpty()) {
            planRound();
        }
        return round.remove().apply(nextEpochNanos);
    }

    private void planRound() {
        round.add(epoch -> L1Messages.mask());
        round.add(epoch -> L1Messages.fastDegradation());
        round.add(epoch -> L1Messages.degradationFactors());
        // A satellite that was corrected stays in the round, where it is found to be so no longer.
        Queue<Satellite> due = new ArrayDeque<>(IntStream.rangeClosed(1, Satellite.MAX_PRN)
                .mapToObj(Satellite::gps)
                .filter(gps -> corrected.contains(gps)
                        || ephemerides.toCorrect(gps, nextEpochNanos).isPresent())
                .toList());
        for (int planned = 0; planned < due.size(); planned += LongTermMessage.HALVES) {
            round.add(epoch -> longTerm(due));
        }
        if (aircraft != null) {
            round.addAll(grid.messagesRound(aircraft));
        }
        while (round.size() < LEAST_ROUND_FRAMES) {
            round.add(epoch -> FrameWriter.ofL1Type(Frame.NULL_TYPE));
        }
    }

    private FrameWriter longTerm(Queue<Satellite> due) {
        FrameWriter frame = FrameWriter.ofL1Type(LongTermMessage.TYPE);
        for (int half = 0; half < LongTermMessage.HALVES && !due.isEmpty(); half++) {
            Satellite satellite = due.remove();
            Ephemeris ephemeris =
                    ephemerides.toCorrect(satellite, nextEpochNanos).orElse(null);
            if (ephemeris != null
                    && L1Messages.putLongTerm(frame, half, ephemeris, ErrorTrend.of(errors, ephemeris, nowNanos))) {
                corrected.add(satellite);
            } else {
                corrected.remove(satellite);
            }
        }
        return frame;
    }
}
