package dev.overbound.core.tracking;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tracker and a solver under a test sky, joined as a service joins them. The antenna moves, and its codes have noise. */
final class TrackedFlight implements RangeModel<Range> {
    static final double SIGMA_METRES = 0.25;
    static final double LIGHT_METRES_PER_SECOND = 299_792_458;
    static final PlainSettings SETTINGS = new PlainSettings().with(CommonSettings.SETTLING_SECONDS, 0);

    private static final double CODE_NOISE_METRES = 0.15;

    final Tracker tracker;
    final Ranges<Range> ranges =
            new Ranges<>(Stream.generate(Range::new).limit(20).toArray(Range[]::new));
    final PositionSolver<Range> solver;
    double intervalSeconds = 1;
    /** How far the receiver's clock has stepped, in its tags and its codes. */
    double clockSeconds;

    Reason reason;

    private final TestSky sky;
    private final Random noise = new Random(1);
    private final Vector3 antenna = new Vector3();
    private Consumer<Epoch> lasting = epoch -> {};
    private double seconds;

    TrackedFlight(int satellites, Smoother smoother) {
        this(TestSky.spread(satellites, 0), smoother, SETTINGS);
    }

    TrackedFlight(TestSky sky, Smoother smoother, Settings settings) {
        this.sky = sky;
        tracker = Tracker.forGps(settings, smoother);
        solver = new PositionSolver<>(settings, ranges, this);
        sky.ephemerides().forEach(tracker::onEphemeris);
    }

    static void shift(Signal signal, double codeMetres, double carrierMetres) {
        signal.set(
                signal.codeMetres() + codeMetres,
                signal.carrierMetres() + carrierMetres,
                signal.cn0DbHz(),
                signal.locked());
    }

    static Measurement of(Epoch epoch, int prn) {
        return epoch.find(Satellite.gps(prn));
    }

    @Override
    public void moveTo(LocalFrame site) {
        // The σ is the same everywhere.
    }

    @Override
    public void weigh(Range range) {
        range.weigh(0, SIGMA_METRES * SIGMA_METRES);
    }

    /** Makes a change to every epoch from the next on. */
    TrackedFlight from(Consumer<Epoch> change) {
        lasting = lasting.andThen(change);
        return this;
    }

    TrackedFlight run(int epochs) {
        for (int i = 0; i < epochs; i++) {
            solve(next());
        }
        return this;
    }

    /** One epoch, with a change in it alone. */
    TrackedFlight once(Consumer<Epoch> change) {
        Epoch epoch = next();
        change.accept(epoch);
        solve(epoch);
        return this;
    }

    Epoch next() {
        return next(0);
    }

    Epoch next(double tagErrorSeconds) {
        seconds += intervalSeconds;
        antenna.set(sky.site().origin()).add(sky.site().toEcef(new Vector3(70 * seconds, 0, 0)));
        Epoch epoch = new Epoch().start(TestSky.timeNanos(seconds + clockSeconds + tagErrorSeconds));
        for (Ephemeris e : sky.ephemerides()) {
            double range = TestSky.rangeMetres(e, seconds, antenna);
            double code = range + clockSeconds * LIGHT_METRES_PER_SECOND;
            epoch.add(e.satellite)
                    .l1(code + CODE_NOISE_METRES * noise.nextGaussian(), range + 1000, 45, true)
                    .l5(code + CODE_NOISE_METRES * noise.nextGaussian(), range - 500, 45, true);
        }
        lasting.accept(epoch);
        return epoch;
    }

    void solve(Epoch epoch) {
        reason = tracker.admit(epoch) ? solveAdmitted(epoch) : Reason.TIME_OUT_OF_ORDER;
        if (reason != Reason.TIME_OUT_OF_ORDER && solver.hasRestartedFilters()) {
            reason = solveAdmitted(epoch);
        }
    }

    private Reason solveAdmitted(Epoch epoch) {
        ranges.clear();
        for (int i = 0; i < epoch.size(); i++) {
            Range range = ranges.add(epoch.get(i).satellite());
            Channel channel = tracker.channels().channel(range.satellite());
            range.follow(channel, 0);
            range.reject(channel.status(0));
            tracker.place(range, epoch.timeNanos(), channel.metres(0));
            range.measure(channel.metres(0), channel.carrierChangeMetres());
        }
        return solver.solve(epoch.timeNanos(), tracker.channels().intervalSeconds());
    }

    Range range(int prn) {
        return ranges.get(prn - 1);
    }

    Channel channel(int prn) {
        return tracker.channels().channel(Satellite.gps(prn));
    }

    /** The numbers of the satellites whose filters are younger than this. */
    int[] youngerThan(double ageSeconds) {
        return IntStream.rangeClosed(1, ranges.size())
                .filter(prn -> range(prn).filterAgeSeconds() < ageSeconds)
                .toArray();
    }

    /** The vertical error over 5.33 σ. */
    double errorOverBound() {
        Vector3 error =
                solver.site().toLocal(new Vector3().set(solver.position()).subtract(antenna));
        return Math.abs(error.z()) / (5.33 * solver.covariance().verticalSigmaMetres());
    }

    /** The largest of that over some more epochs, in all of which there must be a position. */
    double worstErrorOverBound(int epochs) {
        double worst = 0;
        for (int i = 0; i < epochs; i++) {
            worst = Math.max(worst, run(1).reason == Reason.NONE ? errorOverBound() : Double.NaN);
        }
        return worst;
    }
}
