package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.Arrays;
import java.util.List;

/** GBAS, of one service type. */
final class GbasProfile extends ServiceProfile {
    private final boolean gastD;

    private GbasProfile(String name, String title, boolean gastD) {
        super(name, title, 2, Signals.GPS_L1, Feed.VDB_BLOCKS);
        this.gastD = gastD;
    }

    static ServiceProfile gastC() {
        return new GbasProfile("gast-c", "GBAS GAST C", false);
    }

    static ServiceProfile gastD() {
        return new GbasProfile("gast-d", "GBAS GAST D", true);
    }

    @Override
    public String system() {
        return "GBAS";
    }

    @Override
    public Settings defaults() {
        return gastD ? GbasSettings.gastD() : GbasSettings.gastC();
    }

    @Override
    public boolean isFor(Settings settings) {
        return settings instanceof GbasSettings && settings.isOn(GbasSettings.GAST_D) == gastD;
    }

    @Override
    public ReceiverPort newPort(Settings settings) {
        return new GbasPort((GbasSettings) settings);
    }

    @Override
    public Solution blankSolution() {
        return new GbasSolution();
    }

    @Override
    public List<Level> levels() {
        return Arrays.asList(Level.GAST_C, Level.GAST_D);
    }

    @Override
    public List<Level> reportedLevels() {
        return levels().subList(0, gastD ? 2 : 1);
    }

    @Override
    public Level aim() {
        return gastD ? Level.GAST_D : Level.GAST_C;
    }

    @Override
    public RunwayAxes runwayAxes(Solution solution) {
        GbasSolution gbas = (GbasSolution) solution;
        return new RunwayAxes(
                gbas.courseDegrees(), gbas.glidePathDegrees(), gbas.lateral().levelMetres());
    }

    @Override
    public int stationId(Solution solution) {
        return ((GbasSolution) solution).stationId();
    }

    @Override
    public int referenceReceivers(Solution solution) {
        return ((GbasSolution) solution).referenceReceivers();
    }

    @Override
    public List<String> epochColumns() {
        return Arrays.asList(
                "lpl_m",
                "vpl_h0_m",
                "vpl_h1_m",
                "veb_m",
                "val_m",
                "lal_m",
                "dv_m",
                "svert_max",
                "svert2",
                "lateral_ddm",
                "vertical_ddm");
    }

    @Override
    public List<String> satelliteColumns() {
        return Arrays.asList("sigma_tropo_m", "sigma_air_m", "sigma_pr_gnd_m", "sigma_iono_m", "s_vert", "s_lat");
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        return reason == GbasReason.BEYOND_MAX_DISTANCE
                ? "the aircraft is further from the station than its corrections may be used"
                : null;
    }

    @Override
    public boolean isUsual(Status satelliteStatus) {
        return satelliteStatus == GbasSatelliteStatus.NOT_GPS;
    }
}
