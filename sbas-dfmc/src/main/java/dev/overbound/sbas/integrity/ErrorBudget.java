package dev.overbound.sbas.integrity;

import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.FilterAge;
import dev.overbound.sbas.internal.WideUire;

/**
 * The delay and the variance of each range, wherever the solver finds the user to be.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class ErrorBudget implements RangeModel<DfmcRange> {
    private final AirborneError airborne;
    private final double geoidHeightMetres;
    private final HigherOrderDelay higherOrder;
    private final WideUire wideUire;
    private long nowNanos;
    private int dayOfYear;
    private double zenithDelayMetres;

    /** Makes a model whose delay is the troposphere's, and the higher-order ionosphere's unless that is null. */
    public ErrorBudget(AirborneError airborne, double geoidHeightMetres, HigherOrderDelay higherOrder) {
        this(airborne, geoidHeightMetres, higherOrder, null);
    }

    /**
     * Makes the same with a wider σ_UIRE, unless that is null.
     *
     * @since 0.2.0
     */
    public ErrorBudget(
            AirborneError airborne, double geoidHeightMetres, HigherOrderDelay higherOrder, WideUire wideUire) {
        this.wideUire = wideUire;
        this.higherOrder = higherOrder;
        this.airborne = airborne;
        this.geoidHeightMetres = geoidHeightMetres;
    }

    /** Sets the GPS time of the epoch, which gives the troposphere's season. */
    public void setTime(long timeNanos) {
        nowNanos = timeNanos;
        dayOfYear = GpsTime.dayOfYear(timeNanos);
    }

    // [impl->req~sbas.troposphere~1]
    @Override
    public void moveTo(LocalFrame site) {
        zenithDelayMetres = Troposphere.zenithDelayMetres(
                site.latitudeDegrees(), site.heightMetres() - geoidHeightMetres, dayOfYear);
        if (higherOrder != null) {
            higherOrder.moveTo(site);
        }
    }

    @Override
    public void weigh(DfmcRange range) {
        double elevationDegrees = range.elevationDegrees();
        double mapping = Troposphere.mapping(range.direction().z());
        double delayMetres = zenithDelayMetres * mapping;
        if (higherOrder != null) {
            delayMetres += higherOrder.metres(range, nowNanos);
        }
        range.budget(
                delayMetres,
                wideUire == null ? Uire.sigmaMetres(elevationDegrees) : wideUire.sigmaMetres(elevationDegrees),
                Troposphere.sigmaMetres(mapping),
                FilterAge.widen(airborne.sigmaMetres(elevationDegrees), range));
    }
}
