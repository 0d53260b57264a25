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
    DFMC("DFMC, 20 satellites", UsualEpochs::dfmc, null),
    /** GAST D on 12 satellites at 2 Hz, each epoch with its blocks, and every monitor on, that of L5 too. */
    GAST_D("GAST D, 12 satellites", UsualEpochs::gastD, null),
    /** L1 SBAS on 10 satellites at 1 Hz, each epoch with its frame. */
    L1_SBAS("L1 SBAS, 10 satellites", UsualEpochs::l1Sbas, null),
    /** Autonomous integrity on 20 satellites at 1 Hz. */
    AUTONOMOUS("Autonomous, 20 satellites", UsualEpochs::autonomous, null),
    /** The multi-mode receiver while DFMC gives LPV, on 20 satellites at 1 Hz, each epoch with a frame of each band. */
    MULTI_MODE("Multi-mode on DFMC, 20 satellites", UsualEpochs::multiMode, null),
    /** The multi-mode receiver while GBAS gives GAST D, on 20 satellites at 2 Hz, with every broadcast on the air. */
    EVERY_SERVICE("Multi-mode on GAST D, 20 satellites", UsualEpochs::everyService, null),
    /** The costliest DFMC epoch that could be constructed. */
    WORST_DFMC("Worst DFMC epoch", null, WorstEpochs::dfmc),
    /** The costliest GAST D epoch that could be constructed. */
    WORST_GAST_D("Worst GAST D epoch", null, WorstEpochs::gastD),
    /** The costliest L1 SBAS epoch that could be constructed. */
    WORST_L1_SBAS("Worst L1 SBAS epoch", null, WorstEpochs::l1Sbas),
    /** The costliest autonomous epoch that could be constructed. */
    WORST_AUTONOMOUS("Worst autonomous epoch", null, WorstEpochs::autonomous),
    /** The costliest multi-mode epoch that could be constructed. */
    WORST_MULTI_MODE("Worst multi-mode epoch", null, WorstEpochs::multiMode),
    /** The costliest DFMC epoch that a search has found, on the same flight. */
    FOUND_DFMC("Costliest DFMC epoch found", null, () -> WorstEpochs.dfmc().withFaults(FoundFaults.DFMC)),
    /** The costliest GAST D epoch that a search has found, on the same flight. */
    FOUND_GAST_D("Costliest GAST D epoch found", null, () -> WorstEpochs.gastD().withFaults(FoundFaults.GAST_D)),
    /** The costliest L1 SBAS epoch that a search has found, on the same flight. */
    FOUND_L1_SBAS(
            "Costliest L1 SBAS epoch found", null, () -> WorstEpochs.l1Sbas().withFaults(FoundFaults.L1_SBAS)),
    /** The costliest autonomous epoch that a search has found, on the same flight. */
    FOUND_AUTONOMOUS(
            "Costliest autonomous epoch found",
            null,
            () -> WorstEpochs.autonomous().withFaults(FoundFaults.AUTONOMOUS)),
    /** The costliest multi-mode epoch that a search has found, on the same flight. */
    FOUND_MULTI_MODE(
            "Costliest multi-mode epoch found",
            null,
            () -> WorstEpochs.multiMode().withFaults(FoundFaults.MULTI_MODE));

    private final String title;

    // One of the two is null.
    private final Supplier<Workload> usual;
    private final Supplier<WorstCase> worst;

    StandardWorkload(String title, Supplier<Workload> usual, Supplier<WorstCase> worst) {
        this.title = title;
        this.usual = usual;
        this.worst = worst;
    }

    /** Returns its name in result files, such as {@code worst_gast_d}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what a report calls it. */
    public String title() {
        return title;
    }

    /** Returns whether it is one costly epoch, and not a stretch of usual ones. */
    public boolean isWorst() {
        return worst != null;
    }

    /** Returns whether it is a worst epoch that {@code verify campaign --work} found, and not a constructed one. */
    public boolean wasFound() {
        return name().startsWith("FOUND");
    }

    /** Returns how many epochs are among its timed events. */
    public int epochs() {
        return isWorst() ? 1 : Workload.TIMED_EPOCHS;
    }

    /** Simulates it, which takes some tenths of a second. */
    public Workload build() {
        return isWorst() ? worstCase().workload() : usual.get();
    }

    /** Simulates the flight behind a workload that {@link #isWorst()}, so that other faults can be tried on it. */
    public WorstCase worstCase() {
        return worst.get();
    }
}
