package dev.overbound.verification.campaign;

import dev.overbound.gbas.setting.GbasSettings;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The covered threats of {@code docs/threats.md}: where each is covered, how often it is drawn, and how. */
enum Threat {
    /** No fault: it leaves few satellites for the faults to act on. */
    THIN_SKY(Sort.OUTAGE, 0, world -> false, aim -> List.of()),
    SLIP(Sort.OUTAGE, 8, world -> true, ReceiverFaults::slip),
    LOST_SATELLITE(Sort.OUTAGE, 2, world -> true, ReceiverFaults::lostSatellites),
    LOST_BAND(Sort.OUTAGE, 1, world -> true, ReceiverFaults::lostBand),
    WEAK_SIGNAL(Sort.OUTAGE, 1, world -> true, ReceiverFaults::weakSignal),
    LOST_EPOCHS(Sort.OUTAGE, 2, world -> true, ReceiverFaults::lostEpochs),
    POWER_CYCLE(Sort.OUTAGE, 0.5, world -> true, ReceiverFaults::powerCycle),
    CLOCK_STEP(Sort.PASSING, 3, world -> true, ReceiverFaults::clockStep),
    LOST_MESSAGES(Sort.MESSAGES, 2, world -> !world.isUnaided(), BroadcastFaults::lost),
    CORRUPT_MESSAGES(Sort.MESSAGES, 1, world -> !world.isUnaided(), BroadcastFaults::corrupt),
    SBAS_ALARM(Sort.PASSING, 1, World::hasSbas, BroadcastFaults::alarm),
    CODE_STEP(Sort.BIAS, 3, world -> true, ReceiverFaults::codeStep),
    BAD_REFERENCE(Sort.BIAS, 1.5, world -> world.references() > 1, BroadcastFaults::badReference),
    DIVERGENCE_AFTER_A_TRIP(Sort.BIAS, 0.5, Threat::isGastD, ReceiverFaults::divergence),
    SATELLITE_STEP(Sort.SATELLITE, 1.5, world -> true, SatelliteFaults::step),
    SATELLITE_RAMP(Sort.SATELLITE, 1.5, world -> true, SatelliteFaults::ramp),
    BAD_EPHEMERIS(Sort.SATELLITE, 1, world -> true, SatelliteFaults::ephemeris),
    ALL_OF_GALILEO(Sort.SATELLITE, 2, World::isUnaided, SatelliteFaults::galileo);

    /** Decides how long a fault is watched, and which others it is covered together with. */
    enum Sort {
        /** It breaks the tracking of some or all satellites. */
        OUTAGE,
        /** It keeps frames or blocks from the receiver. */
        MESSAGES,
        /** Any other that leaves no lasting error. */
        PASSING,
        /** A lasting error that is one receiver's own. */
        BIAS,
        /** A lasting error in what a satellite sends. */
        SATELLITE
    }

    private final Sort sort;
    private final double share;
    private final Predicate<World> covered;
    private final Function<Aim, List<FaultLine>> drawing;

    Threat(Sort sort, double share, Predicate<World> covered, Function<Aim, List<FaultLine>> drawing) {
        this.sort = sort;
        this.share = share;
        this.covered = covered;
        this.drawing = drawing;
    }

    /** Every threat that is a fault. */
    static Set<Threat> all() {
        return EnumSet.complementOf(EnumSet.of(THIN_SKY));
    }

    private static boolean isGastD(World world) {
        return world.service().defaults() instanceof GbasSettings gbas && gbas.isOn(GbasSettings.GAST_D);
    }

    Sort sort() {
        return sort;
    }

    /** How often it is drawn, beside the others. */
    double share() {
        return share;
    }

    boolean isCoveredIn(World world) {
        return covered.test(world);
    }

    boolean lasts() {
        return sort == Sort.BIAS || sort == Sort.SATELLITE;
    }

    /** The fault comes first; there is none if the sky has nothing for it to act on. */
    List<FaultLine> draw(Aim aim) {
        return drawing.apply(aim);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
