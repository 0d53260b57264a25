package dev.overbound.verification.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Requirements as people type them. A semicolon stands for the end of a line. */
class StatementReaderTest {
    @TempDir
    Path folder;

    /** The lines start on line 5, after a sound requirement. */
    private List<Statement> read(String lines) throws IOException {
        String text = "## A;`req~a~1`;;First.;" + lines + ";";
        Path file = Files.writeString(folder.resolve("mine.md"), text.replace(';', '\n'));
        return StatementReader.read(file, folder, warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## B;**req~b~1**",
                "## B;**`req~b~1`**",
                "## B;**ID:** `req~b~1`",
                "## B;- `req~b~1`",
                ";## B `req~b~1`",
                "## B;`req~b c~1`",
                "## B;`req~b~1` The text would be lost."
            })
    void anIdThatWouldBePassedOverIsRefused(String lines) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.md:6", "is no ID");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";Covers: `req~b~1`",
                ";covers:;- `req~b~1`",
                ";**Covers:**;- `req~b~1`",
                "Covers:;- `req~b`",
                "Covers:;1. `req~b~1`",
                "Covers:;`req~b~1`",
                "Covers:;- `req~b~1`, `req~c~1`"
            })
    void aParentThatWouldBePassedOverIsRefused(String lines) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mine.md:6", "is not read as a parent");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## B;  req~b~1  ;;Covers:;;* req~a~1",
                "## B;`req~b~1` <a id='b'></a>;;Covers:;- [A](#a) `req~a~1` (the first)",
                "## B;`req~b~1`;;It covers: gaps, as `req~c~1` does. See:;- `req~c~1`;;Covers:;- `req~a~1`",
                "## B;`req~b~1`;;Covers:;- `req~a~1`;;Depends:;- `req~c~1`"
            })
    void otherFormsAreRead(String lines) throws IOException {
        List<Statement> statements = read(lines);
        assertThat(statements).extracting(Statement::id).containsExactly("req~a~1", "req~b~1");
        assertThat(statements.get(1).parents()).containsExactly("req~a~1");
    }

    @Test
    void emphasisGoesAndMultiplicationStays() throws IOException {
        assertThat(read("It **shall** be *below;2 * 3.5* m, and `k`*h*2.")
                        .get(0)
                        .text())
                .isEqualTo("First. It shall be below 2 * 3.5 m, and k*h*2.");
    }
}
