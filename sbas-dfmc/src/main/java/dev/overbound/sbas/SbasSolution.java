package dev.overbound.sbas;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.integrity.ProtectionLevels;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.Mode;

/**
 * What the answers of the two SBAS receivers share. The caller makes one, and passes it in again each epoch.
 *
 * @since 0.2.0
 */
// [impl->req~sbas.outputs~1]
public abstract strictfp class SbasSolution extends Solution {
    private static final Field MODE = new Field("mode", Unit.COUNT);
    private static final Field PRN = new Field("sbas_prn", Unit.COUNT);
    private static final Field TEST_MODE = new Field("test_mode", Unit.COUNT);
    private static final Field GUIDANCE_REASON = new Field("guidance_reason", Unit.COUNT);
    private static final Field HAL = new Field("hal_m", Unit.METRES);
    private static final Field VAL = new Field("val_m", Unit.METRES);
    private static final Field DISTANCE = new Field("distance_m", Unit.METRES);
    private static final Field LATERAL = new Field("lateral_m", Unit.METRES);
    private static final Field VERTICAL = new Field("vertical_m", Unit.METRES);
    private static final Field LATERAL_DDM = new Field("lateral_ddm", Unit.DDM);
    private static final Field VERTICAL_DDM = new Field("vertical_ddm", Unit.DDM);

    private Operation service = Operation.NONE;
    private Mode mode = Mode.APPROACH;
    private int prn;
    private boolean testMode;
    private Status guidanceReason = DfmcReason.NO_APPROACH;
    private double approachHplMetres = Double.NaN;
    private double halMetres = Double.NaN;
    private double valMetres = Double.NaN;

    SbasSolution(SatelliteReport[] reports) {
        super(reports);
    }

    @Override
    public Operation service() {
        return service;
    }

    @Override
    public Level level() {
        return service.level();
    }

    @Override
    public boolean offersService() {
        return service != Operation.NONE;
    }

    /**
     * Returns whether the protection levels allow this operation. It is false for null and for {@link Operation#NONE},
     * and can be true in test mode.
     */
    // [impl->req~sbas.operations~1]
    public boolean supports(Operation operation) {
        return operation != null && operation != Operation.NONE && operation.ordinal() <= service.ordinal();
    }

    /** Returns the mode whose time-outs were applied. */
    public Mode mode() {
        return mode;
    }

    /**
     * Returns the SBAS satellite whose data was used, or that {@link #reason()} speaks of; 0 if none has been heard.
     */
    public int prn() {
        return prn;
    }

    /** Returns whether the receiver takes data from sources under test. Nothing that it gives may then be flown. */
    @Override
    public boolean isTestMode() {
        return testMode;
    }

    /**
     * Returns the HPL with the approach's multiplier, 6.0, which LPV and the lateral guidance are judged by. It is NaN
     * in en-route mode, or with no position. From LPV up it is {@link #hplMetres()}; below LPV that has 6.18.
     */
    public double approachHplMetres() {
        return approachHplMetres;
    }

    /** Returns why a deviation is flagged. Its label is {@code none} when both are valid. */
    public Status guidanceReason() {
        return guidanceReason;
    }

    /** Returns the selected approach's horizontal alert limit, or NaN if none is selected. */
    public double halMetres() {
        return halMetres;
    }

    /** Returns the selected approach's vertical alert limit, or NaN if none is selected or it is lateral only. */
    public double valMetres() {
        return valMetres;
    }

    /** Leaves no position, no service and no guidance. */
    void begin(long timeNanos, int sourcePrn, Mode newMode, boolean inTestMode) {
        start(timeNanos);
        prn = sourcePrn;
        mode = newMode;
        testMode = inTestMode;
        service = Operation.NONE;
        approachHplMetres = Double.NaN;
        clearOwnFields();
        setGuidance(DfmcReason.NO_APPROACH, Double.NaN, Double.NaN);
    }

    void takeFix(PositionSolver<?> solver) {
        setFix(solver.position(), solver);
        setProtectionLevels(
                ProtectionLevels.horizontalMetres(solver.covariance(), Mode.EN_ROUTE),
                ProtectionLevels.verticalMetres(solver.covariance()));
        if (mode == Mode.APPROACH) {
            approachHplMetres = ProtectionLevels.horizontalMetres(solver.covariance(), mode);
        }
    }

    void takeResidualTest(PositionSolver<?> solver) {
        setResidualTest(solver);
    }

    // [impl->req~sbas.non-precision-hpl~1]
    void setService(Operation best, Status reason) {
        service = best;
        if (supports(Operation.LPV)) {
            setProtectionLevels(approachHplMetres, vplMetres());
        }
        setReason(reason);
    }

    void setGuidance(Status reason, double lateralLimitMetres, double verticalLimitMetres) {
        guidanceReason = reason;
        halMetres = lateralLimitMetres;
        valMetres = verticalLimitMetres;
    }

    void takeUnranged(Satellite satellite, Status status) {
        reportUnlessReported(satellite, status);
    }

    void takeRest(Epoch epoch, Status status) {
        reportRest(epoch, status);
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        Deviations deviations = deviations();
        sink.status(MODE, mode);
        sink.whole(PRN, prn);
        sink.whole(TEST_MODE, testMode ? 1 : 0);
        sink.status(GUIDANCE_REASON, guidanceReason);
        sink.number(HAL, halMetres);
        sink.number(VAL, valMetres);
        sink.number(DISTANCE, deviations.distanceMetres());
        sink.number(LATERAL, deviations.lateralMetres());
        sink.number(VERTICAL, deviations.verticalMetres());
        sink.number(LATERAL_DDM, deviations.lateralDdm());
        sink.number(VERTICAL_DDM, deviations.verticalDdm());
        writeOwnFields(sink);
    }

    /** Makes unknown the values that only one of the services has. */
    void clearOwnFields() {}

    /** Writes the fields that only one of the services has. */
    void writeOwnFields(FieldSink sink) {}
}
