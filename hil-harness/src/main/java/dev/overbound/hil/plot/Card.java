package dev.overbound.hil.plot;

import dev.overbound.hil.output.Escape;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A box for one item that is too wordy for a table's row, and that a link can lead to. All text is plain.
 *
 * @since 0.2.0
 */
public final class Card {
    /** More links than this are set in columns. */
    private static final int MOST_IN_ONE_COLUMN = 8;

    /** More links than this would push the next card off the screen, so they are folded away. */
    private static final int MOST_UNFOLDED = 24;

    private final String opening;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder rows = new StringBuilder();

    /**
     * A text that leads to a card, as {@code #anchor}, or to a file by its relative URL. An empty target is no link.
     */
    public record Link(String text, String target) {
        String html() {
            return target.isEmpty()
                    ? Escape.markup(text)
                    : "<a href=\"" + Escape.markup(target) + "\">" + Escape.markup(text) + "</a>";
        }
    }

    /** Starts a card to which the target {@code #anchor} leads. */
    public Card(String anchor, Page.Tone tone, String title) {
        opening = "<section class=\"notice card" + tone.style() + "\" id=\"" + Escape.markup(anchor) + "\"><h3>"
                + Escape.markup(title) + "</h3>\n";
    }

    /** Adds a paragraph above the rows. */
    public Card paragraph(String words) {
        text.append("<p>").append(Escape.markup(words)).append("</p>\n");
        return this;
    }

    /** Lines that keep their layout. */
    public Card listing(List<String> lines) {
        text.append(lines.stream().map(Escape::markup).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        return this;
    }

    /** A labelled row, which is left out if it has no words. */
    public Card row(String label, String words) {
        return row(label, words.isEmpty() ? List.of() : List.of(new Link(words, "")));
    }

    /** A labelled row of links, one to a line, which is left out if there are none. A long row opens on a click. */
    public Card row(String label, List<Link> links) {
        if (!links.isEmpty()) {
            rows.append("<dt>").append(Escape.markup(label)).append("</dt>");
            rows.append("<dd>").append(list(links)).append("</dd>\n");
        }
        return this;
    }

    private static String list(List<Link> links) {
        String start = links.size() > MOST_IN_ONE_COLUMN ? "<ul class=\"columns\"><li>" : "<ul><li>";
        String list = links.stream().map(Link::html).collect(Collectors.joining("</li>\n<li>", start, "</li></ul>"));
        return links.size() > MOST_UNFOLDED
                ? "<details><summary>Show all " + links.size() + "</summary>" + list + "</details>"
                : list;
    }

    String html() {
        return opening + text + (rows.isEmpty() ? "" : "<dl>" + rows + "</dl>") + "</section>\n";
    }
}
