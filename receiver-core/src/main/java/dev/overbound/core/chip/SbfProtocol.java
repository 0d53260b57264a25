package dev.overbound.core.chip;

import static dev.overbound.core.chip.LittleEndian.u1;
import static dev.overbound.core.chip.LittleEndian.u2;
import static dev.overbound.core.chip.LittleEndian.u4;

import dev.overbound.core.bits.Crc16;
import dev.overbound.core.time.GpsTime;

/** SBF: its framing, and the blocks that hold raw pages and frames. Offsets count from the sync byte. */
// [impl->req~chip.sbf~1]
final class SbfProtocol implements Protocol {
    /** A Galileo satellite's id is this much more than its number. */
    static final int GALILEO_ID_OFFSET = 70;

    /** Where each block that is read here has its first record or word. */
    static final int BODY = 20;

    private static final int HEADER_BYTES = 8;

    /** The top three bits of a block's id are its revision, which only adds fields. */
    private static final int BLOCK_MASK = 0x1FFF;

    private static final int MEAS_EPOCH = 4027;
    private static final int MEAS3_RANGES = 4109;
    private static final int RECEIVER_TIME = 5914;
    private static final int GPS_RAW_CA = 4017;
    private static final int GEO_RAW_L1 = 4020;
    private static final int GEO_RAW_L5 = 4021;
    private static final int GAL_RAW_FNAV = 4022;
    private static final int GAL_RAW_INAV = 4023;

    // SBAS satellites up to PRN 140 have their own number as id, and the rest follow from id 198.
    private static final int LAST_PLAIN_SBAS_ID = 140;
    private static final int FIRST_SHIFTED_SBAS_ID = 198;

    private final SbfRanges ranges;
    private final Pages pages;
    private final SbasFrames frames;
    private final ChipListener listener;
    private final Notices notices;

    SbfProtocol(EpochAssembler epochs, Pages pages, SbasFrames frames, ChipListener listener, Notices notices) {
        ranges = new SbfRanges(epochs, notices);
        this.pages = pages;
        this.frames = frames;
        this.listener = listener;
        this.notices = notices;
    }

    @Override
    public ChipFormat format() {
        return ChipFormat.SBF;
    }

    @Override
    public byte sync() {
        return '$';
    }

    @Override
    public int headerBytes() {
        return HEADER_BYTES;
    }

    @Override
    public int frameBytes(byte[] header) {
        if (header[1] != '@') {
            return NO_FRAME;
        }
        int length = u2(header, 6);
        return length >= HEADER_BYTES && length % 4 == 0 ? length : IMPOSSIBLE;
    }

    @Override
    public boolean passesCheck(byte[] frame, int length) {
        return Crc16.of(frame, 4, length - 4) == u2(frame, 2);
    }

    @Override
    public void decode(byte[] frame, int length) {
        int block = u2(frame, 4) & BLOCK_MASK;
        int leastLength = leastLength(block);
        if (leastLength == 0) {
            return;
        }
        long timeNanos = ChipTime.of(u2(frame, 12), u4(frame, 8) * ChipTime.MILLISECOND);
        if (length < leastLength) {
            notices.add(ChipNotice.MALFORMED);
        } else if (block == MEAS3_RANGES) {
            notices.add(ChipNotice.MEAS3);
        } else if (timeNanos == GpsTime.NEVER) {
            notices.add(ChipNotice.NO_TIME);
        } else if (block == MEAS_EPOCH) {
            ranges.decode(frame, length, timeNanos);
        } else if (block == RECEIVER_TIME) {
            decodeLeapSeconds(frame);
        } else if (frame[15] != 1) {
            notices.add(ChipNotice.BAD_PAGE);
        } else {
            decodePage(block, frame, timeNanos);
        }
    }

    /** It is 0 for a block that is passed over. */
    private static int leastLength(int block) {
        switch (block) {
            case MEAS3_RANGES:
                return HEADER_BYTES;
            case MEAS_EPOCH:
                return BODY;
            case RECEIVER_TIME:
                return BODY + 1;
            case GPS_RAW_CA:
                return BODY + 4 * Pages.LNAV_WORDS;
            case GEO_RAW_L1:
            case GEO_RAW_L5:
            case GAL_RAW_FNAV:
            case GAL_RAW_INAV:
                return BODY + Pages.BYTES;
            default:
                return 0;
        }
    }

    private void decodeLeapSeconds(byte[] frame) {
        if (frame[BODY] != Byte.MIN_VALUE) {
            listener.onLeapSeconds(frame[BODY]);
        }
    }

    private void decodePage(int block, byte[] frame, long timeNanos) {
        int id = u1(frame, 14);
        if (block == GPS_RAW_CA) {
            pages.onLnav(id, timeNanos, frame, BODY);
        } else if (block == GAL_RAW_FNAV) {
            pages.onFnav(id - GALILEO_ID_OFFSET, timeNanos, frame, BODY);
        } else if (block == GAL_RAW_INAV) {
            pages.onInav(id - GALILEO_ID_OFFSET, frame, BODY, Pages.ODD_HALF_AT_ONCE);
        } else {
            frames.onTimed(block == GEO_RAW_L1 ? Reading.L1 : Reading.L5, sbasPrn(id), timeNanos, frame, BODY);
        }
    }

    /** It is 0 for an id between the two ranges, which is another system's. */
    private static int sbasPrn(int id) {
        if (id <= LAST_PLAIN_SBAS_ID) {
            return id;
        }
        return id >= FIRST_SHIFTED_SBAS_ID ? id - FIRST_SHIFTED_SBAS_ID + LAST_PLAIN_SBAS_ID + 1 : 0;
    }
}
