package dev.overbound.hil.scenario;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.gbas.vdb.ChannelNumber;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.GlidePath;

/**
 * One approach of a scenario.
 *
 * @param selector by which the station's broadcast, and a channel number, tell it from the others
 */
record Runway(String name, int selector, Vector3 threshold, double courseDegrees, double glidePathDegrees) {
    private static final int KILOHERTZ = 113_000;

    /** The station sends no approach on this channel. A GBAS receiver is always tuned, so this is how it has none. */
    static final int IDLE_CHANNEL = ChannelNumber.of(KILOHERTZ, 0);

    /** Refuses a threshold that a FAS block cannot describe. */
    static Vector3 checked(String where, Vector3 threshold) {
        LocalFrame place = new LocalFrame().moveTo(threshold);
        if (place.heightMetres() < -500 || place.heightMetres() > 6000 || Math.abs(place.latitudeDegrees()) > 88) {
            throw new InputException(
                    where, "a runway lies from -500 to 6000 m high, and within 88 degrees of latitude");
        }
        return threshold;
    }

    double heightMetres() {
        return new LocalFrame().moveTo(threshold).heightMetres();
    }

    GlidePath path() {
        return new GlidePath(threshold, courseDegrees, glidePathDegrees);
    }

    Approach forGbas() {
        return Approach.laid(threshold, courseDegrees, glidePathDegrees, selector);
    }

    byte[] forSbas() {
        return Approach.laidForSbas(threshold, courseDegrees, glidePathDegrees);
    }

    int channel() {
        return ChannelNumber.of(KILOHERTZ, selector);
    }
}
