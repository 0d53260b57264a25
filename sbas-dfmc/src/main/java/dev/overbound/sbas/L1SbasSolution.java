package dev.overbound.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.internal.l1.L1Range;
import dev.overbound.sbas.internal.l1.L1SourceData;

/**
 * An {@link L1SbasReceiver}'s answer for one epoch. The caller makes one, and passes it in again each epoch.
 *
 * @since 0.2.0
 */
// [impl->req~l1.outputs~1]
public final strictfp class L1SbasSolution extends SbasSolution {
    private static final Field APPROACH_HPL = new Field("approach_hpl_m", Unit.METRES);
    private static final Field PROVIDER = new Field("sbas_provider", Unit.COUNT);

    private final L1SbasSatelliteReport[] reports;
    private int provider = L1SourceData.NO_PROVIDER;

    /** Makes a solution with no position and no service, and takes all the memory that it will need. */
    public L1SbasSolution() {
        this(Satellite.COUNT);
    }

    L1SbasSolution(int satellites) {
        this(newReports(satellites));
    }

    private L1SbasSolution(L1SbasSatelliteReport[] reports) {
        super(reports);
        this.reports = reports;
    }

    private static L1SbasSatelliteReport[] newReports(int satellites) {
        L1SbasSatelliteReport[] reports = new L1SbasSatelliteReport[satellites];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new L1SbasSatelliteReport();
        }
        return reports;
    }

    /**
     * Returns the number of the provider that the source's own almanac names, such as 0 for WAAS, 1 for EGNOS and 2 for
     * MSAS. It is -1 until that almanac has come.
     */
    public int provider() {
        return provider;
    }

    @Override
    public PositionSource source() {
        return offersService() ? PositionSource.L1_SBAS : PositionSource.NONE;
    }

    @Override
    public L1SbasSatelliteReport satellite(int index) {
        return reports[index];
    }

    @Override
    void clearOwnFields() {
        provider = L1SourceData.NO_PROVIDER;
    }

    /** Takes the ranges, and the data of their source or null. */
    void takeRanges(Ranges<L1Range> ranges, L1SourceData source) {
        provider = source == null ? L1SourceData.NO_PROVIDER : source.provider();
        for (int i = 0; i < ranges.size(); i++) {
            L1Range range = ranges.get(i);
            L1SbasSatelliteReport report = reports[report(range, Math.sqrt(range.variance()))];
            if (report.status() == SatelliteStatus.USED) {
                report.takeBudget(range);
            }
        }
    }

    @Override
    void writeOwnFields(FieldSink sink) {
        sink.number(APPROACH_HPL, approachHplMetres());
        sink.number(PROVIDER, provider == L1SourceData.NO_PROVIDER ? Double.NaN : provider);
    }
}
