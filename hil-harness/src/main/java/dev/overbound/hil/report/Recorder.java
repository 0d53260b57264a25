package dev.overbound.hil.report;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import java.util.List;

/** Takes a run's solutions one by one, and leaves its files in a folder. Its memory does not grow with the run. */
public final class Recorder {
    Setup setup;
    final Judge judge;
    final EpochHistory epochHistory;
    final SatelliteHistory satelliteHistory;
    final GridHistory gridHistory = new GridHistory();
    final EventLog events;

    private final OutputFolder folder;
    private final Row epochRow = new Row();
    private final Row satelliteRow = new Row();
    private final RowLog epochLog;
    private final RowLog satelliteLog;

    public Recorder(Setup setup, OutputFolder folder) {
        this.setup = setup;
        this.folder = folder;
        ServiceProfile profile = setup.profile();
        judge = new Judge(profile);
        Solution blank = profile.blankSolution();
        blank.writeTo(epochRow);
        blank.satellite(0).writeTo(satelliteRow);
        epochLog = folder == null ? null : RowLog.epochs(folder, profile, epochRow, judge.cells(setup));
        satelliteLog = folder == null ? null : RowLog.satellites(folder, profile, satelliteRow);
        events = folder == null ? null : new EventLog(folder, profile);
        epochHistory = new EpochHistory(profile, epochRow, judge);
        satelliteHistory = new SatelliteHistory(satelliteRow);
    }

    /**
     * Returns a recorder that judges, and writes nothing.
     *
     * @since 0.2.0
     */
    public static Recorder withoutFiles(Setup setup) {
        return new Recorder(setup, null);
    }

    /** Judges and logs one epoch. The truth is null where it is not known. */
    public Judged record(Solution solution, Vector3 truth) {
        Judged judged = judge.judge(solution, truth);
        if (folder == null) {
            for (int i = 0; judge.solved == 0 && i < solution.satelliteCount(); i++) {
                satelliteHistory.statuses.tally().add(solution.satellite(i).status());
            }
            return judged;
        }
        long time = solution.timeNanos();
        double seconds = clockSeconds(time);
        solution.writeTo(epochRow.rewind());
        epochLog.write(time);
        epochHistory.add(seconds, judged);
        events.onEpoch(judged, epochHistory.source());
        PositionSource source = epochHistory.source() == null ? PositionSource.NONE : solution.source();
        if (setup.profile() == Profiles.L1_SBAS || source == PositionSource.L1_SBAS) {
            gridHistory.add(solution, (int) epochRow.cell("sbas_prn").value(), truth);
        }
        satelliteHistory.statuses.startEpoch(seconds);
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            report.writeTo(satelliteRow.rewind());
            satelliteLog.write(time, report.satellite().toString());
            satelliteHistory.add(report, source);
        }
        return judged;
    }

    /**
     * Logs the onsets and the alerts that are new among what has become of the faults so far.
     *
     * @since 0.2.0
     */
    public void noteFaults(List<FaultOutcome> faults) {
        if (events != null) {
            events.onFaults(faults);
        }
    }

    /**
     * Takes note of an input of the receiver, if it is the choice of an approach, a restart, or part of an L1 grid.
     *
     * @since 0.2.0
     */
    public void noteInput(Event event) {
        if (events != null) {
            events.onInput(event);
            gridHistory.onInput(event);
        }
    }

    /**
     * Takes what a live run turned out to be made of. The settings and the truth must be those that it began with.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public void restate(Setup known) {
        setup = known;
    }

    public long epochs() {
        return judge.epochs;
    }

    /** The epochs with a protected position. */
    public long solved() {
        return judge.solved;
    }

    /** Writes the summary and the report, and commits the folder. */
    public Findings finish(Ending ending) {
        return finish(ending, Provenance.UNKNOWN);
    }

    /**
     * Does the same, and records what it takes to make the run again.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public Findings finish(Ending ending, Provenance provenance) {
        Findings findings =
                new Findings(this, ending, provenance, folder == null ? null : folder.resolve("report.html"));
        if (folder == null) {
            return findings;
        }
        events.onFaults(ending.faults());
        events.finish();
        folder.write("report.html", new ReportPage(findings).build());
        folder.write("summary.json", SummaryJson.of(findings));
        folder.commit();
        return findings;
    }

    /** Since the midnight before the first epoch. */
    double clockSeconds(long timeNanos) {
        return GpsTime.seconds(timeNanos - judge.firstNanos / GpsTime.DAY * GpsTime.DAY);
    }
}
