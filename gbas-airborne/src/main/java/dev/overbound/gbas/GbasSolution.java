package dev.overbound.gbas;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.integrity.AlertLimits;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.integrity.Mode;
import dev.overbound.gbas.integrity.ProtectionLevels;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import dev.overbound.gbas.status.GbasService;

/**
 * A GBAS receiver's answer for one epoch. Its VPL bounds the error across the glide path, which is the vertical error
 * plus tan(GPA) of the error along the course. A position that has its bounds is protected by them even while they are
 * too large for any service.
 */
// [impl->req~gbas.solution-output~1]
public final strictfp class GbasSolution extends Solution {
    private static final Field SELECTED = new Field("selected_service", Unit.COUNT);
    private static final Field IONOSPHERE_FREE = new Field("ionosphere_free", Unit.COUNT);
    private static final Field RECEIVERS = new Field("reference_receivers", Unit.COUNT);
    private static final Field REFUSED_BLOCKS = new Field("refused_blocks", Unit.COUNT);
    private static final Field LPL = new Field("lpl_m", Unit.METRES);
    private static final Field LATERAL_DDM = new Field("lateral_ddm", Unit.DDM);
    private static final Field VERTICAL_DDM = new Field("vertical_ddm", Unit.DDM);
    private static final Field LATERAL_DEVIATION = new Field("lateral_m", Unit.METRES);
    private static final Field VERTICAL_DEVIATION = new Field("vertical_m", Unit.METRES);
    private static final Field DISTANCE = new Field("distance_m", Unit.METRES);
    private static final Field HEIGHT = new Field("threshold_height_m", Unit.METRES);
    private static final Field IN_VOLUME = new Field("in_service_volume", Unit.COUNT);
    private static final Field VERTICAL_DRIFT = new Field("vertical_drift_m", Unit.METRES);
    private static final Field LATERAL_DRIFT = new Field("lateral_drift_m", Unit.METRES);

    private final GbasSatelliteReport[] reports;
    private final Bounds vertical = new Bounds(
            new Field("vpl_h0_m", Unit.METRES),
            new Field("vpl_h1_m", Unit.METRES),
            new Field("veb_m", Unit.METRES),
            new Field("val_m", Unit.METRES),
            new Field("dv_m", Unit.METRES),
            new Field("svert_max", Unit.NONE),
            new Field("svert2", Unit.NONE),
            new Field("sigma_vert_m", Unit.METRES));
    private final Bounds lateral = new Bounds(
            new Field("lpl_h0_m", Unit.METRES),
            new Field("lpl_h1_m", Unit.METRES),
            new Field("leb_m", Unit.METRES),
            new Field("lal_m", Unit.METRES),
            new Field("dl_m", Unit.METRES),
            new Field("slat_max", Unit.NONE),
            new Field("slat2", Unit.NONE),
            new Field("sigma_lat_m", Unit.METRES));

    private final Readings readings = new Readings();
    private GbasService selected = GbasService.NONE;
    private GbasService service = GbasService.NONE;
    private Mode mode = Mode.GAST_C;
    private int receivers;
    private int refusedBlocks;
    private int stationId = -1;
    private int pathId;
    private double courseDegrees = Double.NaN;
    private double glidePathDegrees = Double.NaN;

    /** Makes an empty solution, which a receiver fills again for each epoch. */
    public GbasSolution() {
        this(Satellite.COUNT);
    }

    GbasSolution(int satellites) {
        this(newReports(satellites));
    }

    private GbasSolution(GbasSatelliteReport[] reports) {
        super(reports);
        this.reports = reports;
        vertical.clear();
        lateral.clear();
    }

    private static GbasSatelliteReport[] newReports(int satellites) {
        GbasSatelliteReport[] reports = new GbasSatelliteReport[satellites];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new GbasSatelliteReport();
        }
        return reports;
    }

    /** Returns the active service, which is {@link GbasService#NONE} while guidance is flagged. */
    @Override
    public GbasService service() {
        return service;
    }

    /** Returns the service that the receiver is set to give when it can. */
    public GbasService selectedService() {
        return selected;
    }

    @Override
    public PositionSource source() {
        return offersService() ? PositionSource.GBAS : PositionSource.NONE;
    }

    @Override
    public Level level() {
        return service == GbasService.GAST_D ? Level.GAST_D : offersService() ? Level.GAST_C : Level.NONE;
    }

    @Override
    public boolean offersService() {
        return service != GbasService.NONE;
    }

    /** Returns whether this service, or a better one, is active. It is false for null, and with no service. */
    public boolean supports(GbasService wanted) {
        return wanted != null && offersService() && service.ordinal() >= wanted.ordinal();
    }

    /** Returns the bounds across the glide path. The object is the solution's own, and changes with it. */
    public Bounds vertical() {
        return vertical;
    }

    /** Returns the bounds across the course. The object is the solution's own, and changes with it. */
    public Bounds lateral() {
        return lateral;
    }

    /** Returns what the monitors saw before any subset search. The object is the solution's own; read it only. */
    public Readings readings() {
        return readings;
    }

    /** Returns whether the dual-frequency monitor has changed the solution to the combination of L1 and L5. */
    public boolean isIonosphereFree() {
        return mode == Mode.IONOSPHERE_FREE;
    }

    /**
     * Returns how many reference receivers made the corrections, or 0 with no protected position. With 1, nothing
     * protects against a faulty reference receiver.
     */
    public int referenceReceivers() {
        return receivers;
    }

    /** Returns how many blocks the receiver has refused since it was made. */
    public int refusedBlocks() {
        return refusedBlocks;
    }

    /** Returns the station's GBAS ID, in four characters of six bits, or -1 before any station is heard. */
    public int stationId() {
        return stationId;
    }

    /** Returns the reference path identifier as the FAS block has it, for the crew to check, or 0 with no approach. */
    public int pathId() {
        return pathId;
    }

    /** Returns the true course, across which the LPL bounds the error, in degrees, or NaN with no approach. */
    public double courseDegrees() {
        return courseDegrees;
    }

    /** Returns the glide path angle, in degrees, or NaN with no approach. */
    public double glidePathDegrees() {
        return glidePathDegrees;
    }

    @Override
    public GbasSatelliteReport satellite(int index) {
        return reports[index];
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        Deviations deviations = deviations();
        sink.status(SELECTED, selected);
        sink.whole(IONOSPHERE_FREE, isIonosphereFree() ? 1 : 0);
        sink.whole(RECEIVERS, receivers);
        sink.whole(REFUSED_BLOCKS, refusedBlocks);
        vertical.writeTo(sink);
        sink.number(LPL, lateral.levelMetres());
        lateral.writeTo(sink);
        sink.number(LATERAL_DDM, deviations.lateralDdm());
        sink.number(VERTICAL_DDM, deviations.verticalDdm());
        sink.number(LATERAL_DEVIATION, deviations.lateralMetres());
        sink.number(VERTICAL_DEVIATION, deviations.verticalMetres());
        sink.number(DISTANCE, deviations.distanceMetres());
        sink.number(HEIGHT, deviations.heightMetres());
        sink.whole(IN_VOLUME, deviations.isInServiceVolume() ? 1 : 0);
        readings.writeTo(sink);
        sink.number(VERTICAL_DRIFT, vertical.driftMetres());
        sink.number(LATERAL_DRIFT, lateral.driftMetres());
    }

    void begin(long timeNanos, GbasService selectedService, Broadcast broadcast, int refused) {
        start(timeNanos);
        selected = selectedService;
        service = GbasService.NONE;
        mode = Mode.GAST_C;
        receivers = 0;
        refusedBlocks = refused;
        stationId = broadcast.stationId();
        pathId = broadcast.hasApproach() ? broadcast.approach().pathId : 0;
        courseDegrees = broadcast.frame().isDefined() ? broadcast.frame().courseDegrees() : Double.NaN;
        glidePathDegrees = broadcast.frame().isDefined() ? broadcast.approach().glidePathDegrees : Double.NaN;
        vertical.clear();
        lateral.clear();

        readings.clear();
    }

    /** For an epoch that is null, or out of order. */
    void refuse(Epoch epoch) {
        setReason(Reason.TIME_OUT_OF_ORDER);
        if (epoch != null) {
            reportRest(epoch, SatelliteStatus.NO_POSITION);
        }
    }

    // [impl->req~gbas.flagged-guidance~1]
    void setOutcome(GbasService active, Status why, Mode solvedIn, Readings seen) {
        service = active;
        setReason(why);
        mode = solvedIn;
        readings.set(seen);
        if (!offersService()) {
            deviations().flagLateral();
            deviations().flagVertical();
        }
    }

    /** The position may be unknown. */
    void setPosition(Vector3 ecefMetres, PositionSolver<?> solver) {
        if (ecefMetres.isFinite()) {
            setFix(ecefMetres, solver);
        } else {
            setResidualTest(solver);
        }
    }

    void setBounds(ProtectionLevels levels, AlertLimits limits) {
        setProtectionLevels(levels.horizontalMetres(), levels.vertical().levelMetres());
        vertical.set(levels.vertical(), limits.verticalMetres());
        lateral.set(levels.lateral(), limits.lateralMetres());
        receivers = levels.receivers();
    }

    /** The levels are null if the position has none. */
    void add(GbasRange range, double divergenceMetresPerSecond, ProtectionLevels levels) {
        GbasSatelliteReport report = reports[report(range, Math.sqrt(range.boundVariance()))];
        double differenceMetres = selected == GbasService.GAST_D ? range.smoothingDifferenceMetres() : Double.NaN;
        report.setMonitors(divergenceMetresPerSecond, differenceMetres);
        if (report.status() == SatelliteStatus.USED) {
            report.setErrors(range, range.correctedMetres(mode) + range.troposphereMetres());
            if (levels != null) {
                report.setProjections(
                        levels.vertical().projection(range), levels.lateral().projection(range));
            }
        }
    }

    /** Reports the satellites that had no channel. */
    void addRest(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Satellite satellite = epoch.get(i).satellite();
            boolean gps = satellite.constellation() == Constellation.GPS;
            reportUnlessReported(satellite, gps ? SatelliteStatus.NO_CHANNEL : GbasSatelliteStatus.NOT_GPS);
        }
    }
}
