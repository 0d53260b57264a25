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
import dev.overbound.hil.recording.internal.RecordedInputs;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns options into settings, and lists the settings that there are. */
final class SettingOptions {
    private SettingOptions() {}

    static Optional<ServiceProfile> namedService(Arguments arguments) {
        if (!arguments.has(Options.SERVICE)) {
            return Optional.empty();
        }
        String name = arguments.text(Options.SERVICE).replace('_', '-');
        return Optional.of(Profiles.named(Values.choice(Options.SERVICE.name(), name, Profiles.names())));
    }

    /** The one that {@code --service} or else {@code --gast} names. */
    static ServiceProfile service(Arguments arguments, ServiceProfile fallback) {
        return namedService(arguments).orElseGet(() -> arguments.has(Options.GAST) ? serviceType(arguments) : fallback);
    }

    private static ServiceProfile serviceType(Arguments arguments) {
        return Profiles.named("gast-" + arguments.choice(Options.GAST, "c", "d"));
    }

    /** A receiver that chooses its source takes {@code --gast} as the type of its GBAS service. */
    static Settings defaults(Arguments arguments, ServiceProfile service) {
        if (!arguments.has(Options.GAST) || serviceType(arguments) == service) {
            return service.defaults();
        }
        if (!service.choosesSource()) {
            throw new InputException(
                    "--gast and --service " + service.name() + " choose different receivers; give one");
        }
        return SharedSetting.GAST_D.set(
                service.defaults(),
                SharedSetting.GAST_D.in(serviceType(arguments).defaults()));
    }

    /** The lines of a scenario that turn the first settings into the second. */
    static List<String> differences(String prefix, Settings base, Settings changed) {
        return Stream.of(base.all())
                .filter(setting -> Double.compare(base.get(setting), changed.get(setting)) != 0)
                .map(setting -> prefix + setting.key() + "=" + Decimals.plain(changed.get(setting)))
                .toList();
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

    static GroundSettings ground(Arguments arguments, Settings receiver) {
        return (GroundSettings) changed(RecordedInputs.usualStation(receiver), Options.GROUND, arguments);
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
