package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.sbas.internal.l1message.ServiceMessage;

/** A source's type 27 messages: the newest set, and while that is incomplete, the last complete one too. */
// [impl->req~l1.service-regions~1]
final strictfp class ServiceRegions {
    private RegionSet newest = new RegionSet();
    private RegionSet previous = new RegionSet();

    void clear() {
        newest.clear();
        previous.clear();
    }

    /** Returns false, and takes nothing, if the message's number or its count of regions cannot be. */
    boolean take(byte[] frame, long timeNanos) {
        if (ServiceMessage.NUMBER.count(frame) > ServiceMessage.LAST_NUMBER.count(frame)
                || ServiceMessage.REGIONS.count(frame) > ServiceMessage.MOST_REGIONS) {
            return false;
        }
        if (!newest.goesWith(frame)) {
            if (newest.isComplete(timeNanos)) {
                RegionSet spare = previous;
                previous = newest;
                newest = spare;
            }
            newest.clear();
        }
        newest.take(frame, timeNanos);
        return true;
    }

    /** Returns whether the source has begun a set, and there is no complete one. */
    boolean isIncomplete(long nowNanos) {
        return !newest.isEmpty() && !newest.isComplete(nowNanos) && !previous.isComplete(nowNanos);
    }

    /** Returns δ_UDRE at a site, which is 1 if the source sends no type 27. */
    double deltaUdre(LocalFrame site, long nowNanos) {
        if (newest.isEmpty()) {
            return 1;
        }
        double latitude = site.latitudeDegrees();
        double longitude = site.longitudeDegrees();
        double delta = newest.deltaUdre(latitude, longitude, nowNanos);
        return newest.isComplete(nowNanos) ? delta : Math.max(delta, previous.deltaUdre(latitude, longitude, nowNanos));
    }

    void keep(SavedState state) {
        newest.keep(state);
        previous.keep(state);
    }
}
