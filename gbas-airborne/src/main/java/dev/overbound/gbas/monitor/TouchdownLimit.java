package dev.overbound.gbas.monitor;

import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.MonitorSettings;

/**
 * How large an undetected error may be, if the aircraft is still to land in the touchdown box. Immutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.touchdown-limit~1]
public final strictfp class TouchdownLimit {
    /** The box starts 200 ft beyond the threshold. */
    private static final double BOX_START_METRES = 60.96;

    private final double roomMetres;
    private final double navigationErrorMetres;

    public TouchdownLimit(Settings settings) {
        roomMetres = settings.get(MonitorSettings.TOUCHDOWN_METRES)
                - BOX_START_METRES
                - settings.get(MonitorSettings.FLIGHT_ERROR_METRES);
        navigationErrorMetres = settings.get(MonitorSettings.NAVIGATION_ERROR_METRES);
    }

    /** E_v, which is 8.4 m on a 3° path (Wang et al. 2017, eq. 19). */
    public double verticalMetres(double glidePathTangent) {
        return roomMetres * glidePathTangent - navigationErrorMetres;
    }

    /** The limit for the range of one satellite (eq. 20). */
    public double rangeMetres(double glidePathTangent, double sVert) {
        return verticalMetres(glidePathTangent) / Math.abs(sVert);
    }
}
