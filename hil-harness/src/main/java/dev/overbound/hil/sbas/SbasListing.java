package dev.overbound.hil.sbas;

import dev.overbound.core.bits.BitField;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.format.ems.SbasFrames;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.FrameStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;

/** {@code hil decode sbas}: a line for each frame of a file, and then a tally for each PRN and band. */
public final class SbasListing {
    /** Asking whether the output is closed flushes it. */
    private static final int LINES_BETWEEN_CHECKS = 256;

    /** It tells legacy frames from DFMC ones, just as in a replay. */
    private final DfmcReceiver receiver = new DfmcReceiver(DfmcSettings.approach());

    private final Map<Integer, Tally> byPrn = new TreeMap<>();
    private final Map<Integer, Tally> l1ByPrn = new TreeMap<>();

    private SbasListing() {}

    public static void print(Path file, Console console) {
        SbasListing listing = new SbasListing();
        try (SbasFrames frames = SbasFrames.open(List.of(file), true, true, console)) {
            long lines = 0;
            for (Event.AnySbasFrame frame = frames.next(); frame != null; frame = frames.next()) {
                console.println(listing.lineOf(frame));
                if (++lines % LINES_BETWEEN_CHECKS == 0 && console.isOutputClosed()) {
                    return;
                }
            }
        }
        listing.byPrn.forEach((prn, tally) -> console.println("PRN " + prn + ": " + tally));
        listing.l1ByPrn.forEach((prn, tally) -> console.println("PRN " + prn + " on L1: " + tally));
    }

    private String lineOf(Event.AnySbasFrame event) {
        String start = Times.iso(event.timeNanos() - Frame.FLIGHT_NANOS) + " " + event.prn() + " ";
        if (event instanceof Event.L1SbasFrame) {
            Tally tally = l1ByPrn.computeIfAbsent(event.prn(), prn -> new Tally(L1Frame.TYPE, new L1FrameText()::of));
            return start + "L1 " + tally.take(event.frame(), FrameStatus.ACCEPTED);
        }
        FrameStatus status = receiver.onFrame(event.prn(), event.timeNanos(), event.frame());
        return start
                + byPrn.computeIfAbsent(event.prn(), prn -> new Tally(Frame.TYPE, new FrameText()::of))
                        .take(event.frame(), status);
    }

    /** One PRN's frames on one band. */
    private static final class Tally {
        private final BitField typeField;
        private final Function<byte[], String> text;
        private final Map<Integer, Long> byType = new TreeMap<>();
        private long frames;
        private long badCrcs;
        private long legacy;

        Tally(BitField typeField, Function<byte[], String> text) {
            this.typeField = typeField;
            this.text = text;
        }

        String take(byte[] frame, FrameStatus status) {
            frames++;
            if (!Frame.passesCrc(frame)) {
                badCrcs++;
                return "bad CRC";
            }
            if (status == FrameStatus.LEGACY || (status == FrameStatus.UNPROVEN && Frame.hasLegacyPreamble(frame))) {
                legacy++;
                return status == FrameStatus.LEGACY ? "legacy L1 frame" : "starts as a legacy L1 frame does";
            }
            int type = typeField.count(frame);
            byType.merge(type, 1L, Long::sum);
            return "type " + type + " " + text.apply(frame);
        }

        @Override
        public String toString() {
            StringJoiner types = new StringJoiner(" ", "; by type ", "").setEmptyValue("");
            byType.forEach((type, count) -> types.add(type + ":" + count));
            return "frames " + frames + ", bad CRCs " + badCrcs + (typeField == Frame.TYPE ? ", legacy " + legacy : "")
                    + types;
        }
    }
}
