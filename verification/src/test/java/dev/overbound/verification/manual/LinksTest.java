package dev.overbound.verification.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link of the manual and the requirements leads to a file, and to a heading if it names one. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|(?:src|href)=\")([^)\"\\s]+)");

    private static Stream<String> links(Page page) {
        return LINK.matcher(String.join("\n", page.prose()).replaceAll("`[^`]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(link -> !link.matches("[a-z]+:.*"));
    }

    private static Path target(Page page, String link) {
        String file = link.split("#", 2)[0];
        return file.isEmpty() ? page.file() : page.file().resolveSibling(file).normalize();
    }

    /** As GitHub makes them: in lower case, with no punctuation, and numbered where a heading is repeated. */
    private static Set<String> anchors(Page page) {
        Set<String> anchors = new HashSet<>();
        for (String line : page.prose()) {
            if (line.matches("#+ .*")) {
                String first = line.replaceFirst("#+ ", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{Nd}_ -]", "")
                        .replace(' ', '-');
                int repeats = 0;
                while (!anchors.add(repeats == 0 ? first : first + "-" + repeats)) {
                    repeats++;
                }
            }
        }
        return anchors;
    }

    private static Stream<String> brokenLinks(Page page) {
        return links(page).filter(link -> {
            Path file = target(page, link);
            String[] parts = link.split("#", 2);
            return !Files.exists(file)
                    || parts.length == 2 && !anchors(Page.read(file)).contains(parts[1]);
        });
    }

    @Test
    void everyLinkLeadsSomewhere() {
        assertThat(Stream.concat(Page.manual().stream(), Page.below("verification/requirements").stream())
                        .flatMap(page -> brokenLinks(page).map(link -> page + ": " + link)))
                .isEmpty();
    }

    @Test
    void everyPageIsLinkedFromAnother() {
        List<Page> pages = Page.manual();
        List<Path> linked = pages.stream()
                .flatMap(page -> links(page).map(link -> target(page, link)).filter(file -> !file.equals(page.file())))
                .toList();

        assertThat(pages.stream().skip(1).filter(page -> !linked.contains(page.file())))
                .as("pages that no link leads to")
                .isEmpty();
    }

    @Test
    void aBrokenLinkIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.md"), "# A network's σ_vig, `now`\n## Files\n## Files\n\n    # Code\n");
        Path page = Files.writeString(folder.resolve("a.md"), """
                # Top
                [1](b.md) [2](b.md#a-networks-σ_vig-now) [3](b.md#files-1) [4](#top) [5](https://example.org) `x[0](y)`
                [6](c.md) [7](b.md#files-2) [8](b.md#code) [9](#files) <img src="d.png">
                """);

        assertThat(brokenLinks(Page.read(page)))
                .containsExactly("c.md", "b.md#files-2", "b.md#code", "#files", "d.png");
    }
}
