package dev.overbound.core.approach;

import dev.overbound.core.setting.Setting;

/**
 * The settings of {@link Guidance}: the lever arm, the scale of the deviations and the service volume. A service that
 * gives guidance has them among its own.
 */
public final class ApproachSettings {
    /**
     * How far ahead of the antenna, along the aircraft's own axes, the point is that must follow the path. The key is
     * {@code lever_forward_m}, the default is 0, and the range is -100 to 100.
     */
    public static final Setting LEVER_FORWARD_METRES = Setting.number("lever_forward_m", 0, -100, 100);

    /**
     * How far to the right of the antenna the point is that must follow the path. The key is {@code lever_right_m}, the
     * default is 0, and the range is -100 to 100.
     */
    public static final Setting LEVER_RIGHT_METRES = Setting.number("lever_right_m", 0, -100, 100);

    /**
     * How far below the antenna the point is that must follow the path. The key is {@code lever_down_m}, the default is
     * 0, and the range is -100 to 100.
     */
    public static final Setting LEVER_DOWN_METRES = Setting.number("lever_down_m", 0, -100, 100);

    /**
     * The greatest age of the attitude that turns a lever arm; with an older one there are no deviations. With 0, no
     * attitude is needed, and the aircraft is taken to fly level along the course. The key is
     * {@code attitude_timeout_s}, the default is 1, and the range is 0 to 60.
     */
    public static final Setting ATTITUDE_TIMEOUT_SECONDS = Setting.number("attitude_timeout_s", 1, 0, 60);

    /**
     * The difference in depth of modulation (DDM) that is reported at lateral full-scale deflection. The key is
     * {@code lateral_full_scale_ddm}, the default is 0.155, and the range is 0.01 to 1. The default is model-recalled.
     */
    public static final Setting LATERAL_FULL_SCALE_DDM =
            Setting.number("lateral_full_scale_ddm", 0.155, 0.01, 1).recalled();

    /**
     * The difference in depth of modulation (DDM) that is reported at vertical full-scale deflection. The key is
     * {@code vertical_full_scale_ddm}, the default is 0.175, and the range is 0.01 to 1. The default is model-recalled.
     */
    public static final Setting VERTICAL_FULL_SCALE_DDM =
            Setting.number("vertical_full_scale_ddm", 0.175, 0.01, 1).recalled();

    /**
     * The angle off the glide path that gives full-scale deflection, as a share of the glide path angle. The key is
     * {@code vertical_full_scale_gpa}, the default is 0.25, and the range is 0.01 to 1. The default is model-recalled.
     */
    public static final Setting VERTICAL_FULL_SCALE_GPA =
            Setting.number("vertical_full_scale_gpa", 0.25, 0.01, 1).recalled();

    /**
     * Whether a positive DDM means fly right and fly down. When this is off, it means fly left and fly up. The key is
     * {@code fly_right_positive}, and the default is on. The default is model-recalled.
     */
    public static final Setting FLY_RIGHT_POSITIVE =
            Setting.flag("fly_right_positive", true).recalled();

    /**
     * How far the apex of the glide cone is to the left of the point where the glide path meets the runway. The key is
     * {@code glide_cone_offset_m}, the default is 0, and the range is -300 to 300. The default is model-recalled.
     */
    public static final Setting CONE_OFFSET_METRES =
            Setting.number("glide_cone_offset_m", 0, -300, 300).recalled();

    /**
     * How far to each side of the threshold the service volume starts. From there it spreads into a wide sector and a
     * longer, narrow one. The key is {@code volume_half_width_m}, the default is 140, and the range is 0 to 1000. The
     * default is model-recalled.
     */
    public static final Setting VOLUME_HALF_WIDTH_METRES =
            Setting.number("volume_half_width_m", 140, 0, 1000).recalled();

    /**
     * The angle by which the service volume's wide sector spreads to each side of the course. The key is
     * {@code volume_wide_deg}, the default is 35, and the range is 0 to 89. The default is model-recalled.
     */
    public static final Setting VOLUME_WIDE_DEGREES =
            Setting.number("volume_wide_deg", 35, 0, 89).recalled();

    /**
     * How far from the threshold the service volume's wide sector reaches. The key is {@code volume_wide_m}, the
     * default is 28,000, and the range is 0 to 1,000,000. The default is model-recalled.
     */
    public static final Setting VOLUME_WIDE_METRES =
            Setting.number("volume_wide_m", 28_000, 0, 1e6).recalled();

    /**
     * The angle by which the service volume's narrow sector spreads to each side of the course. The key is
     * {@code volume_narrow_deg}, the default is 10, and the range is 0 to 89. The default is model-recalled.
     */
    public static final Setting VOLUME_NARROW_DEGREES =
            Setting.number("volume_narrow_deg", 10, 0, 89).recalled();

    /**
     * How far from the threshold the service volume's narrow sector reaches. The key is {@code volume_narrow_m}, the
     * default is 37,000, and the range is 0 to 1,000,000. The default is model-recalled.
     */
    public static final Setting VOLUME_NARROW_METRES =
            Setting.number("volume_narrow_m", 37_000, 0, 1e6).recalled();

    /**
     * The elevation of the service volume's floor, seen from where the glide path meets the runway, as a share of the
     * glide path angle. The key is {@code volume_floor_gpa}, the default is 0.45, and the range is 0 to 1. The default
     * is model-recalled.
     */
    public static final Setting VOLUME_FLOOR_GPA =
            Setting.number("volume_floor_gpa", 0.45, 0, 1).recalled();

    /**
     * The elevation of the service volume's ceiling, as a share of the glide path angle, unless
     * {@link #VOLUME_CEILING_DEGREES} is higher. The key is {@code volume_ceiling_gpa}, the default is 1.75, and the
     * range is 1 to 10. The default is model-recalled.
     */
    public static final Setting VOLUME_CEILING_GPA =
            Setting.number("volume_ceiling_gpa", 1.75, 1, 10).recalled();

    /**
     * The elevation of the service volume's ceiling, unless {@link #VOLUME_CEILING_GPA} gives a higher one. The key is
     * {@code volume_ceiling_deg}, the default is 7, and the range is 0 to 90. The default is model-recalled.
     */
    public static final Setting VOLUME_CEILING_DEGREES =
            Setting.number("volume_ceiling_deg", 7, 0, 90).recalled();

    private ApproachSettings() {}

    /**
     * Returns a service's own settings followed by these, as the table to give to the constructor of {@code Settings}.
     */
    public static Setting[] after(Setting... own) {
        return Setting.join(
                own,
                LEVER_FORWARD_METRES,
                LEVER_RIGHT_METRES,
                LEVER_DOWN_METRES,
                ATTITUDE_TIMEOUT_SECONDS,
                LATERAL_FULL_SCALE_DDM,
                VERTICAL_FULL_SCALE_DDM,
                VERTICAL_FULL_SCALE_GPA,
                FLY_RIGHT_POSITIVE,
                CONE_OFFSET_METRES,
                VOLUME_HALF_WIDTH_METRES,
                VOLUME_WIDE_DEGREES,
                VOLUME_WIDE_METRES,
                VOLUME_NARROW_DEGREES,
                VOLUME_NARROW_METRES,
                VOLUME_FLOOR_GPA,
                VOLUME_CEILING_GPA,
                VOLUME_CEILING_DEGREES);
    }
}
