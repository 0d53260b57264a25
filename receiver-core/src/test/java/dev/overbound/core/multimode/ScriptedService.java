package dev.overbound.core.multimode;

import dev.overbound.core.Service;
import dev.overbound.core.approach.Deviations;
import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.autonomous.AutonomousSolution;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;
import java.util.stream.Stream;

/** A service that takes its position from an autonomous receiver, and gives whatever level the test sets. */
final class ScriptedService implements Service<ScriptedService.Answer> {
    /** Stands for whatever keeps a service from being solved, and from a better level. */
    static final Status UNAVAILABLE = Reason.SETTLING;

    static final Status LIMITED = Reason.SINGULAR_GEOMETRY;

    Level level = Level.NONE;
    Level ceiling;
    double hplMetres = 10;
    boolean testMode;
    Deviations guidance = new Deviations();
    boolean selected;
    boolean heard = true;
    Status unavailable = UNAVAILABLE;
    int solves;
    long remembered;

    private final PositionSource source;
    private final Tracker tracker;
    private final AutonomousReceiver inner;
    private final AutonomousSolution fix = new AutonomousSolution();

    ScriptedService(PositionSource source, Level ceiling, Tracker tracker) {
        this.source = source;
        this.ceiling = ceiling;
        this.tracker = tracker;
        inner = new AutonomousReceiver(AutonomousSettings.defaults(), tracker);
    }

    private final class Report extends SatelliteReport {
        @Override
        protected void writeServiceFields(FieldSink sink) {
            sink.number(new Field("sigma_air_m"), source.code());
        }

        @Override
        protected void clearServiceFields() {}
    }

    final class Answer extends Solution {
        Answer() {
            super(Stream.generate(Report::new).limit(Satellite.COUNT).toArray(SatelliteReport[]::new));
        }

        @Override
        public Level service() {
            return level;
        }

        @Override
        public Level level() {
            return level;
        }

        @Override
        public boolean offersService() {
            return level != Level.NONE;
        }

        @Override
        public boolean isTestMode() {
            return testMode;
        }

        @Override
        protected void writeServiceFields(FieldSink sink) {
            sink.status(new Field(source.label() + "_status"), source);
            sink.whole(new Field("shared"), source.code());
            if (source == PositionSource.GBAS) {
                sink.number(new Field("fault_modes"), 0.5);
            }
        }

        void take() {
            solves++;
            copyFrom(fix);
            setReason(LIMITED);
            setProtectionLevels(hplMetres, 10);
            deviations().set(selected ? guidance : new Deviations());
        }
    }

    @Override
    public void solveAdmitted(Epoch epoch, Answer solution) {
        inner.solveAdmitted(epoch, fix);
        solution.take();
    }

    @Override
    public void predict(long timeNanos, Vector3 ecefMetres, Answer solution) {
        inner.predict(timeNanos, ecefMetres, fix);
        solution.take();
    }

    @Override
    public void solve(Epoch epoch, Answer solution) {
        throw new AssertionError("only the multi-mode receiver admits epochs");
    }

    @Override
    public boolean onEphemeris(Ephemeris ephemeris) {
        return tracker.onEphemeris(ephemeris);
    }

    @Override
    public boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        remembered = timeNanos;
        return true;
    }

    @Override
    public boolean onApproach(byte[] fasBlock) {
        selected = source == PositionSource.GBAS ? selected : fasBlock != null;
        return selected && source != PositionSource.GBAS;
    }

    @Override
    public boolean tune(int channel) {
        selected = channel >= 0;
        return selected;
    }

    @Override
    public PositionSource source() {
        return source;
    }

    @Override
    public Tracker tracker() {
        return tracker;
    }

    @Override
    public Answer newSolution() {
        return new Answer();
    }

    @Override
    public Level bestLevel(long timeNanos) {
        return ceiling;
    }

    @Override
    public Status whyUnavailable(long timeNanos) {
        return unavailable;
    }

    @Override
    public boolean hearsSource(long timeNanos) {
        return heard;
    }

    @Override
    public void keep(SavedState state) {
        remembered = state.keep(remembered);
        testMode = state.keep(testMode);
        solves = state.keep((short) solves);
    }
}
