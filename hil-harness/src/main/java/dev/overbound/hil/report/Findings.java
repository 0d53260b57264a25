package dev.overbound.hil.report;

import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.encode.Identifier;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.report.Setup.Origin;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.report.internal.RunFigures;
import dev.overbound.hil.scenario.Check;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.sbas.status.SourceStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The verdict on a finished run. The terminal, the JSON and the page all take their words from here. */
public final class Findings {
    final Recorder recorder;
    final Setup setup;
    final Judge judge;

    final Provenance provenance;
    private final Ending ending;
    private final Path report;

    Findings(Recorder recorder, Ending ending, Provenance provenance, Path report) {
        this.recorder = recorder;
        this.ending = ending;
        this.provenance = provenance;
        this.report = report;
        setup = recorder.setup;
        judge = recorder.judge;
    }

    public Ending ending() {
        return ending;
    }

    Path report() {
        return report;
    }

    /** Whether the run reached its end and no check failed. */
    public boolean passed() {
        return exitStatus() == Command.DONE;
    }

    public int exitStatus() {
        return ending.interrupted() ? Command.INTERRUPTED : failures().isEmpty() ? Command.DONE : Command.CHECK_FAILED;
    }

    /** A sentence for each check that failed. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        if (judge.misleadingInService > 0) {
            failures.add("An error was above its protection level in " + epochs(judge.misleadingInService)
                    + " that offered a service.");
        }
        if (!ending.bench().passed()) {
            failures.add("The bench's verdict is " + ending.bench().lines().get("Verdict") + ".");
        }
        for (Check check : ending.checks()) {
            if (!check.passed()) {
                failures.add("Expected " + check.expectation() + ", but found " + check.finding() + ".");
            }
        }
        return failures;
    }

    /**
     * Returns the sentence that says why no epoch was solved and what to do about it, or nothing if one was.
     *
     * @since 0.2.0
     */
    public Optional<String> whyNothingSolved() {
        if (judge.solved > 0) {
            return Optional.empty();
        }
        return Optional.of(
                judge.epochs == 0
                        ? "No epoch reached the receiver; 'hil inspect' shows what the observations hold."
                        : NoPositionAdvice.onNoPosition(
                                setup.settings(), judge.reasons, recorder.satelliteHistory.statuses.tally()));
    }

    /**
     * Returns what a reader must know before trusting the figures, starting with why nothing was solved.
     *
     * @since 0.2.0
     */
    public List<String> notes() {
        return Stream.concat(whyNothingSolved().stream(), caveats().stream()).toList();
    }

    /**
     * Returns the run's main figures.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public RunFigures figures() {
        Level aim = headline().aim();
        return new RunFigures(
                setup.title(),
                setup.profile().title(),
                judge.epochs,
                judge.solved,
                judge.judged,
                judge.misleading,
                judge.misleadingInService,
                DisplayText.operation(aim) + " " + DisplayText.percent(judge.available(aim), judge.epochs),
                judge.worstHorizontalInServiceMetres,
                judge.worstVerticalInServiceMetres,
                judge.worstRatio);
    }

    /** A short summary, for a terminal. */
    public String text() {
        return new SummaryText(this).build();
    }

    /** The service whose aim and limits the run is shown against. */
    ServiceProfile headline() {
        return setup.profile().partThatGives(judge.bestLevel());
    }

    /** The levels that a person is shown: none above those of the best service that the run reached. */
    List<Level> shownLevels() {
        List<Level> own = headline().reportedLevels();
        return setup.profile().reportedLevels().stream()
                .filter(own.get(own.size() - 1)::isAtLeast)
                .toList();
    }

    /** A log that the emulator wrote is known by its station's name. */
    Origin corrections() {
        return judge.stationId == Identifier.pack(Site.EMULATED_ID) ? Origin.EMULATED : setup.corrections();
    }

    /** What a reader must know before trusting the figures. */
    List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (ending.interrupted()) {
            caveats.add("Interrupted after " + epochs(judge.epochs) + ": the results are of those alone.");
        }
        if (setup.observations() == Origin.SIMULATED) {
            caveats.add("Simulated: the measurements come from a model"
                    + (corrections() == Origin.EMULATED ? ", and the corrections from an emulator." : "."));
        } else if (corrections() == Origin.EMULATED) {
            if (!setup.profile().takesFrames() || judge.mostReferenceReceivers > 0) {
                caveats.add("Corrections are emulated: a software station made them from reference observations.");
            }
            if (!setup.hasStation() || provenance.emulatedFrames()) {
                caveats.add("Corrections are emulated: they are all zero, and no real SBAS stands behind the bounds.");
            }
        } else if (setup.observations() == Origin.NONE) {
            caveats.add("Predicted, for a receiver at rest that tracks every "
                    + (setup.profile().needsFeed() ? "corrected satellite" : "satellite in the navigation files")
                    + ": nothing was measured.");
        }
        if (judge.reasons.commonestFirst().indexOf(SourceStatus.NO_FRAMES) == 0 && isAllAutonomous()) {
            caveats.add(
                    "No SBAS frames were heard (no_frames), so every bound is from autonomous integrity, which gives"
                            + " no VPL. --sbas or --reference adds corrections.");
        }
        if (setup.isTestMode()) {
            caveats.add(
                    "Test mode: data that the SBAS marks as not for safety-of-life use is taken. Not for navigation.");
        }
        if (judge.singleReferenceEpochs > 0) {
            caveats.add(
                    "M is 1" + (judge.mostReferenceReceivers > 1 ? " in " + epochs(judge.singleReferenceEpochs) : "")
                            + ": with one reference receiver there is no H1 bound and no reference-fault monitor.");
        }
        if (judge.misleading > judge.misleadingInService) {
            caveats.add("An error was above its protection level in "
                    + epochs(judge.misleading - judge.misleadingInService) + " that offered no service.");
        }
        if (judge.judged == 0 && judge.solved > 0 && setup.observations() != Origin.NONE) {
            caveats.add("No error was judged: "
                    + (setup.hasTruth() ? "the truth covers no solved epoch." : "there is no --truth."));
        } else if (judge.judged > 0 && judge.judged < judge.solved) {
            caveats.add("The truth is not known for " + (judge.solved - judge.judged) + " of the solved epochs.");
        }
        return caveats;
    }

    private boolean isAllAutonomous() {
        Long epochs = recorder.epochHistory.sources.tally().byLabel().get(PositionSource.AUTONOMOUS.label());
        return epochs != null && epochs == judge.solved;
    }

    String span() {
        if (judge.epochs == 0) {
            return "no epochs";
        }
        String first = Times.iso(judge.firstNanos).replace('T', ' ');
        String last = Times.iso(judge.lastNanos).replace('T', ' ');
        int date = first.indexOf(' ') + 1;
        return first + " to " + (last.startsWith(first.substring(0, date)) ? last.substring(date) : last) + " GPS time";
    }

    static String epochs(long count) {
        return count + (count == 1 ? " epoch" : " epochs");
    }
}
