package dev.overbound.core.approach;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;

/**
 * Turns an antenna's position into deviations like those of an ILS. The lateral angle is seen from the azimuth
 * reference point (GARP), where a localizer would stand. The vertical angle is taken off a cone whose apex is at the
 * glide path intercept point (GPIP), where the path meets the runway. Guidance knows nothing of integrity, and is not
 * thread-safe.
 */
// [impl->req~approach.deviations~1]
public final strictfp class Guidance {
    private final ApproachFrame frame = new ApproachFrame();
    private final Vector3 point = new Vector3();
    private final LeverArm leverArm;
    private final ServiceVolume volume;
    private final double lateralFullScaleDdm;
    private final double verticalFullScaleDdm;
    private final double verticalFullScaleShare;
    private final double coneOffsetMetres;

    /**
     * Creates guidance with no approach selected.
     *
     * @throws IllegalArgumentException if the settings do not include the {@link ApproachSettings}
     */
    public Guidance(Settings settings) {
        leverArm = new LeverArm(settings);
        volume = new ServiceVolume(settings);
        double sign = settings.isOn(ApproachSettings.FLY_RIGHT_POSITIVE) ? 1 : -1;
        lateralFullScaleDdm = sign * settings.get(ApproachSettings.LATERAL_FULL_SCALE_DDM);
        verticalFullScaleDdm = sign * settings.get(ApproachSettings.VERTICAL_FULL_SCALE_DDM);
        verticalFullScaleShare = settings.get(ApproachSettings.VERTICAL_FULL_SCALE_GPA);
        coneOffsetMetres = settings.get(ApproachSettings.CONE_OFFSET_METRES);
    }

    /** Returns the axes of the approach to follow. Select an approach by calling {@link ApproachFrame#set} on them. */
    public ApproachFrame frame() {
        return frame;
    }

    /**
     * Takes the attitude that turns the lever arm. The heading is true, pitch is positive with the nose up, and roll is
     * positive with the right wing down.
     *
     * @return false if the time or an angle is not valid, in which case the attitude before is forgotten too
     */
    public boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return leverArm.onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    /**
     * Fills in the deviations of an antenna at an ECEF position in metres. The lateral one is valid until the GARP, and
     * the vertical one until the GPIP.
     *
     * @return false, with everything unknown, if there is no approach, no position, or no recent attitude for a lever
     *     arm
     */
    // [impl->req~approach.validity~1]
    public boolean deviate(long timeNanos, Vector3 antennaEcef, Deviations deviations) {
        deviations.clear();
        leverArm.guidedPoint(timeNanos, antennaEcef, frame, point);
        if (!frame.isDefined() || !point.isFinite()) {
            return false;
        }
        double toGarp = frame.garpMetres() - point.x();
        if (toGarp > 0) {
            double fullScales = Elementary.atan2(point.y(), toGarp) / frame.courseHalfAngleRadians();
            deviations.setLateral(point.y(), fullScales, fullScales * lateralFullScaleDdm);
        }
        double toApex = frame.interceptMetres() - point.x();
        double aside = point.y() - coneOffsetMetres;
        double radius = Math.sqrt(toApex * toApex + aside * aside);
        double elevation = Elementary.atan2(point.z(), radius);
        double glidePath = frame.glidePathRadians();
        if (toApex > 0) {
            double fullScales = (elevation - glidePath) / (verticalFullScaleShare * glidePath);
            deviations.setVertical(
                    point.z() - radius * frame.glidePathTangent(), fullScales, fullScales * verticalFullScaleDdm);
        }
        deviations.setPlace(-point.x(), point.z(), volume.contains(point.x(), point.y(), elevation, glidePath));
        return true;
    }
}
