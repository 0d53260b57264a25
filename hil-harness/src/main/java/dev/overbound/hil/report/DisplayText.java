package dev.overbound.hil.report;

import dev.overbound.core.status.Level;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.output.Decimals;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Figures and names as the terminal and the page show them. */
final class DisplayText {
    private DisplayText() {}

    static String metres(double value) {
        return Double.isNaN(value) ? "-" : Decimals.fixed(value, 2) + " m";
    }

    /** Rounded down, so that 100 % means every epoch. */
    static String percent(long part, long whole) {
        return whole == 0 ? "-" : Decimals.fixed(Math.floorDiv(1000 * part, whole) / 10.0, 1) + " %";
    }

    static String operation(Level operation) {
        return switch (operation) {
            case EN_ROUTE -> "en route";
            case TERMINAL -> "terminal";
            case LPV_200 -> "LPV-200";
            case CAT_I_AUTOLAND -> "CAT I autoland";
            default -> operation.label().toUpperCase(Locale.ROOT).replace('_', ' ');
        };
    }

    /** A name from a result file, as a heading. */
    static String heading(String name) {
        String words = name.replace('_', ' ').replace("sbas", "SBAS").replace("dsigma", "DSIGMA");
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static String counts(Map<String, Long> counts) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            text.add(count.getKey() + " " + count.getValue());
        }
        return text.toString();
    }

    static String timeToAlert(FaultOutcome fault) {
        if (!fault.acted()) {
            return "never acted";
        }
        return fault.alerted() ? Decimals.significant(fault.alertSeconds(), 6) + " s" : "no alert";
    }
}
