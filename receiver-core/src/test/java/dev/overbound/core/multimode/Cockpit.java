package dev.overbound.core.multimode;

import dev.overbound.core.approach.ApproachSettings;
import dev.overbound.core.approach.Deviations;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.approach.Guidance;
import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.tracking.Tracker;

/** A multi-mode receiver over the real autonomous service and three scripted ones, with one epoch a second. */
final class Cockpit {
    final TestSky sky = TestSky.spread(7, 3);
    final Tracker tracker;
    final ScriptedService gbas;
    final ScriptedService dfmc;
    final ScriptedService l1;
    final AutonomousReceiver autonomous;
    final MultiModeReceiver receiver;
    final MultiModeSolution solution;
    int seconds;

    Cockpit(MultiModeSettings settings) {
        tracker = Tracker.shared(settings);
        gbas = new ScriptedService(PositionSource.GBAS, Level.GAST_D, tracker);
        dfmc = new ScriptedService(PositionSource.DFMC, Level.CAT_I_AUTOLAND, tracker);
        l1 = new ScriptedService(PositionSource.L1_SBAS, Level.CAT_I_AUTOLAND, tracker);
        autonomous = new AutonomousReceiver(AutonomousSettings.defaults(), tracker);
        receiver = new MultiModeReceiver(settings, tracker, autonomous, l1, gbas, dfmc);
        solution = receiver.newSolution();
    }

    Cockpit() {
        this(MultiModeSettings.defaults());
    }

    Cockpit withEphemerides() {
        for (Ephemeris ephemeris : sky.ephemerides()) {
            ephemeris.accuracyMetres = 2;
            receiver.onEphemeris(ephemeris);
        }
        return this;
    }

    /** Solves the next epoch, with these levels from DFMC and from L1 SBAS. */
    PositionSource step(Level fromDfmc, Level fromL1) {
        dfmc.level = fromDfmc;
        l1.level = fromL1;
        receiver.solve(sky.epoch(seconds++), solution);
        return solution.source();
    }

    /** Valid deviations, 5 km out on an approach and so far to its side. */
    static Deviations guidance(double eastDegrees) {
        FasBlock block = new FasBlock();
        block.ltpLatitudeDegrees = 45;
        block.ltpLongitudeDegrees = 10;
        block.ltpHeightMetres = 200;
        block.fpapDeltaLatitudeDegrees = 0.03;
        block.crossingHeightMetres = 15;
        block.glidePathDegrees = 3;
        block.courseWidthMetres = 105;
        Guidance guidance = new Guidance(new PlainSettings(ApproachSettings.after()));
        guidance.frame().set(block);
        Deviations deviations = new Deviations();
        guidance.deviate(0, new TestSky(44.955, 10 + eastDegrees, 480).site().origin(), deviations);
        return deviations;
    }
}
