package dev.overbound.verification.airfield;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasService;
import dev.overbound.hil.ground.GroundSettings;
import java.util.Locale;

/** A station and a receiver that go together. The station's antennas are of accuracy designator C. */
public enum Equipment {
    MONITORS_OFF("monitors off"),
    GAST_C("GAST C"),
    GAST_D("GAST D"),
    DUAL_FREQUENCY("GAST D with L5"),

    /**
     * GAST C under a station that screens geometries.
     *
     * @since 0.2.0
     */
    GAST_C_SCREENED("GAST C, screened");

    /** A steep front looks like a slip, so this test is a monitor too. */
    private static final Setting SLIP = CommonSettings.SLIP_CODE_CARRIER_METRES;

    private final String title;

    Equipment(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** For files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public GroundSettings station() {
        GroundSettings standard = GroundSettings.standard().with(GroundSettings.ACCURACY_DESIGNATOR, 2);
        GroundSettings gastC = standard.with(GroundSettings.CONTINUITY_INTEGRITY, 1);
        GroundSettings gastD = standard.with(GroundSettings.GRADIENT_MONITOR, 1);
        return switch (this) {
            case MONITORS_OFF -> gastC.withoutMonitors().with(SLIP, SLIP.most());
            case GAST_C -> gastC;
            case GAST_C_SCREENED -> gastC.with(GroundSettings.SCREENING, 1);
            case GAST_D -> gastD;
            case DUAL_FREQUENCY -> gastD.with(GroundSettings.L5_CORRECTIONS, 1);
        };
    }

    public GbasSettings receiver() {
        return switch (this) {
            case MONITORS_OFF -> GbasSettings.gastC().withoutMonitors().with(SLIP, SLIP.most());
            case GAST_C, GAST_C_SCREENED -> GbasSettings.gastC();
            case GAST_D -> GbasSettings.gastD();
            case DUAL_FREQUENCY -> GbasSettings.gastD().with(GbasSettings.DUAL_FREQUENCY, 1);
        };
    }

    /** Whether the receiver gives the service that it was set to. */
    public static boolean isServing(GbasSolution solution) {
        return solution.service() != GbasService.NONE && solution.supports(solution.selectedService());
    }
}
