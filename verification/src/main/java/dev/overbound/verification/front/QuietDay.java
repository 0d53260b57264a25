package dev.overbound.verification.front;

import dev.overbound.core.math.Angle;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.verification.airfield.Airfield;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.slant.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Section 4.2 of the paper: what σ_vig does to the fault-free VPL along the approach, and over a day at 50 km and at
 * 5 km. The paper weighs and bounds with the same σ, which is what GAST C does.
 */
record QuietDay(Pair approach, Pair far, Pair near) {
    private static final double NEAR_METRES = 5000;

    /** Long enough for the station's σ to come down to its curve. */
    static final int LEAD_SECONDS = 400;

    private static final int DAY_SAMPLE_SECONDS = 30;

    /** The longest at which the station's σ needs no widening for sparse samples. */
    static final int DAY_INTERVAL_SECONDS = 5;

    /** One run: VPL_H0 at each sample, and the satellites behind it. */
    record Levels(double[] seconds, double[] vplMetres, List<Sighting> sightings) {}

    /** The same run with the two values of σ_vig. */
    record Pair(Levels conus, Levels guangdong) {
        double[] differenceMetres() {
            return IntStream.range(0, conus.vplMetres().length)
                    .mapToDouble(i -> guangdong.vplMetres()[i] - conus.vplMetres()[i])
                    .toArray();
        }

        /** A percentile of the rise, where 100 is the largest. */
        double riseMetres(double percentile) {
            return new Percentile().evaluate(differenceMetres(), percentile);
        }
    }

    private record Run(
            Trajectory trajectory,
            long startNanos,
            int seconds,
            double interval,
            double sampleSeconds,
            double sigmaVig) {}

    static QuietDay of(StudyDay day, int hours, Progress progress) {
        Airfield airfield = PaperSetup.airfield(0);
        Trajectory descent =
                CleanApproach.straight(airfield, day.approachNanos() + PaperSetup.APPROACH_SECONDS * GpsTime.SECOND);
        List<Run> runs = new ArrayList<>();
        for (double sigmaVig : new double[] {PaperSetup.CONUS_SIGMA_VIG, PaperSetup.GUANGDONG_SIGMA_VIG}) {
            runs.add(new Run(descent, day.approachNanos(), PaperSetup.APPROACH_SECONDS, 0.5, 0.5, sigmaVig));
            for (double metres : new double[] {PaperSetup.START_METRES, NEAR_METRES}) {
                Trajectory circle = circle(airfield, metres, day.midnightNanos());
                runs.add(new Run(
                        circle, day.midnightNanos(), 3600 * hours, DAY_INTERVAL_SECONDS, DAY_SAMPLE_SECONDS, sigmaVig));
            }
        }
        List<Levels> levels = progress.map("protection levels", runs, run -> fly(day, airfield, run));
        return new QuietDay(
                new Pair(levels.get(0), levels.get(3)),
                new Pair(levels.get(1), levels.get(4)),
                new Pair(levels.get(2), levels.get(5)));
    }

    /** The paper holds the distance fixed and keeps 70 m/s in σ_iono. A real receiver does both only on a circle. */
    private static Trajectory circle(Airfield airfield, double radiusMetres, long startNanos) {
        return time -> {
            Angle turn =
                    new Angle().set(PaperSetup.METRES_PER_SECOND * GpsTime.seconds(time - startNanos) / radiusMetres);
            return airfield.path()
                    .point(
                            -radiusMetres * turn.cos(),
                            radiusMetres * turn.sin(),
                            radiusMetres * Airfield.GLIDE_PATH_TANGENT);
        };
    }

    private static Levels fly(StudyDay day, Airfield airfield, Run run) {
        int samples = (int) (run.seconds() / run.sampleSeconds());
        long sampleNanos = GpsTime.nanos(run.sampleSeconds());
        double[] seconds = IntStream.range(0, samples)
                .mapToDouble(i -> i * run.sampleSeconds())
                .toArray();
        Levels levels = new Levels(seconds, new double[samples], new ArrayList<>());
        Simulation span = new Simulation(run.startNanos() - LEAD_SECONDS * GpsTime.SECOND, LEAD_SECONDS + run.seconds())
                .interval(run.interval());
        GroundSettings station = Equipment.GAST_C
                .station()
                .with(GroundSettings.SIGMA_VIG_MM_PER_KM, run.sigmaVig())
                .with(GroundSettings.REFRACTIVITY_SIGMA, 0);
        StudyChain.run(
                StudyChain.clean(span, day, airfield, run.trajectory()),
                airfield,
                station,
                Equipment.GAST_C.receiver(),
                (aircraft, solution) -> {
                    long sinceNanos = aircraft.timeNanos() - run.startNanos();
                    if (sinceNanos >= 0 && sinceNanos % sampleNanos == 0) {
                        levels.vplMetres()[(int) (sinceNanos / sampleNanos)] =
                                solution.vertical().faultFreeMetres();
                        levels.sightings().addAll(Sighting.in(solution));
                    }
                });
        return levels;
    }

    /** Every satellite used over the day, at 5 km and with Guangdong's σ_vig. */
    List<Sighting> sightings() {
        return near.guangdong().sightings();
    }

    /** Where one satellite at least so high had the most hold on the height. */
    Sighting worstGeometry(double leastDegrees) {
        return sightings().stream()
                .max(Comparator.<Sighting>comparingDouble(seen -> Math.min(seen.elevationDegrees(), leastDegrees))
                        .thenComparingDouble(Sighting::leverage))
                .orElseThrow();
    }
}
