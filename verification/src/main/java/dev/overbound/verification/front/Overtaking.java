package dev.overbound.verification.front;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Wedge;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.slant.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Section 4.3 of the paper: a front of 128 mm/km that comes from behind, and reaches one satellite's pierce point when
 * the aircraft is 50 km out. No monitor runs.
 *
 * @param limitMetres equation 20 for that satellite, in each second of the approach
 * @param passes one for each speed and width, with the width changing faster
 */
record Overtaking(Satellite satellite, double[] elevationDegrees, double[] limitMetres, List<Pass> passes) {
    /** They take in the paper's 280, 400 and 500 m/s, and its 50, 60 and 100 km. */
    static final List<Double> SPEEDS = List.of(100.0, 200.0, 280.0, 400.0, 500.0, 600.0, 750.0);

    static final List<Double> WIDTHS_KM = List.of(25.0, 50.0, 60.0, 100.0, 150.0, 200.0);

    private static final double LOW_DEGREES = 12;

    private static final int LEAD_SECONDS = 300;

    /** One front, and the error of the corrected range in each second of the approach. */
    record Pass(double speed, double widthKm, double[] errorMetres) {
        int worstSecond() {
            return IntStream.range(0, errorMetres.length)
                    .boxed()
                    .max(Comparator.comparingDouble(second -> Math.abs(errorMetres[second])))
                    .orElseThrow();
        }

        double worstMetres() {
            return Math.abs(errorMetres[worstSecond()]);
        }
    }

    /** The paper's approach, to a station at the runway, which is half way down at this time. */
    static CleanApproach tape(StudyDay day, long halfWayNanos) {
        long thresholdNanos = halfWayNanos + PaperSetup.APPROACH_SECONDS / 2 * GpsTime.SECOND;
        return new CleanApproach(
                day, PaperSetup.airfield(0), thresholdNanos, LEAD_SECONDS + PaperSetup.APPROACH_SECONDS);
    }

    /** The satellite nearest the paper's 12° half way down, among those that are used all the way. */
    static Satellite low(CleanApproach tape) {
        return tape.sightings(timeOf(tape, PaperSetup.APPROACH_SECONDS / 2)).stream()
                .filter(seen -> tape.sighting(timeOf(tape, 0), seen.satellite()) != null
                        && tape.sighting(tape.thresholdNanos(), seen.satellite()) != null)
                .min(Comparator.comparingDouble(seen -> Math.abs(seen.elevationDegrees() - LOW_DEGREES)))
                .orElseThrow()
                .satellite();
    }

    private static long timeOf(CleanApproach tape, int second) {
        return tape.thresholdNanos() - (PaperSetup.APPROACH_SECONDS - second) * GpsTime.SECOND;
    }

    static Overtaking sweep(CleanApproach tape, Satellite satellite, Progress progress) {
        List<Wedge.Shape> shapes = new ArrayList<>();
        SPEEDS.forEach(speed -> WIDTHS_KM.forEach(
                width -> shapes.add(new Wedge.Shape(PaperSetup.GRADIENT_MM_PER_KM, width, speed, 0))));
        List<Sighting> seen = IntStream.rangeClosed(0, PaperSetup.APPROACH_SECONDS)
                .mapToObj(second -> tape.sighting(timeOf(tape, second), satellite))
                .toList();
        return new Overtaking(
                satellite,
                seen.stream().mapToDouble(Sighting::elevationDegrees).toArray(),
                seen.stream()
                        .mapToDouble(now -> PaperSetup.rangeLimitMetres(now.sVert()))
                        .toArray(),
                progress.map("fronts on " + satellite, shapes, shape -> fly(tape, satellite, shape)));
    }

    static Pass fly(CleanApproach tape, Satellite satellite, Wedge.Shape shape) {
        long startNanos = timeOf(tape, 0);
        Wedge wedge = new Wedge(shape, tape.ray(startNanos, satellite).piercePoint(), startNanos);
        double[] errors = new double[PaperSetup.APPROACH_SECONDS + 1];
        tape.play(Equipment.MONITORS_OFF, each -> each == satellite ? wedge : Ionosphere.NONE, (aircraft, solution) -> {
            if (aircraft.timeNanos() >= startNanos) {
                int second = (int) ((aircraft.timeNanos() - startNanos) / GpsTime.SECOND);
                errors[second] = tape.rangeErrorsMetres(solution).getOrDefault(satellite, Double.NaN);
            }
        });
        return new Pass(shape.speedMetresPerSecond(), shape.widthKilometres(), errors);
    }

    Pass at(double speed, double widthKm) {
        return passes.get(SPEEDS.indexOf(speed) * WIDTHS_KM.size() + WIDTHS_KM.indexOf(widthKm));
    }

    Pass worst() {
        return worstOf(passes.stream());
    }

    /** As the paper searches: for the worst width at 400 m/s, and then for the worst speed at that width. */
    Pass worstInTurn() {
        double widthKm = worstOf(WIDTHS_KM.stream().map(km -> at(400, km))).widthKm();
        return worstOf(SPEEDS.stream().map(speed -> at(speed, widthKm)));
    }

    private static Pass worstOf(Stream<Pass> some) {
        return some.max(Comparator.comparingDouble(Pass::worstMetres)).orElseThrow();
    }

    double meanElevationDegrees() {
        return Arrays.stream(elevationDegrees).average().orElseThrow();
    }

    /** Half way down. */
    double middleLimitMetres() {
        return limitMetres[limitMetres.length / 2];
    }
}
