package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.Operation;
import dev.overbound.sbas.status.SourceStatus;
import java.util.Arrays;
import java.util.List;

/** What the profiles of the two SBAS services share. */
abstract class SbasProfile extends ServiceProfile {
    SbasProfile(String name, String title, int linkNumber, Signals signals, Feed feed) {
        super(name, title, linkNumber, signals, feed);
    }

    @Override
    public boolean predicts() {
        return true;
    }

    @Override
    public List<Level> levels() {
        return Arrays.asList(Level.NPA, Level.LPV, Level.LPV_200, Level.CAT_I_AUTOLAND);
    }

    @Override
    public Level aim() {
        return Level.LPV_200;
    }

    @Override
    public double aimHalMetres() {
        return Operation.LPV_200.halMetres();
    }

    @Override
    public double aimValMetres() {
        return Operation.LPV_200.valMetres();
    }

    @Override
    public List<String> epochColumns() {
        return Arrays.asList("val_m", "lateral_ddm", "vertical_ddm");
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        if (reason != SourceStatus.TYPE_0) {
            return null;
        }
        return SharedSetting.TEST_MODE.isOnIn(settings)
                ? "the SBAS says that it must not be used, and its type 0 carries no data that test mode could take; choose another satellite with --prn"
                : "the SBAS says that it must not be used; --test-mode takes the data of one under test";
    }
}
