package dev.overbound.verification.speed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.chip.internal.Logs;
import dev.overbound.hil.stream.Event;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedLogTest {
    @ParameterizedTest
    @CsvSource({"hiroshima-f9p.ubx, UBX, 36", "leuven.sbf, SBF, 12", "hiroshima-oem7.rtcm3, RTCM3, 60"})
    void aLaterCopyHasEveryEpochAtItsNewTime(String name, ChipFormat format, int epochs) {
        byte[] log = Logs.bytes("streams/" + name + ".gz");

        assertThat(times(RepeatedLog.later(log, format, 90_000)))
                .hasSize(epochs)
                .isEqualTo(times(log).stream()
                        .map(time -> time + 90 * GpsTime.SECOND)
                        .toList());
    }

    private static List<Long> times(byte[] bytes) {
        List<Long> times = new ArrayList<>();
        try (ChipLog log = ChipLog.of("log", new ByteArrayInputStream(bytes), message -> {})) {
            for (Event event = log.next(); event != null; event = log.next()) {
                if (event instanceof Event.Aircraft) {
                    times.add(event.timeNanos());
                }
            }
        }
        return times;
    }
}
