package dev.overbound.core.chip;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;

/**
 * Takes what a {@link ChipDecoder} finds, in the order of the stream. Each object that it is given is the decoder's own,
 * and holds only until the call returns; the receivers copy what they need. Every method does nothing unless it is
 * overridden, and none may call the decoder's {@code accept} or {@code finish}.
 *
 * @since 0.2.0
 */
public interface ChipListener {
    /** Takes an epoch, which may be empty. Its time is the chip's own tag, which need not be a whole second. */
    default void onEpoch(Epoch epoch) {}

    /**
     * Takes a GPS LNAV or Galileo F/NAV ephemeris. The same issue comes again as the chip repeats it, and at once when
     * the satellite's health changes.
     */
    default void onEphemeris(Ephemeris ephemeris) {}

    /** Takes the ionosphere and UTC parameters that GPS broadcasts, every 12.5 minutes, in UBX and SBF. */
    default void onIonosphereUtc(IonosphereUtc parameters) {}

    /** Takes the whole seconds by which GPS time is ahead of UTC, each time that the chip itself states them. */
    default void onLeapSeconds(int seconds) {}

    /**
     * Takes an SBAS frame from L1 that has passed its CRC. UBX gives a frame no time, so it comes just before the next
     * epoch, which settles its time.
     *
     * @param timeNanos the GPS time at which its last bit arrived, taken as 0.12 s after it was sent
     * @param frame 250 bits, top bit first, in 32 bytes
     */
    default void onL1Frame(int prn, long timeNanos, byte[] frame) {}

    /** Takes an SBAS frame from L5, as {@link #onL1Frame} does one from L1. Only SBF carries these. */
    default void onL5Frame(int prn, long timeNanos, byte[] frame) {}

    /** Takes the position that an RTCM station states for its antenna, in ECEF metres and in its own datum. */
    default void onAntenna(Vector3 ecefMetres) {}
}
