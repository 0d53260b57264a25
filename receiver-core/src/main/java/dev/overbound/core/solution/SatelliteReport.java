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

    /** Makes an empty report, for a service to extend with its own values. */
    protected SatelliteReport() {}

    /** Returns the satellite that this report is about. */
    public final Satellite satellite() {
        return satellite;
    }

    /** Returns {@link SatelliteStatus#USED}, or the reason that the satellite is not used. */
    public final Status status() {
        return status;
    }

    /** Returns the azimuth, clockwise from true north, or NaN if the satellite or the user could not be placed. */
    public final double azimuthDegrees() {
        return azimuthDegrees;
    }

    /** Returns the elevation, or NaN if the satellite or the user could not be placed. */
    public final double elevationDegrees() {
        return elevationDegrees;
    }

    /** Returns the range's σ as it enters the protection levels, or NaN if the satellite is not used. */
    public final double sigmaMetres() {
        return sigmaMetres;
    }

    /** Returns the corrected range less the one that the solution implies, or NaN if the satellite is not used. */
    public final double residualMetres() {
        return residualMetres;
    }

    /** Gives the sink every value but the satellite, always in the same order. */
    public final void writeTo(FieldSink sink) {
        sink.status(STATUS, status);
        sink.number(AZIMUTH, azimuthDegrees);
        sink.number(ELEVATION, elevationDegrees);
        sink.number(SIGMA, sigmaMetres);
        sink.number(RESIDUAL, residualMetres);
        writeServiceFields(sink);
    }

    /** Gives the sink the service's own values, which follow the common ones. */
    protected abstract void writeServiceFields(FieldSink sink);

    /** Makes each of the service's own values unknown. */
    protected abstract void clearServiceFields();

    // [impl->req~core.solution-output~1]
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

    /** Takes all but the service's own values, which become unknown. */
    final void copyFrom(SatelliteReport other) {
        start(other.satellite, other.status);
        azimuthDegrees = other.azimuthDegrees;
        elevationDegrees = other.elevationDegrees;
        sigmaMetres = other.sigmaMetres;
        residualMetres = other.residualMetres;
    }
}
