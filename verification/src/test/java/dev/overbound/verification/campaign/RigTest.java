package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.hil.service.internal.Profiles;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RigTest {
    static Stream<String> services() {
        return Profiles.all().stream().map(service -> service.name());
    }

    /** One drawn run for each covered threat, each after others have left their state behind. */
    // [utest->req~threat.campaign-replays~1]
    @ParameterizedTest
    @MethodSource("services")
    void aRunFromTheCheckpointGivesTheBitsOfItsReplay(String service) {
        World world = Worlds.brief(Profiles.named(service));
        Rig rig = new Rig(world);
        RunDrawer drawer = new RunDrawer(rig, Threat.all());
        Dice dice = Worlds.dice(2);
        Set<Threat> untried = EnumSet.allOf(Threat.class);
        untried.removeIf(threat -> !threat.isCoveredIn(world));
        long served = 0;
        while (!untried.isEmpty()) {
            Run run = drawer.draw(dice);
            if (untried.removeAll(run.threats())) {
                Outcome flown = rig.fly(run);
                assertThat(ending(flown)).as(world.text(run.faults())).isEqualTo(ending(Rig.replay(world, run)));
                served += flown.lastSolution().hasPosition() ? 1 : 0;
            }
        }
        assertThat(served).isPositive();
    }

    private static List<Object> ending(Outcome outcome) {
        Solution last = outcome.lastSolution();
        return List.of(
                last.timeNanos(),
                last.reason(),
                last.position().x(),
                last.hplMetres(),
                outcome.epochs(),
                outcome.epochsInService());
    }
}
