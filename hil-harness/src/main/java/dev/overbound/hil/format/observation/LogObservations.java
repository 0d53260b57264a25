package dev.overbound.hil.format.observation;

import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Shows a chip's log as RINEX observations are shown. */
final class LogObservations {
    private LogObservations() {}

    /** Joins the files' bytes, since a logger that starts a new file may cut a frame, and breaks no lock. */
    static ChipLog open(TextInput first, List<Path> rest, SignalPlan plan, Warnings warnings) {
        List<TextInput> inputs = new ArrayList<>(List.of(first));
        try {
            if (!plan.equals(SignalPlan.L1_L5)) {
                throw first.error("a chip's log is read on L1 and L5 only, and this needs L2; convert it to RINEX");
            }
            for (Path file : rest) {
                inputs.add(TextInput.open(file, warnings));
                if (!inputs.get(inputs.size() - 1).isChipLog()) {
                    throw new InputException(file.toString(), "RINEX and a chip's log do not make one span");
                }
            }
        } catch (InputException e) {
            inputs.forEach(TextInput::close);
            throw e;
        }
        List<InputStream> streams = inputs.stream().map(TextInput::bytes).toList();
        String names = String.join(", ", inputs.stream().map(TextInput::name).toList());
        return ChipLog.of(names, new SequenceInputStream(Collections.enumeration(streams)), warnings);
    }

    /** A log has no version, marker or list of types, and only RTCM states an antenna. */
    static ObservationHeader header(ChipLog log) {
        String receiver = log.isSimulated() ? "SIMULATED" : log.format().title();
        return new ObservationHeader(
                new Version(0, 'O', 'M'), false, "", receiver, log.antenna(), OptionalDouble.empty(), "GPS", Map.of());
    }

    /** Null at the end. */
    static ObservationEpoch nextEpoch(ChipLog log) {
        for (Event event = log.next(); event != null; event = log.next()) {
            if (event instanceof Event.Aircraft aircraft) {
                return ObservationEpoch.of(aircraft.epoch());
            }
        }
        return null;
    }
}
