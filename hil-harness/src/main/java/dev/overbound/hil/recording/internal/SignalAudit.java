package dev.overbound.hil.recording.internal;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.format.observation.Census;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.service.internal.Signals;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.List;

/** Warns, when the observations end, of what each receiver's files lacked for the service. */
final class SignalAudit extends Stage {
    /** One receiver's files, with the settings that screen them and what a user writes before the key of one. */
    record Receiver(String files, Census census, Settings screening, String settingPrefix) {}

    private final List<Receiver> receivers;
    private final Settings service;
    private final Warnings warnings;

    SignalAudit(EventSource upstream, List<Receiver> receivers, Settings service, Warnings warnings) {
        super(upstream);
        this.receivers = List.copyOf(receivers);
        this.service = service;
        this.warnings = warnings;
    }

    @Override
    protected void take(Event event) {
        emit(event);
    }

    @Override
    protected void finish() {
        for (Receiver receiver : receivers) {
            judgeSignals(receiver.files(), receiver.census());
            judgeStrength(receiver);
        }
    }

    private void judgeSignals(String files, Census census) {
        ServiceProfile profile = Profiles.of(service);
        List<String> lacks = lacks(census, profile.signals());
        if (!lacks.isEmpty()) {
            warnings.warn(files + ": lacks what " + profile.system() + " needs: " + String.join("; ", lacks));
        } else if (SharedSetting.L5_CORRECTIONS.isOnIn(service) && !census.hasL5()) {
            warnings.warn(files + ": lacks what the dual-frequency monitor needs: GPS L5");
        } else if (profile.signals() == Signals.ANY || SharedSetting.L5_CORRECTIONS.isOnIn(service)) {
            census.lacksOfL5Carriers().ifPresent(lack -> warnings.warn(files + ": lacks " + lack));
        }
    }

    private static List<String> lacks(Census census, Signals needed) {
        return switch (needed) {
            case DUAL_FREQUENCY -> census.lacksForSbas();
            case GPS_L1 -> census.lacksForGbas();
            case ANY -> census.lacksForSbas().isEmpty() ? List.of() : census.lacksForGbas();
        };
    }

    private void judgeStrength(Receiver receiver) {
        double mean = receiver.census().meanStrength();
        if (mean < receiver.screening().get(CommonSettings.LEAST_CN0_DBHZ)) {
            warnings.warn(receiver.files() + ": its mean signal strength, " + Decimals.fixed(mean, 0)
                    + ", is too weak to use; if it is not in dB-Hz, add "
                    + receiver.settingPrefix()
                    + CommonSettings.LEAST_CN0_DBHZ.key() + "=0");
        }
    }
}
