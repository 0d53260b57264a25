package dev.overbound.hil.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.output.Escape;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No control or direction character from a user's file is written as it is. */
class SteeringTextTest {
    @TempDir
    Path folder;

    private String written(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream terminal = new PrintStream(bytes, true, UTF_8);
        Console console = new Console(terminal, terminal, false);
        console.println(text);
        console.warn(text);
        try (OutputFolder out = new OutputFolder(folder, List.of())) {
            out.csv("names.csv", List.of("name")).text(text).endRow();
            out.commit();
        }
        return bytes.toString(UTF_8) + Files.readString(folder.resolve("names.csv")) + Escape.markup(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 8, 0x1B, 0x7F, 0x9B, 0x61C, 0x200E, 0x200F, 0x202A, 0x202E, 0x2066, 0x2069})
    void isReplacedOrEscaped(int character) throws IOException {
        String text = "A" + (char) character + "B";

        assertThat(written(text)).isEqualTo("%1$s\nwarning: %1$s\nname\n%1$s\n%1$s".replace("%1$s", "A\uFFFDB"));
        assertThat(new JsonObject().put("name", text).toString()).contains("A\\u%04xB".formatted(character));
    }

    /** The joiner is a part of Persian spelling. */
    @Test
    void aNameInAnyScriptStaysAsItIs() throws IOException {
        String name = "Malmö חיפה 東京 می\u200Cرود";

        assertThat(written(name)).isEqualTo(name + "\nwarning: " + name + "\nname\n" + name + "\n" + name);
    }
}
