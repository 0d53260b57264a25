package dev.overbound.hil.scenario;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.service.internal.SharedSetting;
import java.util.ArrayList;
import java.util.List;

/** A scenario's ground station, whose antennas stand on a square beside the runway. */
record Station(Site site, GroundSettings settings, double latencySeconds) {
    private static final double SIDE_METRES = 200;
    private static final double ASIDE_METRES = 300;
    private static final double MAST_METRES = 3;

    static Station of(Entries entries, Route route, Settings receiver) {
        double forward = 1000 * entries.number(Key.STATION_DISTANCE_KM, 1.5, -50, 50);
        long count = entries.whole(Key.REFERENCES, 4, 1, 4);
        List<Vector3> antennas = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double along = i % 2 == 0 ? forward : forward + SIDE_METRES;
            double left = i < 2 ? ASIDE_METRES : ASIDE_METRES + SIDE_METRES;
            antennas.add(route.path().point(along, left, MAST_METRES));
        }
        // A GAST D station's claim on undetected gradients rests on its gradient monitor; simulated antennas allow one.
        GroundSettings matched = GroundSettings.standard()
                .with(GroundSettings.SIGMA_VIG_MM_PER_KM, Environment.sigmaVig(entries))
                .with(GroundSettings.GRADIENT_MONITOR, SharedSetting.GAST_D.in(receiver))
                .with(GroundSettings.L5_CORRECTIONS, SharedSetting.L5_CORRECTIONS.in(receiver));
        Site site = new Site(
                Site.EMULATED_ID,
                antennas,
                route.runways().all().stream().map(Runway::forGbas).toList());
        return new Station(
                site,
                entries.applied(Entries.GROUND, matched, GroundSettings.class),
                entries.number(Key.VDB_LATENCY_S, 0, 0, 60));
    }
}
