package dev.overbound.hil.report;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.service.internal.ServiceProfile;

/** Takes a run's solutions one by one, and leaves its four files in a folder. Its memory does not grow with the run. */
public final class Recorder {
    final Setup setup;
    final Judge judge;
    final EpochHistory epochHistory;
    final SatelliteHistory satelliteHistory;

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
        epochLog = RowLog.epochs(folder, profile, epochRow, judge.cells(setup));
        satelliteLog = RowLog.satellites(folder, profile, satelliteRow);
        epochHistory = new EpochHistory(profile, epochRow, judge);
        satelliteHistory = new SatelliteHistory(satelliteRow);
    }

    /** Judges and logs one epoch. The truth is null where it is not known. */
    public Judged record(Solution solution, Vector3 truth) {
        Judged judged = judge.judge(solution, truth);
        long time = solution.timeNanos();
        double seconds = clockSeconds(time);
        solution.writeTo(epochRow.rewind());
        epochLog.write(time);
        epochHistory.add(seconds, judged);
        satelliteHistory.statuses.startEpoch(seconds);
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            report.writeTo(satelliteRow.rewind());
            satelliteLog.write(time, report.satellite().toString());
            satelliteHistory.add(report);
        }
        return judged;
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
        Findings findings = new Findings(this, ending, folder.resolve("report.html"));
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
