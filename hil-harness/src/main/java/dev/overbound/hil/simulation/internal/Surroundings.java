package dev.overbound.hil.simulation.internal;

/**
 * What stands between the simulated satellites and the receivers.
 *
 * @param airframeMaskDegrees the elevation above the plane of the wings below which the aircraft sees nothing; -90 hides nothing
 * @param sendsAttitude whether the aircraft's receiver is told its attitude before each epoch
 */
public record Surroundings(
        Terrain terrain, double airframeMaskDegrees, Scintillation scintillation, boolean sendsAttitude) {
    /** The airframe mask that hides nothing. */
    public static final double NO_AIRFRAME_DEGREES = -90;

    /** Whether the simulation's events can go on as they are. */
    public boolean changesNothing() {
        return terrain == Terrain.FLAT
                && airframeMaskDegrees <= NO_AIRFRAME_DEGREES
                && !scintillation.isOn()
                && !sendsAttitude;
    }
}
