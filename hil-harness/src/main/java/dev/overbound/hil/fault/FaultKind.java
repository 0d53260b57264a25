package dev.overbound.hil.fault;

import static dev.overbound.hil.fault.Parameter.ANY_SATELLITES;
import static dev.overbound.hil.fault.Parameter.AT;
import static dev.overbound.hil.fault.Parameter.FLAGGED;
import static dev.overbound.hil.fault.Parameter.FOR;
import static dev.overbound.hil.fault.Parameter.ON;
import static dev.overbound.hil.fault.Parameter.SATELLITES;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The kinds of fault: what each takes, what it does, and where on the road. */
enum FaultKind {
    RANGE_STEP(
            "adds metres to a range",
            RangeError::step,
            List.of(AT, SATELLITES, RangeError.SIZE, FOR, RangeError.SIGNAL, RangeError.BAND, ON)),
    RANGE_RAMP(
            "adds an error that grows from zero",
            RangeError::ramp,
            List.of(AT, SATELLITES, RangeError.RATE, FOR, RangeError.SIGNAL, RangeError.BAND, ON)),
    SLIP(
            "slips the carriers by cycles (default: one on L1); a flagged slip also reports a loss of lock",
            Slip::new,
            List.of(AT, SATELLITES, Slip.L1_CYCLES, Slip.L5_CYCLES, FLAGGED, ON)),
    CLOCK_STEP(
            "steps a receiver's clock (default 1 ms): its time tags, its codes and, if asked, its carriers",
            ClockStep::new,
            List.of(AT, ClockStep.SIZE, ClockStep.CARRIER, ON)),
    LOST_SATELLITE("removes satellites from the epochs", LostSatellite::new, List.of(AT, SATELLITES, FOR, ON)),
    LOST_BAND(
            "removes one band from all satellites, or from those named; if flagged, it returns with a loss of lock",
            LostBand::new,
            List.of(AT, ANY_SATELLITES, FOR, LostBand.BAND, FLAGGED, ON)),
    WEAK_SIGNAL(
            "lowers the C/N0 (default: to 20) of all satellites, or of those named",
            WeakSignal::new,
            List.of(AT, ANY_SATELLITES, FOR, WeakSignal.CN0, RangeError.BAND, ON)),
    LOST_EPOCHS(
            "drops the aircraft's epochs, or empties them; if flagged, the next one reports a loss of lock",
            LostEpochs::new,
            List.of(AT, FOR, LostEpochs.EMPTY, FLAGGED)),
    POWER_CYCLE(
            "restarts the aircraft's receiver, at once or after 'for' seconds without power",
            PowerCycle::new,
            List.of(AT, FOR, PowerCycle.START)),
    BAD_EPHEMERIS(
            "moves the broadcast orbit along its track, or the clock, and keeps the issue of data",
            BadEphemeris::new,
            List.of(AT, SATELLITES, BadEphemeris.ALONG, BadEphemeris.CLOCK, FOR, BadEphemeris.SEEN_BY)),
    WEDGE(
            "an ionospheric front whose edge then passes the line from the station to one satellite",
            Front::new,
            List.of(AT, Front.GRADIENT, Front.WIDTH, Front.SPEED, Front.DIRECTION, Front.SATELLITE)),
    LOST_MESSAGES(
            "drops SBAS frames and VDB blocks: all, or a share of them, a type, one SBAS satellite's",
            BadMessages::lost,
            List.of(AT, FOR, BadMessages.SHARE, BadMessages.TYPE, BadMessages.PRN)),
    CORRUPT_MESSAGES(
            "flips one bit in each of them instead",
            BadMessages::corrupt,
            List.of(AT, FOR, BadMessages.SHARE, BadMessages.TYPE, BadMessages.PRN)),
    SBAS_ALARM(
            "broadcasts 'do not use' for satellites or, if none is named, type 0",
            SbasAlarm::new,
            List.of(AT, ANY_SATELLITES, FOR, BadMessages.PRN)),
    BAD_REFERENCE(
            "gives one reference receiver (from 1) an error in its codes; with no satellite named, it falls silent",
            BadReference::new,
            List.of(AT, BadReference.RECEIVER, ANY_SATELLITES, BadReference.SIZE, BadReference.RATE, FOR));

    private final String help;
    private final Function<ActiveFault, Effect> effect;
    private final List<Parameter<?>> parameters;

    FaultKind(String help, Function<ActiveFault, Effect> effect, List<Parameter<?>> parameters) {
        this.help = help;
        this.effect = effect;
        this.parameters = parameters;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<Parameter<?>> parameters() {
        return parameters;
    }

    Effect effect(ActiveFault active) {
        return effect.apply(active);
    }

    String form() {
        return label() + " " + parameters.stream().map(Parameter::form).collect(Collectors.joining(" "));
    }

    String help() {
        return "  " + form() + "\n      " + help + "\n";
    }
}
