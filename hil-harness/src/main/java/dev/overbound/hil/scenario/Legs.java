package dev.overbound.hil.scenario;

import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.internal.Autopilot;
import dev.overbound.hil.simulation.internal.SampledPath;
import java.util.List;

/** Reads a scenario's {@code leg} lines, and has an autopilot fly each. */
final class Legs {
    private static final List<String> KINDS =
            List.of("straight", "turn", "climb", "descend", "approach", "go-around", "rollout");
    private static final String SPEED = "speed";
    private static final double MOST_SPEED = 300;

    private final Runways runways;
    private final Autopilot autopilot;

    private Legs(Entries entries, Runways runways, long startNanos) {
        this.runways = runways;
        double distance = 1000 * entries.number(Key.DISTANCE_KM, 15, 0, 200);
        double speed = entries.number(Key.SPEED_M_S, 70, Autopilot.LEAST_FLYING_SPEED, MOST_SPEED);
        autopilot = new Autopilot(runways.main().path(), distance, speed, startNanos);
    }

    static SampledPath flown(Entries entries, Runways runways, long startNanos) {
        Legs legs = new Legs(entries, runways, startNanos);
        for (Entry entry : entries.all(Key.LEG)) {
            Phrase leg = new Phrase(entry);
            try {
                legs.fly(leg, entry.where());
            } catch (Autopilot.Unflyable refusal) {
                throw leg.error(refusal.getMessage());
            }
        }
        return legs.autopilot.path();
    }

    private void fly(Phrase leg, String where) {
        switch (leg.word().replace('_', '-')) {
            case "straight" -> straight(atItsSpeed(leg.allowing("for", "km", SPEED)));
            case "turn" -> turn(atItsSpeed(leg.allowing("by", "to", "bank", SPEED)));
            case "climb" -> autopilot.climb(height(atItsSpeed(leg.allowing("to", "rate", SPEED))), rate(leg, 8));
            case "descend" -> autopilot.descend(height(atItsSpeed(leg.allowing("to", "rate", SPEED))), rate(leg, 5));
            case "approach" -> approach(atItsSpeed(leg.allowing("name", "to", SPEED)));
            case "go-around" -> goAround(atItsSpeed(leg.allowing("to", "rate", SPEED)));
            case "rollout" -> autopilot.rollOut(leg.allowing(SPEED).number(SPEED, 0, 0, MOST_SPEED));
            default -> throw new InputException(where, Suggestions.unknown("leg", leg.word(), KINDS));
        }
    }

    private Phrase atItsSpeed(Phrase leg) {
        if (leg.has(SPEED)) {
            autopilot.speed(leg.number(SPEED, 0, MOST_SPEED));
        }
        return leg;
    }

    private void straight(Phrase leg) {
        if (leg.hasFirstOf("for", "km")) {
            autopilot.straightFor(leg.number("for", 1, 86_400));
        } else {
            autopilot.straightOver(1000 * leg.number("km", 0.01, 10_000));
        }
    }

    private void turn(Phrase leg) {
        double bank = leg.number("bank", 20, 1, 60);
        if (leg.hasFirstOf("by", "to")) {
            autopilot.turnBy(leg.number("by", -36_000, 36_000), bank);
        } else {
            autopilot.turnTo(leg.number("to", 0, 360), bank);
        }
    }

    private void approach(Phrase leg) {
        Runway runway = runways.named(leg.where("name"), leg.text("name", Runways.MAIN));
        autopilot.approach(runway.path(), leg.number("to", 15, 15, 20_000));
    }

    private void goAround(Phrase leg) {
        autopilot.goAround(leg.has("to") ? height(leg) : 500, rate(leg, 8));
    }

    private static double height(Phrase leg) {
        return leg.number("to", -6000, 20_000);
    }

    private static double rate(Phrase leg, double usual) {
        return leg.number("rate", usual, 0.5, 50);
    }
}
