package dev.overbound.core.chip;

import static dev.overbound.core.bits.BitField.unsigned;
import static dev.overbound.core.bits.Bits.MSB_FIRST;
import static dev.overbound.core.chip.RtcmProtocol.BODY;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * RTCM's multiple signal messages, MSM4 to MSM7. A mask of satellites and one of signals span a table, and a third mask
 * says which of its cells follow. Each field then runs through all satellites, or all cells, before the next begins.
 */
// [impl->req~chip.rtcm~1]
final strictfp class RtcmRanges {
    // A type is ten times its system's number, plus a level from 1 to 7.
    private static final int GPS = 107;
    private static final int GALILEO = 109;
    private static final int LEAST_LEVEL = 4;
    private static final int MOST_LEVEL = 7;

    private static final BitField STATION = unsigned(BODY, 12);
    private static final BitField MILLIS_OF_WEEK = unsigned(BODY + 12, 30);
    private static final BitField MORE_FOLLOWS = unsigned(BODY + 42, 1);
    private static final BitField SMOOTHING_INTERVAL = unsigned(BODY + 58, 3);
    private static final int SATELLITE_MASK = BODY + 61;
    private static final int SATELLITE_IDS = 64;
    private static final int SIGNAL_MASK = SATELLITE_MASK + SATELLITE_IDS;
    private static final int SIGNAL_IDS = 32;
    private static final int CELL_MASK = SIGNAL_MASK + SIGNAL_IDS;
    private static final int MOST_CELLS = 64;

    private static final int SIGNAL_1C = 2;
    private static final int SIGNAL_1B = 4;
    private static final int SIGNAL_1X = 5;
    private static final int SIGNAL_5I = 22;
    private static final int SIGNAL_5Q = 23;
    private static final int SIGNAL_5X = 24;

    private static final double MILLISECOND_METRES = Wgs84.LIGHT_METRES_PER_SECOND / 1000;

    private final EpochAssembler epochs;
    private final RtcmCalendar calendar;
    private final Notices notices;
    private final MsmFields fields = new MsmFields();
    private final Reading reading = new Reading();

    RtcmRanges(EpochAssembler epochs, RtcmCalendar calendar, Notices notices) {
        this.epochs = epochs;
        this.calendar = calendar;
        this.notices = notices;
    }

    void decode(int type, byte[] frame, int endBit) {
        int level = type % 10;
        if (level == 0 || level > MOST_LEVEL) {
            return;
        }
        if (endBit < CELL_MASK) {
            notices.add(ChipNotice.MALFORMED);
            return;
        }
        // Only these two give the time: other systems have other scales, and one receiver sent false BeiDou times.
        if (type / 10 == GPS || type / 10 == GALILEO) {
            decodeTable(type / 10 == GPS ? Constellation.GPS : Constellation.GALILEO, level, frame, endBit);
        }
        // An epoch's last message is usually of a system that is not used here.
        if (MORE_FOLLOWS.count(frame) == 0) {
            epochs.close();
        }
    }

    private void decodeTable(Constellation system, int level, byte[] frame, int endBit) {
        if (level < LEAST_LEVEL) {
            notices.add(ChipNotice.COARSE_RANGES);
            return;
        }
        long nanosOfWeek = MILLIS_OF_WEEK.count(frame) * ChipTime.MILLISECOND;
        int satellites = ones(frame, SATELLITE_MASK, SATELLITE_IDS);
        int places = satellites * ones(frame, SIGNAL_MASK, SIGNAL_IDS);
        if (places > MOST_CELLS
                || nanosOfWeek >= GpsTime.WEEK
                || fields.layOut(level, CELL_MASK + places, satellites, ones(frame, CELL_MASK, places)) > endBit) {
            notices.add(ChipNotice.MALFORMED);
            return;
        }
        long timeNanos = calendar.advanceTo(nanosOfWeek);
        if (timeNanos == GpsTime.NEVER) {
            notices.add(epochs.format() == null ? ChipNotice.NO_WEEK : ChipNotice.SECOND_FORMAT);
        } else if (epochs.open(ChipFormat.RTCM3, timeNanos)) {
            decodeCells(system, level, frame);
        }
    }

    private void decodeCells(Constellation system, int level, byte[] frame) {
        int place = CELL_MASK;
        int row = 0;
        int cell = 0;
        for (int prn = 1; prn <= SATELLITE_IDS; prn++) {
            if (!isSet(frame, SATELLITE_MASK + prn - 1)) {
                continue;
            }
            for (int signal = 1; signal <= SIGNAL_IDS; signal++) {
                if (isSet(frame, SIGNAL_MASK + signal - 1) && isSet(frame, place++)) {
                    reading.rank = preference(system, signal) * (MOST_LEVEL + 1) + level;
                    add(Satellite.of(system, prn), signal, frame, row, cell++);
                }
            }
            row++;
        }
    }

    private void add(Satellite satellite, int signal, byte[] frame, int row, int cell) {
        if (satellite == Satellite.UNKNOWN || preference(satellite.constellation(), signal) == 0) {
            return;
        }
        if (SMOOTHING_INTERVAL.count(frame) != 0) {
            notices.add(ChipNotice.SMOOTHED_CODE);
            return;
        }
        double roughMillis = fields.roughRangeMillis(frame, row);
        reading.codeMetres = (roughMillis + fields.fineCodeMillis(frame, cell)) * MILLISECOND_METRES;
        reading.carrierMetres = (roughMillis + fields.fineCarrierMillis(frame, cell)) * MILLISECOND_METRES;
        reading.cn0DbHz = fields.cn0DbHz(frame, cell);
        reading.lockMillis = fields.leastLockMillis(frame, cell);
        reading.halfCycleResolved = fields.isHalfCycleResolved(frame, cell);
        reading.carrierOrigin = STATION.count(frame) * SIGNAL_IDS + signal;
        epochs.add(satellite, signal < SIGNAL_5I ? Reading.L1 : Reading.L5, reading);
    }

    /** The pilot comes first, then both channels together, then the data channel. It is 0 for a signal not used. */
    private static int preference(Constellation system, int signal) {
        // Corrections are for the C/A code, so no other GPS code on L1 stands in for it.
        boolean galileo = system == Constellation.GALILEO;
        if (signal == SIGNAL_1C || signal == SIGNAL_5Q) {
            return 3;
        }
        if (signal == SIGNAL_5X || galileo && signal == SIGNAL_1X) {
            return 2;
        }
        return signal == SIGNAL_5I || galileo && signal == SIGNAL_1B ? 1 : 0;
    }

    private static boolean isSet(byte[] frame, int bit) {
        return (frame[bit >> 3] << (bit & 7) & 0x80) != 0;
    }

    private static int ones(byte[] frame, int firstBit, int width) {
        return Long.bitCount(MSB_FIRST.unsigned(frame, firstBit, width));
    }
}
