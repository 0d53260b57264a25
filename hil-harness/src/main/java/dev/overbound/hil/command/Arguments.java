package dev.overbound.hil.command;

import dev.overbound.core.math.Vector3;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the user gave a command. A getter without a fallback throws an {@code InputException} if its option is absent. */
public final class Arguments {
    private final String command;
    private final Map<String, List<String>> given = new HashMap<>();
    private final List<String> operands = new ArrayList<>();
    private final Usage usage;
    private final List<String> words;

    Arguments(String command, Usage usage, List<String> words) {
        this.command = command;
        this.usage = usage;
        this.words = List.copyOf(words);
        int next = 0;
        while (next < words.size()) {
            String word = words.get(next++);
            if (isOption(word)) {
                next = takeOption(usage, word, words, next);
            } else if (operands.size() < usage.mostOperands()) {
                operands.add(word);
            } else {
                throw new InputException("'" + word + "' belongs to no option; see '" + command + " --help'");
            }
        }
    }

    /** A dash before a digit starts a negative coordinate. A word processor turns two dashes into a long one. */
    private static boolean isOption(String word) {
        return word.startsWith("--")
                || word.length() > 1
                        && "-\u2013\u2014".indexOf(word.charAt(0)) >= 0
                        && Character.isLetter(word.charAt(1));
    }

    /** Returns the index of the first word that the option does not take. */
    private int takeOption(Usage usage, String word, List<String> words, int first) {
        int equals = word.indexOf('=');
        Option option = find(usage, equals < 0 ? word : word.substring(0, equals));
        List<String> values = new ArrayList<>();
        if (equals >= 0) {
            values.add(word.substring(equals + 1));
        }
        int next = first;
        while (next < words.size()
                && !isOption(words.get(next))
                && (option.arity() == Option.Arity.MANY || option.arity() == Option.Arity.ONE && values.isEmpty())) {
            values.add(words.get(next++));
        }
        // A position typed as "1, 2, 3" with no quotes comes as three words.
        while (option.arity() == Option.Arity.ONE
                && next < words.size()
                && !isOption(words.get(next))
                && values.get(0).endsWith(",")) {
            values.set(0, values.get(0) + words.get(next++));
        }
        boolean flag = option.arity() == Option.Arity.NONE;
        if (flag != values.isEmpty() || values.contains("")) {
            throw new InputException(option.name(), flag ? "takes no value" : "needs " + option.placeholder());
        }
        if (option.arity() == Option.Arity.ONE && has(option)) {
            throw new InputException(option.name(), "is given twice");
        }
        given.putIfAbsent(option.name(), new ArrayList<>());
        given.get(option.name()).addAll(values);
        return next;
    }

    private static Option find(Usage usage, String name) {
        List<String> known = new ArrayList<>();
        for (Option option : usage.accepted()) {
            if (option.name().equalsIgnoreCase(name)) {
                return option;
            }
            known.add(option.name());
        }
        known.add("--help");
        throw new InputException(Suggestions.unknown("option", name, known));
    }

    /**
     * Returns the command's name and every word after it, as they were given.
     *
     * @since 0.2.0
     */
    public List<String> commandLine() {
        return Stream.concat(Stream.of(command), words.stream()).toList();
    }

    /**
     * Returns the arguments that there would be if each word were changed.
     *
     * @since 0.2.0
     */
    public Arguments changed(UnaryOperator<String> change) {
        return new Arguments(command, usage, words.stream().map(change).toList());
    }

    public boolean has(Option option) {
        return given.containsKey(option.name());
    }

    /** Every value, in order; none if the option is absent. */
    public List<String> texts(Option option) {
        return given.getOrDefault(option.name(), List.of());
    }

    public String text(Option option) {
        require(option);
        return texts(option).get(0);
    }

    public String text(Option option, String fallback) {
        return has(option) ? text(option) : fallback;
    }

    public Path path(Option option) {
        return Path.of(text(option));
    }

    /** At least one. */
    public List<Path> paths(Option option) {
        require(option);
        List<Path> paths = new ArrayList<>();
        for (String text : texts(option)) {
            paths.add(Path.of(text));
        }
        return paths;
    }

    public double number(Option option, double fallback, double least, double most) {
        return has(option) ? Values.number(option.name(), text(option), least, most) : fallback;
    }

    public int whole(Option option, int fallback, int least, int most) {
        return has(option) ? (int) Values.whole(option.name(), text(option), least, most) : fallback;
    }

    public String choice(Option option, String... choices) {
        return Values.choice(option.name(), text(option), List.of(choices));
    }

    /** In ECEF metres. */
    public Vector3 position(Option option) {
        return Values.position(option.name(), text(option));
    }

    /** The words that belong to no option. */
    public List<String> operands() {
        return operands;
    }

    /** One that must be there; the placeholder names it in the error. */
    public String operand(int index, String placeholder) {
        if (index >= operands.size()) {
            throw new InputException(command + " needs " + placeholder);
        }
        return operands.get(index);
    }

    public void require(Option option) {
        if (!has(option)) {
            throw new InputException(command + " needs " + option.form());
        }
    }

    /** Refuses options that would have no effect; the cause ends the sentence "--option ...". */
    public void refuse(String cause, Option... options) {
        for (Option option : options) {
            if (has(option)) {
                throw new InputException(option.name() + " " + cause);
            }
        }
    }

    /** The folder of {@link Option#OUT}. It will overwrite no file that the command line names. */
    public OutputFolder outputFolder() {
        List<String> named = new ArrayList<>(operands);
        for (List<String> values : given.values()) {
            named.addAll(values);
        }
        List<Path> inputs = new ArrayList<>();
        for (String word : named) {
            boolean whole = new File(word).isFile();
            File file = new File(whole ? word : word.substring(0, Math.max(0, word.lastIndexOf('@'))));
            if (file.isFile()) {
                inputs.add(file.toPath());
            }
        }
        return new OutputFolder(has(Option.OUT) ? path(Option.OUT) : Path.of("out", command), inputs);
    }
}
