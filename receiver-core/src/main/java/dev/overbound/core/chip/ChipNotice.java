package dev.overbound.core.chip;

import dev.overbound.core.status.Status;

/**
 * Something that a {@link ChipDecoder} refused or missed in a stream. {@link ChipDecoder#count} says how often it
 * happened, and {@link #remedy} what mends it.
 *
 * @since 0.2.0
 */
// [impl->req~chip.notices~1]
public enum ChipNotice implements Status {
    /** A frame failed its checksum, stated an impossible length, or was cut off by the end of the stream. */
    BAD_FRAME(384, "bad_frame", "frames are damaged or cut short", "check the cable, and raise the baud rate"),
    /** A frame passed its checksum, but its contents contradict its length or are impossible. */
    MALFORMED(385, "malformed", "messages contradict their own length or hold impossible values", ""),
    /** A message came before the chip knew the time, or a page came before the first epoch. */
    NO_TIME(386, "no_time", "messages came before the time was known", ""),
    /** An RTCM range message came before an ephemeris or the caller had given the week. */
    NO_WEEK(
            387,
            "no_week",
            "range messages came before the week was known",
            "have the source send message 1019, 1045 or 1046, or give the week"),
    /** An epoch came with the time of the one before it. */
    REPEATED_EPOCH(388, "repeated_epoch", "epochs came twice", "send the ranges in one stream only"),
    /** Ranges came in a second format, while those of the first still came. */
    SECOND_FORMAT(389, "second_format", "range messages are in a second format", "send the ranges in one format only"),
    /** A navigation page or an SBAS frame failed its parity or CRC, or the chip marked it as bad. */
    BAD_PAGE(390, "bad_page", "navigation pages or SBAS frames failed their own check", ""),
    /** The UBX epochs before and after an SBAS frame leave no second, or several, that its preamble fits. */
    FRAME_TIME(
            391,
            "frame_time",
            "SBAS frames could not be given a time",
            "send RXM-RAWX at least once a second: set CFG-RATE-MEAS (key 0x30210001) to 1000 or less"),
    /** An SBF block holds ranges as Meas3, whose layout is not published. */
    MEAS3(
            392,
            "meas3",
            "blocks hold ranges as Meas3, which is not read",
            "send 'setSBFOutput, Stream1, USB1, +MeasEpoch, sec1'"),
    /** An RTCM message holds ranges as MSM1 to MSM3 or as types 1001 to 1004, which lack what a receiver needs. */
    COARSE_RANGES(
            393,
            "coarse_ranges",
            "messages hold ranges as MSM1 to MSM3 or types 1001 to 1004, which are not read",
            "have the source send MSM4 to MSM7, such as 1077 and 1097"),
    /** An SBF epoch's ranges are scrambled, because the chip has no licence for them. */
    SCRAMBLED(
            394,
            "scrambled",
            "epochs are scrambled",
            "the chip needs Septentrio's permission for raw measurements; no command mends it"),
    /** The chip smoothed a signal's code, which the error models and the divergence monitor do not allow for. */
    SMOOTHED_CODE(
            395,
            "smoothed_code",
            "codes were smoothed by the chip, and are not used",
            "",
            "send 'setSmoothingInterval, all, 0'",
            "turn the source's code smoothing off"),
    /** An epoch had GPS ranges, and the stream has brought no GPS navigation data. The count ends with the first. */
    NO_GPS_PAGES(
            396,
            "no_gps_pages",
            "epochs have GPS ranges, and no GPS navigation data came",
            "turn on RXM-SFRBX: set CFG-MSGOUT-UBX_RXM_SFRBX (key 0x20910232 on UART 1) to 1",
            "send 'setSBFOutput, Stream1, USB1, +GPSRawCA, sec1'",
            "have the source send message 1019"),
    /** An epoch had Galileo ranges, and the stream has brought no F/NAV data. The count ends with the first. */
    NO_FNAV(
            397,
            "no_fnav",
            "epochs have Galileo ranges, and no F/NAV data came; I/NAV's clock is not for E5a",
            "turn on RXM-SFRBX, and E5a: set CFG-SIGNAL-GAL_E5A_ENA (key 0x10310009) to 1 on a chip that has it",
            "send 'setSBFOutput, Stream1, USB1, +GALRawFNAV, sec1'",
            "have the source send message 1045");

    private final int code;
    private final String label;
    private final String description;
    private final String ubxRemedy;
    private final String sbfRemedy;
    private final String rtcmRemedy;

    ChipNotice(int code, String label, String description, String remedy) {
        this(code, label, description, remedy, remedy, remedy);
    }

    ChipNotice(int code, String label, String description, String ubxRemedy, String sbfRemedy, String rtcmRemedy) {
        this.code = code;
        this.label = label;
        this.description = description;
        this.ubxRemedy = ubxRemedy;
        this.sbfRemedy = sbfRemedy;
        this.rtcmRemedy = rtcmRemedy;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }

    /** Returns a clause that follows the count in a message, such as {@code epochs are scrambled}. */
    public String description() {
        return description;
    }

    /** Returns what to do about it on a chip that speaks this format. It is empty if nothing needs to be done. */
    public String remedy(ChipFormat format) {
        if (format == ChipFormat.UBX) {
            return ubxRemedy;
        }
        return format == ChipFormat.SBF ? sbfRemedy : rtcmRemedy;
    }
}
