package dev.overbound.core.solution;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import java.util.stream.Stream;

/** A solution whose values a test chooses. Its geometry and its velocity come from a solver under a test sky. */
public final class PosedSolution extends Solution {
    private static final class Report extends SatelliteReport {
        @Override
        protected void writeServiceFields(FieldSink sink) {}

        @Override
        protected void clearServiceFields() {}
    }

    public Level level = Level.NPA;
    public PositionSource source = PositionSource.AUTONOMOUS;
    public Status exclusion = SatelliteStatus.EXCLUDED;
    public boolean testMode;

    final Rig rig;

    public PosedSolution(TestSky sky) {
        super(Stream.generate(Report::new).limit(Satellite.COUNT).toArray(SatelliteReport[]::new));
        rig = new Rig(sky, new PlainSettings());
    }

    public PosedSolution moving(double east, double north, double up) {
        rig.sky.site().toEcef(rig.ecefVelocity.set(east, north, up));
        // So short that the axes hardly turn.
        rig.intervalSeconds = 0.1;
        return this;
    }

    /** The receiver's clock is 10 ns ahead of GPS, and 13 ns behind Galileo. The ranges named are excluded. */
    public PosedSolution at(long timeNanos, double latitude, double longitude, double height, int... excluded) {
        rig.measure();
        for (int index : excluded) {
            rig.ranges.get(index).reject(exclusion);
        }
        rig.solve();
        start(timeNanos);
        setFix(
                new Vector3()
                        .set(new LocalFrame()
                                .moveTo(latitude, longitude, height)
                                .origin()),
                rig.solver);
        for (int i = 0; i < rig.ranges.size(); i++) {
            report(rig.ranges.get(i), Math.sqrt(rig.ranges.get(i).variance()));
        }
        return bounded(40, Double.NaN);
    }

    public PosedSolution bounded(double hplMetres, double vplMetres) {
        setProtectionLevels(hplMetres, vplMetres);
        return this;
    }

    public PosedSolution withheld(Status reason) {
        level = Level.NONE;
        setReason(reason);
        return this;
    }

    @Override
    public Status service() {
        return level;
    }

    @Override
    public boolean offersService() {
        return level != Level.NONE;
    }

    @Override
    public Level level() {
        return level;
    }

    @Override
    public PositionSource source() {
        return source;
    }

    @Override
    public boolean isTestMode() {
        return testMode;
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {}
}
