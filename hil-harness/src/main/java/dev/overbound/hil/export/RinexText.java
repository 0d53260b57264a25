package dev.overbound.hil.export;

import dev.overbound.hil.io.Times;
import java.time.LocalDateTime;
import java.util.Locale;

/** What RINEX 3.04 observation and navigation files share. */
final class RinexText {
    private RinexText() {}

    /** The first lines of a header. Their date is the simulated one, so that the same run gives the same bytes. */
    static String opening(String type, long timeNanos) {
        String date = format("%1$tY%1$tm%1$td %1$tH%1$tM%1$tS GPS", Times.calendar(timeNanos));
        return header(format("%9s%11s%-20s%s", "3.04", "", type, "M"), "RINEX VERSION / TYPE")
                + header(format("%-20s%-20s%s", "Overbound", "hil simulate", date), "PGM / RUN BY / DATE")
                + header("Simulated. No receiver measured this.", "COMMENT");
    }

    static String header(String content, String label) {
        return format("%-60s%s", content, label) + "\n";
    }

    /** Year, month, day, hour and minute. */
    static String minute(long timeNanos) {
        LocalDateTime time = Times.calendar(timeNanos);
        return time.getYear()
                + twoDigits(time.getMonthValue())
                + twoDigits(time.getDayOfMonth())
                + twoDigits(time.getHour())
                + twoDigits(time.getMinute());
    }

    /** With a blank before them. */
    static String twoDigits(int value) {
        return (value < 10 ? " 0" : " ") + value;
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
