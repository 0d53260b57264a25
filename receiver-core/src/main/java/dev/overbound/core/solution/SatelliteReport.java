package dev.overbound.core.solution;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/** What became of one satellite in one epoch. A value that is not known is NaN. Its {@link Solution} reuses it. */
public abstract strictfp class SatelliteReport {
    private static final Field STATUS = new Field("status", Unit.COUNT);
    private static final Field AZIMUTH = new Field("az_deg", Unit.DEGREES);
    private static final Field ELEVATION = new Field("el_deg", Unit.DEGREES);
    private static final Field SIGMA = new Field("sigma_m", Unit.METRES);
    private static final Field RESIDUAL = new Field("residual_m", Unit.METRES);

    private Satellite satellite = Satellite.UNKNOWN;
    private Status status = SatelliteStatus.NO_CHANNEL;
    private double azimuthDegrees;
    private double elevationDegrees;
    private double sigmaMetres;
    private double residualMetres;

    protected SatelliteReport() {}

    public final Satellite satellite() {
        return satellite;
    }

    /** {@link SatelliteStatus#USED}, or why not. */
    public final Status status() {
        return status;
    }

    /** Clockwise from north. */
    public final double azimuthDegrees() {
        return azimuthDegrees;
    }

    public final double elevationDegrees() {
        return elevationDegrees;
    }

    /** The σ that enters the protection levels. */
    public final double sigmaMetres() {
        return sigmaMetres;
    }

    public final double residualMetres() {
        return residualMetres;
    }

    /** Gives every value but the satellite. */
    public final void writeTo(FieldSink sink) {
        sink.status(STATUS, status);
        sink.number(AZIMUTH, azimuthDegrees);
        sink.number(ELEVATION, elevationDegrees);
        sink.number(SIGMA, sigmaMetres);
        sink.number(RESIDUAL, residualMetres);
        writeServiceFields(sink);
    }

    protected abstract void writeServiceFields(FieldSink sink);

    /** Makes each of the service's own values unknown. */
    protected abstract void clearServiceFields();

    final void start(Satellite reported, Status newStatus) {
        satellite = reported;
        status = newStatus;
        azimuthDegrees = Double.NaN;
        elevationDegrees = Double.NaN;
        sigmaMetres = Double.NaN;
        residualMetres = Double.NaN;
        clearServiceFields();
    }

    final void take(Range range, boolean hasPosition, double sigma) {
        start(range.satellite(), range.isUsed() && !hasPosition ? SatelliteStatus.NO_POSITION : range.status());
        azimuthDegrees = LocalFrame.azimuthDegrees(range.direction());
        elevationDegrees = range.elevationDegrees();
        if (status == SatelliteStatus.USED) {
            sigmaMetres = sigma;
            residualMetres = range.residualMetres();
        }
    }
}
