package dev.overbound.verification.manual;

import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.command.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command of {@code bin/hil} or {@code bin/verify}, as the manual prints it.
 *
 * @param words those after the launcher's name, without their quotes
 * @param input the file after a {@code <}
 * @param status the exit status that a comment such as {@code # exit status 1} promises, or else 0
 */
record CommandLine(String launcher, List<String> words, Optional<String> input, int status) {
    private static final Pattern LAUNCHER =
            Pattern.compile("\\s*(?:\\$ )?(?:[A-Z_]+=\\S+ |time )*(?:\\./)?(?:bin/)?(hil|verify) (.*)");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
    private static final Pattern STATUS = Pattern.compile("#.*exit status (\\d+)");
    private static final Pattern END = Pattern.compile("#.*|[&|;]+|2?>.*");

    /** No command has this option. The parser goes from left to right, so it gets this far only if all else is sound. */
    private static final String LAST_OPTION = "--end-of-the-line";

    /** Returns nothing for a line that starts neither launcher. */
    static Optional<CommandLine> of(String line) {
        Matcher start = LAUNCHER.matcher(line);
        if (!start.matches()) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>(WORD.matcher(start.group(2))
                .results()
                .map(word -> word.group())
                .takeWhile(word -> !END.matcher(word).matches())
                .map(word -> word.replaceAll("[\"']", ""))
                .toList());
        int redirect = words.indexOf("<");
        Optional<String> input = Optional.empty();
        if (redirect >= 0) {
            input = Optional.of(words.remove(redirect + 1));
            words.remove(redirect);
        }
        Matcher status = STATUS.matcher(line);
        return Optional.of(
                new CommandLine(start.group(1), words, input, status.find() ? Integer.parseInt(status.group(1)) : 0));
    }

    Program program() {
        return launcher.equals("hil")
                ? dev.overbound.hil.cli.Main.program()
                : dev.overbound.verification.cli.Main.program();
    }

    /** What the launcher's own parser says against the command and its options. Nothing is run. */
    Optional<String> usageError() {
        List<String> longer = new ArrayList<>(words);
        longer.add(LAST_OPTION);
        Invocation parsed = Invocation.of(program(), longer.toArray());
        boolean sound = parsed.status() == 0 || parsed.err().contains("unknown option '" + LAST_OPTION + "'");
        return sound ? Optional.empty() : Optional.of(parsed.err().strip());
    }

    /** The folder that the command writes, if it is one that writes files. */
    Optional<String> output() {
        int option = words.indexOf("--out");
        if (option >= 0) {
            return Optional.of(words.get(option + 1));
        }
        boolean writes = Invocation.of(program(), words.get(0), "--help").out().contains("\n  --out DIR");
        return writes ? Optional.of("out/" + words.get(0)) : Optional.empty();
    }

    @Override
    public String toString() {
        return launcher + " " + String.join(" ", words)
                + input.map(file -> " < " + file).orElse("");
    }
}
