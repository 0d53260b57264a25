package dev.overbound.verification.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reviewer can check a requirement against another program only if its source says where in that program. */
class CitedProgramsTest {
    private static final Pattern SOURCE = Pattern.compile("(?s)\\bSource:.*?(?=\n\n|\\z)");
    private static final Pattern PROGRAM_WITHOUT_PLACE = Pattern.compile(
            "\\b(?>gLAB|RTKLIB(?:-EX)?|MAAST|Orekit|Hipparchus|cssrlib|asv-gnss)(?!(?:\\s[\\d.]+)?,\\s`[^`\\s]+`)"
                    + "|public\\simplementation");

    private static List<String> vagueSourcesIn(String markdown) {
        return SOURCE.matcher(markdown)
                .results()
                .map(MatchResult::group)
                .filter(source -> PROGRAM_WITHOUT_PLACE.matcher(source).find())
                .toList();
    }

    @Test
    void everyProgramIsCitedWithItsFileOrFunction() {
        List<Path> files = Tree.fileOrThoseBelow(Path.of("requirements"), ".md");
        assertThat(files).isNotEmpty();
        assertThat(files.stream().flatMap(file -> vagueSourcesIn(String.join("\n", Tree.lines(file))).stream()))
                .as("a program is cited as: gLAB 6.0.0, `smoothEpoch` in `preprocessing.c`")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Source: gLAB 6.0.0.|1",
                "Source: gLAB 6.0.0, `model.c`; MAAST.|1",
                "Source: a paper,/and RTKLIB-EX 2.5.1 for `settle_s`.|1",
                "Source: a public implementation (GNSS-SDR).|1",
                "Source: RTKLIB-EX/2.5.1,/`convbin`; MAAST, `usr_vhpl.m`.|0",
                "Source: derived.//Rationale: gLAB lacks it.|0"
            })
    void onlyAProgramWithNoPlaceIsFound(String lines, int found) {
        assertThat(vagueSourcesIn(lines.replace('/', '\n'))).hasSize(found);
    }
}
