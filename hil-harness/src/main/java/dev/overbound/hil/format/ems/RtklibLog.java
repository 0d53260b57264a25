package dev.overbound.hil.format.ems;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Line;
import dev.overbound.sbas.message.Frame;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of RTKLIB's log of SBAS frames: week, second, PRN, type, a colon, and 29 bytes in hex. */
final class RtklibLog {
    private static final Pattern START = Pattern.compile("\\d{1,4}\\s+\\d{1,6}(\\.\\d*)?(\\s+\\d{1,3}){1,3}\\s*:.*");
    private static final int WEEK_SECONDS = 604_800;

    /** Some DFMC frames start as L1 ones do, so a satellite is known by its other frames. */
    private final BitSet dfmcPrns = new BitSet();

    static boolean resembles(Line line) {
        return START.matcher(line.text()).matches();
    }

    EmsLine parse(Line line) {
        if (!resembles(line)) {
            throw line.error("expected a line of RTKLIB's SBAS log: week, second, PRN, type, ':' and hex digits");
        }
        String[] halves = line.text().split(":", 2);
        List<String> words = List.of(halves[0].split("\\s+"));
        int prn = ForeignFrame.prn(line, words.get(2));
        double seconds = Double.parseDouble(words.get(1));
        long timeNanos = GpsTime.of(Integer.parseInt(words.get(0)), seconds);
        if (seconds > WEEK_SECONDS || !GpsTime.isValid(timeNanos)) {
            throw line.error("week " + words.get(0) + " and second " + words.get(1) + " are no GPS time");
        }
        String digits = halves[1].strip();
        if (digits.length() != 2 * ForeignFrame.DATA_BYTES && digits.length() != 2 * Frame.BYTES) {
            throw line.error("expected a frame of 58 hex digits, found " + digits.length());
        }
        byte[] frame = ForeignFrame.whole(ForeignFrame.bytes(line, digits));
        if (!Frame.hasLegacyPreamble(frame) && Frame.passesCrc(frame)) {
            dfmcPrns.set(prn);
        }
        long second = ForeignFrame.nearestSecond(timeNanos);
        return new EmsLine(
                prn, dfmcPrns.get(prn) ? second * GpsTime.SECOND : ForeignFrame.l1TagNanos(second, frame), "", frame);
    }
}
