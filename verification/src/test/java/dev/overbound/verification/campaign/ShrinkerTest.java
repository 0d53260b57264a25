package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.service.internal.Profiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShrinkerTest {
    @TempDir
    Path folder;

    /** A satellite's fault that comes with no alarm, in a receiver with no residual test, is sure to mislead. */
    // [utest->req~threat.campaign-replays~1]
    @Test
    void onlyTheFaultThatMisleadsIsKeptAndItsFileFails() throws IOException {
        World world = Worlds.brief(Profiles.DFMC).with("systems", "gps").with("receiver.residual_false_alert", "0");
        Rig rig = new Rig(world);
        Satellite satellite = Geometry.of(rig.fly(new Run(List.of(), 20)).lastSolution())
                .satellites()
                .get(0);
        FaultLine wrong = FaultLine.of("bad-ephemeris", 22)
                .on(List.of(Satellite.galileo(1), satellite))
                .with("clock", 100);
        Run run = new Run(List.of(
                new Strike(
                        Threat.LOST_MESSAGES,
                        List.of(FaultLine.of("lost-messages", 21).with("for", 1)),
                        0),
                new Strike(Threat.BAD_EPHEMERIS, List.of(wrong), 20)));

        Finding found = Shrinker.shrinkWorld(Shrinker.shrinkFaults(7, rig, run));

        assertThat(found.run().faults()).containsExactly(wrong.on(satellite));
        assertThat(found.world().keys()).doesNotContainKeys("seed", "course_deg");
        assertThat(found.fileName()).isEqualTo("misleading/dfmc_bad-ephemeris_7.scenario");
        Path file = Files.writeString(folder.resolve("found.scenario"), found.text());
        Invocation replay = Invocation.of(
                dev.overbound.hil.cli.Main.program(), "replay", "--scenario", file, "--out", folder.resolve("out"));
        assertThat(replay.status()).as(replay.err()).isEqualTo(1);
        assertThat(replay.out()).containsIgnoringCase("misleading");
    }
}
