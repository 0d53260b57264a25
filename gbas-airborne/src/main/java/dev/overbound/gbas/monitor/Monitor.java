package dev.overbound.gbas.monitor;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.Unit;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasReason;

/** The tests that report a statistic and a threshold. Where several trip, the first here is given as the reason. */
// [impl->req~gbas.monitor-output~1]
public enum Monitor {
    /** Tests each satellite's code-carrier divergence, in metres a second. A trip drops the satellite. */
    DIVERGENCE("divergence", Unit.METRES_PER_SECOND, CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND, null),
    /** Tests each satellite's 30 s range against its 100 s range, in metres. A trip drops the satellite. */
    DSIGMA_RANGE("dsigma_range", Unit.METRES, MonitorSettings.DSIGMA_RANGE, null),
    /** Tests how far the corrections move the position horizontally, in metres. A trip ends the service. */
    CORRECTION_MAGNITUDE(
            "correction_magnitude", Unit.METRES, MonitorSettings.CORRECTION_MAGNITUDE, GbasReason.CORRECTION_MAGNITUDE),
    /** Tests the larger of D_V and D_L, the distances between the 30 s and the 100 s position, in metres. */
    DSIGMA_POSITION("dsigma_position", Unit.METRES, MonitorSettings.DSIGMA_POSITION, GbasReason.DSIGMA_POSITION),
    /** Tests how far each reference receiver's B-values move the position, in metres. */
    REFERENCE_FAULT("reference_fault", Unit.METRES, MonitorSettings.REFERENCE_FAULT, GbasReason.REFERENCE_FAULT),
    /** Tests the largest weight of one satellite in the vertical, which has no unit. */
    SVERT("svert", Unit.NONE, MonitorSettings.GEOMETRY, GbasReason.GEOMETRY),
    /** Tests the sum of the two largest weights in the vertical. */
    SVERT2("svert2", Unit.NONE, MonitorSettings.GEOMETRY, GbasReason.GEOMETRY),
    /** Tests the largest weight of one satellite across the course. */
    SLAT("slat", Unit.NONE, MonitorSettings.GEOMETRY, GbasReason.GEOMETRY),
    /** Tests the sum of the two largest weights across the course. */
    SLAT2("slat2", Unit.NONE, MonitorSettings.GEOMETRY, GbasReason.GEOMETRY),
    /** Tests the station's worst undetected range error E_IG against each satellite's limit E_v / s_vert, in metres. */
    GRADIENT_ERROR("gradient_error", Unit.METRES, MonitorSettings.GRADIENT_ERROR, GbasReason.GRADIENT_ERROR),
    /** Tests the likely vertical error against FASVAL, in metres, until it has passed once in the service volume. */
    BIAS_APPROACH("bias_approach", Unit.METRES, MonitorSettings.BIAS_APPROACH, GbasReason.BIAS_APPROACH),
    /** Tests the ionospheric error that L1 and L5 show, in metres. A trip selects the ionosphere-free solution. */
    DUAL_FREQUENCY("dual_frequency", Unit.METRES, MonitorSettings.DUAL_FREQUENCY, null);

    private final Field statisticField;
    private final Field thresholdField;
    private final Setting enabler;
    private final GbasReason reason;

    Monitor(String name, Unit unit, Setting enabler, GbasReason reason) {
        statisticField = new Field(name + "_statistic", unit);
        thresholdField = new Field(name + "_threshold", unit);
        this.enabler = enabler;
        this.reason = reason;
    }

    /** Returns the output field that holds this monitor's statistic. */
    public Field statisticField() {
        return statisticField;
    }

    Field thresholdField() {
        return thresholdField;
    }

    /** The setting that is 0 when the monitor is off. */
    Setting enabler() {
        return enabler;
    }

    /** Null if a trip does not by itself end a service. */
    GbasReason reason() {
        return reason;
    }
}
