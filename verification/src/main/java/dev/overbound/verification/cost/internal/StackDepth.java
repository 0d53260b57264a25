package dev.overbound.verification.cost.internal;

import dev.overbound.verification.cost.internal.Bytecode.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The deepest stack that a method can reach, over every call that its bytecode could make. A virtual call counts as its
 * deepest override. Calls that leave the classes, to {@code Math} or to the caller's own listener, count as nothing.
 */
public final class StackDepth {
    /** A frame of HotSpot's interpreter has 12 words of its own on x86-64, and 14 on AArch64. */
    private static final int FRAME_BYTES = 14 * Long.BYTES;

    /**
     * The most frames and the most slots, which may belong to different chains.
     *
     * @param slots local variables and operands, of which a {@code long} or a {@code double} takes two
     * @param chain the methods of the chain with the most frames, from the outermost
     */
    public record Depth(int slots, List<Method> chain) {
        static final Depth NONE = new Depth(0, List.of());

        public Depth {
            chain = List.copyOf(chain);
        }

        public int frames() {
            return chain.size();
        }

        /** What the interpreter of a 64-bit HotSpot needs at most. */
        public int bytes() {
            return frames() * FRAME_BYTES + slots * Long.BYTES;
        }

        Depth deeper(Depth other) {
            return new Depth(Math.max(slots, other.slots), other.frames() > frames() ? other.chain : chain);
        }
    }

    private final Bytecode code;
    private final Map<Method, Depth> known = new HashMap<>();
    private final Set<Method> entered = new HashSet<>();

    public StackDepth(Bytecode code) {
        this.code = code;
    }

    /** Returns the depth of the deepest of some methods, or throws if one can recurse. */
    public Depth of(List<Method> methods) {
        return methods.stream().map(this::of).reduce(Depth.NONE, Depth::deeper);
    }

    private Depth of(Method method) {
        if (!known.containsKey(method)) {
            if (!entered.add(method)) {
                throw new IllegalStateException(method + " can recurse, so its stack has no bound");
            }
            Depth below = of(code.callees(method));
            known.put(
                    method,
                    new Depth(
                            method.node().maxLocals + method.node().maxStack + below.slots(),
                            Stream.concat(Stream.of(method), below.chain().stream())
                                    .toList()));
        }
        return known.get(method);
    }
}
