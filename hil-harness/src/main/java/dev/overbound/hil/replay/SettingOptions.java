package dev.overbound.hil.replay;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns options into settings, and lists the settings that there are. */
final class SettingOptions {
    private SettingOptions() {}

    /** Of the receiver that {@code --gast}, or its absence, chooses. */
    static Settings defaults(Arguments arguments) {
        if (!arguments.has(Options.GAST)) {
            return Profiles.DFMC.defaults();
        }
        return Profiles.named("gast-" + arguments.choice(Options.GAST, "c", "d"))
                .defaults();
    }

    static Settings receiver(Arguments arguments, Settings base) {
        Settings settings = base;
        ServiceProfile profile = Profiles.of(base);
        if (profile.takesFrames()) {
            if (arguments.has(Options.PRN)) {
                settings = SharedSetting.PRN.set(
                        settings, arguments.whole(Options.PRN, 0, Frame.FIRST_PRN, Frame.LAST_PRN));
            }
            if (arguments.has(Options.TEST_MODE)) {
                settings = SharedSetting.TEST_MODE.set(settings, 1);
            }
        } else {
            arguments.refuse("is for SBAS, and this run is " + profile.system(), Options.PRN, Options.TEST_MODE);
        }
        Setting settle = CommonSettings.SETTLING_SECONDS;
        settings = settings.with(
                settle, arguments.number(Options.SETTLE, settings.get(settle), settle.least(), settle.most()));
        return changed(settings, Options.SET, arguments);
    }

    /** The station settles no slower than the aircraft, and sends L5 corrections if the aircraft takes them. */
    static GroundSettings ground(Arguments arguments, Settings receiver) {
        Setting settle = CommonSettings.SETTLING_SECONDS;
        GroundSettings standard = GroundSettings.standard();
        Settings base = standard.with(settle, Math.min(standard.get(settle), receiver.get(settle)))
                .with(GroundSettings.L5_CORRECTIONS, SharedSetting.L5_CORRECTIONS.in(receiver));
        return (GroundSettings) changed(base, Options.GROUND, arguments);
    }

    static String list(String title, Settings settings) {
        StringBuilder text = new StringBuilder(title);
        for (Setting setting : settings.all()) {
            String assignment = setting.key() + "=" + Decimals.plain(settings.get(setting));
            String range = Decimals.plain(setting.least()) + " to " + Decimals.plain(setting.most());
            text.append(String.format(
                    Locale.ROOT, "%n  %-42s %s%s", assignment, range, setting.isRecalled() ? ", model-recalled" : ""));
        }
        return text.toString();
    }

    private static Settings changed(Settings base, Option option, Arguments arguments) {
        Settings settings = base;
        for (String change : arguments.texts(option)) {
            String[] parts = change.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(option.name(), "expected KEY=VALUE, found " + InputException.quote(change));
            }
            Setting setting = find(settings, option, parts[0].strip().toLowerCase(Locale.ROOT));
            settings = Values.changed(option.name(), settings, setting, parts[1]);
        }
        return settings;
    }

    private static Setting find(Settings settings, Option option, String key) {
        Setting found = settings.find(key);
        if (found != null) {
            return found;
        }
        List<String> keys = new ArrayList<>();
        for (Setting setting : settings.all()) {
            keys.add(setting.key());
        }
        throw new InputException(option.name(), Suggestions.unknown("setting", key, keys));
    }
}
