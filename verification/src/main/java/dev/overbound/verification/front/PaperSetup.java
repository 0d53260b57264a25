package dev.overbound.verification.front;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.gbas.monitor.TouchdownLimit;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.verification.airfield.Airfield;

/** The conditions of Wang et al. (2017), table 2: from the south to a runway at Guangzhou, with four receivers. */
final class PaperSetup {
    static final double METRES_PER_SECOND = 70;
    static final double START_METRES = 50_000;

    /** From there to the threshold. */
    static final int APPROACH_SECONDS = (int) (START_METRES / METRES_PER_SECOND);

    static final double CONUS_SIGMA_VIG = 4;
    static final double GUANGDONG_SIGMA_VIG = 4.76;
    static final double GRADIENT_MM_PER_KM = 128;

    private static final TouchdownLimit TOUCHDOWN = new TouchdownLimit(GbasSettings.gastD());

    private PaperSetup() {}

    /** With the station this far beyond the threshold. */
    static Airfield airfield(double stationMetres) {
        return new Airfield(new LocalFrame().moveTo(23.39, 113.3, 10), 0, stationMetres, 4);
    }

    /** E_v of equation 19, from the flight code. */
    static double verticalLimitMetres() {
        return TOUCHDOWN.verticalMetres(Airfield.GLIDE_PATH_TANGENT);
    }

    /** Equation 20. */
    static double rangeLimitMetres(double sVert) {
        return TOUCHDOWN.rangeMetres(Airfield.GLIDE_PATH_TANGENT, sVert);
    }
}
