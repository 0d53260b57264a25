package dev.overbound.verification.campaign;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A service that the campaign tries, with its receiver's settings.
 *
 * @param noiseFactor multiplies the noise and multipath; at 1 they are just what the receiver assumes
 */
record Subject(ServiceProfile service, Settings settings, double noiseFactor) {
    Subject(ServiceProfile service) {
        this(service, service.defaults(), 1);
    }

    /** The scenario keys that are not at their defaults. */
    Map<String, String> changedKeys() {
        Map<String, String> keys = new LinkedHashMap<>();
        for (Setting setting : settings.all()) {
            if (Double.compare(settings.get(setting), service.defaults().get(setting)) != 0) {
                keys.put("receiver." + setting.key(), Decimals.plain(settings.get(setting)));
            }
        }
        if (noiseFactor != 1) {
            keys.put("noise", Decimals.plain(noiseFactor));
        }
        return keys;
    }
}
