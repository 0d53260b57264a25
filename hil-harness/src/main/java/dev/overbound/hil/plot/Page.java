package dev.overbound.hil.plot;

import dev.overbound.hil.output.Escape;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * One HTML file with no script, which asks nothing of the network. Tiles that follow each other form a row, and figures
 * stand two abreast. All text is plain, and is escaped. {@link #toString()} gives the file.
 */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width,initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body{margin:0;background:#f3f5f8;color:#1c2530;font:15px/1.5 system-ui,sans-serif}
            header{background:#13233a;color:#fff;padding:20px 0}
            header>*,main{max-width:1200px;margin:0 auto;padding:0 24px}
            header p{color:#b4c4da}h1{font-size:25px;font-weight:600}main{padding:8px 24px 48px}
            h2{font-size:19px;font-weight:600;margin:30px 0 8px}p{overflow-wrap:anywhere}a{color:#0065a0}
            .tiles,.figures{display:grid;gap:12px;margin:12px 0}
            .tiles{grid-template-columns:repeat(auto-fit,minmax(170px,1fr))}
            .figures{grid-template-columns:repeat(auto-fit,minmax(min(100%,440px),1fr))}
            .tile,figure,.table,.notice{background:#fff;border:1px solid #dde3ea;border-radius:8px}
            .tile{padding:10px 14px}.tile b{display:block;font-size:23px;font-weight:600}
            .tile span,figure p{color:#586676;font-size:13px}figure p{margin:4px 0 0}
            .tile.good b{color:#00795a}.tile.caution b{color:#996300}.tile.bad b{color:#c22d14}
            .notice{padding:8px 14px;margin:10px 0;border-left:4px solid #0072b2}
            .notice.good{border-left-color:#009e73;background:#edf9f4}
            .notice.caution{border-left-color:#e69f00;background:#fff9ea}
            .notice.bad{border-left-color:#c22d14;background:#fdf0ed}
            figure{margin:0;padding:10px 14px;break-inside:avoid}figure.wide{grid-column:1/-1}
            figure>svg{display:block;width:100%;height:auto}figure:only-child:not(.wide){max-width:564px}
            figcaption{font-weight:600;margin-bottom:4px}
            .table{overflow-x:auto;margin:12px 0}table{border-collapse:collapse;width:100%;font-size:14px}
            th,td{padding:6px 14px;text-align:left;vertical-align:top}tr+tr{border-top:1px solid #e9edf2}
            th{color:#586676;font-weight:600;background:#f9fafc}
            .number{text-align:right;font-variant-numeric:tabular-nums}td.number{white-space:nowrap}
            .card h3{font-size:16px;margin:2px 0}.card p{margin:4px 0}.card:target{outline:3px solid #0072b2}
            .card.good{background:#fff}.card pre{margin:4px 0;overflow-x:auto;font-size:13px}
            dl{display:grid;grid-template-columns:9em 1fr;gap:2px 16px;margin:6px 0;font-size:13px}
            dt{color:#586676}dd{margin:0;overflow-wrap:anywhere}dd summary{margin:0;font-weight:400}
            dd ul{list-style:none;margin:0;padding:0}.columns{columns:22em}.columns li{break-inside:avoid}
            summary{cursor:pointer;margin:10px 0;font-weight:600}
            </style>
            """;

    private final String title;
    private final String subtitle;
    private final StringBuilder body = new StringBuilder();
    private String group = "";

    /** How a tile or a notice is coloured. */
    public enum Tone {
        PLAIN(""),
        GOOD(" good"),
        CAUTION(" caution"),
        BAD(" bad");

        private final String style;

        Tone(String style) {
            this.style = style;
        }

        String style() {
            return style;
        }
    }

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    public Page heading(String text) {
        return add("", element("h2", text));
    }

    public Page paragraph(String text) {
        return add("", element("p", text));
    }

    /** A box for what the reader must not miss. */
    public Page notice(Tone tone, String text) {
        return add("", "<p class=\"notice" + tone.style + "\">" + Escape.markup(text) + "</p>\n");
    }

    /** One headline figure. */
    public Page tile(String label, String value) {
        return tile(Tone.PLAIN, label, value);
    }

    public Page tile(Tone tone, String label, String value) {
        String content = element("b", value) + element("span", label);
        return add("tiles", "<div class=\"tile" + tone.style + "\">" + content + "</div>\n");
    }

    /** A link to a file beside this one. */
    public Page link(String text, String relativePath) {
        return add("", "<p>" + anchor(text, relativePath) + "</p>\n");
    }

    /** A folder's name may hold a space, a question mark or a hash, which mean something else in an address. */
    static String anchor(String text, String relativePath) {
        String address = URLEncoder.encode(relativePath, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return "<a href=\"./" + address + "\">" + Escape.markup(text) + "</a>";
    }

    public Page table(Table table) {
        return add("", table.html());
    }

    /**
     * Adds a card across the page.
     *
     * @since 0.2.0
     */
    public Page card(Card card) {
        return add("", card.html());
    }

    /** A table that shows when its label is clicked. */
    public Page folded(String label, Table table) {
        return add("", "<details>" + element("summary", label) + table.html() + "</details>\n");
    }

    public Page figure(Figure figure) {
        return figure(figure, "");
    }

    /** With a sentence under it on how to read it. */
    public Page figure(Figure figure, String note) {
        String start = figure.isWide() ? "<figure class=\"wide\">" : "<figure>";
        String end = (note.isEmpty() ? "" : element("p", note)) + "</figure>\n";
        return add("figures", start + element("figcaption", figure.title()) + figure.svg() + end);
    }

    @Override
    public String toString() {
        return HEAD + element("title", title) + "</head><body>\n<header>" + element("h1", title)
                + element("p", subtitle) + "</header>\n<main>\n" + body + (group.isEmpty() ? "" : "</div>\n")
                + "</main></body></html>";
    }

    private Page add(String wanted, String html) {
        if (!wanted.equals(group)) {
            body.append(group.isEmpty() ? "" : "</div>\n");
            body.append(wanted.isEmpty() ? "" : "<div class=\"" + wanted + "\">\n");
            group = wanted;
        }
        body.append(html);
        return this;
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + Escape.markup(text) + "</" + name + ">\n";
    }
}
