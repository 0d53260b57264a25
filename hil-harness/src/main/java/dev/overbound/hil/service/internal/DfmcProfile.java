package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.status.SourceStatus;
import java.util.Arrays;
import java.util.List;

/** DFMC SBAS. */
final class DfmcProfile extends SbasProfile {
    DfmcProfile() {
        super("dfmc", "DFMC SBAS", 1, Signals.DUAL_FREQUENCY, Feed.L5_FRAMES);
    }

    @Override
    public String formerName() {
        return "sbas";
    }

    @Override
    public Settings defaults() {
        return DfmcSettings.approach();
    }

    @Override
    public boolean isFor(Settings settings) {
        return settings instanceof DfmcSettings;
    }

    @Override
    public ReceiverPort newPort(Settings settings) {
        return new DfmcPort((DfmcSettings) settings);
    }

    @Override
    public Solution blankSolution() {
        return new DfmcSolution();
    }

    @Override
    public List<String> satelliteColumns() {
        return Arrays.asList(
                "sigma_tropo_m", "sigma_air_m", "dfrei", "delta_dfre", "eps_corr_m", "sigma_dfc_m", "sigma_uire_m");
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        if (reason == SourceStatus.NO_FRAMES) {
            return "no L5 frame of the chosen SBAS satellite came and passed its CRC; see 'hil inspect'";
        }
        if (reason == SourceStatus.LEGACY) {
            return "the frames are those of L1 SBAS, and this receiver takes DFMC frames from L5; use --service l1-sbas";
        }
        return super.remedy(reason, settings);
    }
}
