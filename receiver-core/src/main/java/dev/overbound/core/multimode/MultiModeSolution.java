package dev.overbound.core.multimode;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * A {@link MultiModeReceiver}'s answer for one epoch: one service's solution, whole, and the name of that service. The
 * caller gets one from {@link MultiModeReceiver#newSolution()}, and passes it in again each epoch.
 *
 * <p>Its fields are {@code source} and those of all the receiver's services. In each epoch the ones that belong to
 * another service are NaN, 0, or {@link MultiModeReason#NOT_APPLICABLE}.
 *
 * @since 0.2.0
 */
// [impl->req~multimode.one-source~1]
public final strictfp class MultiModeSolution extends Solution {
    private static final Field SOURCE = new Field("source", Unit.COUNT);

    private static final class Report extends SatelliteReport {
        private Columns.Row row;

        @Override
        protected void writeServiceFields(FieldSink sink) {
            row.writeTo(sink);
        }

        @Override
        protected void clearServiceFields() {
            row.start(PositionSource.NONE);
        }
    }

    private final Report[] reports;
    private final Columns.Row row;

    /** Only a satellite with a channel has values of its own, and those are reported first. The rest share a row. */
    private final int channels;

    private PositionSource source = PositionSource.NONE;
    private Level level = Level.NONE;
    private boolean testMode;
    private Solution serviceSolution;

    MultiModeSolution(Candidate<?>[] candidates, int channels) {
        this(candidates, channels, newReports());
    }

    private MultiModeSolution(Candidate<?>[] candidates, int channels, Report[] reports) {
        super(reports);
        this.reports = reports;
        this.channels = channels;
        Columns ofEpoch = new Columns();
        Columns ofSatellite = new Columns();
        for (Candidate<?> candidate : candidates) {
            Columns.Recorder epochFields = new Columns.Recorder();
            Columns.Recorder satelliteFields = new Columns.Recorder();
            writeServiceFieldsOf(candidate.solution(), epochFields);
            writeServiceFieldsOf(candidate.solution().satellite(0), satelliteFields);
            ofEpoch.add(candidate.source(), epochFields);
            ofSatellite.add(candidate.source(), satelliteFields);
        }
        row = ofEpoch.newRow();
        for (int i = 0; i < reports.length; i++) {
            reports[i].row = i <= channels ? ofSatellite.newRow() : reports[channels].row;
        }
    }

    private static Report[] newReports() {
        Report[] reports = new Report[Satellite.COUNT];
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new Report();
        }
        return reports;
    }

    @Override
    public PositionSource source() {
        return source;
    }

    /**
     * Returns the service's own solution that this one was copied from, for what only that service's class tells, or
     * null if no service answered. Read it only, and only until the receiver's next epoch.
     */
    public Solution serviceSolution() {
        return serviceSolution;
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

    /** Leaves no position, and gives each satellite of the epoch, which may be null, the same reason. */
    void refuse(long timeNanos, Epoch epoch, Status reason) {
        start(timeNanos);
        setReason(reason);
        source = PositionSource.NONE;
        level = Level.NONE;
        testMode = false;
        serviceSolution = null;
        row.start(source);
        if (epoch != null) {
            reportRest(epoch, reason);
        }
    }

    /** Copies a service's solution. If that gives no level, its position stays, with no bound and no guidance. */
    void take(Candidate<?> from, Epoch epoch, Status reason) {
        Solution solution = from.solution();
        copyFrom(solution);
        setReason(reason);
        level = from.level();
        source = level == Level.NONE ? PositionSource.NONE : from.source();
        testMode = solution.isTestMode();
        serviceSolution = solution;
        if (level == Level.NONE) {
            setProtectionLevels(Double.NaN, Double.NaN);
            deviations().clear();
        }
        writeServiceFieldsOf(solution, row.start(from.source()));
        for (int i = 0; i < Math.min(satelliteCount(), channels); i++) {
            writeServiceFieldsOf(solution.satellite(i), reports[i].row.start(from.source()));
        }
        if (epoch != null) {
            reportRest(epoch, SatelliteStatus.NO_CHANNEL);
        }
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.status(SOURCE, source);
        row.writeTo(sink);
    }
}
