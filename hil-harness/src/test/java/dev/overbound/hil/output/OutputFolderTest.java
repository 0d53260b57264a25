package dev.overbound.hil.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path directory;

    @Test
    void namesFilesOnlyWhenAllAreWhole() throws IOException {
        try (OutputFolder folder = new OutputFolder(directory, List.of())) {
            folder.csv("a.csv", "name", "x_m", "n")
                    .text("G07")
                    .number(-1.25, 3)
                    .whole(-7)
                    .endRow();
            folder.write("deep/b.txt", "é".repeat(100_000));
            assertThat(directory.resolve("a.csv")).doesNotExist();
            folder.commit();
        }
        assertThat(Files.readString(directory.resolve("a.csv"))).isEqualTo("name,x_m,n\nG07,-1.250,-7\n");
        assertThat(Files.readString(directory.resolve("deep/b.txt"))).isEqualTo("é".repeat(100_000) + "\n");
        assertThat(directory).isDirectoryNotContaining("glob:**.partial");
    }

    @Test
    void replacesAnEarlierResultInAFolderThatCannotBeRemoved() throws IOException {
        for (String name : List.of("first.csv", "second.csv")) {
            try (OutputFolder folder = new OutputFolder(directory.resolve("."), List.of())) {
                folder.write(name, "x");
                folder.write("summary.json", "{}");
                folder.commit();
            }
        }
        assertThat(directory.resolve("second.csv")).exists();
        assertThat(directory.resolve("first.csv")).doesNotExist();
    }

    @Test
    void leavesAnEarlierResultAloneWhenARunFails() throws IOException {
        Path earlier = Files.writeString(directory.resolve("a.csv"), "earlier");
        try (OutputFolder folder = new OutputFolder(directory, List.of())) {
            folder.csv("a.csv", "x").whole(1).endRow();
        }
        assertThat(directory.toFile().list()).containsExactly("a.csv");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void refusesToOverwriteAnInputByAnyName() throws IOException {
        Path input = Files.writeString(directory.resolve("a.csv"), "input");
        Path link = Files.createSymbolicLink(directory.resolve("link"), input);
        try (OutputFolder folder = new OutputFolder(directory.resolve("."), List.of(link))) {
            assertThatThrownBy(() -> folder.open("a.csv"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("is an input");
            assertThatThrownBy(() -> folder.subfolder("a.csv").open("b")).hasMessageContaining("not a folder");
        }
        assertThat(input).hasContent("input");
    }

    @Test
    void keepsTextAsTextInCsv() throws IOException {
        try (OutputFolder folder = new OutputFolder(directory, List.of())) {
            CsvWriter csv = folder.csv("a.csv", "a", "b", "c", "d");
            csv.text("=1+1")
                    .text("say \"a,b\"")
                    .number(Double.NaN, 2)
                    .text("two\nlines")
                    .endRow();
            assertThatThrownBy(() -> csv.endRow()).hasMessage("0 cells under 4 columns");
            folder.commit();
        }
        assertThat(Files.readString(directory.resolve("a.csv")))
                .isEqualTo("a,b,c,d\n'=1+1,\"say \"\"a,b\"\"\",,\"two\nlines\"\n");
    }

    @Test
    void writesJsonThatAnotherParserReadsBack() throws IOException {
        String awkward = "\"}\\ \n\u0000\u2028 é \uD83D\uDEF0";
        JsonObject json = new JsonObject()
                .put(awkward, awkward)
                .put("none", Double.NaN)
                .put("rounded", 1.23456, 2)
                .put("tiny", 1e-30)
                .put("path", Path.of("a", "b"))
                .put("list", List.of(1L, true, Map.of("k", List.of())));
        JsonNode read = new ObjectMapper().readTree(json.toString());
        assertThat(read.get(awkward).textValue()).isEqualTo(awkward);
        assertThat(read.get("none").isNull()).isTrue();
        assertThat(read.get("rounded").doubleValue()).isEqualTo(1.23);
        assertThat(read.get("tiny").doubleValue()).isEqualTo(1e-30);
        assertThat(read.get("path").textValue()).isEqualTo("a/b");
        assertThat(read.get("list")).hasToString("[1,true,{\"k\":[]}]");
    }
}
