package dev.overbound.hil.firmware;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.Solution;

/**
 * One receiver as the bench drives it. It gets each input of a run once and in order, and must copy what it keeps, since
 * the objects are reused. An input that it has no method for is passed over. Times are GPS nanoseconds.
 *
 * @since 0.2.0
 */
public interface FirmwareReceiver {
    /** Returns the epoch's solution, which is read before the next call. The time in here is the compute time. */
    Solution solve(Epoch epoch);

    /** Takes an ephemeris. Its accuracy is NaN if the bench is of release 0.1.0. */
    void onEphemeris(Ephemeris ephemeris);

    /** Takes GPS's ionosphere and UTC parameters, of which either half may be unknown. */
    default void onIonosphereUtc(IonosphereUtc parameters) {}

    /** Takes an SBAS frame of the L5 band: 250 bits, top bit first, in 32 bytes unless a fault has cut it. */
    default void onFrame(int prn, long timeNanos, byte[] frame) {}

    /** Takes an SBAS frame of the L1 band, in the same form. */
    default void onL1Frame(int prn, long timeNanos, byte[] frame) {}

    /**
     * Takes a VDB block with its CRC, in the first bytes of the array. In a run of the DFMC service it is instead the FAS
     * block of the approach, from a bench of release 0.1.0.
     */
    default void onBlock(long timeNanos, byte[] block, int length) {}

    /** Selects an SBAS approach by its 40-byte FAS block, or a GBAS one by its channel. Null and -1 clear it. */
    default void onApproach(byte[] fasBlock, int channel) {}

    /** Takes the attitude: the heading from true north, the pitch with the nose up, and the roll to the right. */
    default void onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {}

    /**
     * Starts again, as after power-on. This call may allocate.
     *
     * @param warm whether the receiver gets back what it saves for a warm start, if it saves anything
     */
    default void restart(boolean warm) {}
}
