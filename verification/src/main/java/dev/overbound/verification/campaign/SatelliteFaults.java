package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.output.Decimals;
import java.util.List;

/**
 * Draws the faults of the satellites themselves. Autonomous integrity gets them as they are. An SBAS or a ground station
 * is there to catch them, and has a time to alert in which the receiver cannot know of them. So a station sees each in
 * the epoch in which it begins, and an SBAS's alarm goes out that time ahead of the error.
 */
final class SatelliteFaults {
    private static final double SBAS_ALERT_SECONDS = 6;

    /** The error at which the SBAS must alert, which is about the σ that its emulator broadcasts. */
    private static final double SBAS_ALERT_METRES = 1;

    /** A faster ramp is a step to a station, which first sees it an epoch after it begins. */
    private static final double FASTEST_BETWEEN_FRAMES_METRES_PER_SECOND = 0.5;

    private SatelliteFaults() {}

    static List<FaultLine> step(Aim asked) {
        Aim aim = afterItsAlarm(asked, 0);
        FaultLine step = onAnySignal(aim, aim.line("range-step").on(aim.satellite()));
        FaultLine sized = aim.world().isUnaided()
                ? aim.step(Threat.SATELLITE_STEP, 1, 1000, metres -> step.with("size", metres))
                : step.with("size", aim.dice().sign() * aim.dice().magnitude(0.1, 1000));
        return withAlarm(aim, aim.dice().chance(0.3) ? ending(aim, sized) : sized, 0);
    }

    /** The end is a step too, so a station sees it in its own epoch. */
    private static FaultLine ending(Aim aim, FaultLine fault) {
        double endSeconds =
                aim.later(aim.dice().magnitude(1, 100)).withTheStation().atSeconds();
        return fault.with("for", Decimals.fixed(FaultLine.of("end", endSeconds).atSeconds() - fault.atSeconds(), 3));
    }

    static List<FaultLine> ramp(Aim asked) {
        double rate = asked.dice()
                .magnitude(0.005, asked.world().hasStation() ? FASTEST_BETWEEN_FRAMES_METRES_PER_SECOND : 50);
        double harmlessSeconds = SBAS_ALERT_METRES / rate;
        Aim aim = afterItsAlarm(asked, harmlessSeconds);
        FaultLine ramp = onAnySignal(aim, aim.line("range-ramp").on(aim.satellite()));
        return withAlarm(aim, ramp.with("rate", aim.dice().sign() * rate), harmlessSeconds);
    }

    /** Where only a station corrects, its ephemeris CRC also covers one that the aircraft alone has wrong. */
    static List<FaultLine> ephemeris(Aim asked) {
        Aim aim = afterItsAlarm(asked, 0);
        boolean aircraftAlone =
                aim.world().hasStation() && !aim.world().hasSbas() && aim.dice().chance(0.5);
        FaultLine wrong = aim.line("bad-ephemeris")
                .on(aim.satellite())
                .with(
                        aim.dice().oneOf(List.of("along", "clock")),
                        aim.dice().sign() * aim.dice().magnitude(1, 10_000))
                .with("on", aircraftAlone ? "aircraft" : "both");
        return withAlarm(aim, wrong, 0);
    }

    /** Every orbit is wrong, or any number of the ranges step or drift together. */
    static List<FaultLine> galileo(Aim aim) {
        Dice dice = aim.dice();
        List<Satellite> all = aim.sky().satellites().stream()
                .filter(satellite -> satellite.constellation() == Constellation.GALILEO)
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Satellite> some = dice.someOf(all, dice.whole(1, all.size()));
        FaultLine orbits = aim.line("bad-ephemeris").on(all);
        FaultLine step = aim.line("range-step").on(some);
        return List.of(
                switch (dice.whole(1, 3)) {
                    case 1 -> aim.step(Threat.ALL_OF_GALILEO, 5, 5000, metres -> orbits.with("along", metres));
                    case 2 -> aim.step(Threat.ALL_OF_GALILEO, 1, 1000, metres -> step.with("size", metres));
                    default -> aim.line("range-ramp").on(some).with("rate", dice.sign() * dice.magnitude(0.02, 20));
                });
    }

    /** A fault of the clock moves code and carrier alike; one of the signal moves the code alone. */
    private static FaultLine onAnySignal(Aim aim, FaultLine fault) {
        FaultLine seenByAll = aim.world().hasStation() ? fault.with("on", "both") : fault;
        return aim.dice().chance(0.7)
                ? seenByAll
                : seenByAll.with("signal", "code").with("band", aim.dice().oneOf(List.of("l1", "l5", "both")));
    }

    /** Puts a fault off until there is room for its alarm ahead of it. */
    private static Aim afterItsAlarm(Aim aim, double harmlessSeconds) {
        double waitSeconds = aim.world().hasSbas() ? Math.max(0, SBAS_ALERT_SECONDS - harmlessSeconds) : 0;
        return aim.later(waitSeconds).withTheStation();
    }

    private static List<FaultLine> withAlarm(Aim aim, FaultLine fault, double harmlessSeconds) {
        FaultLine alarm = FaultLine.of("sbas-alarm", fault.atSeconds() + harmlessSeconds - SBAS_ALERT_SECONDS)
                .on(fault.satellites());
        return aim.world().hasSbas() ? List.of(fault, alarm) : List.of(fault);
    }
}
