package dev.overbound.hil.link.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.sbas.DfmcSolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Holds {@code docs/link.md} to the code. Its frames were worked out by a separate implementation. */
class ManualTest {
    private static String manual() throws IOException {
        Path page = Path.of(System.getProperty("overbound.root"), "docs", "link.md");
        return Files.readString(page).replaceAll("\\s+", " ");
    }

    private static String names(List<String> sent, Consumer<FieldSink> source) {
        Map<String, String> names = new HashMap<>();
        source.accept(new FieldSink() {
            @Override
            public void number(Field field, double value) {
                names.put(field.name(), field.name());
            }

            @Override
            public void whole(Field field, int value) {
                names.put(field.name(), field.name() + "*");
            }

            @Override
            public void status(Field field, Status value) {
                names.put(field.name(), field.name() + "*");
            }
        });
        return "`" + String.join(" ", sent.stream().map(names::get).toList()) + "`";
    }

    // [utest->req~link.framing~1]
    @Test
    void theWorkedFramesAreWhatTheBenchSends() throws IOException {
        EpochCodec codec = new EpochCodec();
        for (int k = 0; k < 2; k++) {
            Epoch epoch = new Epoch().start(GpsTime.of(2300, 345_600 + 0.1 * k));
            epoch.add(Satellite.gps(7)).l1(21_000_000.5 + 50 * k, 21_000_003.25 + 50 * k, 45, true);
            Message message = new Message().start(MessageType.EPOCH, 1000 + k);
            codec.write(epoch, message);
            assertThat(manual())
                    .contains(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(Frames.of(message)));
        }
    }

    // [utest->req~link.outputs~1]
    @Test
    void theFieldsAreListedInTheOrderSent() throws IOException {
        for (Solution solution : List.of(new DfmcSolution(), new GbasSolution())) {
            FieldNames frozen = Frozen.of(solution).fields();
            assertThat(manual())
                    .contains(
                            names(frozen.solution(), solution::writeTo),
                            names(frozen.satellite(), solution.satellite(0)::writeTo));
        }
    }
}
