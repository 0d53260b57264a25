package dev.overbound.hil.link.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a device says of itself in its answer to a HELLO: its release, and the later inputs and fields that it knows. It
 * is lines of ASCII words, of which the first names the line, and a reader passes over a line that it does not know.
 *
 * <p>Release 0.1.0 left no spare bit in a HELLO, so a bench asks for the offer by the last digits of its first number.
 * An old device sees nothing unusual in that, and an old bench gets the empty READY that it expects.
 */
// [impl->req~link.offer~1]
public final class Offer {
    /** What a device of release 0.1.0 says. */
    public static final Offer NONE = new Offer("", Collections.emptyList(), FieldNames.NONE);

    private static final int MARK = 0xB0D;
    private static final int MARK_MASK = 0xFFF;

    private final String release;
    private final List<String> inputs;
    private final FieldNames fields;

    /** The inputs are the names of message types. */
    public Offer(String release, List<String> inputs, FieldNames fields) {
        this.release = release;
        this.inputs = inputs;
        this.fields = fields;
    }

    /** Returns a number like this one, with which a HELLO asks for the offer. */
    public static int asking(int sequence) {
        return sequence & ~MARK_MASK | MARK;
    }

    public static boolean isAsking(int sequence) {
        return (sequence & MARK_MASK) == MARK;
    }

    /** Returns the payload with which a bench asks for these later fields. */
    public static byte[] request(FieldNames fields) {
        return new Offer("", Collections.emptyList(), fields).toBytes();
    }

    /** Reads an offer or a request. Whatever is not printable becomes a question mark, since a user may see it. */
    public static Offer parse(byte[] bytes, int length) {
        Map<String, List<String>> lines = new HashMap<>();
        for (String line : new String(bytes, 0, length, US_ASCII).split("\n")) {
            List<String> words = new ArrayList<>(
                    Arrays.asList(line.trim().replaceAll("[^ -~]", "?").split(" +")));
            lines.put(words.remove(0), words);
        }
        List<String> none = Collections.emptyList();
        return new Offer(
                String.join(" ", lines.getOrDefault("release", none)),
                lines.getOrDefault("inputs", none),
                new FieldNames(lines.getOrDefault("solution", none), lines.getOrDefault("satellite", none)));
    }

    public byte[] toBytes() {
        String text = line("release", release.isEmpty() ? Collections.emptyList() : Collections.singletonList(release))
                + line("inputs", inputs)
                + line("solution", fields.solution())
                + line("satellite", fields.satellite());
        return text.getBytes(US_ASCII);
    }

    /** Returns the device's release, or an empty text if it names none. */
    public String release() {
        return release;
    }

    public boolean takes(String input) {
        return inputs.contains(input);
    }

    public FieldNames fields() {
        return fields;
    }

    private static String line(String name, List<String> words) {
        return words.isEmpty() ? "" : name + " " + String.join(" ", words) + "\n";
    }
}
