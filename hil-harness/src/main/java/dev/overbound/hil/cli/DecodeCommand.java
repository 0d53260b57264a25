package dev.overbound.hil.cli;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.ground.log.VdbListing;
import dev.overbound.hil.sbas.SbasListing;
import java.nio.file.Path;
import java.util.List;

/** {@code hil decode}: prints a broadcast, field by field. */
final class DecodeCommand implements Command {
    @Override
    public String name() {
        return "decode";
    }

    @Override
    public Usage usage() {
        return new Usage("Prints every field of a recorded broadcast.", "sbas l5.ems")
                .example("vdb out/replay/vdb.log")
                .form("sbas FILE")
                .form("vdb FILE")
                .operands(2)
                .note("An SBAS file is EMS, RINEX-B, RTKLIB's .sbs or a chip's log; its L1 and L5 frames are printed.")
                .note("A VDB file is a log with a time on each line, or bare message blocks in hex.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        String kind = Values.choice("decode", arguments.operand(0, "KIND"), List.of("sbas", "vdb"));
        Path file = Path.of(arguments.operand(1, "FILE"));
        if (kind.equals("sbas")) {
            SbasListing.print(file, console);
        } else {
            VdbListing.print(file, console);
        }
        return DONE;
    }
}
