package dev.overbound.verification.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.link.Verdict;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.link.device.Device;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays each side of a recorded exchange to today's other end. Only the values of a solution's fields may differ from
 * the recording, and they must be those of today's receiver, so a corrected result needs no new recording.
 */
@Timeout(60)
class LinkPinTest {
    private static final byte SOLUTION = (byte) 0x82;
    private static final int NUMBER_AT = 2;
    private static final int COMPUTE_TIME_AT = 6;
    private static final int WORDS_AT = 12;

    private static ByteBuffer buffer(byte[] content) {
        return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] renumbered(byte[] frame, int offset) {
        ByteBuffer content = buffer(Exchange.content(frame));
        return Frames.around(
                content.putInt(NUMBER_AT, content.getInt(NUMBER_AT) + offset).array());
    }

    private static int number(byte[] frame) {
        return buffer(Exchange.content(frame)).getInt(NUMBER_AT);
    }

    /** The recorded answer, with today's value in the place of each pinned field, and no compute time. */
    private static byte[] updated(byte[] recorded, Solution solution, List<String> head, List<String> detail) {
        ByteBuffer words = buffer(recorded).putInt(COMPUTE_TIME_AT, 0).position(WORDS_AT + Long.BYTES);
        head.stream().map(Exchange.words(solution::writeTo)::get).forEach(words::putLong);
        for (int i = 0; i < solution.satelliteCount(); i++) {
            Satellite satellite = solution.satellite(i).satellite();
            words.putLong(satellite.prn() + (satellite.constellation() == Constellation.GALILEO ? 128 : 0));
            detail.stream()
                    .map(Exchange.words(solution.satellite(i)::writeTo)::get)
                    .forEach(words::putLong);
        }
        return recorded;
    }

    private static void checkDevice(Exchange exchange, List<String> head, List<String> detail) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Device device = new Device(out, line -> {});
        for (byte[] frame : exchange.fromBench()) {
            device.take(frame, frame.length);
        }
        List<byte[]> answers = Frames.contents(out.toByteArray());
        assertThat(answers).hasSameSizeAs(exchange.fromDevice());

        Target target = Target.of(exchange.settings());
        Iterator<Event> events = exchange.events().iterator();
        Solution solution = null;
        for (int i = 0; i < answers.size(); i++) {
            byte[] expected = Exchange.content(exchange.fromDevice().get(i));
            if (expected[1] == SOLUTION) {
                do {
                    solution = target.accept(events.next());
                } while (solution == null);
                expected = updated(expected, solution, head, detail);
                buffer(answers.get(i)).putInt(COMPUTE_TIME_AT, 0);
            }
            assertThat(answers.get(i)).as("answer %d", i).isEqualTo(expected);
        }
        assertThat(solution).matches(Solution::offersService, "the run ends in a service");
    }

    private static void checkBench(Exchange exchange, List<Event> events, Set<String> digest) throws IOException {
        int first = number(exchange.fromBench().get(0));
        List<byte[]> sent = Collections.synchronizedList(new ArrayList<>());
        BenchResult result = Exchange.runBench(exchange.settings(), EventSource.of(events), frame -> {
            if (sent.stream().noneMatch(earlier -> Arrays.equals(earlier, frame))) {
                sent.add(frame);
            }
            int offset = number(sent.get(0)) - first;
            return exchange.fromDevice().stream()
                    .filter(answer -> number(answer) + offset == number(frame))
                    .map(answer -> renumbered(answer, offset))
                    .findFirst()
                    .orElse(new byte[0]);
        });
        int offset = first - number(sent.get(0));
        assertThat(sent.stream().map(frame -> renumbered(frame, offset)))
                .as("the bench's frames")
                .containsExactlyElementsOf(exchange.fromBench());
        assertThat(result.verdict()).isIn(Verdict.PASSED, Verdict.DIFFERS);
        assertThat(digest).containsExactly(result.digest());
    }

    private static List<String> pinned(String service, String heading) {
        return new ArrayList<>(Pins.read(Exchange.file(service)).get(heading));
    }

    // [utest->req~link.released~1]
    @ParameterizedTest
    @ValueSource(strings = {"sbas", "gbas"})
    void theDeviceAnswersTheReleasedBench(String service) throws IOException {
        checkDevice(Exchange.read(service), pinned(service, "solution fields"), pinned(service, "satellite fields"));
    }

    // [utest->req~link.released~1]
    @ParameterizedTest
    @ValueSource(strings = {"sbas", "gbas"})
    void theBenchDrivesTheReleasedDevice(String service) throws IOException, IllegalAccessException {
        Exchange exchange = Exchange.read(service);
        Map<String, Set<String>> pinned = Pins.read(Exchange.file(service));
        assertThat(Exchange.meaning(exchange.events())).containsAll(pinned.get("last inputs"));
        checkBench(exchange, exchange.events(), pinned.get("digest"));
    }

    @Test
    void aChangeAtEitherEndIsFound() {
        Exchange exchange = Exchange.read("gbas");
        List<String> swapped = pinned("gbas", "solution fields");
        Collections.swap(swapped, swapped.indexOf("x_m"), swapped.indexOf("y_m"));
        assertThatThrownBy(() -> checkDevice(exchange, swapped, pinned("gbas", "satellite fields")))
                .hasMessageContaining("[answer");

        List<Event> events = exchange.events();
        for (Event event : events) {
            if (event instanceof Event.Navigation navigation) {
                navigation.ephemeris().issueOfClock++;
            }
        }
        assertThatThrownBy(() -> checkBench(exchange, events, Set.of())).hasMessageContaining("the bench's frames");
    }
}
