package dev.overbound.verification.bench;

import java.util.Locale;
import java.util.function.Supplier;

/**
 * The usual and the worst epoch of each receiver. Whatever measures time, work, stack or allocation runs this list.
 *
 * @since 0.2.0
 */
public enum StandardWorkload {
    /** DFMC on 20 satellites at 1 Hz, each epoch with its frame. */
    DFMC("DFMC, 20 satellites", UsualEpochs::dfmc),
    /** GAST D on 12 satellites at 2 Hz, each epoch with its blocks, and every monitor on, that of L5 too. */
    GAST_D("GAST D, 12 satellites", UsualEpochs::gastD),
    /** The costliest DFMC epoch that could be constructed. */
    WORST_DFMC("Worst DFMC epoch", WorstEpochs::dfmc),
    /** The costliest GAST D epoch that could be constructed. */
    WORST_GAST_D("Worst GAST D epoch", WorstEpochs::gastD);

    private final String title;
    private final Supplier<Workload> builder;

    StandardWorkload(String title, Supplier<Workload> builder) {
        this.title = title;
        this.builder = builder;
    }

    /** Returns its name in result files, such as {@code worst_gast_d}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what a report calls it. */
    public String title() {
        return title;
    }

    /** Returns whether it is one constructed epoch, and not a stretch of usual ones. */
    public boolean isWorst() {
        return name().startsWith("WORST");
    }

    /** Returns how many epochs are among its timed events. */
    public int epochs() {
        return isWorst() ? 1 : Workload.TIMED_EPOCHS;
    }

    /** Simulates it, which takes some tenths of a second. */
    public Workload build() {
        return builder.get();
    }
}
