package dev.overbound.verification.map;

import static dev.overbound.hil.output.Decimals.fixed;

import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How much of a score is the user's own bias and levelling, and how much of it a position would feel. */
final class FloorSection {
    private static final String LEVELLED = "levelled carrier";

    private final MapStudy study;
    private final Score total;

    /** What the best known delay is called. */
    private final String best;

    private enum Part {
        RMS("rms_m", "RMS", ErrorParts::rmsMetres),
        CONSTANT("constant_m", "One constant for each user", ErrorParts::constantMetres),
        ARCS("arcs_m", "One for each arc", ErrorParts::arcsMetres),
        WITHIN_ARCS("within_arcs_m", "Within arcs", ErrorParts::withinArcsMetres),
        BETWEEN_SATELLITES("between_satellites_m", "Between satellites", ErrorParts::betweenSatellitesMetres);

        private final String key;
        private final String words;
        private final ToDoubleFunction<ErrorParts> metres;

        Part(String key, String words, ToDoubleFunction<ErrorParts> metres) {
            this.key = key;
            this.words = words;
            this.metres = metres;
        }
    }

    /** The errors of one delay against another. */
    private record Row(String subject, String against, ErrorParts parts) {}

    FloorSection(MapStudy study) {
        this.study = study;
        total = study.total();
        best = study.simulation().isPresent() ? "true delay" : "tied carrier";
    }

    private List<Row> rows(Score score) {
        List<Row> rows = new ArrayList<>(List.of(new Row(LEVELLED, best, score.floor())));
        for (Method method : Method.values()) {
            rows.add(new Row(method.words, LEVELLED, score.againstLevelled(method)));
        }
        for (Method method : Method.values()) {
            rows.add(new Row(method.words, best, score.againstBest(method)));
        }
        return rows;
    }

    List<String> lines() {
        List<String> lines =
                new ArrayList<>(List.of("Between satellites, as a position feels it, against the " + best + ":"));
        for (Method method : Method.values()) {
            lines.add("  " + fixed(total.againstBest(method).betweenSatellitesMetres(), 3) + " m  " + method.words);
        }
        lines.add(floor());
        return lines;
    }

    private String floor() {
        ErrorParts floor = total.floor();
        String start = "The floor, which a perfect map would score against the users' levelled carrier, is ";
        if (study.simulation().isPresent()) {
            return start + metres(floor.rmsMetres()) + ": " + metres(floor.constantMetres()) + " of bias and "
                    + metres(floor.arcsMetres()) + " of levelling";
        }
        // Nothing but a map can show a recorded user's bias, and the map's own mean error is then in it.
        return start + "about " + metres(floor.rmsMetres()) + " of levelling, and up to "
                + metres(total.againstLevelled(Method.HARMONICS_CODE_CARRIER).constantMetres()) + " of bias";
    }

    private static String metres(double value) {
        return fixed(value, 3) + " m";
    }

    void addTo(Page page) {
        Table all = table("Error of, in m", "Against the");
        rows(total).forEach(row -> addRow(all, row.subject(), row.against(), row.parts()));
        Table users = table("User", "Error of, in m");
        study.users().forEach((user, score) -> {
            addRow(users, user, LEVELLED, score.floor());
            addRow(
                    users,
                    user,
                    Method.HARMONICS_CODE_CARRIER.words,
                    score.againstLevelled(Method.HARMONICS_CODE_CARRIER));
        });
        page.heading("The floor, and the error between satellites")
                .paragraph(
                        floor() + ". A user's bias is one constant, and its levelling error one for each arc; only the"
                                + " map makes an error that changes within an arc. A position's clock takes what all satellites"
                                + " share, so it feels only the error between them.");
        if (study.simulation().isEmpty()) {
            page.paragraph("The tied carrier is the user's own, with its arcs levelled again by the network's fixed"
                    + " ambiguities. That shows a levelling error with no map, unless the arc has no fix or all stations"
                    + " share the error. A user's bias shows only as the constant in its error under a map.");
        }
        page.table(all).folded("Each user's floor, and its best map against its levelled carrier", users);
    }

    private static Table table(String first, String second) {
        return new Table(Stream.concat(
                        Stream.of(first, second), Arrays.stream(Part.values()).map(part -> part.words))
                .toArray(String[]::new));
    }

    private static void addRow(Table table, String first, String second, ErrorParts parts) {
        table.row(Stream.concat(
                        Stream.of(first, second),
                        Arrays.stream(Part.values()).map(part -> fixed(part.metres.applyAsDouble(parts), 3)))
                .toArray());
    }

    void summarise(JsonObject summary) {
        JsonObject floor = summary.object("floor").put("against", best);
        Arrays.stream(Part.values()).forEach(part -> floor.put(part.key, part.metres.applyAsDouble(total.floor()), 4));
        JsonObject between = summary.object("between_satellites_m");
        for (Method method : Method.values()) {
            between.put(method.key(), total.againstBest(method).betweenSatellitesMetres(), 4);
        }
    }

    void writeTo(OutputFolder out) {
        List<String> header = new ArrayList<>(List.of("user", "error_of", "against"));
        Arrays.stream(Part.values()).forEach(part -> header.add(part.key));
        CsvWriter csv = out.csv("parts.csv", header);
        study.users().forEach((user, score) -> write(csv, user, score));
        write(csv, "", total);
    }

    private void write(CsvWriter csv, String user, Score score) {
        for (Row row : rows(score)) {
            csv.text(user).text(row.subject()).text(row.against());
            Arrays.stream(Part.values()).forEach(part -> csv.number(part.metres.applyAsDouble(row.parts()), 4));
            csv.endRow();
        }
    }
}
