package dev.overbound.verification.speed;

import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.stream.Event;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A chip's log of an hour or more, not compressed. */
record TimedLog(Path file, ChipFormat format, long firstNanos, long spanNanos, long epochs) {
    private static final long HOUR_NANOS = 3600 * GpsTime.SECOND;

    /** Copies start whole frames of navigation data apart, which also keeps the SBAS preambles in step. */
    private static final long STEP_NANOS = 30 * GpsTime.SECOND;

    /** Writes a log into a file as many times as make an hour. */
    static TimedLog write(Path source, Path file) throws IOException {
        byte[] bytes;
        try (TextInput input = TextInput.open(source, message -> {})) {
            if (!input.isChipLog()) {
                throw new InputException(input.name(), "not a chip's log");
            }
            bytes = input.bytes().readAllBytes();
        }
        try (ChipLog log = ChipLog.of(source.toString(), new ByteArrayInputStream(bytes), message -> {});
                OutputStream out = Files.newOutputStream(file)) {
            long firstNanos = log.firstTimeNanos();
            long spanNanos = 0;
            long epochs = 0;
            for (Event event = log.next(); event != null; event = log.next()) {
                if (event instanceof Event.Aircraft) {
                    spanNanos = event.timeNanos() - firstNanos;
                    epochs++;
                }
            }
            long periodNanos = (spanNanos / STEP_NANOS + 1) * STEP_NANOS;
            long copies = (HOUR_NANOS + periodNanos - 1) / periodNanos;
            for (long copy = 0; copy < copies; copy++) {
                out.write(RepeatedLog.later(bytes, log.format(), copy * periodNanos / 1_000_000));
            }
            return new TimedLog(file, log.format(), firstNanos, copies * periodNanos, copies * epochs);
        }
    }

    /** The command that converts it to RINEX. RTCM does not give {@code convbin} the date. */
    List<String> convbin(String observations) {
        String start = Times.calendar(firstNanos).format(DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss"));
        List<String> command = new ArrayList<>(List.of("convbin", "-tr"));
        command.addAll(List.of(start.split(" ")));
        command.addAll(List.of("-r", format.name().toLowerCase(Locale.ROOT)));
        command.addAll(List.of("-o", observations, "-n", "peer.nav", file.toString()));
        return command;
    }
}
