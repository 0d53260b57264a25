package dev.overbound.core.autonomous;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * An {@link AutonomousReceiver}'s answer for one epoch. The caller makes one, and passes it in again each epoch. It has
 * a horizontal protection level only: the vertical one is always NaN, and the deviations are always flagged.
 *
 * @since 0.2.0
 */
public final strictfp class AutonomousSolution extends Solution {
    private static final Field RANGES = new Field("ranges", Unit.COUNT);
    private static final Field FAULT_MODES = new Field("fault_modes", Unit.COUNT);
    private static final Field MULTIPLIER = new Field("separation_k", Unit.NONE);
    private static final Field SEPARATION_RATIO = new Field("separation_ratio", Unit.NONE);

    private final AutonomousSatelliteReport[] reports;
    private Level level = Level.NONE;
    private RangeKind rangeKind = RangeKind.DUAL;
    private int faultModes;
    private double multiplier = Double.NaN;
    private double separationRatio = Double.NaN;

    /** Makes a solution with no position, and takes all its memory. */
    public AutonomousSolution() {
        this(Satellite.COUNT);
    }

    AutonomousSolution(int satellites) {
        this(newReports(satellites));
    }

    private AutonomousSolution(AutonomousSatelliteReport[] reports) {
        super(reports);
        this.reports = reports;
    }

    private static AutonomousSatelliteReport[] newReports(int satellites) {
        AutonomousSatelliteReport[] reports = new AutonomousSatelliteReport[satellites];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new AutonomousSatelliteReport();
        }
        return reports;
    }

    @Override
    public Level service() {
        return level;
    }

    @Override
    public Level level() {
        return level;
    }

    @Override
    public boolean offersService() {
        return level != Level.NONE;
    }

    /** Returns the kind of range that the position and the satellites' reports are for. */
    public RangeKind rangeKind() {
        return rangeKind;
    }

    /**
     * Returns the largest separation over its threshold, or NaN if there was no test. Over 1 is a detection; in the
     * epoch of an exclusion it is the value that tripped.
     */
    public double separationRatio() {
        return separationRatio;
    }

    @Override
    public AutonomousSatelliteReport satellite(int index) {
        return reports[index];
    }

    /** Leaves no position and no service, for this reason. */
    void begin(long timeNanos, RangeKind kind, Status reason) {
        start(timeNanos);
        setReason(reason);
        level = Level.NONE;
        rangeKind = kind;
        faultModes = 0;
        multiplier = Double.NaN;
        separationRatio = Double.NaN;
    }

    void takeFix(PositionSolver<AutonomousRange> solver) {
        setFix(solver.position(), solver);
    }

    // [impl->req~autonomous.operations~1]
    void takeBound(double hplMetres, SolutionSeparation separation) {
        setProtectionLevels(hplMetres, Double.NaN);
        level = Level.forHpl(hplMetres);
        setReason(level == Level.NPA ? Reason.NONE : AutonomousStatus.HPL_OVER_LIMIT);
        faultModes = separation.monitoredModes();
        multiplier = separation.multiplier();
    }

    void setSeparationRatio(double ratio) {
        separationRatio = ratio;
    }

    void takeRanges(Ranges<AutonomousRange> ranges) {
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            AutonomousSatelliteReport report = reports[report(range, Math.sqrt(range.variance()))];
            if (report.status() == SatelliteStatus.USED) {
                report.takeBudget(range);
            }
        }
    }

    void takeRest(Epoch epoch, Status status) {
        reportRest(epoch, status);
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.status(RANGES, rangeKind);
        sink.whole(FAULT_MODES, faultModes);
        sink.number(MULTIPLIER, multiplier);
        sink.number(SEPARATION_RATIO, separationRatio);
    }
}
