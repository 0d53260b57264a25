package dev.overbound.hil.scenario;

import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import java.util.List;
import java.util.Optional;

/** The scenarios inside the jar. A jar cannot be listed portably, so a test holds this list to the folder. */
final class Shipped {
    static final List<String> NAMES = List.of(
            "demo",
            "demo-sbas",
            "demo-gbas",
            "static",
            "valley-go-around",
            "departure-and-return",
            "sbas-alarm",
            "sbas-type-0",
            "sbas-range-step",
            "sbas-cycle-slips",
            "sbas-lost-frames",
            "sbas-lost-l5",
            "l1-sbas-alarm",
            "gbas-clock-step",
            "gbas-bad-ephemeris",
            "gbas-divergence",
            "gbas-front",
            "gbas-slow-front",
            "gbas-reference-fault",
            "gbas-lost-satellites",
            "gbas-corrupt-blocks");

    private Shipped() {}

    static Optional<String> find(String typed) {
        return NAMES.stream().filter(typed::equalsIgnoreCase).findFirst();
    }

    static TextInput open(String name, Warnings warnings) {
        String file = name + Scenario.SUFFIX;
        return TextInput.of(file, Shipped.class.getResourceAsStream(file), warnings);
    }
}
