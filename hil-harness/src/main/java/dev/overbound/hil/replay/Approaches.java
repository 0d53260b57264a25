package dev.overbound.hil.replay;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.math.Vector3;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;

/** The approach that a recording is flown against, from {@code --fas}, or from {@code --course} and {@code --gpa}. */
final class Approaches {
    private static final int GBAS_BYTES = 38;
    private static final int SBAS_BYTES = 40;

    /** The alert limits of category I, which a GBAS FAS block does not carry. */
    private static final double FASVAL_METRES = 10;

    private static final double FASLAL_METRES = 40;

    private Approaches() {}

    /** Says in the inputs what it chose. */
    static Approach forStation(Arguments arguments, Vector3 threshold, Map<String, String> inputs) {
        if (arguments.has(Options.FAS)) {
            arguments.refuse("lays an approach, and --fas gives one already", Options.COURSE, Options.GPA);
            return new Approach(block(arguments, GBAS_BYTES, inputs), FASVAL_METRES, FASLAL_METRES);
        }
        double courseDegrees = arguments.number(Options.COURSE, 0, 0, 360);
        double glidePathDegrees = arguments.number(Options.GPA, 3, 1, 15);
        inputs.put(
                "approach",
                "course " + Decimals.plain(courseDegrees) + "°, glide path " + Decimals.plain(glidePathDegrees)
                        + "°, laid to the first reference antenna");
        return Approach.laid(threshold, courseDegrees, glidePathDegrees);
    }

    /** Selects the approach of {@code --fas}, if there is one, ahead of the first event. */
    static EventSource withSbasApproach(EventSource events, Arguments arguments, Map<String, String> inputs) {
        if (!arguments.has(Options.FAS)) {
            return events;
        }
        byte[] block = block(arguments, SBAS_BYTES, inputs);
        return new Stage(events) {
            private boolean selected;

            @Override
            protected void take(Event event) {
                if (!selected) {
                    selected = true;
                    emit(Event.Approach.sbas(event.timeNanos(), block));
                }
                emit(event);
            }
        };
    }

    private static byte[] block(Arguments arguments, int length, Map<String, String> inputs) {
        String hex = arguments.text(Options.FAS).replaceAll("\\s", "");
        if (!hex.matches("\\p{XDigit}{" + 2 * length + "}")) {
            throw new InputException(
                    Options.FAS.name(),
                    "expected " + length + " bytes in hexadecimal, found " + InputException.quote(hex));
        }
        byte[] block = HexFormat.of().parseHex(hex);
        FasBlock fas = new FasBlock();
        if (!(length == SBAS_BYTES
                ? fas.decodeSbas(block, 0)
                : fas.decodeGbas(Arrays.copyOf(block, GBAS_BYTES + 2), 0))) {
            throw new InputException(Options.FAS.name(), "the block fails its CRC");
        }
        if (!new ApproachFrame().set(fas)) {
            throw new InputException(Options.FAS.name(), "the block has no straight-in path that could be flown");
        }
        inputs.put("approach", "FAS block " + hex);
        return block;
    }
}
