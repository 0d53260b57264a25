package dev.overbound.hil.ground.log;

import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.nio.file.Path;

/** Reads a VDB log for replay. A damaged block is warned of and still passed on: refusing it is the receiver's job. */
public final class VdbLogReader implements EventSource {
    static final String VERSION = "1";

    private final TextInput in;
    private final LogLines lines;
    private final BlockDecoder decoder = new BlockDecoder();
    private long lastNanos = GpsTime.NEVER;

    /** Closes the input with itself. */
    VdbLogReader(TextInput in) {
        this.in = in;
        lines = new LogLines(in);
    }

    public static VdbLogReader open(Path file, Warnings warnings) {
        return new VdbLogReader(TextInput.open(file, warnings));
    }

    @Override
    public Event.VdbBlock next() {
        LogLines.Entry entry = lines.next();
        if (entry == null) {
            return null;
        }
        if (!entry.hasTime()) {
            throw new InputException(in.name(), entry.line(), "a block with no time can be decoded, but not replayed");
        }
        if (entry.timeNanos() < lastNanos) {
            throw new InputException(in.name(), entry.line(), "the time goes back");
        }
        lastNanos = entry.timeNanos();
        BlockKind kind = decoder.decode(entry.block(), entry.block().length);
        if (!kind.isSound()) {
            in.warn("the receiver will refuse this block: " + BlockDiagnosis.of(kind, entry.block()));
        }
        return new Event.VdbBlock(entry.timeNanos(), entry.block());
    }

    @Override
    public void close() {
        in.close();
    }
}
