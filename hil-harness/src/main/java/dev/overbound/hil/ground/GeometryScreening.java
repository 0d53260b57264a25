package dev.overbound.hil.ground;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.encode.Approach;
import java.util.ArrayList;
import java.util.List;

/**
 * A GAST C station's defence against fronts that no monitor sees (Lee et al. 2011). It tries every set of satellites
 * that lacks up to two, and inflates the broadcast until each that a front could make unsafe has a VPL above VAL. The
 * aircraft then refuses those sets by itself.
 *
 * <p>It takes no credit for the divergence monitor, since a front that keeps pace with the station's pierce point makes
 * no divergence there.
 */
final class GeometryScreening {
    /** It screens for the start and the end of this time, and again whenever the corrected satellites change. */
    private static final long PERIOD_NANOS = 60 * GpsTime.SECOND;

    private static final double DECISION_HEIGHT_METRES = 200 * FasBlock.METRES_PER_FOOT;

    /** Beside the threshold and the decision height, it screens each kilometre out to this far before the latter. */
    private static final int KILOMETRES = 7;

    private record Place(ApproachFrame frame, double fasvalMetres, double beforeMetres) {}

    private final GroundSettings settings;
    private final ScreenedUser user;
    private final List<Place> places = new ArrayList<>();
    private List<StationSatellite> screened = List.of();
    private long screenedNanos = GpsTime.NEVER;
    private Inflation inflation;

    GeometryScreening(Site site, GroundSettings settings) {
        this.settings = settings;
        user = new ScreenedUser(site, settings);
        inflation = Inflation.none(settings);
        site.approaches().forEach(this::addPlaces);
    }

    private void addPlaces(Approach approach) {
        FasBlock fas = approach.decoded();
        ApproachFrame frame = new ApproachFrame();
        if (!frame.set(fas) || !(fas.verticalLimitMetres > 0)) {
            return;
        }
        double decisionMetres = (DECISION_HEIGHT_METRES - frame.pathHeightMetres(0)) / frame.glidePathTangent();
        for (int km = 0; km <= KILOMETRES; km++) {
            places.add(new Place(frame, fas.verticalLimitMetres, decisionMetres + 1000.0 * km));
        }
        places.add(new Place(frame, fas.verticalLimitMetres, 0));
    }

    /** Returns what to broadcast in a frame that corrects these satellites. */
    Inflation inflationFor(long timeNanos, List<StationSatellite> corrected) {
        if (Math.abs(timeNanos - screenedNanos) >= PERIOD_NANOS || !corrected.equals(screened)) {
            screenedNanos = timeNanos;
            screened = corrected;
            inflation = Inflation.none(settings);
            // Inflating changes the weights, and can so make a set unsafe that had passed.
            Inflation before;
            do {
                before = inflation;
                screenAt(timeNanos);
                screenAt(timeNanos + PERIOD_NANOS);
            } while (!inflation.equals(before));
        }
        return inflation;
    }

    private void screenAt(long timeNanos) {
        int count = screened.size();
        user.see(screened, timeNanos);
        for (Place place : places) {
            user.fly(place.frame(), place.fasvalMetres(), place.beforeMetres());
            user.hear(inflation);
            for (int first = 0; first <= count; first++) {
                for (int second = Math.min(first + 1, count); second <= count; second++) {
                    while (!inflation.isExhausted() && user.isUnsafeWithout(first, second)) {
                        inflation = inflation.raised();
                        user.hear(inflation);
                    }
                }
            }
        }
    }
}
