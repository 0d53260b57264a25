package dev.overbound.verification.soak;

import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A scenario in which every kind of fault comes in turn, over and over. */
final class FaultyDay {
    /** Of the services that are one receiver with other settings, the last in the list, which does the most. */
    static final List<String> SERVICES = List.copyOf(Profiles.all().stream()
            .collect(Collectors.toMap(
                    ServiceProfile::linkNumber, ServiceProfile::formerName, (first, last) -> last, LinkedHashMap::new))
            .values());

    private static final int FIRST_SECONDS = 400;
    private static final int MOST_ROUNDS = 8;

    /** Far enough apart in the sky that one or two are always in view. */
    private static final String SOME = " sat=G01,G07,G13,G19";

    private static final List<String> COMMON = List.of(
            "range-step for=20 size=60" + SOME,
            "range-ramp for=30 rate=0.5 signal=code" + SOME,
            "slip" + SOME,
            "clock-step",
            "lost-satellite for=20" + SOME,
            "bad-ephemeris for=20 along=2000" + SOME,
            "lost-band for=20",
            "weak-signal for=5",
            "lost-epochs for=4",
            "wedge gradient=400 width=25 speed=250 direction=90");

    private FaultyDay() {}

    static Scenario of(String service, double seconds, double rateHertz) {
        List<String> faults = new ArrayList<>(COMMON);
        ServiceProfile profile = Profiles.named(service);
        if (profile.guides()) {
            faults.addAll(List.of("lost-messages for=20", "corrupt-messages for=20 share=0.5"));
        }
        if (profile.takesFrames()) {
            faults.add("sbas-alarm for=5");
        }
        if (profile.takes(Feed.VDB_BLOCKS)) {
            faults.add("bad-reference for=20 receiver=2 size=8" + SOME);
        }
        StringBuilder text = new StringBuilder("version = 1\nservice = " + service);
        text.append("\nduration_s = ").append(seconds).append("\nrate_hz = ").append(rateHertz);
        if (profile.choosesSource()) {
            text.append("\nbroadcasts = both");
        }
        int count = faults.size() * (int) Math.min(Math.ceil(seconds / 10_800), MOST_ROUNDS);
        for (int i = 0; i < count; i++) {
            long at = FIRST_SECONDS + Math.round((seconds - FIRST_SECONDS) * i / count);
            text.append("\nfault = ")
                    .append(faults.get(i % faults.size()))
                    .append(" at=")
                    .append(at);
        }
        return Scenario.parse(service, text.toString(), warning -> {});
    }
}
