package dev.overbound.verification.campaign;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.Signals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A scenario without its drawn faults: a service, a place, a time, a rate and a flight. Immutable.
 *
 * @param onsetSeconds from the first epoch until the faults may begin
 * @param keys the scenario's other keys, in order
 */
record World(ServiceProfile service, long startNanos, double onsetSeconds, Map<String, String> keys) {
    static final String DURATION = "duration_s";
    static final String RATE = "rate_hz";

    /** A front stands from the first epoch, so it belongs to the world. It counts as one of a run's two faults. */
    static final String FRONT = "fault";

    private static final String BROADCASTS = "broadcasts";
    private static final String SETTLING = "receiver.settle_s";
    private static final long FIRST_NANOS = GpsTime.of(2369, 0);
    private static final int YEAR_SECONDS = 365 * 86_400;
    private static final double MOST_LATITUDE_DEGREES = 85;
    private static final int MOST_HERTZ = 20;
    private static final List<Integer> WHOLE_RATES =
            IntStream.rangeClosed(1, MOST_HERTZ).boxed().toList();

    /** At 1 Hz this outlasts the longest hold of a monitor, 1,200 s. */
    private static final double EPOCHS_AFTER_ONSET = 1500;

    private static final double LEAST_SECONDS_AFTER_ONSET = 90;
    private static final double METRES_PER_SECOND = 70;

    static World drawn(Subject subject, Dice dice) {
        ServiceProfile service = subject.service();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("place", place(dice));
        keys.put("seed", Integer.toString(dice.whole(1, 1_000_000)));
        double hertz = hertz(dice);
        keys.put(RATE, Decimals.plain(hertz));
        double settlingSeconds = subject.settings().get(CommonSettings.SETTLING_SECONDS);
        if (settlingSeconds > 0 && !subject.changedKeys().containsKey(SETTLING) && dice.chance(0.25)) {
            settlingSeconds = 0;
            keys.put(SETTLING, "0");
        }
        if (service.choosesSource()) {
            keys.put(BROADCASTS, dice.oneOf(List.of("both", "both", "sbas", "sbas", "gbas", "none")));
        }
        boolean station = hasStation(service, keys);
        long onset = onsetSeconds(station, settlingSeconds, dice);
        fly(onset, Math.max(LEAST_SECONDS_AFTER_ONSET, EPOCHS_AFTER_ONSET / hertz), dice, keys);
        keys.put("vertical_delay_m", Integer.toString(dice.whole(1, 10)));
        if (station) {
            equipStation(service, dice, keys);
        } else if (service.signals() == Signals.ANY) {
            keys.put("systems", dice.oneOf(List.of("both", "both", "gps")));
        }
        if (service.signals() == Signals.DUAL_FREQUENCY) {
            keys.put("systems", dice.oneOf(List.of("both", "gps", "galileo")));
            if (!keys.get("systems").equals("galileo") && dice.chance(0.15)) {
                keys.put(FRONT, front(onset, dice).text());
            }
        }
        keys.putAll(subject.changedKeys());
        return new World(service, FIRST_NANOS + dice.whole(0, YEAR_SECONDS) * GpsTime.SECOND, onset, keys);
    }

    /** Soon after the service begins. A receiver that does not wait for its filters is also tried with old ones. */
    private static long onsetSeconds(boolean station, double settlingSeconds, Dice dice) {
        double stationSeconds = station ? GroundSettings.standard().get(CommonSettings.SETTLING_SECONDS) : 0;
        double begun = Math.max(settlingSeconds, stationSeconds);
        return Math.round(dice.chance(0.5) ? begun : Math.max(begun, dice.between(200, 360))) + dice.whole(5, 60);
    }

    private static String place(Dice dice) {
        return "geo:" + Decimals.fixed(dice.between(-MOST_LATITUDE_DEGREES, MOST_LATITUDE_DEGREES), 1) + ","
                + Decimals.fixed(dice.between(-180, 180), 1) + "," + 100 * dice.whole(0, 20);
    }

    /** Each rate gets the same share of the time, so a low one gets more runs. One in five is not whole. */
    private static double hertz(Dice dice) {
        return dice.chance(0.2)
                ? Math.rint(10 * dice.magnitude(1, MOST_HERTZ)) / 10
                : dice.oneOf(WHOLE_RATES, rate -> 1.0 / rate);
    }

    /** On an approach the faults begin anywhere from the hold to the last seconds before the threshold. */
    private static void fly(long onsetSeconds, double mostSecondsAfter, Dice dice, Map<String, String> keys) {
        keys.put("course_deg", Integer.toString(dice.whole(0, 359)));
        if (dice.chance(0.5)) {
            keys.put(DURATION, Long.toString(onsetSeconds + Math.round(mostSecondsAfter)));
            return;
        }
        long landing = onsetSeconds + Math.round(dice.magnitude(12, mostSecondsAfter));
        long descent = Math.min(landing, dice.whole(70, 300));
        keys.put(DURATION, Long.toString(landing + 5));
        keys.put("trajectory", "approach");
        keys.put("hold_s", Long.toString(landing - descent));
        keys.put("distance_km", Decimals.fixed(descent * METRES_PER_SECOND / 1000, 2));
    }

    private static void equipStation(ServiceProfile service, Dice dice, Map<String, String> keys) {
        keys.put("references", Integer.toString(dice.oneOf(List.of(1, 2, 3, 4, 4, 4))));
        keys.put("station_distance_km", Integer.toString(dice.whole(0, 5)));
        if (service.defaults().find("dual_frequency") != null && dice.chance(0.2)) {
            keys.put("receiver.dual_frequency", "1");
        }
    }

    private static FaultLine front(long onsetSeconds, Dice dice) {
        return FaultLine.of("wedge", onsetSeconds + dice.whole(0, 30))
                .with("gradient", dice.sign() * dice.whole(50, 500))
                .with("width", dice.whole(25, 200))
                .with("speed", dice.whole(0, 750))
                .with("direction", dice.whole(0, 359));
    }

    World with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(keys);
        changed.put(key, value);
        return new World(service, startNanos, onsetSeconds, changed);
    }

    /** With these keys at their defaults. */
    World without(List<String> dropped) {
        Map<String, String> rest = new LinkedHashMap<>(keys);
        rest.keySet().removeAll(dropped);
        return new World(service, startNanos, onsetSeconds, rest);
    }

    double intervalSeconds() {
        return 1 / Double.parseDouble(keys.get(RATE));
    }

    double durationSeconds() {
        return Double.parseDouble(keys.get(DURATION));
    }

    boolean hasStation() {
        return hasStation(service, keys);
    }

    private static boolean hasStation(ServiceProfile service, Map<String, String> keys) {
        return service.takes(Feed.VDB_BLOCKS) && isBroadcast("gbas", keys);
    }

    private static boolean isBroadcast(String system, Map<String, String> keys) {
        return List.of("both", system).contains(keys.getOrDefault(BROADCASTS, "both"));
    }

    /** Whether the receiver takes this feed, and it is on the air. */
    boolean hears(Feed feed) {
        return service.takes(feed) && (feed == Feed.VDB_BLOCKS ? hasStation() : hasSbas());
    }

    boolean hasSbas() {
        return service.takesFrames() && isBroadcast("sbas", keys);
    }

    /** Whether the receiver's own integrity is all that it has. */
    boolean isUnaided() {
        return !hasStation() && !hasSbas();
    }

    boolean hasFront() {
        return keys.containsKey(FRONT);
    }

    /** Of the ground station; 0 if there is none. */
    int references() {
        return Integer.parseInt(keys.getOrDefault("references", "0"));
    }

    /** The scenario file. */
    String text(List<FaultLine> faults) {
        StringBuilder text = new StringBuilder("version = 1\n");
        text.append("service = ").append(service.name()).append('\n');
        text.append("time = ").append(Times.iso(startNanos)).append('\n');
        keys.forEach(
                (key, value) -> text.append(key).append(" = ").append(value).append('\n'));
        faults.forEach(fault -> text.append("fault = ").append(fault.text()).append('\n'));
        return text.toString();
    }
}
