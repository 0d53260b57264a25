package dev.overbound.hil.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class SbfWriterTest {
    /** No public SBF log has a GEORawL5 block, so this one is made of real frames in the layout of Septentrio's guide. */
    @Test
    void realL5FramesComeBackFromTheLayoutOfGeoRawL5() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        EmsReader real = EmsReader.open(List.of(SharedData.path("southpan-2025-046/l5.ems.gz")), message -> {});
        List<String> sent = frames(new SbfWriter(real, new IonosphereUtc(), log::writeBytes));

        assertThat(sent.stream().map(frame -> frame.substring(0, 3)).distinct())
                .containsExactlyInAnyOrder("122", "130", "143", "144");
        assertThat(frames(ChipLog.of("log", new ByteArrayInputStream(log.toByteArray()), message -> {})))
                .isEqualTo(sent);
    }

    private static List<String> frames(EventSource source) {
        List<String> frames = new ArrayList<>();
        try (source) {
            for (Event event = source.next(); event != null; event = source.next()) {
                Event.SbasFrame frame = (Event.SbasFrame) event;
                frames.add(frame.prn() + " " + frame.timeNanos() + " "
                        + HexFormat.of().formatHex(frame.frame()));
            }
        }
        return frames;
    }
}
