package dev.overbound.hil.ground.log;

import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.ground.encode.Identifier;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** {@code hil decode vdb}: every field of every block in a VDB log, or in bare lines of hex. */
public final class VdbListing {
    private static final int BLOCKS_BETWEEN_CHECKS = 256;

    private final BlockDecoder decoder = new BlockDecoder();
    private final Console console;
    private final Map<Integer, Long> byType = new TreeMap<>();
    private long blocks;
    private long refused;

    private VdbListing(Console console) {
        this.console = console;
    }

    /** Prints the blocks, and then how many there were of each type. */
    public static void print(Path file, Console console) {
        VdbListing listing = new VdbListing(console);
        try (TextInput in = TextInput.open(file, console)) {
            LogLines lines = new LogLines(in);
            for (LogLines.Entry entry = lines.next(); entry != null; entry = lines.next()) {
                listing.print(entry);
                if (listing.blocks % BLOCKS_BETWEEN_CHECKS == 0 && console.isOutputClosed()) {
                    return;
                }
            }
        }
        console.println(listing.totals());
    }

    private void print(LogLines.Entry entry) {
        blocks++;
        String head = entry.hasTime() ? Times.iso(entry.timeNanos()) : "line " + entry.line();
        BlockKind kind = decoder.decode(entry.block(), entry.block().length);
        if (!kind.isSound()) {
            refused++;
            console.println(head + "  refused: " + BlockDiagnosis.of(kind, entry.block()));
            return;
        }
        byType.merge(decoder.type(), 1L, Long::sum);
        console.println(head + "  " + Identifier.unpack(decoder.stationId()) + "  type " + decoder.type() + "  "
                + MessageText.of(kind, decoder));
    }

    private String totals() {
        StringJoiner parts = new StringJoiner(", ", blocks + (blocks == 1 ? " block: " : " blocks: "), "");
        byType.forEach((type, count) -> parts.add(count + " of type " + type));
        return parts.add(refused + " refused").toString();
    }
}
