package dev.overbound.verification.trace;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Escape;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.verification.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code verify trace}. */
public final class TraceCommand implements Command {
    private static final Option ROOT = Option.value("--root", "DIR", "the checkout to trace; this one unless given");
    private static final Option NO_RUN = Option.flag("--no-run", "take the test results as they are, even if stale");
    private static final Option REQUIREMENTS = Option.value(
            "--requirements", "DIR", "your own requirements, as Markdown files, in place of the project's");
    private static final Option RESULTS =
            Option.values("--results", "DIR", "the results of 'hil suite' whose scenarios verify them");

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public Usage usage() {
        return new Usage("Shows which test proves which requirement, and whether it passed.", "--out trace")
                .form("[--root DIR] [--no-run] [--out DIR]")
                .form("--requirements DIR --results DIR... [--out DIR]")
                .options(ROOT, NO_RUN, REQUIREMENTS, RESULTS, Option.OUT)
                .note(
                        "For a checkout it first runs the tests with Maven, unless their results are newer than every source.\n"
                                + "A scenario names your requirements with 'verifies = ID'.")
                .example("--requirements requirements --results out/suite");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Checkout checkout = new Checkout(
                arguments.has(ROOT) ? arguments.path(ROOT).toAbsolutePath().normalize() : Host.root());
        boolean isUsers = arguments.has(REQUIREMENTS) || arguments.has(RESULTS);
        Optional<Revision> product = Revision.ofProduct(checkout.root(), console);
        try (OutputFolder out = arguments.outputFolder()) {
            Matrix matrix = isUsers ? ofSuites(arguments, checkout, console) : ofCheckout(arguments, checkout, console);
            Optional<Revision> written = isUsers ? Revision.of(arguments.path(REQUIREMENTS)) : product;
            TraceFiles.write(matrix, product, written, out);
            String origin = "Overbound " + Program.version() + ", " + Revision.describe(product) + "."
                    + (isUsers
                            ? " Requirements: " + arguments.text(REQUIREMENTS) + ", " + Revision.describe(written) + "."
                            : "");
            TracePages.write(matrix, origin, out);
            out.commit();
            matrix.brokenLinks().forEach(link -> console.println(Escape.line(link)));
            matrix.requirements().stream()
                    .filter(requirement -> !requirement.isVerified())
                    .forEach(requirement ->
                            console.println(Escape.line(requirement.id() + ": " + requirement.shortfall())));
            console.println(matrix.verified() + " of " + matrix.requirements().size() + " requirements verified; see "
                    + out.resolve("report.html"));
            return matrix.holds() ? DONE : CHECK_FAILED;
        }
    }

    private static Matrix ofSuites(Arguments arguments, Checkout checkout, Console console) {
        arguments.require(REQUIREMENTS);
        arguments.require(RESULTS);
        return Matrix.ofSuites(
                StatementReader.read(arguments.path(REQUIREMENTS), Path.of(""), console),
                new SuiteResults(arguments.paths(RESULTS)),
                StatementReader.read(checkout.requirements(), checkout.root(), console));
    }

    private static Matrix ofCheckout(Arguments arguments, Checkout checkout, Console console) {
        if (checkout.sources().isEmpty()) {
            throw new InputException(
                    checkout.root().toString(),
                    "has no sources. An archive's own trace is " + Checkout.SHIPPED_TRACE
                            + "/report.html; trace yours with --requirements and --results");
        }
        if (!arguments.has(NO_RUN) && checkout.hasStaleResults()) {
            runTests(checkout, console);
        }
        return Matrix.ofCheckout(checkout, console);
    }

    private static void runTests(Checkout checkout, Console console) {
        console.tell("the test results are missing or stale: running the tests, which takes a few minutes");
        Path folder = checkout.root().resolve("target");
        try {
            Files.createDirectories(folder);
            for (Path stale : checkout.results()) {
                Files.delete(stale);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(), "cannot make way for new test results (" + e.getMessage() + ")");
        }
        Path log = folder.resolve("trace-tests.log");
        if (!Host.run(List.of("mvn", "-B", "-Dmaven.test.failure.ignore=true", "test"), checkout.root(), log)) {
            throw new InputException("Maven (mvn) could not run the tests; see " + log);
        }
    }
}
