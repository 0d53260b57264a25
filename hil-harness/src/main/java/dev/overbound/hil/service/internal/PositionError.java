package dev.overbound.hil.service.internal;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Solution;

/**
 * One epoch's error, on the axes of its protection levels. It is measured again for each epoch.
 *
 * <p>The horizontal error is held against HPL and the vertical against VPL. Where the bounds lie along a runway, the
 * cross-track error is also held against LPL, and the vertical error is the larger of the plain one and the one across
 * the glide path.
 */
public final class PositionError {
    private final ServiceProfile profile;
    private final LocalFrame place = new LocalFrame();
    private final Vector3 local = new Vector3();
    private double horizontalMetres;
    private double verticalMetres;
    private double leftMetres;
    private double ratio;

    public PositionError(ServiceProfile profile) {
        this.profile = profile;
    }

    /** Takes an epoch. The truth is in ECEF metres, or null where it is not known; every error is then NaN. */
    public PositionError measure(Solution solution, Vector3 truth) {
        if (truth == null) {
            local.setUnknown();
        } else {
            place.moveTo(truth).toLocal(local.set(solution.position()).subtract(truth));
        }
        horizontalMetres = Math.sqrt(local.x() * local.x() + local.y() * local.y());
        verticalMetres = Math.abs(local.z());
        ratio = horizontalMetres / solution.hplMetres();
        RunwayAxes axes = profile.runwayAxes(solution);
        leftMetres = axes == null ? Double.NaN : axes.leftMetres(local);
        if (axes != null) {
            verticalMetres = larger(verticalMetres, Math.abs(axes.abovePathMetres(local)));
            ratio = larger(ratio, Math.abs(leftMetres) / axes.lplMetres());
        }
        ratio = larger(ratio, verticalMetres / solution.vplMetres());
        return this;
    }

    /** Returns the error in east, north and up, in metres. Read it only. */
    public Vector3 local() {
        return local;
    }

    public double horizontalMetres() {
        return horizontalMetres;
    }

    public double verticalMetres() {
        return verticalMetres;
    }

    /** Returns the error to the left of the course, or NaN if the bounds do not lie along a runway. */
    public double leftMetres() {
        return leftMetres;
    }

    /** Returns the largest error as a share of its protection level, or NaN if no error has one. */
    public double ratio() {
        return ratio;
    }

    /** NaN only if both are. */
    private static double larger(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }
}
