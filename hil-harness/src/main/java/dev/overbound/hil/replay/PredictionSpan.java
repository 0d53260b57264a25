package dev.overbound.hil.replay;

import static dev.overbound.core.time.GpsTime.SECOND;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.Iterator;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The seconds of a prediction that has no frames to follow. */
final class PredictionSpan {
    static final Option FROM = Option.value(
            "--from", "TIME", "with no --sbas, the first second in GPS time (default: from the navigation files)");
    static final Option FOR =
            Option.value("--for", "SECONDS", "with no --sbas, how long (default: as far as they reach, up to a day)");

    private static final int DAY_SECONDS = 86_400;
    private static final int STEP_SECONDS = 600;

    private PredictionSpan() {}

    /**
     * Returns an empty epoch for each second. A navigation file starts and ends with a few stray ephemerides, so the
     * usual span is where it has at least half as many as it ever has.
     */
    static EventSource epochs(Arguments arguments, NavigationData navigation) {
        TreeSet<Long> references = new TreeSet<>();
        IntStream.range(0, Satellite.COUNT)
                .mapToObj(Satellite::atIndex)
                .flatMap(satellite -> navigation.records(satellite).stream())
                .forEach(ephemeris -> references.add(ephemeris.orbitTimeNanos / SECOND * SECOND));
        long most = references.stream()
                .mapToLong(time -> count(navigation, time))
                .max()
                .orElse(0);
        long startNanos = arguments.has(FROM)
                ? Times.parse(FROM.name(), arguments.text(FROM))
                : references.stream()
                        .filter(time -> 2 * count(navigation, time) >= most)
                        .findFirst()
                        .orElse(navigation.firstNanos());
        if (count(navigation, startNanos) == 0) {
            throw new InputException(
                    navigation.name(),
                    "has no ephemeris to use at " + Times.iso(startNanos) + "; its reference times run from "
                            + Times.iso(navigation.firstNanos()) + " to " + Times.iso(navigation.lastNanos()));
        }
        int usualSeconds = STEP_SECONDS;
        while (usualSeconds < DAY_SECONDS
                && 2 * count(navigation, startNanos + (usualSeconds + STEP_SECONDS) * SECOND) >= most) {
            usualSeconds += STEP_SECONDS;
        }
        Iterator<Long> times = LongStream.range(0, arguments.whole(FOR, usualSeconds, 1, 14 * DAY_SECONDS))
                .map(second -> startNanos + second * SECOND)
                .iterator();
        return () -> times.hasNext() ? new Event.Aircraft(new Epoch().start(times.next()), null) : null;
    }

    private static long count(NavigationData navigation, long timeNanos) {
        return IntStream.range(0, Satellite.COUNT)
                .filter(index -> navigation.best(Satellite.atIndex(index), timeNanos) != null)
                .count();
    }
}
