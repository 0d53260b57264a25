package dev.overbound.verification.trace;

import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Card;
import dev.overbound.hil.plot.Page;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes a matrix for people: a card for each requirement, and a second page with the code that the cards lead to. */
final class TracePages {
    private static final String REPORT = "report.html";
    private static final String CODE = "code.html";

    private final Matrix matrix;
    private final OutputFolder out;
    private final List<Requirement> requirements;
    private final Map<String, Statement> statements = new HashMap<>();
    private final Page code;
    private int excerpts;

    private TracePages(Matrix matrix, String origin, OutputFolder out) {
        this.matrix = matrix;
        this.out = out;
        requirements = matrix.requirements();
        requirements.forEach(requirement -> statements.put(requirement.id(), requirement.statement()));
        code = new Page("The linked code", origin);
    }

    /** The origin says in a sentence which version and which commit were traced. */
    static void write(Matrix matrix, String origin, OutputFolder out) {
        TracePages pages = new TracePages(matrix, origin, out);
        out.write(REPORT, pages.report(origin));
        if (matrix.tracesCode()) {
            out.write(CODE, pages.code);
        }
    }

    private Page report(String origin) {
        Page page = new Page("Traceability", origin)
                .tile("Requirements", String.valueOf(requirements.size()))
                .tile(matrix.holds() ? Page.Tone.GOOD : Page.Tone.BAD, "Verified", String.valueOf(matrix.verified()));
        if (matrix.tracesCode()) {
            page.tile("Of the system", String.valueOf(matrix.count(Statement::isSystemLevel)))
                    .tile("Derived", String.valueOf(matrix.count(Statement::isDerived)))
                    .tile("With a model-recalled source", String.valueOf(matrix.count(Statement::isRecalled)))
                    .tile(
                            "Flight files with no requirement",
                            String.valueOf(matrix.uncoveredCode().size()));
        }
        matrix.brokenLinks().forEach(link -> page.notice(Page.Tone.BAD, link));
        Map<String, List<Requirement>> areas = requirements.stream()
                .collect(Collectors.groupingBy(one -> one.statement().area(), LinkedHashMap::new, Collectors.toList()));
        page.card(contents(areas));
        areas.forEach((area, members) -> {
            page.heading(area);
            members.forEach(requirement -> page.card(card(requirement)));
        });
        if (!matrix.uncoveredCode().isEmpty()) {
            page.heading("Flight code that no requirement covers")
                    .card(new Card("uncovered", Page.Tone.CAUTION, "No place in these files is linked to a requirement")
                            .listing(matrix.uncoveredCode()));
        }
        return page;
    }

    private Card contents(Map<String, List<Requirement>> areas) {
        List<Card.Link> starts = new ArrayList<>();
        areas.forEach((area, members) -> starts.add(new Card.Link(
                area + " (" + members.size() + ")", "#" + members.get(0).id())));
        List<Card.Link> unverified = linksToThose(one -> !one.isVerified());
        return new Card("contents", unverified.isEmpty() ? Page.Tone.PLAIN : Page.Tone.BAD, "Contents")
                .row("Not verified", unverified)
                .row("Areas", starts)
                .row("Derived", linksToThose(one -> one.statement().isDerived()))
                .row("Model-recalled", linksToThose(one -> one.statement().isRecalled()))
                .row(
                        "Code",
                        matrix.uncoveredCode().isEmpty()
                                ? List.of()
                                : List.of(new Card.Link("what no requirement covers", "#uncovered")));
    }

    private Card card(Requirement requirement) {
        Statement statement = requirement.statement();
        Page.Tone tone = requirement.isVerified() ? Page.Tone.GOOD : Page.Tone.BAD;
        return new Card(statement.id(), tone, statement.title().isEmpty() ? statement.id() : statement.title())
                .paragraph(statement.text())
                .row("ID", statement.id() + ", at " + statement.place())
                .row("Result", requirement.verdict())
                .row("Parents", linksTo(statement.parents()))
                .row(statement.isDerived() ? "Derived" : "Rationale", statement.rationale())
                .row("Method", statement.method())
                .row("Source", statement.source())
                .row(
                        "Code",
                        requirement.code().stream()
                                .map(place -> new Card.Link(
                                        place.place().replaceFirst(".*/", ""), shown(place, place.excerpt())))
                                .toList())
                .row(
                        matrix.tracesCode() ? "Tests" : "Scenarios",
                        requirement.trials().stream().map(this::linkTo).toList())
                .row("Children", linksTo(requirement.children()));
    }

    private List<Card.Link> linksToThose(Predicate<Requirement> wanted) {
        return linksTo(requirements.stream().filter(wanted).map(Requirement::id).toList());
    }

    /** A parent may be one of the project's, which has no card in a user's report. */
    private List<Card.Link> linksTo(List<String> ids) {
        return ids.stream()
                .map(id -> new Card.Link(id, statements.containsKey(id) ? "#" + id : ""))
                .toList();
    }

    private Card.Link linkTo(Evidence.Trial trial) {
        String target = "";
        if (trial instanceof Evidence.Test test) {
            target = shown(test, test.excerpt());
        } else if (trial instanceof Evidence.ScenarioRun run && Files.exists(run.report())) {
            target = "./"
                    + URLEncoder.encode(Tree.name(out.resolve(""), run.report()), StandardCharsets.UTF_8)
                            .replace("+", "%20")
                            .replace("%2F", "/");
        }
        return new Card.Link(trial.name() + " (" + trial.outcome().label() + ")", target);
    }

    /** Adds the lines to the page of code, below the statement that they are to be read against, and returns their address. */
    private String shown(Evidence evidence, List<String> lines) {
        String anchor = "link-" + ++excerpts;
        code.card(new Card(anchor, Page.Tone.PLAIN, evidence.place())
                .paragraph(statements.get(evidence.requirement()).text())
                .listing(String.join("\n", lines).stripIndent().lines().toList())
                .row("For", List.of(new Card.Link(evidence.requirement(), REPORT + "#" + evidence.requirement()))));
        return CODE + "#" + anchor;
    }
}
