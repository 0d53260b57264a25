package dev.overbound.hil.format.navigation;

import static dev.overbound.core.time.GpsTime.SECOND;
import static dev.overbound.core.time.GpsTime.WEEK;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Line;

/** The numbers of a GPS or Galileo record, four to a line, and what they mean. Filled again for each record. */
final class RecordFields {
    static final int LINES = 8;
    static final int FIELD_WIDTH = 19;

    /** How many fields of each line are read. Spare fields hold anything, and the week is not needed. */
    private static final int[] USED = {4, 4, 4, 4, 4, 2, 3, 1};

    private static final int CLOCK_ISSUE_ROW = 6;

    private static final int MAX_ISSUE = 1023;
    private static final int FROM_E1B = 1;
    private static final int FROM_FNAV = 1 << 1;
    private static final int CLOCK_FOR_E5B = 1 << 9;
    private static final int E1_AND_E5A_HEALTH = 0b000_111_111;
    private static final int E1_AND_E5B_HEALTH = 0b111_000_111;

    // "No accuracy prediction" is one more bit above each system's health word, as in the decoders of raw pages.
    private static final int GPS_NO_ACCURACY = 1 << 6;
    private static final int GALILEO_NO_ACCURACY = 1 << 9;
    private static final double GPS_WORST_ACCURACY_METRES = 6144;

    /** RINEX says -1, and some writers give the index that was sent. */
    private static final double GALILEO_NO_ACCURACY_INDEX = 255;

    private static final long GPS_SENT_BEFORE_TOE = 7200 * SECOND;
    private static final long GALILEO_SENT_AFTER_TOE = 660 * SECOND;
    private static final long CREDIBLE_SENDING = 14_400 * SECOND;

    private final double[][] fields = new double[LINES][4];
    private final EphemerisStore judge = new EphemerisStore(1);

    /** Null while the record's fields are in their usual columns. */
    private WideFields wide;

    /** Whether a last line with no line end stops before the end of its numbers. Rows must come in order. */
    boolean isCut(int row, Line line, int indent, Constellation constellation) {
        int width = wide == null ? FIELD_WIDTH : FIELD_WIDTH + 1;
        return !line.isTerminated() && line.length() < indent + used(row, constellation) * width;
    }

    void read(int row, Line line, int indent, Constellation constellation) {
        // The time takes the place of the first number.
        int first = row == 0 ? 1 : 0;
        int end = used(row, constellation);
        wide = row == 0 ? WideFields.shownBy(line, indent + FIELD_WIDTH) : wide;
        if (wide != null) {
            wide.read(line, indent + first * FIELD_WIDTH, fields[row], first, end);
            return;
        }
        for (int i = first; i < end; i++) {
            fields[row][i] = line.decimal(indent + i * FIELD_WIDTH, indent + (i + 1) * FIELD_WIDTH);
        }
    }

    private static int used(int row, Constellation constellation) {
        return row == CLOCK_ISSUE_ROW && constellation == Constellation.GPS ? 4 : USED[row];
    }

    /** Of a GPS record. Old merged files have it with its bytes swapped. */
    boolean hasClockIssue() {
        return fields[CLOCK_ISSUE_ROW][3] >= 0 && fields[CLOCK_ISSUE_ROW][3] <= MAX_ISSUE;
    }

    /** Whether a Galileo record's data sources say F/NAV, with its own clock. */
    boolean isFnav() {
        return ((int) fields[5][1] & (FROM_FNAV | CLOCK_FOR_E5B)) == FROM_FNAV;
    }

    /** A writer may leave E1's bits at 0 in a record that it took from E5b, so only a warning counts there. */
    boolean givesE1Health() {
        return ((int) fields[5][1] & FROM_E1B) != 0 || ((int) fields[6][1] & E1Health.BITS) != 0;
    }

    /** Null if a number that is needed is blank, or no satellite could have sent them. */
    NavigationRecord toBroadcast(Satellite satellite, Message message, long clockTimeNanos) {
        boolean gps = satellite.constellation() == Constellation.GPS;
        double issue = fields[1][0];
        double clockIssue = gps && hasClockIssue() ? fields[CLOCK_ISSUE_ROW][3] : issue;
        double orbitSeconds = fields[3][0];
        if (!(issue >= 0 && issue <= MAX_ISSUE)
                || !(orbitSeconds >= 0 && orbitSeconds <= GpsTime.seconds(WEEK) && fields[6][1] >= 0)) {
            return null;
        }
        Ephemeris ephemeris = orbitAndClock();
        ephemeris.satellite = satellite;
        ephemeris.issueOfData = (int) Math.round(issue);
        ephemeris.issueOfClock = (int) Math.round(clockIssue);
        ephemeris.health = health(message);
        ephemeris.accuracyMetres = fields[6][0] >= 0 ? fields[6][0] : Double.NaN;
        ephemeris.clockTimeNanos = clockTimeNanos;
        // Writers give the week modulo 1,024, or that of the sending, or Galileo's own. The date is always whole.
        ephemeris.orbitTimeNanos = GpsTime.nearest(clockTimeNanos, GpsTime.nanos(orbitSeconds), WEEK);
        return judge.put(ephemeris)
                ? new NavigationRecord(message, ephemeris, sent(ephemeris.orbitTimeNanos, gps))
                : null;
    }

    private Ephemeris orbitAndClock() {
        Ephemeris e = new Ephemeris();
        e.clockBiasSeconds = fields[0][1];
        e.clockDrift = fields[0][2];
        e.clockDriftPerSecond = fields[0][3];
        e.crsMetres = fields[1][1];
        e.meanMotionOffsetRadiansPerSecond = fields[1][2];
        e.meanAnomalyRadians = fields[1][3];
        e.cucRadians = fields[2][0];
        e.eccentricity = fields[2][1];
        e.cusRadians = fields[2][2];
        e.rootSemiMajorAxis = fields[2][3];
        e.cicRadians = fields[3][1];
        e.nodeRadians = fields[3][2];
        e.cisRadians = fields[3][3];
        e.inclinationRadians = fields[4][0];
        e.crcMetres = fields[4][1];
        e.perigeeRadians = fields[4][2];
        e.nodeRadiansPerSecond = fields[4][3];
        e.inclinationRadiansPerSecond = fields[5][0];
        e.groupDelaySeconds = fields[6][2];
        return e;
    }

    private int health(Message message) {
        int word = (int) Math.ceil(fields[6][1]);
        double accuracy = fields[6][0];
        if (message == Message.GPS_LNAV) {
            return word | (accuracy >= 0 && accuracy <= GPS_WORST_ACCURACY_METRES ? 0 : GPS_NO_ACCURACY);
        }
        return word & (message == Message.GALILEO_FNAV ? E1_AND_E5A_HEALTH : E1_AND_E5B_HEALTH)
                | (accuracy >= 0 && accuracy < GALILEO_NO_ACCURACY_INDEX ? 0 : GALILEO_NO_ACCURACY);
    }

    private long sent(long orbitTimeNanos, boolean gps) {
        double seconds = fields[7][0];
        if (Math.abs(seconds) <= 2 * GpsTime.seconds(WEEK)) {
            long sent = GpsTime.nearest(orbitTimeNanos, GpsTime.nanos(seconds), WEEK);
            if (Math.abs(sent - orbitTimeNanos) <= CREDIBLE_SENDING) {
                return sent;
            }
        }
        return gps ? orbitTimeNanos - GPS_SENT_BEFORE_TOE : orbitTimeNanos + GALILEO_SENT_AFTER_TOE;
    }
}
