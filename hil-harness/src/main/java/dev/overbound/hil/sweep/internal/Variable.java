package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.io.InputException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that a sweep varies.
 *
 * @param values as they are put into the options, in the order given
 */
public record Variable(String name, List<String> values) {
    /** The most runs of one sweep. */
    public static final int MOST_RUNS = 100_000;

    private static final String NUMBER = "[-+]?(\\d{1,15}(\\.\\d{1,15})?|\\.\\d{1,15})([eE][-+]?\\d{1,2})?";
    private static final String FORMS = "NAME=FROM..TO/STEP or NAME=A,B,C";

    /** Reads {@code NAME=FROM..TO/STEP} or {@code NAME=A,B,C}. The first argument starts an error. */
    public static Variable parse(String where, String text) {
        String[] parts = text.split("=", 2);
        String name = parts[0].strip();
        if (parts.length < 2 || !name.matches("\\p{Alpha}\\w*")) {
            throw new InputException(where, "expected " + FORMS + ", found " + InputException.quote(text));
        }
        String given = parts[1].strip();
        // A list of files may have two dots in it too, but not after a number.
        boolean isRange = given.matches("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?\\s*\\.\\..*");
        String about = where + " " + name;
        return new Variable(name, isRange ? range(about, given) : list(about, given));
    }

    /** In decimal arithmetic, so that the tenth step of 0.1 is 1 and the end is reached. */
    private static List<String> range(String where, String text) {
        String[] ends = text.replaceAll("\\s", "").split("\\.\\.|/", -1);
        if (ends.length != 3
                || !text.matches("[^/]*\\.\\.[^/]*/[^/]*")
                || !Stream.of(ends).allMatch(Variable::isNumber)) {
            throw new InputException(
                    where, "expected FROM..TO/STEP, such as 0.5..20/0.5, found " + InputException.quote(text));
        }
        BigDecimal from = new BigDecimal(ends[0]);
        BigDecimal span = new BigDecimal(ends[1]).subtract(from);
        BigDecimal size = new BigDecimal(ends[2]).abs();
        if (size.signum() == 0) {
            throw new InputException(where, "the step must not be 0");
        }
        BigDecimal steps = span.abs().divideToIntegralValue(size);
        if (steps.compareTo(BigDecimal.valueOf(MOST_RUNS)) >= 0) {
            throw new InputException(where, "has more than " + MOST_RUNS + " values; take a longer step");
        }
        BigDecimal step = span.signum() < 0 ? size.negate() : size;
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))))
                .map(value -> value.stripTrailingZeros().toPlainString())
                .toList();
    }

    private static List<String> list(String where, String text) {
        List<String> values = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (values.contains("")) {
            throw new InputException(where, "has an empty value in " + InputException.quote(text));
        }
        if (new HashSet<>(values).size() < values.size()) {
            throw new InputException(where, "has the same value twice in " + InputException.quote(text));
        }
        return values;
    }

    static boolean isNumber(String text) {
        return text.matches(NUMBER);
    }

    /** Returns what stands for a value in an option. */
    public String placeholder() {
        return "{" + name + "}";
    }

    boolean isNumeric() {
        return values.stream().allMatch(Variable::isNumber);
    }
}
