package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.verification.bench.StandardWorkload;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CampaignTest {
    private static final int RUNS = 30;

    // [utest->req~threat.covered~1]
    // [utest->sys~integrity~1]
    @ParameterizedTest
    @MethodSource("dev.overbound.verification.campaign.RigTest#services")
    void noDrawnRunMisleadsAndMostHaveAService(String service) {
        Rig rig = new Rig(Worlds.serving(Profiles.named(service)));
        RunDrawer drawer = new RunDrawer(rig, Threat.all());
        Dice dice = Worlds.dice(1);
        Tally tally = Tally.NONE;
        for (int i = 0; i < RUNS; i++) {
            Run run = drawer.draw(dice);
            Outcome outcome = rig.fly(run);
            assertThat(outcome.misleads()).as(rig.world().text(run.faults())).isFalse();
            tally = tally.plus(Tally.of(outcome));
        }
        assertThat(tally.servedRuns()).isGreaterThan(RUNS / 2);
    }

    @Tag("long")
    @Test
    void norDoesAnyInWholeWorlds() {
        List<Subject> subjects = Profiles.all().stream().map(Subject::new).toList();
        Results results = new Campaign(1, 960, subjects, Threat.all()).run(2, message -> {});

        assertThat(results.findings()).extracting(Finding::text).isEmpty();
        assertThat(results.total().servedRuns()).isGreaterThan(720);
    }

    /** By design 65 % of the steps are aimed, at 80 to 100 % of a size that six bisections find within 8 %. */
    @Test
    void mostStepsLieJustUnderWhatTheReceiverNotices() {
        Rig rig = new Rig(Worlds.brief(Profiles.GAST_C));
        Run calm = new Run(List.of(), 30);
        Geometry sky = Geometry.of(rig.fly(calm).lastSolution());
        double calmMetres = boundsMetres(rig, calm);
        Dice dice = Worlds.dice(1);

        long justUnder = Stream.generate(() -> new Aim(rig, dice, sky, calm, 23))
                .map(aim ->
                        ReceiverFaults.codeStep(aim).get(0).with("band", "l1").without("for"))
                .limit(RUNS)
                .filter(step -> boundsMetres(rig, stepped(step, 1)) < 1.05 * calmMetres)
                .filter(step -> !(boundsMetres(rig, stepped(step, 1.5)) < 1.05 * calmMetres))
                .count();

        assertThat(justUnder).isGreaterThanOrEqualTo(RUNS / 3);
    }

    private static Run stepped(FaultLine step, double factor) {
        FaultLine scaled = step.with("size", factor * step.number("size"));
        return new Run(List.of(new Strike(Threat.CODE_STEP, List.of(scaled), 0)), 30);
    }

    private static double boundsMetres(Rig rig, Run run) {
        return Aim.boundsMetres(rig.fly(run).lastSolution());
    }

    @Test
    void aWantedThreatIsInEachRunOfAWorldThatCoversIt() {
        Rig rig = new Rig(Worlds.brief(Profiles.DFMC));
        Set<Threat> wanted = EnumSet.of(Threat.SBAS_ALARM, Threat.BAD_REFERENCE);
        RunDrawer drawer = new RunDrawer(rig, wanted);
        Dice dice = Worlds.dice(1);

        assertThat(Stream.generate(() -> drawer.draw(dice)).limit(10))
                .allMatch(run -> run.has(Threat.SBAS_ALARM) && !run.has(Threat.BAD_REFERENCE));
    }

    /** A receiver that is tracking solves again after a slip, which the constructed cold start never does. */
    @Tag("long")
    @Test
    void theSearchFindsACostlierEpochThanAColdStart() {
        CostSearch.Result result = CostSearch.run(StandardWorkload.WORST_DFMC, 1, 200);

        assertThat(result.found()).isGreaterThan(result.known());
        assertThat(result.faults()).isNotEmpty();
    }
}
