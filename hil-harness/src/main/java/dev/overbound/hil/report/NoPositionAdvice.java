package dev.overbound.hil.report;

import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.Set;

/** Says why a run gave no protected position at all, and what the user can do about it. */
final class NoPositionAdvice {

    /** What satellites are in a good run too, or for want of a position. */
    private static final Set<Status> USUAL = Set.of(SatelliteStatus.NO_POSITION, SatelliteStatus.BELOW_MASK);

    private NoPositionAdvice() {}

    /** Takes the epochs' reasons, of which there is at least one, and the satellites' statuses. */
    static String onNoPosition(ServiceProfile profile, StatusCounts reasons, StatusCounts statuses) {
        Status reason = reasons.commonestFirst().get(0);
        String start = "No epoch has a protected position. The commonest reason is " + reason.label();
        String remedy = reason == Reason.SETTLING
                ? "the smoothing needs a longer recording, or a shorter --settle"
                : profile.remedy(reason);
        if (remedy != null) {
            return start + ": " + remedy + ".";
        }
        if (reason == Reason.TOO_FEW_SATELLITES) {
            for (Status status : statuses.commonestFirst()) {
                if (!USUAL.contains(status) && !profile.isUsual(status)) {
                    return start + ", and satellites were most often left out for " + status.label() + ".";
                }
            }
        }
        return start + ".";
    }
}
