package dev.overbound.hil.recording.internal;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.approach.FasBlock;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.service.internal.ReceiverPort;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;

/** The approach that a recording is flown against, from a FAS block, or from a course and a glide path. */
final class Approaches {
    private static final int GBAS_BYTES = 38;
    private static final int SBAS_BYTES = 40;

    /** The alert limits of category I, which a GBAS FAS block does not carry. */
    private static final double FASVAL_METRES = 10;

    private static final double FASLAL_METRES = 40;

    private Approaches() {}

    /** Says in the inputs what it chose. */
    static Approach forStation(RecordingRequest request, Vector3 threshold, Map<String, String> inputs) {
        if (request.has(Role.FAS)) {
            return new Approach(block(request.first(Role.FAS), GBAS_BYTES, inputs), FASVAL_METRES, FASLAL_METRES);
        }
        double courseDegrees = request.number(Role.COURSE, 0, 0, 360);
        double glidePathDegrees = request.number(Role.GPA, 3, 1, 15);
        inputs.put(
                "approach",
                "course " + Decimals.plain(courseDegrees) + "°, glide path " + Decimals.plain(glidePathDegrees)
                        + "°, laid to the first reference antenna");
        return Approach.laid(threshold, courseDegrees, glidePathDegrees);
    }

    /** Selects the SBAS approach of the FAS block, if there is one, ahead of the first event. */
    static EventSource withSbasApproach(EventSource events, RecordingRequest request, Map<String, String> inputs) {
        return request.has(Role.FAS)
                ? selecting(events, block(request.first(Role.FAS), SBAS_BYTES, inputs), ReceiverPort.NO_CHANNEL)
                : events;
    }

    /** Tunes the station's approach ahead of the first event, for a receiver that does not by itself. */
    static EventSource withGbasApproach(EventSource events, Settings settings) {
        return selecting(events, null, SharedSetting.CHANNEL.in(settings));
    }

    private static EventSource selecting(EventSource events, byte[] fasBlock, int channel) {
        return new Stage(events) {
            private boolean selected;

            @Override
            protected void take(Event event) {
                if (!selected) {
                    selected = true;
                    emit(new Event.Approach(event.timeNanos(), fasBlock, channel));
                }
                emit(event);
            }
        };
    }

    private static byte[] block(Given given, int length, Map<String, String> inputs) {
        String hex = given.text().replaceAll("\\s", "");
        if (!hex.matches("\\p{XDigit}{" + 2 * length + "}")) {
            throw new InputException(
                    given.where(), "expected " + length + " bytes in hexadecimal, found " + InputException.quote(hex));
        }
        byte[] block = HexFormat.of().parseHex(hex);
        FasBlock fas = new FasBlock();
        if (!(length == SBAS_BYTES
                ? fas.decodeSbas(block, 0)
                : fas.decodeGbas(Arrays.copyOf(block, GBAS_BYTES + 2), 0))) {
            throw new InputException(given.where(), "the block fails its CRC");
        }
        if (!new ApproachFrame().set(fas)) {
            throw new InputException(given.where(), "the block has no straight-in path that could be flown");
        }
        inputs.put("approach", "FAS block " + hex);
        return block;
    }
}
