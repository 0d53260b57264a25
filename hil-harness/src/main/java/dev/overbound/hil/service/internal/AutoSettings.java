package dev.overbound.hil.service.internal;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.multimode.MultiModeSettings;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasSettings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The settings of a multi-mode receiver and of all its services, as the one list that {@code --set}, a scenario and the
 * link carry. A key that several services have is one setting here, and they all follow it.
 */
public final class AutoSettings extends Settings {
    private AutoSettings() {
        super(ofEveryService());
    }

    private AutoSettings(AutoSettings base, Setting changed, double value) {
        super(base, changed, value);
    }

    /** Returns the settings that use a satellite from its first epoch, and give GAST D where a station offers it. */
    public static AutoSettings defaults() {
        MultiModeSettings tracking = MultiModeSettings.defaults();
        AutoSettings settings = new AutoSettings();
        for (Setting setting : new Setting[] {CommonSettings.SETTLING_SECONDS, CommonSettings.CHANNELS}) {
            settings = settings.with(setting, tracking.get(setting));
        }
        GbasSettings gbas = GbasSettings.multiMode();
        for (Setting setting : gbas.all()) {
            if (tracking.find(setting.key()) == null
                    && Double.compare(gbas.get(setting), setting.defaultValue()) != 0) {
                settings = settings.with(setting, gbas.get(setting));
            }
        }
        return settings;
    }

    private static Setting[] ofEveryService() {
        Settings[] parts = {
            DfmcSettings.approach(),
            L1SbasSettings.approach(),
            GbasSettings.gastD(),
            AutonomousSettings.defaults(),
            MultiModeSettings.defaults()
        };
        Map<String, Setting> byKey = new LinkedHashMap<>();
        for (Settings part : parts) {
            for (Setting setting : part.all()) {
                byKey.putIfAbsent(setting.key(), setting);
            }
        }
        // The superclass adds the common settings, which are the only ones that every part has.
        byKey.keySet().removeIf(key -> Stream.of(parts).allMatch(part -> part.find(key) != null));
        return byKey.values().toArray(new Setting[0]);
    }

    @Override
    public AutoSettings with(Setting setting, double value) {
        // A service may refuse a value that lies within the setting's range.
        for (Settings part : new Settings[] {DfmcSettings.approach(), GbasSettings.gastD()}) {
            Setting own = part.find(setting.key());
            if (own != null) {
                part.with(own, value);
            }
        }
        return new AutoSettings(this, setting, value);
    }

    /** Returns the settings of the choice of service, and of the tracker. */
    public MultiModeSettings multiMode() {
        return (MultiModeSettings) appliedTo(MultiModeSettings.defaults());
    }

    public DfmcSettings dfmc() {
        return (DfmcSettings) appliedTo(DfmcSettings.approach());
    }

    public L1SbasSettings l1Sbas() {
        return (L1SbasSettings) appliedTo(L1SbasSettings.approach());
    }

    public AutonomousSettings autonomous() {
        return (AutonomousSettings) appliedTo(AutonomousSettings.defaults());
    }

    /** GBAS takes GPS alone, so it keeps room for no more ranges than it does by itself. */
    public GbasSettings gbas() {
        GbasSettings alone = GbasSettings.multiMode();
        Setting channels = CommonSettings.CHANNELS;
        return (GbasSettings) appliedTo(alone).with(channels, Math.min(get(channels), alone.get(channels)));
    }

    private Settings appliedTo(Settings part) {
        Settings applied = part;
        for (Setting setting : part.all()) {
            double value = get(find(setting.key()));
            if (Double.compare(value, part.get(setting)) != 0) {
                applied = applied.with(setting, value);
            }
        }
        return applied;
    }
}
