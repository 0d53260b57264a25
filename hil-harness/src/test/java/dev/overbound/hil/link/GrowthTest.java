package dev.overbound.hil.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.approach.ApproachSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.firmware.FirmwareReceiver;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.link.device.Device;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ends that know different settings, fields and inputs. */
class GrowthTest {
    private static final int LATER_SERVICE = 77;
    private static final int LAST_RELEASED_TYPE = 6;
    private static final int FIELDS_TYPE = 7;
    private static final long START = TestSky.START_NANOS;

    private final SimulatedLine line = new SimulatedLine();

    private BenchResult run(int service, GrownFirmware bench, GrownFirmware device, Settings settings) {
        line.install(device);
        FirmwareReceiver local = bench.start(settings);
        Target target = event -> event instanceof Event.Aircraft aircraft ? local.solve(aircraft.epoch()) : null;
        Greeting greeting = new Greeting(service, GrownFirmware.DEFAULTS, settings, bench.blankSolution(settings));
        return Flight.SBAS
                .firstEpochs(2)
                .through(new DeviceBench(greeting, target, 1, line.clock, Flight.quietConsole(), line));
    }

    private BenchResult run(GrownFirmware bench, GrownFirmware device) {
        return run(Hello.SBAS, bench, device, GrownFirmware.DEFAULTS);
    }

    /** Cuts the offer from the answer to a HELLO, which leaves what a device of release 0.1.0 sends. */
    private void withholdTheOffer() {
        line.homeward = frame -> {
            byte[] content = Frames.contents(frame).get(0);
            return content[1] == (byte) 0x81 ? Frames.around(Arrays.copyOf(content, 6)) : frame;
        };
    }

    private List<Integer> typesSent() {
        return line.sent.stream()
                .map(frame -> (int) Frames.contents(frame.bytes()).get(0)[1])
                .toList();
    }

    private static List<String> keys(Greeting greeting) {
        Message message = new Message().start(MessageType.HELLO, 0);
        greeting.writeHello(true, message);
        Hello hello = new Hello();
        hello.read(message);
        List<String> keys = new ArrayList<>();
        while (hello.readSetting(message)) {
            keys.add(new String(hello.key(), 0, hello.keyLength(), StandardCharsets.US_ASCII));
        }
        return keys;
    }

    private static Flight after(Flight flight, Settings settings, Event... first) {
        List<Event> events = new ArrayList<>(List.of(first));
        events.addAll(flight.firstEpochs(6).events());
        return new Flight(settings, events);
    }

    // [utest->req~link.later-settings~1]
    @Test
    void aLaterSettingIsSentOnlyWhenItIsChanged() {
        Settings defaults = GrownFirmware.DEFAULTS;
        Settings changed = defaults.with(GrownFirmware.LATER, 2);
        var blank = new GrownFirmware("").blankSolution(defaults);
        List<String> released = Frozen.SBAS.keys();

        assertThat(keys(new Greeting(Hello.SBAS, defaults, defaults, blank))).isEqualTo(released);
        assertThat(keys(new Greeting(Hello.SBAS, defaults, changed, blank)))
                .startsWith(released.toArray(String[]::new))
                .endsWith("later_m")
                .hasSize(released.size() + 1);
        assertThat(keys(new Greeting(LATER_SERVICE, defaults, changed, blank))).containsExactly("later_m");
    }

    // [utest->req~link.later-settings~1]
    @Test
    void noReleasedServiceNeedsALaterSettingByDefault() {
        for (ServiceProfile profile : List.of(Profiles.DFMC, Profiles.GAST_C, Profiles.GAST_D)) {
            assertThat(keys(new Greeting(profile.defaults())))
                    .isEqualTo(Frozen.of(profile.linkNumber()).keys());
        }
    }

    // [utest->req~link.offer~1]
    @Test
    void aDeviceThatLacksAChangedSettingNamesItAndItsRelease() {
        Settings changed = GrownFirmware.DEFAULTS.with(GrownFirmware.LATER, 2);
        var blank = new GrownFirmware("").blankSolution(changed);
        Greeting greeting = new Greeting(Hello.SBAS, GrownFirmware.DEFAULTS, changed, blank);
        BenchResult result =
                Flight.SBAS.through(new DeviceBench(greeting, e -> null, 1, line.clock, Flight.quietConsole(), line));
        assertThat(result.lines().get("Verdict"))
                .contains("incompatible", "the setting later_m", "both ends are release " + Program.version());
    }

    // [utest->req~link.later-fields~1]
    // [utest->req~link.java-8~1]
    @ParameterizedTest
    @ValueSource(ints = {0, 115_200})
    void laterFieldsLeaveTheDigestAloneWhicheverEndHasThem(int baud) {
        line.baud = baud;
        BenchResult released = run(new GrownFirmware("1"), new GrownFirmware("1"));
        BenchResult newDevice = run(new GrownFirmware("1"), new GrownFirmware("2", "a"));
        BenchResult newBench = run(new GrownFirmware("2", "a"), new GrownFirmware("1"));
        assertThat(typesSent()).doesNotContain(FIELDS_TYPE);
        BenchResult both = run(new GrownFirmware("2", "a", "b", "c"), new GrownFirmware("3", "d", "c", "a"));

        assertThat(List.of(released, newDevice, newBench, both))
                .allMatch(BenchResult::passed)
                .allMatch(result -> result.digest().equals(released.digest()));
        assertThat(released.summary()).doesNotContainKeys("full_digest", "fields_not_compared");
        assertThat(both.summary().get("full_digest")).isNotNull().isNotEqualTo(both.digest());
        assertThat(both.lines()).containsEntry("Not compared", "the device lacks b, each satellite's b");
    }

    // [utest->req~link.later-fields~1]
    // [utest->req~link.offer~1]
    @ParameterizedTest
    @CsvSource({
        "1, 0, a, a",
        "1, 0, sat.a, G01 a",
        "1, 115200, sat.a, checksum of the satellites' later fields",
        "1, 0, hal_m, hal_m",
        "77, 0, sat.a, G01 a",
        "77, 115200, sat.a, checksum of the satellites' fields"
    })
    void aLaterFieldIsCompared(int service, int baud, String wrong, String named) {
        line.baud = baud;
        GrownFirmware device = new GrownFirmware("9.9", "a");
        BenchResult right = run(service, new GrownFirmware("", "a"), device, GrownFirmware.DEFAULTS);
        device.wrong = wrong;
        BenchResult result = run(service, new GrownFirmware("", "a"), device, GrownFirmware.DEFAULTS);

        assertThat(right.passed()).isTrue();
        assertThat(((Map<?, ?>) result.summary().get("first_mismatch")).get("field"))
                .isEqualTo(named);
        assertThat(result.lines().get("Verdict")).contains("the releases differ: the device is 9.9");
        String covering = service == LATER_SERVICE ? "digest" : "full_digest";
        assertThat(result.summary().get(covering)).isNotEqualTo(right.summary().get(covering));
    }

    // [utest->req~link.later-inputs~1]
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anSbasApproachReachesADeviceOfEitherRelease(boolean released) {
        if (released) {
            withholdTheOffer();
        }
        byte[] fas = Approach.laidForSbas(TestSky.spread(6, 4).site().origin(), 90, 3);
        Flight guided = after(Flight.SBAS, Flight.SBAS.settings(), Event.Approach.sbas(START, fas));
        Flight cleared = after(guided, guided.settings());
        cleared.events().add(1, Event.Approach.none(START));

        assertThat(guided.localDigest()).isNotEqualTo(cleared.localDigest());
        for (Flight flight : List.of(guided, cleared)) {
            assertThat(flight.through(line, 1).summary())
                    .containsEntry("verdict", "passed")
                    .containsEntry("digest", flight.localDigest());
        }
        assertThat(typesSent().stream().allMatch(type -> type <= LAST_RELEASED_TYPE))
                .isEqualTo(released);
    }

    // [utest->req~link.later-inputs~1]
    @Test
    void theAttitudeReachesANewDeviceAndIsSaidNotToReachAnOldOne() {
        Settings lever = Flight.GBAS
                .settings()
                .with(ApproachSettings.LEVER_FORWARD_METRES, 10)
                .with(ApproachSettings.ATTITUDE_TIMEOUT_SECONDS, 10);
        Flight flight = after(Flight.GBAS, lever, new Event.Attitude(START, 80, 2, -5));
        assertThat(flight.localDigest()).isNotEqualTo(after(Flight.GBAS, lever).localDigest());
        assertThat(flight.through(line, 1).passed()).isTrue();

        withholdTheOffer();
        BenchResult result = flight.through(line, 1);
        assertThat(result.summary()).containsEntry("inputs_not_sent", "ATTITUDE");
        assertThat(result.lines().get("Verdict")).contains("differs", "the releases differ", "0.1.0");
    }

    // [utest->req~link.later-inputs~1]
    @Test
    void tuningNeedsANewDevice() {
        Flight flight = after(Flight.GBAS, GbasSettings.gastC(), Event.Approach.gbas(START, 21_000));
        assertThat(flight.localDigest())
                .isNotEqualTo(after(Flight.GBAS, flight.settings()).localDigest());
        assertThat(flight.through(line, 1).passed()).isTrue();

        withholdTheOffer();
        assertThat(flight.through(line, 1).lines().get("Verdict")).contains("incompatible", "APPROACH");
    }

    // [utest->req~link.settings~1]
    @ParameterizedTest
    @CsvSource({"1, prn, 50", "2, channel_number, 5", "1, channels, 4.5", "1, gap_s, NaN"})
    void aValueThatTheReceiverRefusesIsRefused(int service, String key, double value) throws IOException {
        Message hello = new Message().start(MessageType.HELLO, 1000);
        Hello.write(service, true, hello);
        Hello.writeSetting("settle_s".getBytes(StandardCharsets.US_ASCII), 1, hello);
        Hello.writeSetting(key.getBytes(StandardCharsets.US_ASCII), value, hello);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> log = new ArrayList<>();
        byte[] frame = Frames.of(hello);
        new Device(out, log::add).take(frame, frame.length);

        Message answer = Frames.message(Frames.contents(out.toByteArray()).get(0));
        assertThat(answer.type()).isEqualTo(MessageType.REFUSED);
        assertThat(Refusal.read(answer)).isEqualTo(Refusal.SETTING);
        assertThat(Refusal.readSettingIndex(answer)).isOne();
        assertThat(answer.isReadExactly()).isTrue();
        assertThat(log).singleElement().asString().contains(key);
    }
}
