package dev.overbound.core.chip;

/**
 * The byte formats that a {@link ChipDecoder} reads.
 *
 * @since 0.2.0
 */
public enum ChipFormat {
    /** This is u-blox's format, of which RXM-RAWX and RXM-SFRBX are read. */
    UBX("UBX"),
    /** This is Septentrio's format, of which MeasEpoch and the raw pages and frames are read. */
    SBF("SBF"),
    /** This is RTCM 3, of which MSM4 to MSM7, the ephemerides and the station's position are read. */
    RTCM3("RTCM 3");

    private final String title;

    ChipFormat(String title) {
        this.title = title;
    }

    /** Returns the format's usual name, for messages. */
    public String title() {
        return title;
    }
}
