package dev.overbound.verification.campaign;

import dev.overbound.hil.output.Decimals;

/**
 * A run in which some measure was at its greatest.
 *
 * @param number the run's place in the campaign, from 1
 * @param seconds the time of the epoch that had the value
 */
record Extreme(int number, World world, Run run, double value, double seconds) {
    /** Of two alike, the first. */
    Extreme greater(Extreme other) {
        return other.value > value ? other : this;
    }

    /** The scenario file, whose first line says what the value is. */
    String text(String valueInWords) {
        return "# Run " + number + " of a campaign. At " + Decimals.fixed(seconds, 2) + " s " + valueInWords + ".\n"
                + world.text(run.faults());
    }
}
