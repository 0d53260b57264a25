package dev.overbound.hil.report;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import java.util.Locale;
import java.util.Map;

/**
 * What a run was made of, as its outputs state it.
 *
 * @param title a file's or a scenario's name
 * @param inputs what each kind of input was, in the order to show
 * @param links the relative paths of other reports, by the text to show
 */
public record Setup(
        String title,
        Settings settings,
        Origin observations,
        Origin corrections,
        boolean hasTruth,
        Map<String, String> inputs,
        Map<String, String> links) {

    /** Where data came from. */
    public enum Origin {
        RECORDED,
        EMULATED,
        SIMULATED,
        /** A prediction has no observations. */
        NONE;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    ServiceProfile profile() {
        return Profiles.of(settings);
    }

    /** Whether the receiver listens for a ground station, and so may be bounded along a runway. */
    boolean hasStation() {
        return profile().takes(Feed.VDB_BLOCKS);
    }

    boolean isTestMode() {
        return SharedSetting.TEST_MODE.isOnIn(settings);
    }
}
