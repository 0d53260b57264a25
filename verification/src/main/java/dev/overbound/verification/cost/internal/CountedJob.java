package dev.overbound.verification.cost.internal;

import java.util.List;

/** Work that is to run on instrumented classes. Only the JDK's types can cross into a {@link CountingLoader} and back. */
public interface CountedJob {
    /** Does the work that the text names, and returns what it read from {@link BytecodeMeter}. */
    List<long[]> run(String input);
}
