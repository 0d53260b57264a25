package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The one list of services. */
public final class Profiles {
    public static final ServiceProfile DFMC = new DfmcProfile();
    public static final ServiceProfile L1_SBAS = new L1SbasProfile();
    public static final ServiceProfile GAST_C = GbasProfile.gastC();
    public static final ServiceProfile GAST_D = GbasProfile.gastD();
    public static final ServiceProfile AUTONOMOUS = new AutonomousProfile();
    public static final ServiceProfile AUTO = new AutoProfile(AUTONOMOUS, DFMC, L1_SBAS, GAST_C, GAST_D);

    private static final List<ServiceProfile> ALL = Arrays.asList(DFMC, L1_SBAS, GAST_C, GAST_D, AUTONOMOUS, AUTO);

    private Profiles() {}

    public static List<ServiceProfile> all() {
        return Collections.unmodifiableList(ALL);
    }

    /**
     * Returns the profile of the receiver that these settings build.
     *
     * @throws IllegalArgumentException if no service has such settings
     */
    public static ServiceProfile of(Settings settings) {
        for (ServiceProfile profile : ALL) {
            if (profile.isFor(settings)) {
                return profile;
            }
        }
        throw new IllegalArgumentException(
                "no receiver takes " + settings.getClass().getName());
    }

    /** Builds the receiver that these settings are for. */
    public static ReceiverPort newPort(Settings settings) {
        return of(settings).newPort(settings);
    }

    /** Returns the profile with this name or former name, or null. */
    public static ServiceProfile named(String name) {
        for (ServiceProfile profile : ALL) {
            if (profile.name().equals(name) || profile.formerName().equals(name)) {
                return profile;
            }
        }
        return null;
    }

    /** Returns the first profile with this link number, whose defaults a HELLO starts from, or null. */
    public static ServiceProfile withLinkNumber(int number) {
        for (ServiceProfile profile : ALL) {
            if (profile.linkNumber() == number) {
                return profile;
            }
        }
        return null;
    }

    /** Returns every name that {@link #named} takes. */
    public static List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (ServiceProfile profile : ALL) {
            names.add(profile.formerName());
            names.add(profile.name());
        }
        return new ArrayList<>(names);
    }
}
