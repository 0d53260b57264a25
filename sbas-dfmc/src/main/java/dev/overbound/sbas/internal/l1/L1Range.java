package dev.overbound.sbas.internal.l1;

import dev.overbound.core.solution.Range;
import dev.overbound.sbas.internal.l1message.FastMessage;

/** An L1 range with its corrections and the terms of its error budget. They hold only while it is used. */
public final strictfp class L1Range extends Range {
    private int udrei;
    private double fastMetres;
    private double degradationMetres;
    private double deltaUdre;
    private double sigmaFltMetres;
    private double ionosphereMetres;
    private double sigmaUireMetres;
    private double sigmaTropoMetres;
    private double sigmaAirMetres;

    public int udrei() {
        return udrei;
    }

    /** Returns the fast correction, carried on to the epoch by the range rate. */
    public double fastMetres() {
        return fastMetres;
    }

    public double deltaUdre() {
        return deltaUdre;
    }

    public double sigmaFltMetres() {
        return sigmaFltMetres;
    }

    /** Returns the slant delay that is taken from the range. */
    public double ionosphereMetres() {
        return ionosphereMetres;
    }

    public double sigmaUireMetres() {
        return sigmaUireMetres;
    }

    public double sigmaTropoMetres() {
        return sigmaTropoMetres;
    }

    public double sigmaAirMetres() {
        return sigmaAirMetres;
    }

    /** Takes the fast correction, its UDREI, and ε_fc, ε_rrc, ε_ltc and ε_er in one. */
    void takeCorrection(double metres, int indicator, double epsilonMetres) {
        fastMetres = metres;
        udrei = indicator;
        degradationMetres = epsilonMetres;
    }

    // [impl->req~l1.sigma-flt~1]
    void project(double delta, DegradationFactors factors) {
        deltaUdre = delta;
        sigmaFltMetres = factors.add(FastMessage.sigmaMetres(udrei) * delta, degradationMetres);
    }

    void takeIonosphere(double delayMetres, double sigmaMetres) {
        ionosphereMetres = delayMetres;
        sigmaUireMetres = sigmaMetres;
    }

    /** Takes the last two terms, and weighs the range by the sum of all four squares. */
    // [impl->req~l1.error-budget~1]
    void budget(double troposphereMetres, double tropoSigmaMetres, double airSigmaMetres) {
        sigmaTropoMetres = tropoSigmaMetres;
        sigmaAirMetres = airSigmaMetres;
        weigh(
                ionosphereMetres + troposphereMetres,
                sigmaFltMetres * sigmaFltMetres
                        + sigmaUireMetres * sigmaUireMetres
                        + sigmaTropoMetres * sigmaTropoMetres
                        + sigmaAirMetres * sigmaAirMetres);
    }
}
