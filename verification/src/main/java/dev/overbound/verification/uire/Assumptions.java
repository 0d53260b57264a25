package dev.overbound.verification.uire;

import dev.overbound.core.atmosphere.HigherOrder;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.verification.uire.field.IgrfFile;
import dev.overbound.verification.uire.field.MagneticField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the study takes as given. Each default is that of Schlüter and Hoque (2020), but for the field's model and the number of profiles.
 *
 * @param gauss the field of the derivation, which lies along every ray
 * @param field the field of the ray tracing
 */
record Assumptions(
        FrequencyPair pair,
        double verticalTecu,
        double gauss,
        MagneticField field,
        LocalFrame site,
        double azimuthDegrees,
        List<Double> elevations,
        int profiles,
        double mostSunDegrees,
        int seed) {

    static final Option TECU =
            Option.value("--tecu", "N|derived", "the vertical content, or the extreme-value step's (default: 360)");
    static final Option GAUSS =
            Option.value("--gauss", "G", "the field along the ray in the derivation (default: 0.6)");
    static final Option FREQUENCIES =
            Option.values("--frequencies", "F", "two, in MHz or as L1, L2, L5, E1, E5a, E5b, E6 (default: L1,L5)");
    static final Option IGRF = Option.value(
            "--igrf", "FILE", "trace through IGRF, from igrf14coeffs.txt or IGRF14.shc (default: a dipole)");
    static final Option YEAR = Option.value("--year", "YEAR", "the date of the IGRF field (default: 2020)");
    static final Option AT = Option.value("--at", "POSITION", "where the rays end (default: geo:-70,120,0)");
    static final Option AZIMUTH = Option.value("--azimuth", "DEG", "where they come from (default: 1)");
    static final Option ELEVATIONS =
            Option.values("--elevations", "DEG", "from 1 to 90 (default: 1,3,5,10,15,20,30,45,60,90)");
    static final Option PROFILES = Option.value("--profiles", "N", "how many to draw and trace (default: 20000)");
    static final Option SUN = Option.value("--sun", "DEG", "the sun's largest zenith angle in the draws (default: 80)");
    static final Option SEED = Option.value("--seed", "N", "of the draws (default: 1)");

    /** σ_UIRE claims nothing below this. */
    static final double LEAST_BOUNDED_DEGREES = 3;

    static final Assumptions PAPER = new Assumptions(
            FrequencyPair.L1_L5,
            HigherOrder.DESIGN_TECU,
            0.6,
            MagneticField.DIPOLE,
            new LocalFrame().moveTo(-70, 120, 0),
            1,
            List.of(1.0, 3.0, 5.0, 10.0, 15.0, 20.0, 30.0, 45.0, 60.0, 90.0),
            2000,
            80,
            1);

    /** About one ray in a thousand exceeds the bound at 3°, so the paper's 2,000 can miss them all. */
    private static final int DEFAULT_PROFILES = 20_000;

    private static final int MOST_ELEVATIONS = 30;
    private static final Map<String, Double> BAND_HERTZ = Map.of(
            "l1", FrequencyPair.L1_HERTZ,
            "e1", FrequencyPair.L1_HERTZ,
            "l2", FrequencyPair.L2_HERTZ,
            "l5", FrequencyPair.L5_HERTZ,
            "e5a", FrequencyPair.L5_HERTZ,
            "e5b", 1207.14e6,
            "e6", 1278.75e6);

    /** A derived content is left at its default, for {@link #withContent} to change. */
    static Assumptions of(Arguments arguments, Warnings warnings) {
        if (!arguments.has(IGRF)) {
            arguments.refuse("needs " + IGRF.name(), YEAR);
        }
        return new Assumptions(
                arguments.has(FREQUENCIES) ? pair(items(arguments, FREQUENCIES)) : PAPER.pair,
                derivesContent(arguments) ? PAPER.verticalTecu : arguments.number(TECU, PAPER.verticalTecu, 1, 2000),
                arguments.number(GAUSS, PAPER.gauss, 0, 2),
                arguments.has(IGRF)
                        ? IgrfFile.read(arguments.path(IGRF), arguments.number(YEAR, 2020, 1000, 3000), warnings)
                        : PAPER.field,
                arguments.has(AT) ? new LocalFrame().moveTo(arguments.position(AT)) : PAPER.site,
                arguments.number(AZIMUTH, PAPER.azimuthDegrees, -360, 360),
                arguments.has(ELEVATIONS) ? elevations(items(arguments, ELEVATIONS)) : PAPER.elevations,
                arguments.whole(PROFILES, DEFAULT_PROFILES, 1, 50_000),
                arguments.number(SUN, PAPER.mostSunDegrees, 0, 80),
                arguments.whole(SEED, PAPER.seed, 0, Integer.MAX_VALUE));
    }

    static boolean derivesContent(Arguments arguments) {
        return arguments.text(TECU, "").equalsIgnoreCase("derived");
    }

    Assumptions withContent(double tecu) {
        return new Assumptions(
                pair, tecu, gauss, field, site, azimuthDegrees, elevations, profiles, mostSunDegrees, seed);
    }

    /** With no more profiles than the paper drew. */
    Assumptions atPapersSize() {
        int fewer = Math.min(profiles, PAPER.profiles);
        return new Assumptions(
                pair, verticalTecu, gauss, field, site, azimuthDegrees, elevations, fewer, mostSunDegrees, seed);
    }

    /** Whether these are the frequencies that σ_UIRE was made for. */
    boolean isL1L5() {
        return name(pair).equals(name(FrequencyPair.L1_L5));
    }

    static String name(FrequencyPair pair) {
        return Decimals.significant(pair.firstHertz() / 1e6, 7) + " and "
                + Decimals.significant(pair.secondHertz() / 1e6, 7) + " MHz";
    }

    private static List<String> items(Arguments arguments, Option option) {
        return Arrays.stream(String.join(" ", arguments.texts(option)).split("[,;/\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static FrequencyPair pair(List<String> items) {
        double[] hertz = items.size() == 2
                ? items.stream().mapToDouble(Assumptions::hertz).sorted().toArray()
                : new double[2];
        if (hertz[1] - hertz[0] < 1e6) {
            throw new InputException(
                    FREQUENCIES.name(), "expected two that are at least 1 MHz apart, as in L1,L5 or 1575.42,1176.45");
        }
        return new FrequencyPair(hertz[1], hertz[0]);
    }

    private static double hertz(String item) {
        if (!Character.isLetter(item.charAt(0))) {
            return 1e6 * Values.number(FREQUENCIES.name() + " (MHz)", item, 100, 30_000);
        }
        List<String> bands = BAND_HERTZ.keySet().stream().sorted().toList();
        return BAND_HERTZ.get(Values.choice(FREQUENCIES.name(), item, bands).toLowerCase(Locale.ROOT));
    }

    private static List<Double> elevations(List<String> items) {
        List<Double> degrees = items.stream()
                .map(item -> Values.number(ELEVATIONS.name(), item, 1, 90))
                .distinct()
                .sorted()
                .toList();
        if (degrees.size() > MOST_ELEVATIONS || degrees.stream().allMatch(each -> each < LEAST_BOUNDED_DEGREES)) {
            throw new InputException(
                    ELEVATIONS.name(),
                    "expected at most " + MOST_ELEVATIONS + ", and one of 3° or more, where σ_UIRE holds");
        }
        return degrees;
    }
}
