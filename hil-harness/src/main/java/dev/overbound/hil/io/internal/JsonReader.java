package dev.overbound.hil.io.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a JSON file (RFC 8259) whole, as maps, lists, strings, doubles, booleans and nulls. */
public final class JsonReader {
    private static final int MOST_CHARACTERS = 16 << 20;
    private static final int MOST_DEPTH = 32;
    private static final Pattern LITERAL = Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String name;
    private final String text;
    private int at;

    private JsonReader(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** Returns the members of the one object that a file holds, in order. */
    public static Map<String, Object> object(Path file, Warnings warnings) {
        StringBuilder text = new StringBuilder();
        try (TextInput input = TextInput.open(file, warnings)) {
            for (Line line = input.next(); line != null; line = input.next()) {
                if (text.append(line.text()).append('\n').length() > MOST_CHARACTERS) {
                    throw input.error("is too long to be a summary");
                }
            }
        }
        JsonReader reader = new JsonReader(file.toString(), text.toString());
        reader.expect('{');
        Map<String, Object> members = reader.members(0);
        if (reader.peek() >= 0) {
            throw reader.error("the end of the file");
        }
        return members;
    }

    private Object value(int depth) {
        if (depth > MOST_DEPTH) {
            throw error("less nesting");
        }
        if (takes('{')) {
            return members(depth);
        }
        if (takes('[')) {
            return items(depth);
        }
        return peek() == '"' ? string() : literal();
    }

    private Map<String, Object> members(int depth) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (!takes('}')) {
            do {
                String key = string();
                expect(':');
                members.put(key, value(depth + 1));
            } while (takes(','));
            expect('}');
        }
        return members;
    }

    private List<Object> items(int depth) {
        List<Object> items = new ArrayList<>();
        if (!takes(']')) {
            do {
                items.add(value(depth + 1));
            } while (takes(','));
            expect(']');
        }
        return items;
    }

    private String string() {
        expect('"');
        StringBuilder string = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) {
            string.append(c == '\\' ? escaped() : c);
        }
        return string.toString();
    }

    private char escaped() {
        char c = next();
        if (c == 'u' && at + 4 <= text.length() && text.substring(at, at + 4).matches("\\p{XDigit}{4}")) {
            at += 4;
            return (char) HexFormat.fromHexDigits(text, at - 4, at);
        }
        if (ESCAPES.indexOf(c) < 0) {
            throw error("an escape after the backslash");
        }
        return ESCAPED.charAt(ESCAPES.indexOf(c));
    }

    private Object literal() {
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        if (!literal.lookingAt()) {
            throw error("a value");
        }
        at = literal.end();
        return switch (literal.group()) {
            case "null" -> null;
            case "true", "false" -> Boolean.valueOf(literal.group());
            default -> Double.valueOf(literal.group());
        };
    }

    private char next() {
        if (at == text.length() || text.charAt(at) == '\n') {
            throw error("the end of the string");
        }
        return text.charAt(at++);
    }

    /** Passes blanks, and returns the next character or -1. */
    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean takes(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char c) {
        if (!takes(c)) {
            throw error("'" + c + "'");
        }
    }

    private InputException error(String expected) {
        long line = 1
                + text.chars()
                        .limit(Math.max(0, Math.min(at, text.length() - 1)))
                        .filter(c -> c == '\n')
                        .count();
        return new InputException(
                name + ":" + line,
                "is not JSON: expected " + expected + (at == text.length() ? ", and the file ends" : ""));
    }
}
