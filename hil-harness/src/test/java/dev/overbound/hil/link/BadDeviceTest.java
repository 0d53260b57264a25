package dev.overbound.hil.link;

import static dev.overbound.hil.link.FakeClock.MILLI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.stream.Event;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which a device fails gives its own verdict, in bounded time on a fake clock. */
class BadDeviceTest {
    private static final byte SOLUTION = (byte) 0x82;
    private static final int FIRST_WORD_AT = 12;

    private final SimulatedLine line = new SimulatedLine();
    private final Flight flight = Flight.SBAS;

    /** Alters the messages in a stream, and gives them good CRCs again. */
    private static UnaryOperator<byte[]> altering(Consumer<byte[]> change) {
        return frame -> {
            byte[] content = Frames.contents(frame).get(0);
            change.accept(content);
            return Frames.around(content);
        };
    }

    /** Sets off a failure as the fourth epoch goes out. */
    private void atFourthEpoch(Runnable failure) {
        line.solveNanos = epoch -> {
            if (epoch == 3) {
                failure.run();
            }
            return 0;
        };
    }

    private BenchResult expect(Verdict verdict, String words) {
        BenchResult result = flight.through(line, 1);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.passed()).isFalse();
        assertThat(result.lines().get("Verdict")).contains(words);
        return result;
    }

    // [utest->req~link.verdict~1]
    @ParameterizedTest
    @CsvSource({"1001", "4900"})
    void slow(long millis) {
        line.solveNanos = epoch -> millis * MILLI;
        BenchResult result = expect(Verdict.SLOW, "20 of 20 solutions missed");
        assertThat(result.digest()).isEqualTo(flight.localDigest());
    }

    // [utest->req~link.verdict~1]
    @Test
    void silentFromTheStart() {
        line.outward = frame -> new byte[0];
        assertThat(expect(Verdict.SILENT, "no answer came for 5 s;").summary()).containsEntry("answered", 0L);
        assertThat(line.clock.nanos()).isEqualTo(5 * GpsTime.SECOND);
    }

    // [utest->req~link.verdict~1]
    @Test
    void silentInMidRun() {
        atFourthEpoch(() -> line.homeward = frame -> new byte[0]);
        BenchResult result = expect(Verdict.SILENT, "3 solutions had come");
        assertThat(result.summary()).containsEntry("deadline_misses", 4L);
        assertThat(line.clock.nanos()).isBetween(8000 * MILLI, 8100 * MILLI);
        assertThat(result.digest()).isEqualTo(flight.firstEpochs(3).localDigest());
    }

    @Test
    void somethingElseAltogether() {
        line.homeward = frame -> "login: ".getBytes(StandardCharsets.US_ASCII);
        expect(Verdict.SILENT, "35 other bytes");
    }

    // [utest->req~link.verdict~1]
    @Test
    void restarted() {
        atFourthEpoch(line::restartDevice);
        assertThat(expect(Verdict.RESTARTED, "no longer knows this run").summary())
                .containsEntry("answered", 3L)
                .containsEntry("mismatches", 0L);
    }

    // [utest->req~link.other-benches~1]
    @Test
    void takenByAnotherBench() {
        atFourthEpoch(() -> line.outward = frame -> {
            line.outward = UnaryOperator.identity();
            // The bench's own HELLO, with a number that is far from its run's.
            byte[] hello = Frames.contents(line.sent.get(0).bytes()).get(0);
            hello[5] ^= 0x40;
            return Frames.around(hello);
        });
        expect(Verdict.BUSY, "another bench is using the device");
    }

    // [utest->req~link.verdict~1]
    @Test
    void disconnected() {
        atFourthEpoch(() -> line.unplugged = true);
        expect(Verdict.DISCONNECTED, "3 solutions had come");
    }

    // [utest->req~link.verdict~1]
    @Test
    void ofAnotherVersion() {
        line.homeward = altering(content -> content[0] = 2);
        expect(Verdict.INCOMPATIBLE, "the device speaks version 2 of the link, and the bench 1");
    }

    /** Changes one byte of the greeting: its version, its type, its service, and the first key and value. */
    // [utest->req~link.settings~1]
    @ParameterizedTest
    @CsvSource({
        "0, 2, INCOMPATIBLE, refuses this version",
        "6, 9, INCOMPATIBLE, no receiver for this service",
        "9, 120, INCOMPATIBLE, refuses the setting channels",
        "24, 127, INCOMPATIBLE, refuses the setting channels"
    })
    void refusingTheGreeting(int at, byte value, Verdict verdict, String words) {
        line.outward = altering(content -> content[at] = value);
        expect(verdict, words);
    }

    @Test
    void notKnowingAnInput() {
        atFourthEpoch(() -> line.outward = altering(content -> content[1] = 0x7F));
        expect(Verdict.PROTOCOL_ERROR, "could not read an input");
    }

    @Test
    void aLoopbackPlug() {
        line.homeward = reply -> line.sent.get(0).bytes();
        expect(Verdict.PROTOCOL_ERROR, "the line echoes");
    }

    @Test
    void answeringWithTheWrongType() {
        line.homeward = altering(content -> content[1] = (byte) 0x81);
        expect(Verdict.PROTOCOL_ERROR, "answered EPOCH with READY");
    }

    @Test
    void sendingACutSolution() {
        atFourthEpoch(() -> line.homeward =
                frame -> Frames.around(Arrays.copyOf(Frames.contents(frame).get(0), 30)));
        expect(Verdict.PROTOCOL_ERROR, "malformed solution");
    }

    /** Flips the last bit of one word from the fourth solution on. Words of the detail count from the head's end. */
    // [utest->req~link.comparison~1]
    @ParameterizedTest
    @CsvSource({
        "0, false, 0, time_ns",
        "0, false, 1, service",
        "0, false, 11, vpl_m",
        "0, true, 3, G01 el_deg",
        "115200, false, 4, x_m",
        "115200, true, 0, checksum of the satellites' fields"
    })
    void differingInOneBit(int baud, boolean inDetail, int word, String field) {
        line.baud = baud;
        atFourthEpoch(() -> line.homeward = altering(content -> {
            if (content[1] == SOLUTION) {
                content[FIRST_WORD_AT + 8 * (word + (inDetail ? content[FIRST_WORD_AT - 1] : 0))] ^= 1;
            }
        }));
        BenchResult result = expect(Verdict.DIFFERS, "17 of 20 solutions differ");
        Event fourth = flight.events().stream()
                .filter(Event.Aircraft.class::isInstance)
                .toList()
                .get(3);
        Map<?, ?> first = (Map<?, ?>) result.summary().get("first_mismatch");
        assertThat(Arrays.<Object>asList(
                        first.get("epoch"), first.get("gps_week"), first.get("tow_s"), first.get("field")))
                .containsExactly(
                        4L, GpsTime.week(TestSky.START_NANOS), GpsTime.secondsOfWeek(fourth.timeNanos()), field);
        assertThat(first.get("device")).isNotEqualTo(first.get("local"));
        assertThat(result.digest()).isNotEqualTo(flight.localDigest());
    }

    @Test
    void leavingOutASatellitesField() {
        atFourthEpoch(() -> line.homeward = frame -> {
            byte[] content = Frames.contents(frame).get(0);
            return Frames.around(Arrays.copyOf(content, content.length - 8));
        });
        assertThat(expect(Verdict.DIFFERS, "17 of 20").lines().get("First difference"))
                .contains("number of satellites' fields");
    }
}
