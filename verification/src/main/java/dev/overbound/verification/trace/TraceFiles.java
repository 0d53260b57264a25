package dev.overbound.verification.trace;

import dev.overbound.hil.command.Program;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a matrix for programs. */
final class TraceFiles {
    private TraceFiles() {}

    static void write(Matrix matrix, Optional<Revision> product, Optional<Revision> requirements, OutputFolder out) {
        writeRequirements(matrix, out);
        writeTrials(matrix, out);
        if (matrix.tracesCode()) {
            CsvWriter uncovered = out.csv("uncovered.csv", "file");
            matrix.uncoveredCode().forEach(file -> uncovered.text(file).endRow());
        }
        out.write(
                "summary.json",
                new JsonObject()
                        .put("requirements", matrix.requirements().size())
                        .put("verified", matrix.verified())
                        .put("system_requirements", matrix.count(Statement::isSystemLevel))
                        .put("derived", matrix.count(Statement::isDerived))
                        .put("model_recalled", matrix.count(Statement::isRecalled))
                        .put("broken_links", matrix.brokenLinks())
                        .put(
                                "uncovered_files",
                                matrix.tracesCode() ? matrix.uncoveredCode().size() : null)
                        .put("version", Program.version())
                        .put("commit", product.map(Revision::commit).orElse(null))
                        .put("clean", product.map(Revision::isClean).orElse(null))
                        .put(
                                "requirements_commit",
                                requirements.map(Revision::commit).orElse(null))
                        .put(
                                "requirements_clean",
                                requirements.map(Revision::isClean).orElse(null)));
    }

    private static void writeRequirements(Matrix matrix, OutputFolder out) {
        CsvWriter csv = out.csv(
                "requirements.csv",
                "id",
                "title",
                "statement",
                "method",
                "source",
                "code",
                "verdict",
                "parents",
                "derived",
                "rationale");
        for (Requirement requirement : matrix.requirements()) {
            Statement statement = requirement.statement();
            csv.text(statement.id())
                    .text(statement.title())
                    .text(statement.text())
                    .text(statement.method())
                    .text(statement.source())
                    .text(requirement.code().stream().map(Evidence::place).collect(Collectors.joining(" ")))
                    .text(requirement.verdict())
                    .text(String.join(" ", statement.parents()))
                    .whole(statement.isDerived() ? 1 : 0)
                    .text(statement.rationale())
                    .endRow();
        }
    }

    private static void writeTrials(Matrix matrix, OutputFolder out) {
        CsvWriter csv = out.csv("matrix.csv", "id", "test", "place", "result", "needs_recordings");
        for (Requirement requirement : matrix.requirements()) {
            for (Evidence.Trial trial : requirement.trials()) {
                csv.text(requirement.id())
                        .text(trial.name())
                        .text(trial.place())
                        .text(trial.outcome().label())
                        .whole(trial.needsRecordings() ? 1 : 0)
                        .endRow();
            }
        }
    }
}
