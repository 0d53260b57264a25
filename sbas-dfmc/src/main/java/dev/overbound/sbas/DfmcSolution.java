package dev.overbound.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.integrity.DfmcRange;

/** A {@link DfmcReceiver}'s answer for one epoch. The caller makes one, and passes it in again each epoch. */
public final strictfp class DfmcSolution extends SbasSolution {
    private final DfmcSatelliteReport[] reports;

    /** Makes a solution with no position and no service, and takes all the memory that it will need. */
    public DfmcSolution() {
        this(Satellite.COUNT);
    }

    DfmcSolution(int satellites) {
        this(newReports(satellites));
    }

    private DfmcSolution(DfmcSatelliteReport[] reports) {
        super(reports);
        this.reports = reports;
    }

    private static DfmcSatelliteReport[] newReports(int satellites) {
        DfmcSatelliteReport[] reports = new DfmcSatelliteReport[satellites];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new DfmcSatelliteReport();
        }
        return reports;
    }

    @Override
    public PositionSource source() {
        return offersService() ? PositionSource.DFMC : PositionSource.NONE;
    }

    @Override
    public DfmcSatelliteReport satellite(int index) {
        return reports[index];
    }

    // [impl->req~sbas.outputs~1]
    void takeRanges(Ranges<DfmcRange> ranges) {
        for (int i = 0; i < ranges.size(); i++) {
            DfmcRange range = ranges.get(i);
            DfmcSatelliteReport report = reports[report(range, Math.sqrt(range.variance()))];
            if (report.status() == SatelliteStatus.USED) {
                report.takeBudget(range);
            }
        }
    }
}
