package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.L1SbasSettings;
import dev.overbound.sbas.L1SbasSolution;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.SourceStatus;
import java.util.Arrays;
import java.util.List;

/** L1 SBAS. */
final class L1SbasProfile extends SbasProfile {
    L1SbasProfile() {
        super("l1-sbas", "L1 SBAS", 3, Signals.GPS_L1, Feed.L1_FRAMES);
    }

    @Override
    public Settings defaults() {
        return L1SbasSettings.approach();
    }

    @Override
    public boolean isFor(Settings settings) {
        return settings instanceof L1SbasSettings;
    }

    @Override
    public ReceiverPort newPort(Settings settings) {
        return new L1SbasPort((L1SbasSettings) settings);
    }

    @Override
    public Solution blankSolution() {
        return new L1SbasSolution();
    }

    @Override
    public boolean takesIonosphere() {
        return true;
    }

    @Override
    public List<String> satelliteColumns() {
        return Arrays.asList(
                "udrei",
                "prc_m",
                "delta_udre",
                "sigma_flt_m",
                "iono_m",
                "sigma_uire_m",
                "sigma_tropo_m",
                "sigma_air_m");
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        if (reason == SourceStatus.NO_FRAMES) {
            return "no frame of the chosen SBAS satellite passed its CRC with an L1 preamble; see 'hil inspect'";
        }
        if (reason == SourceStatus.NO_MASK || reason == L1Status.NO_TYPE_7 || reason == L1Status.NO_TYPE_10) {
            return "that message had not come; a source repeats it only every two minutes, so start the frames earlier";
        }
        if (reason == L1Status.NO_GRID_MASK || reason == L1Status.NO_GRID_DELAY) {
            return "the ionosphere grid had not come, which takes up to five minutes of frames";
        }
        if (reason == L1Status.OUTSIDE_GRID || reason == L1Status.GRID_NOT_MONITORED) {
            return "this SBAS does not serve the place; en route needs a navigation file with Klobuchar's coefficients";
        }
        return super.remedy(reason, settings);
    }

    @Override
    public boolean isUsual(Status satelliteStatus) {
        return satelliteStatus == L1Status.NOT_GPS;
    }
}
