package dev.overbound.hil.inspect;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Prints one JSON object about a file. */
public final class InspectCommand implements Command {
    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public Usage usage() {
        return new Usage("Says what a file holds, and what it lacks for each service, as JSON.", "SEPT078M.21O.gz")
                .form("FILE")
                .operands(1)
                .note("""
                        The kind is told by the content: a chip's log (UBX, SBF or RTCM 3), RINEX observations
                        (Hatanaka too) and navigation, EMS, a VDB log, a truth CSV, a scenario, a YUMA or SEM
                        almanac, IONEX, code biases or SP3. Any may be compressed with gzip or as .Z. Times are
                        GPS time.
                        """);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        String name = arguments.operand(0, "FILE");
        try {
            console.println(describe(Path.of(name), console).toString());
        } catch (InvalidPathException e) {
            throw new InputException(InputException.quote(name), "not a possible name of a file here");
        }
        return DONE;
    }

    static JsonObject describe(Path file, Warnings warnings) {
        Kind kind = Kind.of(file);
        JsonObject json = new JsonObject().put("file", file).put("kind", kind.label());
        try (TextInput input = TextInput.open(file, warnings)) {
            switch (kind) {
                case OBSERVATIONS -> ObservationSummary.describe(input, json);
                case CHIP_LOG -> LogSummary.describe(input, json, warnings);
                case NAVIGATION -> Summaries.navigation(input, json);
                case EMS -> EmsSummary.describe(input, json);
                case VDB_LOG -> VdbSummary.describe(input, json);
                case SBAS_APPROACH -> Summaries.approaches(input, json);
                case TRUTH -> Summaries.truth(input, json);
                case SCENARIO -> Summaries.scenario(file, json, warnings);
                case ALMANAC -> Summaries.almanac(input, json);
                case IONEX -> Summaries.ionex(input, json);
                case DCB, BIAS_SINEX, SP3 -> Summaries.lines(input, json);
            }
        }
        return json.put("use", kind.use());
    }
}
