package dev.overbound.core.autonomous;

import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.time.GpsTime;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An autonomous receiver at rest under a {@link TestSky}, with the model's troposphere and no ionosphere. */
final class Rig {
    final TestSky sky;
    final AutonomousReceiver receiver;
    final AutonomousSolution solution = new AutonomousSolution();
    double cn0DbHz = 45;
    Predicate<Satellite> sendsL5 = satellite -> true;

    /** Added to the code and the carrier of both frequencies, as a fault of a satellite's clock is. */
    ToDoubleFunction<Satellite> faultMetres = satellite -> 0;

    Rig(TestSky sky, AutonomousSettings settings) {
        this.sky = sky;
        receiver = new AutonomousReceiver(settings);
        for (Ephemeris ephemeris : sky.ephemerides()) {
            ephemeris.accuracyMetres = 2;
            receiver.onEphemeris(ephemeris);
        }
    }

    Rig(int gps, int galileo) {
        this(TestSky.spread(gps, galileo), AutonomousSettings.defaults());
    }

    /** Coefficients that give the night-time delay at every hour. */
    static IonosphereUtc quietIonosphere() {
        IonosphereUtc parameters = new IonosphereUtc();
        parameters.receivedNanos = TestSky.START_NANOS;
        System.arraycopy(new double[] {0, 0, 0, 0, 90_112, 0, 0, 0}, 0, parameters.klobuchar, 0, 8);
        return parameters;
    }

    Rig withKlobuchar() {
        receiver.onIonosphereUtc(quietIonosphere());
        return this;
    }

    Epoch epoch(double seconds) {
        Epoch epoch = new Epoch().start(TestSky.timeNanos(seconds));
        double zenithMetres = Troposphere.zenithDelayMetres(
                sky.site().latitudeDegrees(), sky.site().heightMetres(), GpsTime.dayOfYear(epoch.timeNanos()));
        SatelliteState state = new SatelliteState();
        Vector3 sight = new Vector3();
        for (Ephemeris e : sky.ephemerides()) {
            new Orbit().stateAt(e, epoch.timeNanos(), state);
            state.pathFrom(sky.site().origin(), sight);
            double metres = TestSky.rangeMetres(e, seconds, sky.site().origin())
                    + zenithMetres
                            * Troposphere.mapping(sky.site().toLocal(sight).z())
                    + faultMetres.applyAsDouble(e.satellite);
            double l5Metres = sendsL5.test(e.satellite) ? metres : Double.NaN;
            epoch.add(e.satellite).l1(metres, metres, cn0DbHz, true).l5(l5Metres, l5Metres, cn0DbHz, true);
        }
        return epoch;
    }

    AutonomousSolution solve(double seconds) {
        receiver.solve(epoch(seconds), solution);
        return solution;
    }

    /** Solves every so many seconds from the start up to and including the end. */
    AutonomousSolution run(int everySeconds, int endSeconds) {
        for (int seconds = 0; seconds <= endSeconds; seconds += everySeconds) {
            solve(seconds);
        }
        return solution;
    }

    double horizontalErrorMetres() {
        Vector3 error = sky.site()
                .toLocal(new Vector3()
                        .set(solution.position())
                        .subtract(sky.site().origin()));
        return Math.hypot(error.x(), error.y());
    }

    AutonomousSatelliteReport report(Satellite satellite) {
        return IntStream.range(0, solution.satelliteCount())
                .mapToObj(solution::satellite)
                .filter(report -> report.satellite() == satellite)
                .findFirst()
                .orElseThrow();
    }

    /** What the textbook gives for the satellites that the solution says it used. */
    double textbookHplMetres(double share) {
        return new Textbook(IntStream.range(0, solution.satelliteCount())
                        .mapToObj(solution::satellite)
                        .filter(report -> report.sigmaMetres() > 0)
                        .map(report -> new Textbook.Sighting(
                                report.satellite().constellation().letter() == 'G',
                                report.azimuthDegrees(),
                                report.elevationDegrees(),
                                report.sigmaMetres(),
                                report.sigmaAccuracyMetres()))
                        .toList())
                .hplMetres(share);
    }
}
