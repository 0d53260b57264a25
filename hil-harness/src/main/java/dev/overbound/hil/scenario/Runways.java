package dev.overbound.hil.scenario;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import java.util.ArrayList;
import java.util.List;

/** A scenario's own runway, named {@code main}, and the further approaches that its {@code approach} lines lay. */
final class Runways {
    static final String MAIN = "main";
    static final String NONE = "none";

    private static final int MOST = 10;
    private static final double MOST_OFFSET_METRES = 200_000;

    private final List<Runway> all = new ArrayList<>();

    Runways(Entries entries, Vector3 threshold) {
        double course = entries.number(Key.COURSE_DEG, 0, 0, 360);
        all.add(new Runway(MAIN, 1, threshold, course, entries.number(Key.GPA_DEG, 3, 1, 10)));
        entries.all(Key.APPROACH).forEach(entry -> add(new Phrase(entry)));
    }

    private void add(Phrase phrase) {
        phrase.allowing("place", "along", "left", "course", "gpa");
        if (phrase.word().equals(NONE) || names().contains(phrase.word())) {
            throw phrase.error("is a name that is taken");
        }
        if (all.size() == MOST) {
            throw phrase.error("is one too many; a scenario has at most " + MOST + " approaches");
        }
        Vector3 threshold = Runway.checked(phrase.where("place"), threshold(phrase));
        double course = phrase.number("course", main().courseDegrees(), 0, 360);
        double angle = phrase.number("gpa", main().glidePathDegrees(), 1, 10);
        all.add(new Runway(phrase.word(), all.size() + 1, threshold, course, angle));
    }

    /** An offset keeps the main threshold's height. */
    private Vector3 threshold(Phrase phrase) {
        if (phrase.has("place")) {
            if (phrase.has("along") || phrase.has("left")) {
                throw phrase.error("has both a place and an offset");
            }
            return Values.position(phrase.where("place"), phrase.text("place", ""));
        }
        double along = phrase.number("along", 0, -MOST_OFFSET_METRES, MOST_OFFSET_METRES);
        double left = phrase.number("left", 0, -MOST_OFFSET_METRES, MOST_OFFSET_METRES);
        LocalFrame place = new LocalFrame().moveTo(main().path().point(along, left, 0));
        return place.moveTo(place.latitudeDegrees(), place.longitudeDegrees(), main().heightMetres())
                .origin();
    }

    Runway main() {
        return all.get(0);
    }

    List<Runway> all() {
        return all;
    }

    Runway named(String where, String name) {
        if (!names().contains(name)) {
            throw new InputException(where, Suggestions.unknown("approach", name, names()));
        }
        return all.get(names().indexOf(name));
    }

    private List<String> names() {
        return all.stream().map(Runway::name).toList();
    }
}
