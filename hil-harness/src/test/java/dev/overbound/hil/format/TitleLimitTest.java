package dev.overbound.hil.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.format.almanac.Almanac;
import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.TextInput;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TitleLimitTest {
    static Stream<Named<Consumer<TextInput>>> readers() {
        return Stream.of(
                Named.of("observations", input -> ObservationReader.of(input, SignalPlan.L1_L5)),
                Named.of("navigation", NavigationData::of),
                Named.of("almanac", Almanac::of),
                Named.of("IONEX", Ionex::of),
                Named.of("truth", Truth::of),
                Named.of("CSV", input -> new CsvInput(input, List.of("a"))));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void theLimitIsNamedOnlyWhenItIsHit(Consumer<TextInput> reader) {
        assertThatThrownBy(() -> reader.accept(TextInput.of("f", "title\n".repeat(52), warning -> {})))
                .hasMessageEndingWith("a title may be at most 50 lines long");
        assertThatThrownBy(() -> reader.accept(TextInput.of("f", "title\n".repeat(50), warning -> {})))
                .hasMessageNotContaining("50");
    }
}
