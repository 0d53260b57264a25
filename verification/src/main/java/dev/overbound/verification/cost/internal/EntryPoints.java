package dev.overbound.verification.cost.internal;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.multimode.MultiModeReceiver;
import dev.overbound.core.output.Arinc429Encoder;
import dev.overbound.core.output.NmeaEncoder;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.L1SbasReceiver;
import dev.overbound.verification.cost.internal.StackDepth.Depth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The calls with which firmware drives the flight code, and the stack that each needs. */
public final class EntryPoints {
    /** The stack that no call may exceed. */
    public static final int BUDGET_BYTES = 8 * 1024;

    private static final List<Class<?>> CLASSES = List.of(
            ChipDecoder.class,
            MultiModeReceiver.class,
            AutonomousReceiver.class,
            DfmcReceiver.class,
            L1SbasReceiver.class,
            GbasReceiver.class,
            NmeaEncoder.class,
            Arinc429Encoder.class);

    private EntryPoints() {}

    /** Returns the depth of each public method of the receivers, the chip decoder and the encoders, by its name. */
    public static Map<String, Depth> depths() {
        Bytecode code = Bytecode.ofFlightModules();
        StackDepth stack = new StackDepth(code);
        Map<String, Depth> depths = new LinkedHashMap<>();
        for (Class<?> type : CLASSES) {
            Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass() != Object.class)
                    .map(method -> method.getName())
                    .filter(name -> !name.equals("newSolution"))
                    .sorted()
                    .forEach(name -> depths.put(type.getSimpleName() + "." + name, stack.of(code.named(type, name))));
        }
        return depths;
    }

    /** Returns the most frames and the most slots of any of them. */
    public static Depth deepest(Map<String, Depth> depths) {
        return depths.values().stream().reduce(Depth.NONE, Depth::deeper);
    }
}
