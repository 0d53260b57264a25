package dev.overbound.hil.ground.log;

import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a VDB log: comments, a version, and lines of hex that may start with a time. */
public final class LogLines {
    private static final Pattern VERSION_LINE =
            Pattern.compile("overbound vdb log\\W*version\\s*([0-9][0-9.]*)", Pattern.CASE_INSENSITIVE);

    /** A spreadsheet may have put in quotes, a comma or a semicolon, a blank for the T, or a decimal comma. */
    private static final Pattern TIME = Pattern.compile(
            "\"?(\\d{4}-\\d\\d-\\d\\d[Tt ]\\d\\d?:\\d\\d:\\d\\d(?:[.,]\\d{1,9}(?=[\"\\s,;]|$))?)\"?(?:[\\s,;]+|$)");

    private static final Pattern LOOKS_LIKE_DATA = Pattern.compile("\"?\\d+[-/.]\\d+[-/.]\\d.*|.*\\p{XDigit}{20}.*");
    private static final Pattern FILLER = Pattern.compile("[\\s\\u00A0\",;]+");

    private final TextInput in;
    private final BlockDecoder decoder = new BlockDecoder();
    private int titleLines;
    private boolean started;

    /**
     * One block.
     *
     * @param timeNanos {@link GpsTime#NEVER} if the line has no time
     */
    public record Entry(long line, long timeNanos, byte[] block) {
        public boolean hasTime() {
            return timeNanos != GpsTime.NEVER;
        }
    }

    public LogLines(TextInput in) {
        this.in = in;
    }

    /** Null at the end. A file with no block at all is refused. */
    public Entry next() {
        for (Line line = in.nextNonBlank(); line != null; line = in.nextNonBlank()) {
            String text = withoutComment(line);
            Entry entry = FILLER.matcher(text).replaceAll("").isEmpty() ? null : parse(line, text);
            if (entry != null) {
                started = true;
                return entry;
            }
        }
        if (!started) {
            throw in.error("holds no VDB message block");
        }
        return null;
    }

    private static String withoutComment(Line line) {
        String text = line.text();
        Matcher version = VERSION_LINE.matcher(text);
        if (version.find() && !version.group(1).equals(VdbLogReader.VERSION)) {
            throw line.error("this is a VDB log of version " + version.group(1) + ", and only version "
                    + VdbLogReader.VERSION + " can be read");
        }
        int comment = text.indexOf('#');
        return comment < 0 ? text : text.substring(0, comment).strip();
    }

    private Entry parse(Line line, String text) {
        Matcher time = TIME.matcher(text);
        boolean timed = time.lookingAt();
        String hex = FILLER.matcher(timed ? text.substring(time.end()) : text).replaceAll("");
        boolean isHex = !hex.isEmpty() && hex.chars().allMatch(HexFormat::isHexDigit);
        byte[] block = isHex && hex.length() % 2 == 0 ? HexFormat.of().parseHex(hex) : null;
        if (started && !line.isTerminated() && (block == null || isShort(block))) {
            in.warn("the file is cut short here");
            return null;
        }
        if (block != null && (started || timed || LOOKS_LIKE_DATA.matcher(hex).matches())) {
            long timeNanos = timed ? Times.parse(line.where(), time.group(1).replace(',', '.')) : GpsTime.NEVER;
            return new Entry(line.number(), timeNanos, block);
        }
        if (!started && !LOOKS_LIKE_DATA.matcher(text).matches()) {
            if (++titleLines > TextInput.MAX_TITLE_LINES) {
                throw line.error("expected a message block in hex" + TextInput.titleLimitNote(line));
            }
            return null;
        }
        throw line.error(
                isHex
                        ? "an odd number of hex digits"
                        : "expected a time such as 2021-09-22T06:30:00.5 and a message block in hex, not "
                                + InputException.quote(text));
    }

    private boolean isShort(byte[] block) {
        return decoder.decode(block, block.length) == BlockKind.BAD_LENGTH;
    }
}
