package dev.overbound.verification.map;

import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.TimeGrid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One set of reference stations, and the users that it does not see.
 */
record Trial(Mapper mapper, List<Station> users, Yardstick yardstick) {
    private static final int EPOCHS_PER_JOB = 120;

    /** By user. The sums are taken in the same order on any number of cores. */
    Map<String, Score> score(int stepSeconds, String label, Progress progress) {
        TimeGrid grid = mapper.references().grid();
        int step = grid.epochsIn(stepSeconds);
        int last = mapper.references().last();
        List<Integer> starts = IntStream.iterate(
                        mapper.references().first(), start -> start <= last, start -> start + step * EPOCHS_PER_JOB)
                .boxed()
                .toList();
        Map<String, Score> total = blankScores();
        for (Map<String, Score> part : progress.map(label, starts, start -> scoreFrom(start, step))) {
            part.forEach((user, score) -> total.get(user).add(score));
        }
        return total;
    }

    private Map<String, Score> scoreFrom(int start, int step) {
        Map<String, Score> scores = blankScores();
        for (int epoch = start; epoch < start + step * EPOCHS_PER_JOB; epoch += step) {
            Map<Method, VerticalMap> maps = mapper.mapsAt(epoch);
            if (maps.isEmpty()) {
                continue;
            }
            for (Station user : users) {
                scores.get(user.name()).add(Sounding.allAt(user, epoch, Score.MASK_DEGREES), maps, yardstick);
            }
        }
        return scores;
    }

    private Map<String, Score> blankScores() {
        Map<String, Score> scores = new LinkedHashMap<>();
        users.forEach(user -> scores.put(user.name(), new Score()));
        return scores;
    }
}
