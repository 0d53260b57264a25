package dev.overbound.verification.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.stream.Event;
import dev.overbound.verification.cost.internal.Bytecode;
import dev.overbound.verification.cost.internal.Bytecode.Method;
import dev.overbound.verification.host.Host;
import dev.overbound.verification.rules.broken.Breaks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

/** Each rule holds on the flight code, and fails on the class that was written to break it. */
class FlightRulesTest {
    /** The three flight modules, and the link's codec. */
    private static final Bytecode FLIGHT = Bytecode.in(
            Stream.concat(Host.flightCode(), Stream.of(Host.codeOf(Event.class))),
            name -> !name.startsWith("dev/overbound/hil/") || name.startsWith("dev/overbound/hil/link/codec/"));

    private final Bytecode broken = Bytecode.of(Breaks.class);

    private void prove(Rule rule, String... expectedOfBroken) {
        assertThat(rule.violations(FLIGHT)).isEmpty();
        List<String> found = rule.violations(broken).stream()
                .map(violation -> violation.replace(Breaks.class.getName() + ".", ""))
                .toList();
        assertThat(found).containsExactlyInAnyOrder(expectedOfBroken);
    }

    @Test
    void theProofReachesTheDepthsOfEachModule() {
        assertThat(RunTime.of(FLIGHT).stream().map(Method::toString))
                .contains(
                        "dev.overbound.core.solution.LeastSquares.solve",
                        "dev.overbound.sbas.SbasReceiver.attempt",
                        "dev.overbound.gbas.GbasReceiver.onBlock")
                .anyMatch(name -> name.startsWith("dev.overbound.hil.link.codec.Deframer"));
    }

    // [utest->req~flight.no-allocation~1]
    // [utest->sys~footprint~1]
    @Test
    void nothingAllocates() {
        prove(Rule.NO_ALLOCATION, "hiddenBuffer", "literal");
    }

    // [utest->req~flight.no-exception~1]
    @Test
    void nothingThrows() {
        prove(Rule.NO_THROW, "rethrow");
    }

    // [utest->req~flight.bounded-time~1]
    @Test
    void nothingLocksOrRecurses() {
        prove(Rule.NO_LOCK, "locked");
        prove(Rule.NO_RECURSION, "even", "odd");
    }

    // [utest->req~flight.allowed-calls~1]
    @Test
    void onlyAllowedCallsLeaveTheFlightCode() {
        prove(Rule.ALLOWED_CALLS, "sine calls java/lang/Math.sin");
        prove(Rule.NO_INVOKEDYNAMIC, "describe");
    }

    // [utest->req~flight.no-static-state~1]
    @Test
    void noStaticStateCanChange() {
        prove(Rule.NO_MUTABLE_STATIC_STATE, "calls", "SHARED", "overwrite", "leak");
    }

    // [utest->req~flight.same-bits~1]
    // [utest->sys~determinism~1]
    @Test
    void arithmeticIsStrict() {
        broken.classes().forEach(type -> type.version = Opcodes.V1_8);
        prove(Rule.STRICT_ARITHMETIC, "sine");
        assertThat(FLIGHT.classes())
                .filteredOn(type -> !type.name.startsWith("dev/overbound/hil/"))
                .allMatch(type -> type.version == Opcodes.V1_8);
    }
}
