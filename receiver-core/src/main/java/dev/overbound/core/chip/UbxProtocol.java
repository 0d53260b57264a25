package dev.overbound.core.chip;

import static dev.overbound.core.chip.LittleEndian.f8;
import static dev.overbound.core.chip.LittleEndian.u1;
import static dev.overbound.core.chip.LittleEndian.u2;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/** UBX: its framing, the ranges of RXM-RAWX and the pages of RXM-SFRBX. Offsets count from the sync byte. */
// [impl->req~chip.ubx~1]
final strictfp class UbxProtocol implements Protocol {
    private static final int PAYLOAD = 6;
    private static final int CHECK_BYTES = 2;

    // The class and the id, read as one number.
    private static final int RAWX = 0x1502;
    private static final int SFRBX = 0x1302;

    private static final int GPS = 0;
    private static final int SBAS = 1;
    private static final int GALILEO = 2;

    private static final int FIRST_SIGNAL = PAYLOAD + 16;
    private static final int SIGNAL_BYTES = 32;
    private static final int LEAP_SECONDS_KNOWN = 1;
    private static final int CODE_VALID = 1;
    private static final int CARRIER_VALID = 2;
    private static final int HALF_CYCLE_RESOLVED = 4;
    private static final int HALF_CYCLE_TAKEN_OFF = 8;
    private static final int INVALID_CARRIER_SIGMA = 15;

    /** A carrier of zero with half a cycle taken off, which a chip may still flag as valid. */
    private static final double EMPTY_CARRIER_CYCLES = -0.5;

    private static final int FIRST_WORD = PAYLOAD + 8;
    private static final int CNAV_PREAMBLE = 0x8B;
    private static final int FNAV_SIGNAL = 3;
    private static final int E1B_SIGNAL = 1;
    private static final int E5B_SIGNAL = 5;

    private final EpochAssembler epochs;
    private final Pages pages;
    private final UntimedFrames frames;
    private final ChipListener listener;
    private final Notices notices;
    private final Reading reading = new Reading();

    /** Pages carry no time, so they take that of the last epoch. */
    private long epochNanos = GpsTime.NEVER;

    UbxProtocol(EpochAssembler epochs, Pages pages, UntimedFrames frames, ChipListener listener, Notices notices) {
        this.epochs = epochs;
        this.pages = pages;
        this.frames = frames;
        this.listener = listener;
        this.notices = notices;
    }

    @Override
    public ChipFormat format() {
        return ChipFormat.UBX;
    }

    @Override
    public byte sync() {
        return (byte) 0xB5;
    }

    @Override
    public int headerBytes() {
        return PAYLOAD;
    }

    @Override
    public int frameBytes(byte[] header) {
        return header[1] == 0x62 ? PAYLOAD + u2(header, 4) + CHECK_BYTES : NO_FRAME;
    }

    @Override
    public boolean passesCheck(byte[] frame, int length) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 2; i < length - CHECK_BYTES; i++) {
            sum += frame[i];
            sumOfSums += sum;
        }
        return frame[length - 2] == (byte) sum && frame[length - 1] == (byte) sumOfSums;
    }

    @Override
    public void decode(byte[] frame, int length) {
        int type = u2(frame, 2);
        if (type == RAWX) {
            decodeRanges(frame, length - CHECK_BYTES);
        } else if (type == SFRBX) {
            decodePage(frame, length - CHECK_BYTES);
        }
    }

    private void decodeRanges(byte[] frame, int end) {
        if (end != FIRST_SIGNAL + SIGNAL_BYTES * u1(frame, PAYLOAD + 11)) {
            notices.add(ChipNotice.MALFORMED);
            return;
        }
        double seconds = f8(frame, PAYLOAD);
        epochNanos = Math.abs(seconds) <= GpsTime.seconds(GpsTime.WEEK)
                ? ChipTime.of(u2(frame, PAYLOAD + 8), GpsTime.nanos(seconds))
                : GpsTime.NEVER;
        frames.onEpoch(epochNanos);
        if (epochNanos == GpsTime.NEVER) {
            notices.add(ChipNotice.NO_TIME);
            return;
        }
        if ((frame[PAYLOAD + 12] & LEAP_SECONDS_KNOWN) != 0) {
            listener.onLeapSeconds(frame[PAYLOAD + 10]);
        }
        if (epochs.open(ChipFormat.UBX, epochNanos)) {
            boolean namesSignals = frame[PAYLOAD + 13] != 0;
            for (int at = FIRST_SIGNAL; at < end; at += SIGNAL_BYTES) {
                decodeSignal(frame, at, namesSignals ? u1(frame, at + 22) : 0);
            }
            epochs.close();
        }
    }

    private void decodeSignal(byte[] frame, int at, int signal) {
        int system = u1(frame, at + 20);
        int band = band(system, signal);
        Satellite satellite = system == GPS ? Satellite.gps(u1(frame, at + 21)) : Satellite.galileo(u1(frame, at + 21));
        if (band == Reading.NO_BAND || satellite == Satellite.UNKNOWN) {
            return;
        }
        int flags = frame[at + 30];
        double cycles = f8(frame, at + 8);
        boolean hasCarrier = (flags & CARRIER_VALID) != 0
                && (frame[at + 28] & 0xF) != INVALID_CARRIER_SIGMA
                && Double.doubleToLongBits(cycles) != Double.doubleToLongBits(EMPTY_CARRIER_CYCLES);
        reading.codeMetres = (flags & CODE_VALID) != 0 ? f8(frame, at) : Double.NaN;
        reading.carrierMetres = hasCarrier ? cycles * Reading.wavelengthMetres(band) : Double.NaN;
        reading.cn0DbHz = u1(frame, at + 26);
        reading.lockMillis = u2(frame, at + 24);
        reading.halfCycleResolved = (flags & HALF_CYCLE_RESOLVED) != 0;
        reading.carrierOrigin = signal << 4 | flags & HALF_CYCLE_TAKEN_OFF;
        // The pilot, which tracks better than the data channel, is signal 0 on L1 and the higher number on L5.
        reading.rank = band == Reading.L1 ? 1 - signal : signal;
        epochs.add(satellite, band, reading);
    }

    private static int band(int system, int signal) {
        if (system == GPS) {
            return signal == 0 ? Reading.L1 : signal == 6 || signal == 7 ? Reading.L5 : Reading.NO_BAND;
        }
        if (system == GALILEO) {
            return signal <= 1 ? Reading.L1 : signal == 3 || signal == 4 ? Reading.L5 : Reading.NO_BAND;
        }
        return Reading.NO_BAND;
    }

    private void decodePage(byte[] frame, int end) {
        int system = u1(frame, PAYLOAD);
        int prn = u1(frame, PAYLOAD + 1);
        int signal = u1(frame, PAYLOAD + 2);
        int words = u1(frame, PAYLOAD + 4);
        // Older firmware leaves the signal 0, and then only its preamble tells CNAV from LNAV.
        boolean lnav = system == GPS && signal == 0 && u1(frame, FIRST_WORD + 3) != CNAV_PREAMBLE;
        boolean fnav = system == GALILEO && signal == FNAV_SIGNAL;
        boolean inav = system == GALILEO && (signal <= E1B_SIGNAL || signal == E5B_SIGNAL);
        boolean sbas = system == SBAS && signal == 0;
        if (!(lnav || fnav || inav || sbas)) {
            return;
        }
        if (end != FIRST_WORD + 4 * words || words < (lnav ? Pages.LNAV_WORDS : Pages.WORDS)) {
            notices.add(ChipNotice.MALFORMED);
        } else if (epochNanos == GpsTime.NEVER) {
            notices.add(ChipNotice.NO_TIME);
        } else if (lnav) {
            pages.onLnav(prn, epochNanos, frame, FIRST_WORD);
        } else if (fnav) {
            pages.onFnav(prn, epochNanos, frame, FIRST_WORD);
        } else if (inav) {
            pages.onInav(prn, frame, FIRST_WORD, Pages.ODD_HALF_AT_WORD_4);
        } else {
            frames.add(prn, frame, FIRST_WORD);
        }
    }
}
