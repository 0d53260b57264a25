package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The traceability matrix: each requirement joined to its parents, its children, its code and what tried it. */
final class Matrix {
    private final Criteria criteria;
    private final List<Evidence> evidence;
    private final Map<String, Statement> statements = new LinkedHashMap<>();
    private final Map<String, Requirement> judged = new HashMap<>();
    private final Set<String> beingJudged = new HashSet<>();
    private final List<String> brokenLinks = new ArrayList<>();
    private final List<String> uncoveredCode = new ArrayList<>();

    /** A link may also lead to one of the other IDs, which is not judged here. */
    private Matrix(Criteria criteria, List<Statement> written, List<Evidence> evidence, List<String> otherIds) {
        this.criteria = criteria;
        this.evidence = evidence;
        for (Statement statement : written) {
            if (statements.putIfAbsent(statement.id(), statement) != null) {
                brokenLinks.add(statement.place() + ": " + statement.id() + " is defined twice");
            }
        }
        Set<String> known = new TreeSet<>(otherIds);
        known.addAll(statements.keySet());
        written.forEach(child -> child.parents().forEach(parent -> checkLink(child.place(), parent, known)));
        evidence.forEach(link -> checkLink(link.place(), link.requirement(), known));
    }

    /** Traces a checkout's own requirements to its code and its tests. */
    static Matrix ofCheckout(Checkout checkout, Warnings warnings) {
        List<Statement> written = StatementReader.read(checkout.requirements(), checkout.root(), warnings);
        Criteria criteria =
                written.stream().anyMatch(Statement::isSystemLevel) ? Criteria.TWO_LEVELS : Criteria.ONE_LEVEL;
        Matrix matrix = new Matrix(criteria, written, SourceTags.in(checkout), List.of());
        Set<String> covered = matrix.requirements().stream()
                .flatMap(requirement -> requirement.code().stream())
                .map(code -> code.place().replaceFirst(":\\d+$", ""))
                .collect(Collectors.toSet());
        checkout.flightSources().stream()
                .map(file -> Tree.name(checkout.root(), file))
                .filter(file -> !covered.contains(file))
                .forEach(matrix.uncoveredCode::add);
        return matrix;
    }

    /** Traces a user's requirements to the scenarios of suites. Either may also name the product's own. */
    static Matrix ofSuites(List<Statement> written, SuiteResults results, List<Statement> product) {
        Matrix matrix = new Matrix(
                Criteria.SCENARIOS,
                written,
                results.evidence(),
                product.stream().map(Statement::id).toList());
        matrix.brokenLinks.addAll(results.problems());
        return matrix;
    }

    /** The system's come first. */
    List<Requirement> requirements() {
        return statements.values().stream()
                .sorted(Comparator.comparing(statement -> !statement.isSystemLevel()))
                .map(this::judge)
                .toList();
    }

    List<String> brokenLinks() {
        return brokenLinks;
    }

    /** The files of flight code in which no place is linked to a requirement. */
    List<String> uncoveredCode() {
        return uncoveredCode;
    }

    boolean tracesCode() {
        return criteria != Criteria.SCENARIOS;
    }

    long verified() {
        return requirements().stream().filter(Requirement::isVerified).count();
    }

    long count(Predicate<Statement> which) {
        return statements.values().stream().filter(which).count();
    }

    boolean holds() {
        return verified() == statements.size() && brokenLinks.isEmpty();
    }

    private void checkLink(String place, String id, Set<String> known) {
        if (!known.contains(id)) {
            String withoutRevision = id.replaceFirst("\\d+$", "");
            String hint = known.stream()
                    .filter(other -> other.startsWith(withoutRevision))
                    .findFirst()
                    .map(other -> "; it is now " + other)
                    .orElse("");
            brokenLinks.add(place + ": links to " + id + ", which is no requirement" + hint);
        }
    }

    private Requirement judge(Statement statement) {
        String id = statement.id();
        if (!judged.containsKey(id)) {
            if (!beingJudged.add(id)) {
                throw new InputException(statement.place(), id + " is its own ancestor");
            }
            List<Requirement> children = statements.values().stream()
                    .filter(child -> child.parents().contains(id))
                    .map(this::judge)
                    .toList();
            List<Evidence.Code> code = linkedTo(id, Evidence.Code.class);
            List<Evidence.Trial> trials = linkedTo(id, Evidence.Trial.class);
            String shortfall = criteria.shortfall(statement, !children.isEmpty(), !code.isEmpty(), trials)
                    .or(() -> children.stream()
                            .filter(child -> !child.isVerified())
                            .findFirst()
                            .map(child -> "its child " + child.id() + " is not verified"))
                    .orElse("");
            judged.put(
                    id,
                    new Requirement(
                            statement, children.stream().map(Requirement::id).toList(), code, trials, shortfall));
        }
        return judged.get(id);
    }

    private <E extends Evidence> List<E> linkedTo(String id, Class<E> kind) {
        return evidence.stream()
                .filter(link -> link.requirement().equals(id) && kind.isInstance(link))
                .map(kind::cast)
                .toList();
    }
}
