package dev.overbound.verification.cost.internal;

/**
 * The count that instrumented classes add to. Each {@link CountingLoader} has its own copy of this class, and so its own
 * count. Outside such a loader the count stays 0.
 */
public final class BytecodeMeter {
    private static final long[] BY_METHOD = new long[1 << 14];
    private static long total;

    private BytecodeMeter() {}

    /** Instrumented code calls this at the start of each straight run of instructions. */
    public static void add(int method, int instructions) {
        BY_METHOD[method] += instructions;
        total += instructions;
    }

    /** Returns how many bytecodes the instrumented classes have executed. */
    public static long total() {
        return total;
    }

    /** Returns the same for each method, by the number that the loader gave it. */
    static long[] byMethod() {
        return BY_METHOD.clone();
    }
}
