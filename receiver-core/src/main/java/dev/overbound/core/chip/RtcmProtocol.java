package dev.overbound.core.chip;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.math.Vector3;

/** RTCM 3: its framing, and the messages about the station. Bits count from the sync byte. */
// [impl->req~chip.rtcm~1]
final class RtcmProtocol implements Protocol {
    /** The first bit after a message's type. */
    static final int BODY = 36;

    private static final int HEADER_BYTES = 3;
    private static final int CRC_BYTES = 3;

    private static final BitField RESERVED = unsigned(8, 6);
    private static final BitField PAYLOAD_BYTES = unsigned(14, 10);
    private static final BitField TYPE = unsigned(24, 12);

    private static final int FIRST_LEGACY_GPS = 1001;
    private static final int LAST_LEGACY_GPS = 1004;
    private static final int STATION = 1005;
    private static final int STATION_WITH_HEIGHT = 1006;
    private static final int SYSTEM_PARAMETERS = 1013;
    private static final int FIRST_MSM = 1071;
    private static final int LAST_MSM = 1137;

    private static final BitField ANTENNA_METRES =
            signed(BODY + 22, 38).every(40).scaled(1e-4);
    private static final BitField LEAP_SECONDS = unsigned(BODY + 50, 8);
    private static final int NO_LEAP_SECONDS = 255;

    private final RtcmRanges ranges;
    private final RtcmEphemerides ephemerides;
    private final ChipListener listener;
    private final Notices notices;
    private final Vector3 antenna = new Vector3();

    RtcmProtocol(RtcmRanges ranges, RtcmEphemerides ephemerides, ChipListener listener, Notices notices) {
        this.ranges = ranges;
        this.ephemerides = ephemerides;
        this.listener = listener;
        this.notices = notices;
    }

    @Override
    public ChipFormat format() {
        return ChipFormat.RTCM3;
    }

    @Override
    public byte sync() {
        return (byte) 0xD3;
    }

    @Override
    public int headerBytes() {
        return HEADER_BYTES;
    }

    @Override
    public int frameBytes(byte[] header) {
        return RESERVED.count(header) == 0 ? HEADER_BYTES + PAYLOAD_BYTES.count(header) + CRC_BYTES : NO_FRAME;
    }

    @Override
    public boolean passesCheck(byte[] frame, int length) {
        return Crc24q.of(frame, 8 * length) == 0;
    }

    @Override
    public void decode(byte[] frame, int length) {
        int endBit = 8 * (length - CRC_BYTES);
        // A caster keeps a connection alive with empty messages.
        int type = endBit < BODY ? 0 : TYPE.count(frame);
        if (type >= FIRST_MSM && type <= LAST_MSM) {
            ranges.decode(type, frame, endBit);
        } else if (type == STATION || type == STATION_WITH_HEIGHT) {
            decodeAntenna(frame, endBit);
        } else if (type == SYSTEM_PARAMETERS) {
            decodeLeapSeconds(frame, endBit);
        } else if (type >= FIRST_LEGACY_GPS && type <= LAST_LEGACY_GPS) {
            notices.add(ChipNotice.COARSE_RANGES);
        } else {
            ephemerides.decode(type, frame, endBit);
        }
    }

    /** Both types give the antenna's own position. The height that 1006 adds leads down to the survey marker. */
    private void decodeAntenna(byte[] frame, int endBit) {
        if (endBit < ANTENNA_METRES.firstBit(2) + ANTENNA_METRES.width()) {
            notices.add(ChipNotice.MALFORMED);
            return;
        }
        listener.onAntenna(antenna.set(
                ANTENNA_METRES.value(frame, 0), ANTENNA_METRES.value(frame, 1), ANTENNA_METRES.value(frame, 2)));
    }

    private void decodeLeapSeconds(byte[] frame, int endBit) {
        if (endBit < LEAP_SECONDS.firstBit(1)) {
            notices.add(ChipNotice.MALFORMED);
        } else if (LEAP_SECONDS.count(frame) != NO_LEAP_SECONDS) {
            listener.onLeapSeconds(LEAP_SECONDS.count(frame));
        }
    }
}
