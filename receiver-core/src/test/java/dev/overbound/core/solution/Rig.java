package dev.overbound.core.solution;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Reason;
import java.util.Arrays;
import java.util.stream.Stream;

/** A solver under a test sky, with a model whose σ and delay depend on the elevation. */
final class Rig implements RangeModel<Range> {
    static final double GPS_CLOCK_METRES = 3;
    static final double GALILEO_CLOCK_METRES = -4;

    final TestSky sky;
    final Ranges<Range> ranges;
    final PositionSolver<Range> solver;
    final double[] errorMetres = new double[20];
    final double[] slipMetres = new double[20];
    final double[] sigmaFactor = new double[20];
    final Vector3 antenna = new Vector3();
    final Vector3 ecefVelocity = new Vector3();
    double zenithDelayMetres;

    /** How much the zenith delay falls for each metre that the solver's site is above the antenna. */
    double delayPerMetre;

    double intervalSeconds = 1;
    private double aboveMetres;
    double seconds;
    int passes;

    Rig(TestSky sky, Settings settings) {
        this.sky = sky;
        // Full, so that a loop that runs one too far fails.
        ranges = new Ranges<>(
                Stream.generate(Range::new).limit(sky.ephemerides().size()).toArray(Range[]::new));
        solver = new PositionSolver<>(settings, ranges, this);
        antenna.set(sky.site().origin());
        Arrays.fill(sigmaFactor, 1);
    }

    @Override
    public void moveTo(LocalFrame site) {
        passes++;
        aboveMetres = site.heightMetres() - sky.site().heightMetres();
    }

    @Override
    public void weigh(Range range) {
        int index = 0;
        while (ranges.get(index) != range) {
            index++;
        }
        double sigma = sigmaFactor[index] * (0.5 + 5 / range.elevationDegrees());
        range.weigh(
                (zenithDelayMetres - delayPerMetre * aboveMetres)
                        / range.direction().z(),
                sigma * sigma);
    }

    /** Moves on one interval, and fills the ranges. */
    Rig measure() {
        Vector3 before = new Vector3().set(antenna);
        antenna.addScaled(ecefVelocity, intervalSeconds);
        seconds += intervalSeconds;
        ranges.clear();
        for (Ephemeris e : sky.ephemerides()) {
            double path = TestSky.rangeMetres(e, seconds, antenna);
            double clock = e.satellite.constellation() == Constellation.GPS ? GPS_CLOCK_METRES : GALILEO_CLOCK_METRES;
            double error = errorMetres[ranges.size()];
            double slip = slipMetres[ranges.size()] - e.clockDrift * intervalSeconds * 299_792_458;
            Range range = ranges.add(e.satellite);
            new Orbit().stateAtTransmission(e, TestSky.timeNanos(seconds), path, range.state());
            range.measure(
                    path + clock + error, slip + path - TestSky.rangeMetres(e, seconds - intervalSeconds, before));
        }
        return this;
    }

    Reason solve() {
        passes = 0;
        return solver.solve(TestSky.timeNanos(seconds), intervalSeconds);
    }

    double missMetres() {
        return solver.position().distanceTo(antenna);
    }
}
