package dev.overbound.verification.trace;

import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.io.internal.JsonReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The state of a tree under Git.
 *
 * @param isClean whether it holds exactly that commit, with no file changed or added
 */
record Revision(String commit, boolean isClean) {
    /** That of a checkout or, for an archive, that of the checkout from which it was built. */
    static Optional<Revision> ofProduct(Path root, Warnings warnings) {
        // An archive may be unpacked inside another project's tree, whose commit is not its own.
        if (Files.exists(root.resolve(".git"))) {
            return of(root);
        }
        Path shipped = root.resolve(Checkout.SHIPPED_TRACE).resolve("summary.json");
        Map<String, Object> summary = Files.exists(shipped) ? JsonReader.object(shipped, warnings) : Map.of();
        return Optional.ofNullable(summary.get("commit"))
                .map(commit -> new Revision(commit.toString(), Boolean.TRUE.equals(summary.get("clean"))));
    }

    /** That of a file or a folder; empty if it is in no repository, or Git is not installed. */
    static Optional<Revision> of(Path path) {
        Path whole = path.toAbsolutePath();
        Path folder = Files.isDirectory(whole) ? whole : whole.resolveSibling("");
        return git(folder, "rev-parse", "HEAD")
                .flatMap(commit -> git(folder, "status", "--porcelain", "--untracked-files=all", "--", whole.toString())
                        .map(changes -> new Revision(commit, changes.isEmpty())));
    }

    static String describe(Optional<Revision> revision) {
        return revision.map(known -> "commit " + known.commit
                        + (known.isClean ? ", clean" : ", with changes that are not committed"))
                .orElse("no known commit");
    }

    private static Optional<String> git(Path folder, String... arguments) {
        List<String> command = new ArrayList<>(List.of("git", "--no-optional-locks"));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return git.waitFor() == 0 ? Optional.of(printed.strip()) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
