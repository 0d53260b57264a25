package dev.overbound.hil.report;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Says why a run gave no protected position at all, and what the user can do about it. */
final class NoPositionAdvice {
    private static final String FOR_WEAK_SIGNALS = "if the strengths are not in dB-Hz, add --set least_cn0_dbhz=0";

    /** By the label of a reason or of a satellite's status, since several services have a status of their own for one. */
    private static final Map<String, String> REMEDIES = Map.ofEntries(
            Map.entry("settling", "the smoothing needs a longer recording, or a shorter --settle"),
            Map.entry("time_out_of_order", "the epochs' times do not rise; check the order of the observation files"),
            Map.entry("no_l1", "the observations lack L1 code or carrier; 'hil inspect' shows their signals"),
            Map.entry("no_l5", "the observations lack L5 and E5a; --service auto can do with L1 alone"),
            Map.entry("weak_signal", FOR_WEAK_SIGNALS),
            Map.entry("weak_signals", FOR_WEAK_SIGNALS),
            Map.entry(
                    "no_ephemeris",
                    "give navigation files of the same hours, with F/NAV for Galileo; a chip needs 30 s or more to hear its own"),
            Map.entry(
                    "no_correction",
                    "the corrections that came are for other satellites, or cover too short a time; 'hil decode' lists them"),
            Map.entry(
                    "not_monitored",
                    "the SBAS in use does not watch them, so the site may be outside its area; --prn chooses another"),
            Map.entry(
                    "iod_mismatch",
                    "the corrections are for other ephemerides; give navigation files of the same hours"),
            Map.entry("data_gap", "the epochs are too far apart to smooth; see gap_s in --list-settings"),
            Map.entry("loss_of_lock", "the receiver keeps losing its lock; try a shorter --settle"),
            Map.entry("cycle_slip", "the carriers keep slipping; try a shorter --settle"));

    private static final String ELSE =
            "satellites.csv gives each satellite's status, and 'hil inspect' what each file lacks";

    /** What satellites are in a good run too, or for want of a position. */
    private static final Set<Status> USUAL = Set.of(SatelliteStatus.NO_POSITION, SatelliteStatus.BELOW_MASK);

    private NoPositionAdvice() {}

    /** Takes the epochs' reasons, of which there is at least one, and the satellites' statuses. */
    static String onNoPosition(Settings settings, StatusCounts reasons, StatusCounts statuses) {
        ServiceProfile profile = Profiles.of(settings);
        Status reason = reasons.commonestFirst().get(0);
        String start = "No epoch has a protected position. The commonest reason is " + reason.label();
        String remedy = remedy(settings, reason);
        if (remedy == null && reason == Reason.TOO_FEW_SATELLITES) {
            for (Status status : statuses.commonestFirst()) {
                if (!USUAL.contains(status) && !profile.isUsual(status)) {
                    return start + ", and satellites were most often left out for " + status.label() + ": "
                            + Objects.requireNonNullElse(remedy(settings, status), ELSE) + ".";
                }
            }
        }
        return start + ": " + Objects.requireNonNullElse(remedy, ELSE) + ".";
    }

    private static String remedy(Settings settings, Status status) {
        String own = Profiles.of(settings).remedy(status, settings);
        return own != null ? own : REMEDIES.get(status.label());
    }
}
