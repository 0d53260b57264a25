package dev.overbound.hil.ground;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.time.GpsTime;
import java.util.function.Consumer;

/** Keeps tracks out for a time after a monitor has objected, and tells of each new objection once. */
final class Exclusions {
    private final long holdNanos;
    private final long divergenceHoldNanos;
    private final Consumer<Trip> listener;
    private long nowNanos;

    Exclusions(GroundSettings settings, Consumer<Trip> listener) {
        holdNanos = GpsTime.nanos(settings.get(CommonSettings.EXCLUSION_HOLD_SECONDS));
        divergenceHoldNanos = GpsTime.nanos(settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
        this.listener = listener;
    }

    /** Starts a frame, and lets back the tracks whose time is up. */
    void advanceTo(long timeNanos, StationSatellite[] sources) {
        nowNanos = timeNanos;
        for (StationSatellite source : sources) {
            for (ReceiverTrack track : source.tracks) {
                track.heldBy = track.heldUntilNanos < timeNanos ? null : track.heldBy;
            }
        }
    }

    void hold(StationSatellite source, int receiver, Trip.Monitor monitor) {
        if (start(source.tracks[receiver], monitor)) {
            listener.accept(new Trip(nowNanos, monitor, source.satellite, receiver));
        }
    }

    void holdEverywhere(StationSatellite source, Trip.Monitor monitor) {
        boolean news = false;
        for (ReceiverTrack track : source.tracks) {
            news |= start(track, monitor);
        }
        if (news) {
            listener.accept(new Trip(nowNanos, monitor, source.satellite, Trip.ALL_RECEIVERS));
        }
    }

    private boolean start(ReceiverTrack track, Trip.Monitor monitor) {
        boolean news = track.heldBy == null;
        track.heldBy = news ? monitor : track.heldBy;
        long untilNanos = nowNanos + (monitor == Trip.Monitor.DIVERGENCE ? divergenceHoldNanos : holdNanos);
        track.heldUntilNanos = Math.max(track.heldUntilNanos, untilNanos);
        return news;
    }
}
