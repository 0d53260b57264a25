package dev.overbound.core.atmosphere;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.FrequencyPair;

/**
 * Estimates the {@link HigherOrderTerms} of one line of sight from its measured first-order delay, with the
 * {@link Dipole}'s field where it pierces the {@link Shell}.
 *
 * <p>A bias between the two codes passes for content. So the content is held between none and the one from which σ_UIRE
 * was derived, and no bias can make the estimate larger than the worst case of that derivation. Not thread-safe.
 */
// [impl->req~core.higher-order-correction~1]
public final strictfp class HigherOrderCorrection {
    private static final double SHELL_RADIUS_METRES = Shell.EARTH_RADIUS_METRES + Shell.HEIGHT_METRES;

    private final HigherOrder closedForms;
    private final double tecuPerMetre;
    private final Dipole dipole = new Dipole();
    private final HigherOrderTerms terms = new HigherOrderTerms();
    private final Vector3 piercePoint = new Vector3();
    private final Vector3 field = new Vector3();

    /** Creates the correction for the ionosphere-free combination of a pair of frequencies. */
    public HigherOrderCorrection(FrequencyPair pair) {
        closedForms = new HigherOrder(pair);
        tecuPerMetre = pair.firstHertz() * pair.firstHertz() / (HigherOrder.FIRST_ORDER * HigherOrder.TECU);
    }

    /**
     * Returns the terms of one line of sight, in an object that the next call overwrites.
     *
     * @param antenna the antenna's ECEF position, in metres
     * @param lineOfSight the ECEF unit vector to the satellite
     * @param delayMetres the first-order delay on the first frequency; NaN counts as none
     */
    public HigherOrderTerms estimate(
            Vector3 antenna, Vector3 lineOfSight, double elevationDegrees, double delayMetres) {
        double obliquity = Shell.obliquity(Elementary.sin(elevationDegrees * Elementary.RADIANS_PER_DEGREE));
        double slantTecu = Math.min(
                Double.isNaN(delayMetres) ? 0 : Math.max(delayMetres * tecuPerMetre, 0),
                HigherOrder.DESIGN_TECU * obliquity);
        double towardsSatellite =
                dipole.fieldAt(pierce(antenna, lineOfSight), field).dot(lineOfSight);
        return closedForms.evaluate(
                slantTecu, elevationDegrees, -towardsSatellite, HigherOrder.peakDensity(slantTecu / obliquity), terms);
    }

    /** A solver that has not yet converged may be above the shell; the antenna then stands for the pierce point. */
    private Vector3 pierce(Vector3 antenna, Vector3 lineOfSight) {
        double outward = antenna.dot(lineOfSight);
        double room = Math.max(SHELL_RADIUS_METRES * SHELL_RADIUS_METRES - antenna.dot(antenna), 0);
        return piercePoint.set(antenna).addScaled(lineOfSight, Math.sqrt(outward * outward + room) - outward);
    }
}
