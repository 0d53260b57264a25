package dev.overbound.verification.release;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SignaturePinTest {
    private static List<String> breaks(Map<String, Set<String>> pinned) {
        List<String> breaks = new ArrayList<>();
        pinned.forEach((name, lines) -> {
            try {
                Signatures.breaks(lines, Pins.load(name)).forEach(what -> breaks.add(name + " " + what));
            } catch (ClassNotFoundException gone) {
                breaks.add(name + " is gone");
            }
        });
        return breaks;
    }

    private static List<String> breaksOfChangingTo(Class<?> later) {
        return Signatures.breaks(Signatures.of(Editions.Released.class), later);
    }

    @Test
    void everyReleasedClassStillOffersWhatItDid() {
        Map<String, Set<String>> pinned = Pins.read("signatures.txt");
        assertThat(pinned.keySet().stream().map(name -> name.split("\\.")[2]).collect(toSet()))
                .containsExactlyInAnyOrder("core", "sbas", "gbas", "hil", "verification");
        assertThat(breaks(pinned)).isEmpty();
    }

    @Test
    void addingAndMovingUpAreAccepted() {
        assertThat(breaksOfChangingTo(Editions.Compatible.class)).isEmpty();
    }

    @Test
    void eachKindOfBreakIsFound() {
        assertThat(breaksOfChangingTo(Editions.Broken.class))
                .containsExactlyInAnyOrder(
                        "has lost: is a java.util.RandomAccess",
                        "has lost: public static final LIMIT: int = 4",
                        "has lost: public count: int",
                        "has lost: public new(int)",
                        "has lost: public size(): int",
                        "has lost: public names(): java.util.List as names(): java.util.List<java.lang.String>",
                        "has lost: public add(int...): void",
                        "has lost: public close(): void",
                        "has lost: protected reset(): void",
                        "makes a subclass implement: public abstract start(): void");
        assertThat(breaksOfChangingTo(Editions.Closed.class)).contains("has lost: is extensible");
        assertThat(breaksOfChangingTo(Signatures.class)).containsExactly("is no longer public");
        assertThat(breaks(Map.of("dev.overbound.Lost", Set.of()))).containsExactly("dev.overbound.Lost is gone");
    }
}
