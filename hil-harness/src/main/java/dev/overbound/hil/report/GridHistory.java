package dev.overbound.hil.report;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.internal.grid.GridPiercePoint;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The grids that L1 SBAS sent, and where the aircraft's signals crossed them, in the same memory for a run of any length. */
final class GridHistory {
    /** A pierce point moves by less than a cell of the picture in this time. */
    private static final long STEP_NANOS = 10 * GpsTime.SECOND;

    private final Map<Integer, IonosphereGrid> gridsByPrn = new HashMap<>();
    private final Map<Integer, Long> lastNanosByPrn = new HashMap<>();
    private final BitSet used = new BitSet();
    private final BitSet unused = new BitSet();
    private final LocalFrame site = new LocalFrame();
    private final GridPiercePoint pierce = new GridPiercePoint();
    private long sampledNanos = GpsTime.NEVER;
    private boolean placed;
    private int prn;

    void onInput(Event event) {
        if (event instanceof Event.L1SbasFrame l1
                && l1.frame().length >= Frame.BYTES
                && Frame.hasLegacyPreamble(l1.frame())) {
            int type = L1Frame.TYPE.count(l1.frame());
            if ((type == GridMessage.MASK_TYPE || type == GridMessage.DELAYS_TYPE) && Frame.passesCrc(l1.frame())) {
                gridsByPrn
                        .computeIfAbsent(l1.prn(), any -> new IonosphereGrid(IonosphereGrid.EVERY_BLOCK))
                        .take(type, l1.frame(), l1.timeNanos());
                lastNanosByPrn.put(l1.prn(), l1.timeNanos());
            }
        }
    }

    /** Takes an epoch of the L1 service, the PRN that it names or 0, and the true position or null. */
    void add(Solution solution, int sourcePrn, Vector3 truth) {
        prn = sourcePrn == 0 ? prn : sourcePrn;
        Vector3 position = solution.hasPosition() ? solution.position() : truth;
        if (position == null || Math.abs(solution.timeNanos() - sampledNanos) < STEP_NANOS) {
            return;
        }
        sampledNanos = solution.timeNanos();
        site.moveTo(position);
        placed = true;
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            if (report.satellite().constellation() == Constellation.GPS
                    && report.elevationDegrees() > 0
                    && report.status() != SatelliteStatus.BELOW_MASK) {
                Ray ray = Ray.toward(site, report.azimuthDegrees(), report.elevationDegrees());
                pierce.follow(site, site.toLocal(new Vector3().set(ray.direction())));
                (report.status() == SatelliteStatus.USED ? used : unused)
                        .set(GridFigure.cellOf(pierce.latitudeDegrees(), pierce.longitudeDegrees()));
            }
        }
    }

    /** Returns the picture of the grid that the service used last, if its source sent one. */
    Optional<GridFigure> figure() {
        return Optional.ofNullable(gridsByPrn.get(prn))
                .map(grid -> new GridFigure(prn, grid, lastNanosByPrn.get(prn), placed ? site : null, used, unused));
    }
}
