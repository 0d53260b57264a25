package dev.overbound.hil.link.device;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.firmware.FirmwareReceiver;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;

/** Every service that has a profile. */
final class StockFirmware implements Firmware {
    @Override
    public Settings defaults(int service) {
        ServiceProfile profile = Profiles.withLinkNumber(service);
        return profile == null ? null : profile.defaults();
    }

    @Override
    public FirmwareReceiver start(Settings settings) {
        return Profiles.newPort(settings);
    }

    @Override
    public Solution blankSolution(Settings settings) {
        return Profiles.of(settings).blankSolution();
    }

    @Override
    public String name(int service) {
        return Profiles.withLinkNumber(service).system();
    }
}
