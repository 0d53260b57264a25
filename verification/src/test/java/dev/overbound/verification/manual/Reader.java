package dev.overbound.verification.manual;

import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Types a page's commands in order, as a reader with no files and no device would. A JVM cannot change its working
 * folder, so the manual keeps what it makes under {@code out/}, and those paths are moved to a temporary folder.
 */
final class Reader {
    /** How far a command was tried. Every command is parsed. */
    enum Tried {
        RAN,
        NEEDS_A_FILE,
        NEEDS_A_DEVICE,
        TAKES_SECONDS,
        TAKES_MINUTES,
        NEEDS_AN_EARLIER_COMMAND
    }

    /** What became of one command. The fault is empty if it did as the page says. */
    record Step(CommandLine command, Tried tried, Optional<String> fault) {}

    private static final String MADE = "out/";
    private static final Pattern HERE_DOCUMENT = Pattern.compile("cat > (out/\\S+) <<'(\\w+)'");

    /** A placeholder in capitals, a shell's variable or wildcard, or a name with an extension. */
    private static final Pattern READERS_FILE =
            Pattern.compile("(.*[/=@:])?(FILE|FOLDER|DIR|LOG|NAME|PATH)\\b.*|.*[$*].*|\\S*\\w\\.\\d*[a-zA-Z]\\S*");

    private static final Pattern READERS_FOLDER =
            Pattern.compile("hil suite (?!out/|--).*|.* --requirements (?!out/).*");

    private static final Pattern DEVICE = Pattern.compile("hil device.*|.* (serial|tcp):.*");

    /** The benchmarks, the trace that runs the whole build, and the searches at their full size. */
    private static final Pattern MINUTES = Pattern.compile("verify (bench|speed|decoding|soak|montecarlo|front)\\b.*"
            + "|verify trace(?!.* --requirements).*|verify campaign(?!.* --runs \\d{1,3}\\b).*");

    private static final Pattern SECONDS =
            Pattern.compile("verify (?!trace).*|hil sweep.*|hil suite( --.*)?|hil .*(rate_hz|duration_s)=.*");

    private final Path folder;
    private final boolean patient;

    /** The folders of the commands that were not run. */
    private final List<String> unmade = new ArrayList<>();

    /** A patient reader also runs the commands that take some seconds. */
    Reader(Path folder, boolean patient) {
        this.folder = folder;
        this.patient = patient;
    }

    static boolean needsPatience(Page page) {
        return page.code().stream()
                .flatMap(line -> CommandLine.of(line).stream())
                .anyMatch(command -> SECONDS.matcher(command.toString()).matches());
    }

    List<Step> follow(Page page) throws IOException {
        List<Step> steps = new ArrayList<>();
        Iterator<String> lines = page.code().iterator();
        while (lines.hasNext()) {
            StringBuilder line = new StringBuilder(lines.next());
            while (line.toString().endsWith("\\")) {
                line.deleteCharAt(line.length() - 1).append(lines.next());
            }
            Matcher document = HERE_DOCUMENT.matcher(line);
            Optional<CommandLine> command = CommandLine.of(line.toString());
            if (document.matches()) {
                write(folder.resolve(document.group(1)), lines, document.group(2));
            } else if (command.isPresent()) {
                steps.add(type(command.get()));
            } else if (line.toString().matches(".*bin/(hil|verify) .*")) {
                throw new AssertionError(page + " has a command in a form that this test cannot follow: " + line);
            }
        }
        return steps;
    }

    private static void write(Path file, Iterator<String> lines, String end) throws IOException {
        List<String> text = new ArrayList<>();
        for (String line = lines.next(); !line.equals(end); line = lines.next()) {
            text.add(line);
        }
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, text);
    }

    private Step type(CommandLine command) throws IOException {
        Tried tried = plan(command);
        Optional<String> fault = command.usageError();
        if (fault.isPresent()) {
            return new Step(command, tried, fault);
        }
        if (tried != Tried.RAN) {
            command.output().ifPresent(unmade::add);
            return new Step(command, tried, fault);
        }
        command.output().ifPresent(output -> unmade.removeIf(output::equals));
        return new Step(command, tried, run(command));
    }

    private Tried plan(CommandLine command) {
        String text = command.toString();
        List<String> inputs = new ArrayList<>(command.words());
        int out = inputs.indexOf("--out");
        if (out >= 0) {
            inputs.subList(out, Math.min(out + 2, inputs.size())).clear();
        }
        command.input().ifPresent(inputs::add);
        if (DEVICE.matcher(text).matches()) {
            return Tried.NEEDS_A_DEVICE;
        } else if (inputs.stream().anyMatch(Reader::isReadersFile)
                || READERS_FOLDER.matcher(text).matches()) {
            return Tried.NEEDS_A_FILE;
        } else if (MINUTES.matcher(text).matches()) {
            return Tried.TAKES_MINUTES;
        } else if (!patient && SECONDS.matcher(text).matches()) {
            return Tried.TAKES_SECONDS;
        }
        boolean missing = inputs.stream().anyMatch(word -> unmade.stream().anyMatch(Path.of(word)::startsWith));
        return missing ? Tried.NEEDS_AN_EARLIER_COMMAND : Tried.RAN;
    }

    private static boolean isReadersFile(String word) {
        return word.startsWith(MADE)
                ? word.endsWith("/FILE")
                : READERS_FILE.matcher(word).matches() && !word.matches("(receiver|ground)\\.\\w+=.*");
    }

    private Optional<String> run(CommandLine command) throws IOException {
        List<String> words = new ArrayList<>(command.words());
        Optional<String> output = words.contains("--help") ? Optional.empty() : command.output();
        if (output.isPresent() && !output.get().startsWith(MADE)) {
            return Optional.of("it writes outside " + MADE);
        }
        if (output.isPresent() && !words.contains("--out") && !words.contains("--list-settings")) {
            words.addAll(List.of("--out", output.get()));
        }
        Stream<Object> moved = words.stream().map(word -> word.startsWith(MADE) ? folder.resolve(word) : word);
        InputStream usual = System.in;
        try (InputStream input = command.input().isPresent()
                ? Files.newInputStream(folder.resolve(command.input().get()))
                : InputStream.nullInputStream()) {
            System.setIn(input);
            Invocation run = Invocation.of(command.program(), moved.toArray());
            return run.status() == command.status()
                    ? Optional.empty()
                    : Optional.of("exit status " + run.status() + "\n" + run.err() + run.out());
        } finally {
            System.setIn(usual);
        }
    }
}
