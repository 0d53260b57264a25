package dev.overbound.hil.output;

/** Keeps text from a user's file as text, wherever it is written. */
public final class Escape {
    private static final char REPLACEMENT = '\uFFFD';

    private Escape() {}

    /** For the content or a quoted attribute of HTML, SVG or XML. What XML forbids, and what could steer the
     * display, becomes U+FFFD. */
    public static String markup(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isXmlCharacter(c) && (isSpacing(c) || !steers(c)) ? c : REPLACEMENT);
            }
        }
        return out.toString();
    }

    private static boolean isXmlCharacter(int c) {
        return c == '\t' || c == '\n' || c == '\r' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
    }

    /** Whether it is a control, a separator of lines, or a mark that changes the direction of the text around it. */
    private static boolean steers(int c) {
        return Character.isISOControl(c)
                || c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || c >= 0x2028 && c <= 0x202E
                || c >= 0x2066 && c <= 0x2069;
    }

    private static boolean isSpacing(int c) {
        return c == '\t' || c == '\n' || c == '\r';
    }

    /** A JSON string, with its quotes. */
    static String json(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (steers(c) || Character.isSurrogate(c)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    /** A CSV cell (RFC 4180), cleaned as {@link #lines} are. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    static String csv(String text) {
        String cell = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        cell = lines(cell);
        for (int i = 0; i < cell.length(); i++) {
            if (",;\"\n".indexOf(cell.charAt(i)) >= 0) {
                return '"' + cell.replace("\"", "\"\"") + '"';
            }
        }
        return cell;
    }

    /** One line for a terminal, with no character that could steer it. */
    public static String line(String text) {
        return lines(text).replace('\n', ' ');
    }

    /**
     * Returns text for a terminal, with its line feeds and no other character that could steer it.
     *
     * @since 0.2.0
     */
    public static String lines(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c != '\n' && steers(c)) {
                characters[i] = Character.isWhitespace(c) ? ' ' : REPLACEMENT;
            }
        }
        return new String(characters);
    }
}
