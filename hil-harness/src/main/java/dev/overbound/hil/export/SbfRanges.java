package dev.overbound.hil.export;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;
import java.nio.ByteBuffer;

/** Writes epochs as the bodies of SBF's MeasEpoch blocks, with no Doppler. */
final class SbfRanges {
    private static final int MASTER_BYTES = 20;
    private static final int SLAVE_BYTES = 12;
    private static final long MOST_CODE_MILLIMETRES = (1L << 36) - 1;
    private static final int MOST_SLAVE_MILLIMETRES = (1 << 18) - 1;
    private static final int NO_CARRIER = -128 << 16;
    private static final int NO_SLAVE_DOPPLER = 16 << 3;

    /** An unbroken run of one carrier. SBF holds a carrier as what it has beyond the code, so whole cycles come off. */
    private static final class Arc {
        private long startNanos = GpsTime.NEVER;
        private double wholeCycles;
    }

    /** One signal in the block's units. */
    private record Fields(int signal, long millimetres, int carrier, int cn0, int lockSeconds) {}

    private final Arc[] arcs = new Arc[2 * Satellite.COUNT];

    SbfRanges() {
        for (int i = 0; i < arcs.length; i++) {
            arcs[i] = new Arc();
        }
    }

    static int id(Satellite satellite) {
        return satellite.prn() + (satellite.constellation() == Constellation.GPS ? 0 : 70);
    }

    void write(Epoch epoch, ByteBuffer body) {
        int countAt = body.position();
        body.put(new byte[] {0, MASTER_BYTES, SLAVE_BYTES, 0, 0, 0});
        int masters = 0;
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measured = epoch.get(i);
            Fields l1 = fields(measured.satellite(), 0, measured.l1(), epoch.timeNanos());
            Fields l5 = fields(measured.satellite(), 1, measured.l5(), epoch.timeNanos());
            boolean paired =
                    l1 != null && l5 != null && Math.abs(l5.millimetres - l1.millimetres) <= MOST_SLAVE_MILLIMETRES;
            if (l1 != null) {
                putMaster(body, id(measured.satellite()), l1, paired ? 1 : 0);
                masters++;
            }
            if (paired) {
                putSlave(body, l5, (int) (l5.millimetres - l1.millimetres));
            } else if (l5 != null) {
                putMaster(body, id(measured.satellite()), l5, 0);
                masters++;
            }
        }
        body.put(countAt, (byte) masters);
    }

    /** Null for a signal with no code that the block can hold. */
    private Fields fields(Satellite satellite, int band, Signal signal, long timeNanos) {
        long millimetres = Math.round(1000 * signal.codeMetres());
        if (millimetres <= 0 || millimetres > MOST_CODE_MILLIMETRES) {
            return null;
        }
        double hertz = band == 0 ? FrequencyPair.L1_HERTZ : FrequencyPair.L5_HERTZ;
        double cycles = (signal.carrierMetres() - millimetres / 1000.0) * hertz / Wgs84.LIGHT_METRES_PER_SECOND;
        Arc arc = arcs[2 * satellite.index() + band];
        boolean fits = 1000 * Math.abs(cycles - arc.wholeCycles) < -NO_CARRIER - 1;
        if (!signal.locked() || !fits || arc.startNanos == GpsTime.NEVER) {
            arc.startNanos = timeNanos;
            arc.wholeCycles = Math.rint(cycles);
        }
        int gps = band == 0 ? 0 : 4;
        int galileo = band == 0 ? 17 : 20;
        return new Fields(
                satellite.constellation() == Constellation.GPS ? gps : galileo,
                millimetres,
                Double.isNaN(cycles) ? NO_CARRIER : (int) Math.round(1000 * (cycles - arc.wholeCycles)),
                signal.cn0DbHz() == Signal.CN0_NOT_REPORTED
                        ? 255
                        : (int) Math.max(0, Math.min(Math.round(4 * (signal.cn0DbHz() - 10)), 254)),
                // Rounded up, so that it vouches for an arc's second epoch at any rate.
                (int) Math.min(Math.ceil(GpsTime.seconds(timeNanos - arc.startNanos)), 65_534));
    }

    private static void putMaster(ByteBuffer body, int id, Fields signal, int slaves) {
        body.put((byte) 0).put((byte) signal.signal).put((byte) id);
        body.put((byte) (signal.millimetres >> 32)).putInt((int) signal.millimetres);
        body.putInt(Integer.MIN_VALUE).putShort((short) signal.carrier).put((byte) (signal.carrier >> 16));
        body.put((byte) signal.cn0).putShort((short) signal.lockSeconds);
        body.put((byte) 0).put((byte) slaves);
    }

    private static void putSlave(ByteBuffer body, Fields signal, int codeOffset) {
        body.put((byte) signal.signal)
                .put((byte) Math.min(signal.lockSeconds, 254))
                .put((byte) signal.cn0);
        body.put((byte) (NO_SLAVE_DOPPLER | codeOffset >> 16 & 7)).put((byte) (signal.carrier >> 16));
        body.put((byte) 0).putShort((short) codeOffset).putShort((short) signal.carrier);
        body.putShort((short) 0);
    }
}
