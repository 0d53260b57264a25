package dev.overbound.sbas.correction;

/**
 * The choices of the receiver's settings that govern which broadcast data is taken, and for how long.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public interface SourcePolicy {
    /** Returns the only PRN to listen to, or 0 for any. */
    int prn();

    /** Returns how many sources' data to hold at once. */
    int sources();

    /** Returns whether to take the integrity data that a source under test sends inside type 0. */
    boolean isTestMode();

    /** Returns how long a type 37 lasts in approach mode, in nanoseconds. */
    long degradationTimeOutNanos();

    /** Returns whether to take corrections in another time scale as if they were in GPS time. */
    boolean takesAnyTimeReference();

    /** Returns whether to use a source that sends degradation selector 1, whose formula is model-recalled. */
    boolean takesSelectorOne();
}
