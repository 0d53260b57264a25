package dev.overbound.hil.format.navigation;

import static dev.overbound.hil.format.navigation.RecordFields.FIELD_WIDTH;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Reads one navigation file. A record ends where the indented lines do, and not after a count of them, so that those of
 * other systems can be passed over whatever their length.
 */
final class NavigationParser {
    private final TextInput input;
    private final RecordsRead contents;
    private final RecordFields fields = new RecordFields();
    private NavigationHeader header;

    NavigationParser(TextInput input, RecordsRead contents) {
        this.input = input;
        this.contents = contents;
    }

    void read() {
        contents.files.add(input.name());
        if (input.isChipLog()) {
            LogRecords.read(input, contents);
            return;
        }
        Line line = Rinex.firstLine(input, "a RINEX navigation file");
        while (line != null) {
            header = new NavigationHeader(input, line, contents.utc);
            int before = contents.records.size();
            for (line = input.nextNonBlank(); line != null && !Rinex.startsHeader(line); line = input.nextNonBlank()) {
                if (!Rinex.isStrayComment(input, line)) {
                    readRecord(line);
                }
            }
            keepHeader(contents.records.subList(before, contents.records.size()));
        }
    }

    /** A header's coefficients have no date, so they count from the start of the day of its records' median. */
    private void keepHeader(List<NavigationRecord> records) {
        long[] times = new long[records.size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = records.get(i).ephemeris().clockTimeNanos;
        }
        Arrays.sort(times);
        long day = times.length == 0 ? 0 : times[times.length / 2] / GpsTime.DAY * GpsTime.DAY;
        contents.klobuchar.put(day, header.klobuchar());
        contents.neQuick.put(day, header.neQuick());
        contents.version = header.version();
        if (header.leapSeconds().isPresent()) {
            contents.leapSeconds = header.leapSeconds();
        }
    }

    private void readRecord(Line line) {
        if (!line.isTerminated()) {
            input.warn("the record that starts here is cut short, and is skipped");
        } else if (header.version().major() == 4) {
            readTypedRecord(line);
        } else if (isIndented(line)) {
            throw line.error("expected the first line of a record, with a satellite and a date");
        } else {
            readEphemeris(line, "");
        }
    }

    /** RINEX 4 puts a line such as {@code > EPH G07 LNAV} before each record. */
    private void readTypedRecord(Line line) {
        if (line.charAt(0) != '>') {
            throw line.error("expected a record, which starts with '>'");
        }
        long number = line.number();
        char system = line.letterAt(6);
        String message = line.text(10, 14).toUpperCase(Locale.ROOT);
        String type = line.text(2, 5).toUpperCase(Locale.ROOT);
        switch (type + ' ' + system + ' ' + message) {
            case "EPH G LNAV", "EPH E FNAV", "EPH E INAV" -> {
                Line first = nextOfRecord();
                if (first == null || !first.isTerminated()) {
                    input.warn(number, "the record that starts here is cut short, and is skipped");
                } else {
                    readEphemeris(first, message);
                }
            }
            case "ION G LNAV" -> readCoefficients(number, 8, contents.klobuchar);
            case "ION E IFNV" -> readCoefficients(number, 3, contents.neQuick);
            default -> {
                if (type.equals("EPH")) {
                    contents.passedOver.merge(system, 1, Integer::sum);
                }
                skipRecord();
            }
        }
    }

    private void readEphemeris(Line first, String declaredMessage) {
        boolean rinex2 = header.version().major() == 2;
        long number = first.number();
        char system = rinex2 ? header.rinex2System() : first.letterAt(0);
        if (system < 'A' || system > 'Z') {
            throw first.badField(0, 3, "a satellite such as G07");
        }
        Constellation constellation = Rinex.constellation(system);
        if (constellation == null) {
            contents.passedOver.merge(system, 1, Integer::sum);
            skipRecord();
            return;
        }
        Satellite satellite = Satellite.of(constellation, rinex2 ? first.integer(0, 2) : first.integer(1, 3));
        long clockTime = rinex2 ? Rinex.time(first, 2, 5, 22) : Rinex.time(first, 3, 8, 23);
        if (!readFields(first, rinex2 ? 3 : 4, constellation)) {
            input.warn(number, "the record that starts here is cut short or not 8 lines long, and is skipped");
        } else if (satellite == Satellite.UNKNOWN) {
            input.warn(number, "a satellite numbered outside 1-" + Satellite.MAX_PRN + " is skipped");
        } else {
            if (constellation == Constellation.GPS && !fields.hasClockIssue()) {
                input.warn(number, "an IODC that is blank or above 1023 is taken to be the IODE");
            }
            keep(fields.toBroadcast(satellite, message(constellation, declaredMessage), clockTime), number);
        }
    }

    /** Where RINEX 4's type and the data sources disagree, the clock is not trusted. */
    private Message message(Constellation constellation, String declared) {
        if (constellation == Constellation.GPS) {
            return Message.GPS_LNAV;
        }
        return fields.isFnav() && !declared.equals("INAV") ? Message.GALILEO_FNAV : Message.GALILEO_INAV;
    }

    private void keep(NavigationRecord record, long lineNumber) {
        if (record == null) {
            input.warn(lineNumber, "a record with a blank or impossible value is skipped");
        } else if (contents.records.size() == NavigationData.MAX_RECORDS) {
            throw input.error("more than " + NavigationData.MAX_RECORDS + " navigation records in all");
        } else {
            contents.records.add(record);
            if (record.message() == Message.GALILEO_INAV && fields.givesE1Health()) {
                contents.e1Reports.add(record);
            }
        }
    }

    private boolean readFields(Line first, int indent, Constellation constellation) {
        int rows = 0;
        boolean whole = true;
        for (Line line = first; line != null; line = nextOfRecord()) {
            whole &= rows < RecordFields.LINES && fields.read(rows, line, indent, constellation);
            rows++;
        }
        return whole && rows == RecordFields.LINES;
    }

    private void readCoefficients(long lineNumber, int count, Coefficients into) {
        double[] set = new double[count];
        Line line = nextOfRecord();
        long time = line != null && line.isTerminated() ? Rinex.time(line, 3, 8, 23) : 0;
        // The time takes the place of the first number.
        for (int place = 1; place <= count; place++) {
            line = place % 4 == 0 ? nextOfRecord() : line;
            int from = 4 + place % 4 * FIELD_WIDTH;
            if (line == null || !line.isTerminated() && line.length() < from + FIELD_WIDTH) {
                input.warn(lineNumber, "the record that starts here is cut short, and is skipped");
                return;
            }
            set[place - 1] = line.decimal(from, from + FIELD_WIDTH);
        }
        into.put(time, set);
        skipRecord();
    }

    private void skipRecord() {
        Line line = nextOfRecord();
        while (line != null) {
            line = nextOfRecord();
        }
    }

    /** The next line, if it belongs to the record being read. */
    private Line nextOfRecord() {
        Line line = input.nextNonBlank();
        if (line == null) {
            return null;
        }
        boolean belongs = header.version().major() == 4 ? line.charAt(0) != '>' : isIndented(line);
        if (belongs && !Rinex.startsHeader(line) && !Rinex.isComment(line)) {
            return line;
        }
        input.unread();
        return null;
    }

    private static boolean isIndented(Line line) {
        return line.isBlank(0, 2);
    }
}
