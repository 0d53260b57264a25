package dev.overbound.hil.service.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.multimode.MultiModeSettings;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.sbas.DfmcSettings;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfilesTest {
    @Test
    void eachServiceIsFoundByItsNamesItsSettingsAndItsLinkNumber() {
        for (ServiceProfile profile : Profiles.all()) {
            assertThat(Profiles.named(profile.name())).isSameAs(profile);
            assertThat(Profiles.named(profile.formerName())).isSameAs(profile);
            assertThat(Profiles.all().stream().filter(any -> any.isFor(profile.defaults())))
                    .containsExactly(profile);
            assertThat(Profiles.withLinkNumber(profile.linkNumber()).defaults()).hasSameClassAs(profile.defaults());
        }
        assertThat(Profiles.DFMC.linkNumber()).isEqualTo(Hello.SBAS);
        assertThat(Profiles.GAST_D.linkNumber()).isEqualTo(Hello.GBAS);
    }

    @Test
    void eachProfileDescribesItsOwnReceiver() {
        for (ServiceProfile profile : Profiles.all()) {
            Solution solution = profile.newPort(profile.defaults()).solve(new Epoch().start(GpsTime.of(2369, 0)));
            assertThat(solution).hasSameClassAs(profile.blankSolution());
            assertThat(profile.levels())
                    .isSorted()
                    .containsAll(profile.reportedLevels())
                    .doesNotContain(Level.NONE);
            assertThat(profile.reportedLevels()).contains(profile.aim());
        }
    }

    @Test
    void aSettingOfTheMultiModeReceiverReachesEveryServiceThatHasItsKey() {
        AutoSettings settings = AutoSettings.defaults();
        settings = settings.with(settings.find("test_mode"), 1).with(settings.find("geoid_height_m"), 40);
        assertThat(settings.multiMode().isOn(MultiModeSettings.TEST_MODE)).isTrue();
        assertThat(settings.dfmc().isTestMode() && settings.l1Sbas().isTestMode())
                .isTrue();
        assertThat(settings.autonomous().get(AutonomousSettings.GEOID_HEIGHT_METRES))
                .isEqualTo(40);
        assertThat(settings.gbas().get(CommonSettings.SETTLING_SECONDS)).isZero();
        assertThat(settings.gbas().isOn(GbasSettings.GAST_D)).isTrue();
        assertThat(Stream.of(settings.all()).map(Setting::key)).doesNotHaveDuplicates();
        assertThatThrownBy(() -> AutoSettings.defaults().with(DfmcSettings.PRN, 7))
                .hasMessageContaining("120 to 158");
    }

    @Test
    void aSharedSettingIsFoundInTheServiceThatHasItAndIsZeroInAnother() {
        Settings dfmc = DfmcSettings.approach().with(DfmcSettings.PRN, 122).with(DfmcSettings.TEST_MODE, 1);
        Settings gbas = GbasSettings.gastD().with(GbasSettings.DUAL_FREQUENCY, 1);
        assertThat(Stream.of(SharedSetting.values()).map(shared -> shared.in(dfmc)))
                .containsExactly(122, 1, 0, 0, 0);
        assertThat(Stream.of(SharedSetting.values()).map(shared -> shared.in(gbas)))
                .containsExactly(0, 0, 0, 1, 1);
    }
}
