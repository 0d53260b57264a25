package dev.overbound.verification.campaign;

import dev.overbound.hil.output.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A run that misleads, shrunk.
 *
 * @param number the run's place in the campaign, from 1
 * @param firstSeconds the time of its first misleading epoch
 */
record Finding(int number, World world, Run run, double firstSeconds) {
    /** The service and the faults that it takes, such as {@code gast-d_clock-step_slip}. */
    String kind() {
        List<String> words = new ArrayList<>();
        run.threats().forEach(threat -> words.add(threat.label()));
        if (world.hasFront()) {
            words.add("front");
        }
        Collections.sort(words);
        return world.service().name() + "_" + (words.isEmpty() ? "no-fault" : String.join("_", words));
    }

    String fileName() {
        return "misleading/" + kind() + "_" + number + ".scenario";
    }

    /** The scenario file, which fails for as long as the receiver misleads. */
    String text() {
        String trip = run.has(Threat.DIVERGENCE_AFTER_A_TRIP) ? " after a monitor has tripped" : "";
        return "# Run " + number + " of a campaign. The first misleading epoch" + trip + " is at "
                + Decimals.fixed(firstSeconds, 2) + " s.\n" + world.text(run.faults());
    }
}
