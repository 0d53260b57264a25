package dev.overbound.core.autonomous;

import dev.overbound.core.solution.Range;

/** A range with two variances: its own bounds its error, for integrity, and the other is its usual size. */
// [impl->req~autonomous.range-models~1]
final strictfp class AutonomousRange extends Range {
    private static final double CONVERGED_SECONDS = 360;

    private double uraMetres;
    private double ureMetres;
    private double uireMetres;
    private double tropoMetres;
    private double airMetres;
    private double accuracyVariance;

    /** The terms that do not depend on where the user is. */
    void setSatelliteErrors(double sigmaUraMetres, double sigmaUreMetres) {
        uraMetres = sigmaUraMetres;
        ureMetres = sigmaUreMetres;
    }

    void budget(double delayMetres, double sigmaUireMetres, double sigmaTropoMetres, double convergedAirMetres) {
        uireMetres = sigmaUireMetres;
        tropoMetres = sigmaTropoMetres;
        airMetres = Math.sqrt(noiseFactor(CONVERGED_SECONDS)) * convergedAirMetres;
        double local = uireMetres * uireMetres + tropoMetres * tropoMetres + airMetres * airMetres;
        weigh(delayMetres, uraMetres * uraMetres + local);
        accuracyVariance = ureMetres * ureMetres + local + doubtVariance();
    }

    double accuracyVariance() {
        return accuracyVariance;
    }

    double sigmaUraMetres() {
        return uraMetres;
    }

    double sigmaUireMetres() {
        return uireMetres;
    }

    double sigmaTropoMetres() {
        return tropoMetres;
    }

    double sigmaAirMetres() {
        return airMetres;
    }
}
