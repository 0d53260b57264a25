package dev.overbound.verification.bench;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The stages of an epoch, each on the 20 satellites of the DFMC benchmark. */
@State(Scope.Thread)
public class StageBenchmark {
    private final Workload dfmc = StandardWorkload.DFMC.build();
    private final List<Epoch> epochs =
            dfmc.all(Event.Aircraft.class).stream().map(Event.Aircraft::epoch).toList();
    private final List<Event.SbasFrame> frames = dfmc.all(Event.SbasFrame.class);
    private final Ephemeris[] ephemerides = dfmc.all(Event.Navigation.class).stream()
            .map(Event.Navigation::ephemeris)
            .toArray(Ephemeris[]::new);
    private final Orbit orbit = new Orbit();
    private final Ranges<Range> ranges =
            new Ranges<>(Stream.generate(Range::new).limit(ephemerides.length).toArray(Range[]::new));
    private final PositionSolver<Range> solver = new PositionSolver<>(dfmc.settings(), ranges, new EvenWeights());

    public StageBenchmark() {
        place();
        solver.solve(epochs.get(0).timeNanos(), 1);
        place();
    }

    /** With a share of the bank's construction. */
    @Benchmark
    @OperationsPerInvocation(Workload.TIMED_EPOCHS)
    public void screenAndSmooth(Blackhole results) {
        ChannelBank bank = new ChannelBank(dfmc.settings(), Smoother.ionosphereFree(100));
        for (int i = 0; i < Workload.TIMED_EPOCHS; i++) {
            results.consume(bank.update(epochs.get(i)));
        }
    }

    @Benchmark
    public int orbits() {
        return place();
    }

    /** Geometry, least squares, the residual test and the velocity. */
    @Benchmark
    public Reason solve() {
        return solver.solve(epochs.get(0).timeNanos(), 1);
    }

    /** A frame, checked and decoded. With a share of the receiver's construction. */
    @Benchmark
    @OperationsPerInvocation(Workload.TIMED_EPOCHS)
    public Target frame() {
        Target target = Target.of(dfmc.settings());
        for (int i = 0; i < Workload.TIMED_EPOCHS; i++) {
            target.accept(frames.get(i));
        }
        return target;
    }

    private int place() {
        Epoch epoch = epochs.get(0);
        ranges.clear();
        for (Ephemeris ephemeris : ephemerides) {
            Range range = ranges.add(ephemeris.satellite);
            double code = epoch.find(ephemeris.satellite).l1().codeMetres();
            orbit.stateAtTransmission(ephemeris, epoch.timeNanos(), code, range.state());
            // The carrier of a user at rest, so that the solver starts where it ended.
            range.measure(
                    code + range.state().clockMetres(),
                    range.lineOfSight().dot(range.state().velocity()));
        }
        return ranges.size();
    }

    /** Wide enough that ranges with no corrections pass the residual test. */
    private static final class EvenWeights implements RangeModel<Range> {
        private double variance;

        @Override
        public void moveTo(LocalFrame site) {
            variance = 400;
        }

        @Override
        public void weigh(Range range) {
            range.weigh(0, variance);
        }
    }
}
