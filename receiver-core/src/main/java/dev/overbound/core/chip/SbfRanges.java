package dev.overbound.core.chip;

import static dev.overbound.core.chip.LittleEndian.u1;
import static dev.overbound.core.chip.LittleEndian.u2;
import static dev.overbound.core.chip.LittleEndian.u4;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;

/**
 * SBF's MeasEpoch block. Each satellite has a master record, which may be of any signal, and then slave records that
 * give their codes as differences from the master's.
 */
// [impl->req~chip.sbf~1]
final strictfp class SbfRanges {
    private static final int LEAST_MASTER_BYTES = 20;
    private static final int LEAST_SLAVE_BYTES = 12;
    private static final int SCRAMBLED = 0x80;

    // A record's first field holds the antenna above the signal, so these match the main antenna's only.
    private static final int GPS_L1 = 0;
    private static final int GPS_L5 = 4;
    private static final int GALILEO_E1 = 17;
    private static final int GALILEO_E5A = 20;

    private static final int CODE_SMOOTHED = 1;
    private static final int HALF_CYCLE_UNRESOLVED = 4;

    private static final int NO_CODE_OFFSET = -4 << 16;
    private static final int NO_CARRIER_OFFSET = -128 << 16;
    private static final int NO_CN0 = 255;
    private static final int NO_MASTER_LOCK = 65_535;
    private static final int NO_SLAVE_LOCK = 255;

    /** A slave's lock time stops here. A master's is cut to it, or it would seem to fall when the two change places. */
    private static final int MOST_LOCK_SECONDS = 254;

    private final EpochAssembler epochs;
    private final Notices notices;
    private final Reading reading = new Reading();

    SbfRanges(EpochAssembler epochs, Notices notices) {
        this.epochs = epochs;
        this.notices = notices;
    }

    void decode(byte[] block, int length, long timeNanos) {
        if (!recordsFit(block, length)) {
            notices.add(ChipNotice.MALFORMED);
        } else if ((block[17] & SCRAMBLED) != 0) {
            notices.add(ChipNotice.SCRAMBLED);
        } else if (epochs.open(ChipFormat.SBF, timeNanos)) {
            for (int i = 0, at = SbfProtocol.BODY; i < u1(block, 14); i++, at = nextMaster(block, at)) {
                decodeSatellite(block, at);
            }
            epochs.close();
        }
    }

    private static boolean recordsFit(byte[] block, int length) {
        int at = SbfProtocol.BODY;
        for (int i = 0; i < u1(block, 14); i++) {
            if (u1(block, 15) < LEAST_MASTER_BYTES || u1(block, 16) < LEAST_SLAVE_BYTES) {
                return false;
            }
            if (at + LEAST_MASTER_BYTES > length) {
                return false;
            }
            at = nextMaster(block, at);
        }
        return at <= length;
    }

    private static int nextMaster(byte[] block, int master) {
        return master + u1(block, 15) + u1(block, master + 19) * u1(block, 16);
    }

    private void decodeSatellite(byte[] block, int master) {
        int id = u1(block, master + 2);
        long masterMillimetres = (long) (block[master + 3] & 0xF) << 32 | u4(block, master + 4);
        if (masterMillimetres == 0) {
            return;
        }
        int lock = u2(block, master + 16);
        reading.codeMetres = masterMillimetres / 1000.0;
        setQuality(lock == NO_MASTER_LOCK ? 0 : lock, u1(block, master + 15));
        add(id, u1(block, master + 1), block[master + 14] << 16 | u2(block, master + 12), block[master + 18]);

        int end = nextMaster(block, master);
        for (int slave = master + u1(block, 15); slave < end; slave += u1(block, 16)) {
            int codeOffset = block[slave + 3] << 29 >> 13 | u2(block, slave + 6);
            if (codeOffset != NO_CODE_OFFSET) {
                lock = u1(block, slave + 1);
                reading.codeMetres = (masterMillimetres + codeOffset) / 1000.0;
                setQuality(lock == NO_SLAVE_LOCK ? 0 : lock, u1(block, slave + 2));
                add(id, u1(block, slave), block[slave + 4] << 16 | u2(block, slave + 8), block[slave + 5]);
            }
        }
    }

    private void setQuality(int lockSeconds, int cn0Count) {
        reading.lockMillis = 1000 * Math.min(lockSeconds, MOST_LOCK_SECONDS);
        reading.cn0DbHz = cn0Count == NO_CN0 ? Signal.CN0_NOT_REPORTED : cn0Count / 4.0 + 10;
    }

    /** Completes the reading, whose carrier is sent as thousandths of a cycle beyond its code. */
    private void add(int id, int signal, int carrierOffset, int flags) {
        Satellite satellite = Satellite.UNKNOWN;
        if (signal == GPS_L1 || signal == GPS_L5) {
            satellite = Satellite.gps(id);
        } else if (signal == GALILEO_E1 || signal == GALILEO_E5A) {
            satellite = Satellite.galileo(id - SbfProtocol.GALILEO_ID_OFFSET);
        }
        if (satellite == Satellite.UNKNOWN) {
            return;
        }
        if ((flags & CODE_SMOOTHED) != 0) {
            notices.add(ChipNotice.SMOOTHED_CODE);
            return;
        }
        int band = signal == GPS_L1 || signal == GALILEO_E1 ? Reading.L1 : Reading.L5;
        reading.carrierMetres = carrierOffset == NO_CARRIER_OFFSET
                ? Double.NaN
                : reading.codeMetres + carrierOffset / 1000.0 * Reading.wavelengthMetres(band);
        reading.halfCycleResolved = (flags & HALF_CYCLE_UNRESOLVED) == 0;
        epochs.add(satellite, band, reading);
    }
}
