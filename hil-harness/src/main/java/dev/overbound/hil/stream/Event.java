package dev.overbound.hil.stream;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.service.internal.ReceiverPort;

/** One thing that happens in a recording or a scenario. Whoever takes an event from its source owns its contents. */
public sealed interface Event {
    /** When it reaches the receiver, in GPS time. */
    long timeNanos();

    /** An ephemeris. Others may hold the same object, so a stage that changes it makes a copy. */
    record Navigation(long timeNanos, Ephemeris ephemeris) implements Event {}

    /**
     * GPS's ionosphere and UTC parameters.
     *
     * @param timeNanos when they were heard, in GPS time
     * @param parameters either half may be unknown
     * @since 0.2.0
     */
    record Ionosphere(long timeNanos, IonosphereUtc parameters) implements Event {}

    /** The 250 bits of an L5 frame in 32 bytes. Its time is 0.12 s after its EMS time tag. */
    record SbasFrame(long timeNanos, int prn, byte[] frame) implements Event, AnySbasFrame {
        @Override
        public SbasFrame with(byte[] otherFrame) {
            return new SbasFrame(timeNanos, prn, otherFrame);
        }
    }

    /**
     * A frame of the L1 service.
     *
     * @param timeNanos when it arrives, which is 0.12 s after its EMS time tag
     * @param prn the SBAS satellite that sent it
     * @param frame its 250 bits in 32 bytes
     * @since 0.2.0
     */
    record L1SbasFrame(long timeNanos, int prn, byte[] frame) implements AnySbasFrame {
        @Override
        public L1SbasFrame with(byte[] otherFrame) {
            return new L1SbasFrame(timeNanos, prn, otherFrame);
        }
    }

    /**
     * An SBAS frame of either band.
     *
     * @since 0.2.0
     */
    sealed interface AnySbasFrame extends Event {
        /** Returns the SBAS satellite that sent it. */
        int prn();

        /** Returns its 250 bits in 32 bytes. */
        byte[] frame();

        /** Returns an event of the same band, time and satellite, with other bits. */
        AnySbasFrame with(byte[] otherFrame);
    }

    /** One whole message block, with its CRC, in little-endian bytes. */
    record VdbBlock(long timeNanos, byte[] block) implements Event {}

    /**
     * The crew selects an approach, in place of any other, or clears it.
     *
     * @param timeNanos when it is selected, in GPS time
     * @param fasBlock the 40-byte FAS block of an SBAS approach, or null
     * @param channel the channel number of a GBAS approach, 0 for whichever the station sends first, or -1
     * @since 0.2.0
     */
    record Approach(long timeNanos, byte[] fasBlock, int channel) implements Event {
        /** Returns the selection of the SBAS approach that a FAS block describes. */
        public static Approach sbas(long timeNanos, byte[] fasBlock) {
            return new Approach(timeNanos, fasBlock, ReceiverPort.NO_CHANNEL);
        }

        /** Returns the selection of the GBAS approach that has this channel number. */
        public static Approach gbas(long timeNanos, int channel) {
            return new Approach(timeNanos, null, channel);
        }

        /** Returns the event that leaves no approach selected. */
        public static Approach none(long timeNanos) {
            return new Approach(timeNanos, null, ReceiverPort.NO_CHANNEL);
        }
    }

    /**
     * The aircraft's attitude, from its inertial unit.
     *
     * @param timeNanos when it was measured, in GPS time
     * @param headingDegrees the heading, clockwise from true north
     * @param pitchDegrees the pitch, positive with the nose up
     * @param rollDegrees the roll, positive with the right wing down
     * @since 0.2.0
     */
    record Attitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) implements Event {}

    /**
     * The receiver's power is back, and it starts again.
     *
     * @param timeNanos when it starts, in GPS time
     * @param warm whether it gets back what it had saved for a warm start, if it saves anything
     * @since 0.2.0
     */
    record PowerCycle(long timeNanos, boolean warm) implements Event {}

    /** What a ground station's reference receiver measured. Receivers count from 0. */
    record Reference(int receiver, Epoch epoch) implements Event {
        /**
         * How much later than the aircraft's a tag of the same instant can be, in nanoseconds. Low-cost receivers keep theirs
         * within about 12 ms of the second.
         *
         * @since 0.2.0
         */
        public static final long MOST_LATE_NANOS = 25_000_000;

        @Override
        public long timeNanos() {
            return epoch.timeNanos();
        }
    }

    /**
     * What the aircraft's receiver measured.
     *
     * @param truth the antenna's true ECEF position, or null if it is not known
     * @param truthNanos the GPS time at which the antenna was there, which a step of the receiver's clock does not move
     */
    record Aircraft(Epoch epoch, Vector3 truth, long truthNanos) implements Event {
        /** Takes the truth at the epoch's time tag. */
        public Aircraft(Epoch epoch, Vector3 truth) {
            this(epoch, truth, epoch.timeNanos());
        }

        @Override
        public long timeNanos() {
            return epoch.timeNanos();
        }
    }
}
