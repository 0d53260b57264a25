package dev.overbound.hil.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.DfmcSettings;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Settings and the events to go with them. */
record Flight(Settings settings, List<Event> events) {
    /** 20 epochs at 1 Hz, as is the next. */
    static final Flight SBAS = sbas(TestSky.spread(6, 4), 20, 1);

    static final Flight GBAS = gbas(TestSky.spread(9, 0), 20, 1);

    static Flight sbas(TestSky sky, int seconds, int hertz) {
        Settings settings = DfmcSettings.approach().with(CommonSettings.SETTLING_SECONDS, 2);
        return new Flight(settings, drain(new SbasEmulator(measurements(sky, seconds, hertz, List.of()))));
    }

    static Flight gbas(TestSky sky, int seconds, int hertz) {
        Vector3 place = sky.site().origin();
        List<Vector3> antennas = Stream.of(-100, 0, 100)
                .map(metres -> new Vector3().set(place).addScaled(sky.site().toEcef(new Vector3(1, 0, 0)), metres))
                .toList();
        EventSource station = new GroundEmulator(
                measurements(sky, seconds, hertz, antennas),
                new Site(antennas, Approach.laid(place, 90, 3)),
                GroundSettings.standard().with(CommonSettings.SETTLING_SECONDS, 2));
        // With young filters, the bound would stay above the alert limit for longer than these flights last.
        Settings settings =
                GbasSettings.gastD().with(CommonSettings.SETTLING_SECONDS, 2).with(CommonSettings.YOUNG_FILTERS, 0);
        return new Flight(settings, drain(station));
    }

    private static EventSource measurements(TestSky sky, int seconds, int hertz, List<Vector3> antennas) {
        Random random = new Random(47);
        List<Event> events = new ArrayList<>();
        sky.ephemerides().forEach(ephemeris -> events.add(new Event.Navigation(TestSky.START_NANOS, ephemeris)));
        for (int k = 0; k < seconds * hertz; k++) {
            double time = (double) k / hertz;
            for (int i = 0; i < antennas.size() && 2 * k % hertz == 0; i++) {
                events.add(new Event.Reference(i, sky.epoch(time, antennas.get(i))));
            }
            events.add(new Event.Aircraft(withNoise(sky.epoch(time), random), null));
        }
        return EventSource.of(events);
    }

    /** Every value changes in every epoch, down to its last bit, which is the hardest case for a slow line. */
    private static Epoch withNoise(Epoch epoch, Random random) {
        for (int i = 0; i < epoch.size(); i++) {
            for (Signal signal : List.of(epoch.get(i).l1(), epoch.get(i).l5())) {
                signal.set(
                        signal.codeMetres() + 0.1 * random.nextGaussian(),
                        signal.carrierMetres() + 0.001 * random.nextGaussian(),
                        signal.cn0DbHz() + random.nextGaussian(),
                        true);
            }
        }
        return epoch;
    }

    private static List<Event> drain(EventSource source) {
        return Stream.generate(source::next).takeWhile(Objects::nonNull).toList();
    }

    static Console quietConsole() {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        return new Console(nowhere, nowhere, false);
    }

    Flight firstEpochs(long count) {
        int end = 0;
        for (long left = count; left > 0; end++) {
            left -= events.get(end) instanceof Event.Aircraft ? 1 : 0;
        }
        return new Flight(settings, events.subList(0, end));
    }

    BenchResult through(Bench bench) {
        try (bench) {
            events.forEach(bench::accept);
            return bench.finish();
        }
    }

    BenchResult through(SimulatedLine line, double speed) {
        return through(new DeviceBench(settings, speed, line.clock, quietConsole(), line));
    }

    /** At full speed; in this process if the device is null. */
    BenchResult on(String device) {
        return through(Bench.open(settings, device, "max", quietConsole()));
    }

    String localDigest() {
        return on(null).digest();
    }
}
