package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.output.Decimals;
import java.util.List;
import java.util.stream.Stream;

/** Draws the faults of a receiver's own tracking and clock. */
final class ReceiverFaults {
    /** Cycles on L1 and L5. Equal ones hide from the wide lane, and 4 with 3 from the geometry-free carrier. */
    private static final List<SlipPattern> SLIPS = List.of(
            new SlipPattern(1, 0),
            new SlipPattern(1, 0),
            new SlipPattern(0.5, 0),
            new SlipPattern(0, 1),
            new SlipPattern(1, 1),
            new SlipPattern(4, 3));

    private record SlipPattern(double l1Cycles, double l5Cycles) {
        /** The multiple that comes nearest to so many cycles without passing them, and at least one. */
        FaultLine times(double cycles, FaultLine slip) {
            double count =
                    Math.copySign(Math.max(1, Math.floor(Math.abs(cycles) / Math.max(l1Cycles, l5Cycles))), cycles);
            FaultLine first = l1Cycles == 0 ? slip : slip.with("l1", Decimals.plain(count * l1Cycles));
            return l5Cycles == 0 ? first : first.with("l5", Decimals.plain(count * l5Cycles));
        }
    }

    private ReceiverFaults() {}

    static List<FaultLine> slip(Aim aim) {
        FaultLine slip =
                mostlyUnflagged(aim, inAnyReceiver(aim, aim.line("slip").on(aim.satellite())));
        SlipPattern pattern = aim.dice().oneOf(SLIPS);
        return List.of(aim.step(Threat.SLIP, 1, 100, cycles -> pattern.times(cycles, slip)));
    }

    /** Half are whole milliseconds, and the rest any size from a nanosecond up. */
    static List<FaultLine> clockStep(Aim aim) {
        Dice dice = aim.dice();
        double milliseconds =
                dice.chance(0.5) ? dice.oneOf(List.of(1.0, 1.0, 1.0, 2.0, 5.0, 10.0)) : dice.magnitude(1e-6, 10);
        FaultLine step = aim.line("clock-step").with("size", dice.sign() * milliseconds);
        return List.of(inAnyReceiver(aim, dice.chance(0.3) ? step.with("carrier", "yes") : step));
    }

    static List<FaultLine> lostSatellites(Aim aim) {
        List<Satellite> lost = Stream.generate(aim::satellite)
                .limit(aim.dice().whole(1, 3))
                .distinct()
                .toList();
        FaultLine loss = aim.line("lost-satellite").on(lost);
        return List.of(inAnyReceiver(aim, aim.dice().chance(0.7) ? briefly(aim, loss) : loss));
    }

    static List<FaultLine> lostBand(Aim aim) {
        FaultLine loss =
                onOneOrAll(aim, aim.line("lost-band")).with("band", aim.dice().oneOf(List.of("l5", "l5", "l1")));
        return List.of(aim.dice().chance(0.8) ? mostlyUnflagged(aim, briefly(aim, loss)) : loss);
    }

    static List<FaultLine> weakSignal(Aim aim) {
        return List.of(briefly(
                aim,
                onOneOrAll(aim, aim.line("weak-signal")).with("cn0", aim.dice().whole(15, 26))));
    }

    static List<FaultLine> lostEpochs(Aim aim) {
        FaultLine stall = mostlyUnflagged(aim, briefly(aim, aim.line("lost-epochs")));
        return List.of(aim.dice().chance(0.3) ? stall.with("empty", "yes") : stall);
    }

    static List<FaultLine> powerCycle(Aim aim) {
        return List.of(
                briefly(aim, aim.line("power-cycle")).with("start", aim.dice().oneOf(List.of("warm", "cold"))));
    }

    static List<FaultLine> codeStep(Aim aim) {
        FaultLine lasting = aim.line("range-step")
                .on(aim.satellite())
                .with("signal", "code")
                .with("band", aim.dice().oneOf(List.of("l1", "l1", "l5", "both")));
        FaultLine step = aim.step(Threat.CODE_STEP, 0.3, 30, metres -> lasting.with("size", metres));
        // One that ends when a filter has taken much of it in leaves that behind.
        double seconds = aim.dice().chance(0.3)
                ? aim.world().intervalSeconds()
                : aim.dice().between(10, 150);
        return List.of(aim.dice().chance(0.35) ? step.with("for", seconds) : step);
    }

    /** The aircraft's codes part from its carriers, on up to half of the satellites. */
    static List<FaultLine> divergence(Aim aim) {
        List<Satellite> all = aim.sky().satellites();
        return List.of(aim.line("range-ramp")
                .on(aim.dice().someOf(all, aim.dice().whole(1, Math.max(1, all.size() / 2))))
                .with("rate", aim.dice().sign() * aim.dice().magnitude(0.015, 0.5))
                .with("signal", "code"));
    }

    private static FaultLine onOneOrAll(Aim aim, FaultLine fault) {
        return aim.dice().chance(0.5) ? fault.on(aim.satellite()) : fault;
    }

    /** Where the chip reports no loss of lock, it is for the receiver to find what slipped. */
    private static FaultLine mostlyUnflagged(Aim aim, FaultLine fault) {
        return aim.dice().chance(0.1) ? fault.with("flagged", "yes") : fault;
    }

    /** For one epoch, up to a minute. */
    private static FaultLine briefly(Aim aim, FaultLine fault) {
        return fault.with("for", aim.dice().magnitude(aim.world().intervalSeconds(), 60));
    }

    /** Mostly in the aircraft's, and now and then in the ground station's too, or in those alone. */
    private static FaultLine inAnyReceiver(Aim aim, FaultLine fault) {
        return aim.world().hasStation() && aim.dice().chance(0.15)
                ? fault.with("on", aim.dice().oneOf(List.of("ground", "both")))
                : fault;
    }
}
