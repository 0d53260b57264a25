package dev.overbound.hil.recording.internal;

import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Warns at the end of a chip's log if it had frames, but none of the SBAS satellite that was chosen. */
final class MissingPrn extends Stage {
    private final SortedSet<Integer> heard = new TreeSet<>();
    private final String name;
    private final int prn;
    private final Warnings warnings;

    MissingPrn(EventSource log, String name, int prn, Warnings warnings) {
        super(log);
        this.name = name;
        this.prn = prn;
        this.warnings = warnings;
    }

    @Override
    protected void take(Event event) {
        if (event instanceof Event.AnySbasFrame frame) {
            heard.add(frame.prn());
        }
        emit(event);
    }

    @Override
    protected void finish() {
        if (!heard.isEmpty() && !heard.contains(prn)) {
            warnings.warn(name + ": no frame of PRN " + prn + ", only of "
                    + heard.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }
}
