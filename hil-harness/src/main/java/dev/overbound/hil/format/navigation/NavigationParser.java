package dev.overbound.hil.format.navigation;

import static dev.overbound.hil.format.navigation.RecordFields.FIELD_WIDTH;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Reads one navigation file. A record ends where the indented lines do, and not after a count of them, so that those of
 * other systems can be passed over whatever their length.
 */
final class NavigationParser {
    private static final String UNREADABLE = "a record with a value that cannot be read is skipped";
    private static final String NO_RECORD = "lines that start no record are skipped";

    private final TextInput input;
    private final Damage damage;
    private final RecordsRead contents;
    private final RecordFields fields = new RecordFields();
    private NavigationHeader header;
    private Satellite satellite;
    private long clockTimeNanos;

    NavigationParser(TextInput input, RecordsRead contents) {
        this.input = input;
        this.contents = contents;
        damage = new Damage(input);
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
        damage.finish();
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
            skipStray(line.error("expected the first line of a record, with a satellite and a date"), line);
        } else {
            readEphemeris(line, "");
        }
    }

    /** RINEX 4 puts a line such as {@code > EPH G07 LNAV} before each record. */
    private void readTypedRecord(Line line) {
        if (line.charAt(0) != '>') {
            skipStray(line.error("expected a record, which starts with '>'"), line);
            return;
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

    /** Under a header of version 2.12, RTKLIB and others write records that start with their system's letter. */
    private void readEphemeris(Line first, String declaredMessage) {
        boolean lettered = header.version().major() > 2 || Character.isLetter(first.charAt(0));
        long number = first.number();
        char system = lettered ? first.letterAt(0) : header.rinex2System();
        if (system < 'A' || system > 'Z') {
            skipStray(first.badField(0, 3, "a satellite such as G07"), first);
            return;
        }
        Constellation constellation = Rinex.constellation(system);
        if (constellation == null) {
            contents.passedOver.merge(system, 1, Integer::sum);
            skipRecord();
            return;
        }
        if (!damage.attempt(number, UNREADABLE, () -> readNameAndTime(first, constellation, lettered))
                || !readFields(first, lettered ? 4 : 3, constellation)) {
            skipRecord();
            return;
        }
        damage.noteSoundRecord();
        if (satellite == Satellite.UNKNOWN) {
            input.warn(number, "a satellite numbered outside 1-" + Satellite.MAX_PRN + " is skipped");
        } else {
            if (constellation == Constellation.GPS && !fields.hasClockIssue()) {
                input.warn(number, "an IODC that is blank or above 1023 is taken to be the IODE");
            }
            keep(fields.toBroadcast(satellite, message(constellation, declaredMessage), clockTimeNanos), number);
        }
    }

    private void readNameAndTime(Line first, Constellation constellation, boolean lettered) {
        int from = lettered ? 1 : 0;
        satellite = Satellite.of(constellation, first.integer(from, from + 2));
        int yearEnd = from + (first.charAt(from + 5) == ' ' || !lettered ? 5 : 7);
        clockTimeNanos = Rinex.time(first, from + 2, yearEnd, from + 22);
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

    /** False, after a warning, unless the record is whole and can be read. */
    private boolean readFields(Line first, int indent, Constellation constellation) {
        long number = first.number();
        int rows = 0;
        Line line = first;
        while (line != null && rows < RecordFields.LINES && !fields.isCut(rows, line, indent, constellation)) {
            try {
                fields.read(rows++, line, indent, constellation);
            } catch (InputException cause) {
                damage.note(cause, line.number(), UNREADABLE);
                return false;
            }
            line = nextOfRecord();
        }
        boolean whole = line == null && rows == RecordFields.LINES;
        if (!whole) {
            input.warn(number, "the record that starts here is cut short or not 8 lines long, and is skipped");
        }
        return whole;
    }

    private void readCoefficients(long lineNumber, int count, Coefficients into) {
        double[] set = new double[count];
        Line line = nextOfRecord();
        // The time takes the place of the first number.
        for (int place = 1; place <= count; place++) {
            line = place % 4 == 0 ? nextOfRecord() : line;
            int from = 4 + place % 4 * FIELD_WIDTH;
            if (line == null || !line.isTerminated() && line.length() < from + FIELD_WIDTH) {
                input.warn(lineNumber, "the record that starts here is cut short, and is skipped");
                return;
            }
            try {
                clockTimeNanos = place == 1 ? Rinex.time(line, 3, 8, 23) : clockTimeNanos;
                set[place - 1] = line.decimal(from, from + FIELD_WIDTH);
            } catch (InputException cause) {
                damage.note(cause, line.number(), UNREADABLE);
                skipRecord();
                return;
            }
        }
        into.put(clockTimeNanos, set);
        skipRecord();
    }

    private void skipStray(InputException cause, Line line) {
        damage.note(cause, line.number(), NO_RECORD);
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
