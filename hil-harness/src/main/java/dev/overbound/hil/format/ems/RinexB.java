package dev.overbound.hil.format.ems;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The records of a RINEX-B file. Each has a line with the PRN, the time, the band and a count of bytes, and then lines
 * with the type and the bytes in hex. The time is that of the first bit's arrival.
 */
final class RinexB {
    private static final Pattern START = Pattern.compile(
            "\\d{1,3}\\s+\\d{1,4}(\\s+\\d{1,2}){4}\\s+\\d{1,2}(\\.\\d*)?\\s+[A-Za-z]\\w*\\s+\\d{1,3}(\\s.*)?");

    private final TextInput input;

    RinexB(TextInput input) {
        this.input = input;
    }

    /** Reads the record that starts at this line. Returns null if a header or a comment does, and passes over that. */
    EmsLine parse(Line first) {
        if (Rinex.startsHeader(first)) {
            skipHeader(first);
            return null;
        }
        if (Rinex.isStrayComment(input, first)) {
            return null;
        }
        if (!START.matcher(first.text()).matches()) {
            throw first.error("expected a RINEX-B record: PRN, date and time in 6 fields, band, and a count of bytes");
        }
        List<String> words = first.words();
        int prn = ForeignFrame.prn(first, words.get(0));
        long second = ForeignFrame.nearestSecond(timeNanos(first, words));
        String band = words.get(7).toUpperCase(Locale.ROOT);
        byte[] bytes = bytes(Integer.parseInt(words.get(8)));
        if (bytes.length < ForeignFrame.DATA_BYTES) {
            return new EmsLine(prn, second * GpsTime.SECOND, band, new byte[0]);
        }
        byte[] frame = ForeignFrame.whole(bytes);
        return new EmsLine(
                prn,
                "L1".equals(band) ? ForeignFrame.l1TagNanos(second, frame) : (second + 1) * GpsTime.SECOND,
                band,
                frame);
    }

    private void skipHeader(Line first) {
        if (Rinex.label(first).equals(Rinex.COMPACT_LABEL)) {
            throw first.error("this RINEX file holds observations, not SBAS frames");
        }
        Version version = Version.read(first, input);
        if (version.type() != 'B') {
            throw first.error("this RINEX file holds " + version.content() + ", not SBAS frames");
        }
        Line line = first;
        while (line != null) {
            line = Rinex.nextHeaderLine(input);
        }
    }

    private static long timeNanos(Line line, List<String> words) {
        int[] fields = words.subList(1, 6).stream().mapToInt(Integer::parseInt).toArray();
        long timeNanos =
                Times.of(fields[0], fields[1], fields[2], fields[3], fields[4], Double.parseDouble(words.get(6)));
        if (timeNanos == Times.INVALID) {
            throw line.error(InputException.quote(String.join(" ", words.subList(1, 7))) + " is no date and time");
        }
        return timeNanos;
    }

    /** Returns no bytes if the file ends among them. */
    private byte[] bytes(int count) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int skipped = 1; bytes.size() < count; skipped = 0) {
            Line line = input.nextNonBlank();
            if (line == null) {
                return new byte[0];
            }
            List<String> words = line.words();
            if (!words.stream().skip(skipped).allMatch(word -> word.length() == 2)
                    || bytes.size() + words.size() - skipped > count) {
                throw line.error("expected the rest of a frame's " + count + " bytes, each as two hex digits");
            }
            words.stream().skip(skipped).forEach(word -> bytes.writeBytes(ForeignFrame.bytes(line, word)));
        }
        return bytes.toByteArray();
    }
}
