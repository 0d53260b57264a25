package dev.overbound.verification.map;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.verification.map.Mapper.Choices;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.ambiguity.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A finished study.
 *
 * @param network every station, the users among them
 * @param mapper that of the map which is delivered: from every station that is not always a user
 * @param simulation empty for recordings
 */
record MapStudy(
        Network network,
        BiasBatch biases,
        Choices choices,
        Mapper mapper,
        Map<String, Score> users,
        Optional<SimulatedPeninsula> simulation) {
    /** A user, a master and one auxiliary. */
    static final int LEAST_STATIONS = 3;

    /** A larger network is left out in this many groups, not one by one. */
    private static final int MOST_TRIALS = 10;

    /** One low-degree map on one shell cannot serve more than a continent. */
    private static final double MOST_RADIUS_DEGREES = 40;

    /** Biases hold for about a day, and the batch grows with the cube of its span. */
    private static final long MOST_HOURS = 50;

    /** Leaves out the named stations together; or, if none is named, each station in turn. */
    static MapStudy ofRecordings(Network recorded, List<String> userNames, Choices choices, Progress progress) {
        refuseUnlessRegionalDay(recorded);
        progress.show("fitting biases");
        BiasBatch biases = BiasBatch.fit(recorded);
        Network network = biases.network();
        SmoothedCodes codes = new SmoothedCodes(biases);
        List<Station> named = network.stations().stream()
                .filter(station -> userNames.contains(station.name()))
                .toList();
        Mapper whole = new Mapper(without(network, named), codes, choices, progress);
        Yardstick yardstick = Yardstick.recorded(network, progress);
        List<Trial> trials = new ArrayList<>();
        if (named.isEmpty()) {
            for (List<Station> users : turns(network.stations())) {
                trials.add(new Trial(new Mapper(without(network, users), codes, choices, progress), users, yardstick));
            }
        } else {
            trials.add(new Trial(whole, named, yardstick));
        }
        return new MapStudy(network, biases, choices, whole, score(trials, choices, progress), Optional.empty());
    }

    /** Scores against the true delay, as the paper's simulation does. The users have no part even in the maps' biases. */
    static MapStudy ofSimulation(SimulatedPeninsula simulation, Network all, Choices choices, Progress progress) {
        List<Station> users =
                all.stations().stream().filter(SimulatedPeninsula::isUser).toList();
        BiasBatch biases = BiasBatch.fit(without(all, users));
        Mapper mapper = new Mapper(biases.network(), new SmoothedCodes(biases), choices, progress);
        // For the floor, the users' own biases are found as those of recorded users are.
        List<Station> calibrated = BiasBatch.fit(all).network().stations().stream()
                .filter(SimulatedPeninsula::isUser)
                .toList();
        Trial trial = new Trial(
                mapper,
                calibrated,
                Yardstick.simulated(ray -> simulation
                        .ionosphere()
                        .slantDelayMetres(
                                all.grid().timeNanos(ray.epoch()), ray.station().ray(ray.arc(), ray.epoch()))));
        List<Station> stations = new ArrayList<>(biases.network().stations());
        stations.addAll(users);
        Map<String, Score> scores = score(List.of(trial), choices, progress);
        return new MapStudy(all.with(stations), biases, choices, mapper, scores, Optional.of(simulation));
    }

    Score total() {
        return Score.sum(users.values());
    }

    /** Of the delivered map's ambiguities; NaN if it has none. */
    double fixedShare() {
        return mapper.ambiguities().count(Outcome.FIXED)
                / (double) mapper.ambiguities().count();
    }

    private static void refuseUnlessRegionalDay(Network network) {
        if (!(Math.toDegrees(Region.of(network.stations()).radiusRadians()) <= MOST_RADIUS_DEGREES)) {
            throw new InputException(
                    "the stations are too far apart for one regional map; keep within 2,800 km of their centre");
        }
        long hours = network.grid().timeNanos(network.last() - network.first()) / (3600 * GpsTime.SECOND);
        if (hours > MOST_HOURS) {
            throw new InputException("the observations span " + hours + " hours; a map takes one day's files, or two");
        }
    }

    private static List<List<Station>> turns(List<Station> stations) {
        int turns = Math.min(MOST_TRIALS, stations.size());
        return IntStream.range(0, turns)
                .mapToObj(turn -> IntStream.iterate(turn, i -> i < stations.size(), i -> i + turns)
                        .mapToObj(stations::get)
                        .toList())
                .toList();
    }

    private static Network without(Network network, List<Station> users) {
        return network.with(network.stations().stream()
                .filter(station -> !users.contains(station))
                .toList());
    }

    private static Map<String, Score> score(List<Trial> trials, Choices choices, Progress progress) {
        Map<String, Score> users = new LinkedHashMap<>();
        for (int i = 0; i < trials.size(); i++) {
            String label = "mapping, turn " + (i + 1) + " of " + trials.size();
            users.putAll(trials.get(i).score(choices.stepSeconds(), label, progress));
        }
        if (Score.sum(users.values()).rays() == 0) {
            throw new InputException(
                    "no common time span: no user records while the other stations have four satellites above 10°");
        }
        return users;
    }
}
