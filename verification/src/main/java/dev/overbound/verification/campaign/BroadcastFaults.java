package dev.overbound.verification.campaign;

import dev.overbound.hil.service.internal.Feed;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Draws the faults of an SBAS or a ground station, and of the way from there to the aircraft. */
final class BroadcastFaults {
    private static final Map<Feed, List<Integer>> MESSAGE_TYPES = Map.of(
            Feed.L1_FRAMES, List.of(1, 2, 3, 4, 7, 10, 18, 25, 26),
            Feed.L5_FRAMES, List.of(31, 32, 35, 36, 37),
            Feed.VDB_BLOCKS, List.of(1, 2, 4, 11));

    private BroadcastFaults() {}

    static List<FaultLine> lost(Aim aim) {
        return List.of(someMessages(aim, "lost-messages"));
    }

    static List<FaultLine> corrupt(Aim aim) {
        return List.of(someMessages(aim, "corrupt-messages"));
    }

    /** An alarm with no fault behind it: for one satellite, or type 0. */
    static List<FaultLine> alarm(Aim aim) {
        FaultLine alarm = aim.line("sbas-alarm").with("for", aim.dice().magnitude(1, 60));
        return List.of(aim.dice().chance(0.7) ? alarm.on(aim.satellite()) : alarm);
    }

    /** One reference receiver falls silent, or its code steps or drifts. */
    static List<FaultLine> badReference(Aim aim) {
        Dice dice = aim.dice();
        FaultLine silent = aim.line("bad-reference")
                .with("receiver", dice.whole(1, aim.world().references()));
        if (dice.chance(0.2)) {
            return List.of(silent.with("for", dice.magnitude(0.5, 60)));
        }
        FaultLine lasting = silent.on(aim.satellite());
        FaultLine wrong = dice.chance(0.3) ? lasting.with("for", dice.magnitude(1, 100)) : lasting;
        return List.of(
                dice.chance(0.5)
                        ? wrong.with("size", dice.sign() * dice.magnitude(0.5, 50))
                        : wrong.with("rate", dice.sign() * dice.magnitude(0.005, 0.5)));
    }

    /** All messages, a share of them or one type; mostly for about a time-out, and some for minutes. */
    private static FaultLine someMessages(Aim aim, String kind) {
        Dice dice = aim.dice();
        FaultLine all = aim.line(kind).with("for", dice.magnitude(0.5, dice.chance(0.8) ? 30 : 600));
        List<Integer> types = Stream.of(Feed.values())
                .filter(aim.world()::hears)
                .flatMap(feed -> MESSAGE_TYPES.get(feed).stream())
                .toList();
        return dice.oneOf(List.of(all, all.with("share", dice.between(0.1, 0.9)), all.with("type", dice.oneOf(types))));
    }
}
