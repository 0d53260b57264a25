package dev.overbound.core.output;

import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Precision;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/**
 * Writes a fix as NMEA 0183 sentences, with the fields of version 4.10. The layouts come from receivers' manuals; the
 * standard itself was not read.
 *
 * <p>Protection levels are rounded up. With no service the sentences hold no position, and in test mode they hold one;
 * in both cases every flag says that it is not valid. Once built, an encoder neither allocates nor throws. It is not
 * thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~output.nmea~1]
public final strictfp class NmeaEncoder {
    /** The room that one fix's sentences may need: eight, of at most 82 characters each. */
    public static final int MOST_BYTES = 8 * 82;

    private static final long TIME_STEP_NANOS = GpsTime.SECOND / 100;

    /** GGA counts no more satellites than this, and a GSA has fields for no more. */
    private static final int MOST_LISTED = 12;

    private static final int GPS_SYSTEM = 1;
    private static final int GALILEO_SYSTEM = 3;
    private static final int GPS_L1_SIGNAL = 1;
    private static final int GALILEO_E1_SIGNAL = 7;

    private final boolean[] chosen = new boolean[NmeaSentence.values().length];
    private final NmeaText text = new NmeaText();
    private final UtcTime time = new UtcTime();
    private OutputFix fix;
    private boolean usesGps;
    private boolean usesGalileo;

    /**
     * Creates an encoder of these sentences, or of all of them if none is named. All of them take about 480 bytes,
     * which is a full second at 4,800 baud.
     */
    public NmeaEncoder(NmeaSentence... sentences) {
        for (NmeaSentence sentence : sentences.length == 0 ? NmeaSentence.values() : sentences) {
            chosen[sentence.ordinal()] = true;
        }
    }

    /**
     * Writes the sentences as ASCII from the start of the array, each ended by CR LF.
     *
     * @return how many bytes were written; 0 if an argument is null or the array is shorter than {@link #MOST_BYTES}
     */
    public int write(OutputFix newFix, byte[] bytes) {
        if (newFix == null || bytes == null || bytes.length < MOST_BYTES) {
            return 0;
        }
        fix = newFix;
        fix.time(TIME_STEP_NANOS, time);
        usesGps = nextUsed(Constellation.GPS, 0) >= 0;
        usesGalileo = nextUsed(Constellation.GALILEO, 0) >= 0;
        text.start(bytes);
        writeRmc();
        writeGga();
        writeGns();
        if (usesGps || !usesGalileo) {
            writeGsa(Constellation.GPS);
        }
        if (usesGalileo) {
            writeGsa(Constellation.GALILEO);
        }
        writeGst();
        writeGbs();
        writeGfa();
        return text.length();
    }

    private void writeRmc() {
        if (!open(NmeaSentence.RMC)) {
            return;
        }
        writeTime().letter(fix.isValid() ? 'A' : 'V');
        double trackTenths = Elementary.nearestWhole(10 * fix.trackDegrees());
        writePosition()
                .number(fix.groundKnots(), 4, 2)
                .number((trackTenths < 0 ? trackTenths + 3600 : trackTenths) / 10, 3, 1);
        if (time.known) {
            text.whole(time.day, 2).digits(time.month, 2).digits(time.yearOfCentury, 2);
        } else {
            text.empty();
        }
        text.empty().empty().letter(mode(true)).letter(status()).close();
    }

    private void writeGga() {
        if (!open(NmeaSentence.GGA)) {
            return;
        }
        writeTime();
        int quality = !fix.isValid() ? 0 : isDifferential() ? 2 : 1;
        writePosition().whole(quality, 1).whole(Math.min(fix.satellitesUsed(), MOST_LISTED), 2);
        text.number(fix.precision().hdop(), 2, 2);
        text.number(fix.heightMetres() - separationMetres(), 5, 2).letter('M');
        text.number(separationMetres(), 4, 1).letter('M').empty().empty().close();
    }

    private void writeGns() {
        if (!open(NmeaSentence.GNS)) {
            return;
        }
        writeTime();
        // GPS, GLONASS, Galileo and BeiDou.
        writePosition().letter(mode(usesGps)).put('N').put(mode(usesGalileo)).put('N');
        text.whole(fix.satellitesUsed(), 2).number(fix.precision().hdop(), 2, 2);
        text.number(fix.heightMetres() - separationMetres(), 5, 2).number(separationMetres(), 4, 1);
        text.empty().empty().letter(status()).close();
    }

    private void writeGsa(Constellation system) {
        if (!open(NmeaSentence.GSA)) {
            return;
        }
        text.letter('A').whole(fix.isValid() ? 3 : 1, 1);
        int index = nextUsed(system, 0);
        for (int field = 0; field < MOST_LISTED; field++) {
            if (index < 0) {
                text.empty();
            } else {
                text.whole(fix.solution().satellite(index).satellite().prn(), 2);
                index = nextUsed(system, index + 1);
            }
        }
        Precision precision = fix.precision();
        text.number(precision.pdop(), 2, 2).number(precision.hdop(), 2, 2).number(precision.vdop(), 2, 2);
        text.whole(system == Constellation.GPS ? GPS_SYSTEM : GALILEO_SYSTEM, 1).close();
    }

    private void writeGst() {
        if (open(NmeaSentence.GST)) {
            writeTime().bound(fix.precision().rangeSigmaMetres(), 4, 2);
            writeEllipse();
            writeSigmas().close();
        }
    }

    /** The solver gives neither the chance of missing a fault nor the size of one that it has left out. */
    private void writeGbs() {
        if (!open(NmeaSentence.GBS)) {
            return;
        }
        writeTime();
        writeSigmas();
        Satellite failed = excluded();
        if (failed == Satellite.UNKNOWN) {
            text.empty().empty().empty().empty().empty().empty().close();
            return;
        }
        boolean gps = failed.constellation() == Constellation.GPS;
        text.whole(failed.prn(), 2).empty().empty().empty().whole(gps ? GPS_SYSTEM : GALILEO_SYSTEM, 1);
        text.whole(gps ? GPS_L1_SIGNAL : GALILEO_E1_SIGNAL, 1).close();
    }

    private void writeGfa() {
        if (!open(NmeaSentence.GFA)) {
            return;
        }
        writeTime().bound(fix.hplMetres(), 5, 2).bound(fix.vplMetres(), 5, 2);
        writeEllipse().bound(fix.precision().upSigmaMetres(), 4, 2).empty();
        // The receiver's own integrity, SBAS's and Galileo's. C stands for one that is not at hand.
        if (!fix.isValid()) {
            text.letter(status()).put('V').put('V');
        } else if (fix.isSbas()) {
            text.letter('C').put('S').put('C');
        } else {
            text.letter('S').put('C').put('C');
        }
        text.close();
    }

    private boolean open(NmeaSentence sentence) {
        if (chosen[sentence.ordinal()]) {
            text.open(usesGps == usesGalileo ? 'N' : usesGps ? 'P' : 'A', sentence);
        }
        return chosen[sentence.ordinal()];
    }

    private NmeaText writeTime() {
        if (!time.known) {
            return text.empty();
        }
        text.whole(time.hour, 2).digits(time.minute, 2).digits(time.second, 2);
        return text.put('.').digits(time.nanos / TIME_STEP_NANOS, 2);
    }

    private NmeaText writePosition() {
        return text.angle(fix.latitudeDegrees(), 2, 'N', 'S').angle(fix.longitudeDegrees(), 3, 'E', 'W');
    }

    private NmeaText writeEllipse() {
        Precision precision = fix.precision();
        text.bound(precision.majorSigmaMetres(), 4, 2).bound(precision.minorSigmaMetres(), 4, 2);
        return text.number(precision.majorAxisDegrees(), 3, 1);
    }

    private NmeaText writeSigmas() {
        Precision precision = fix.precision();
        text.bound(precision.northSigmaMetres(), 4, 2).bound(precision.eastSigmaMetres(), 4, 2);
        return text.bound(precision.upSigmaMetres(), 4, 2);
    }

    /** It is rounded as it is written, so that the two heights add up to the one above the ellipsoid. */
    private double separationMetres() {
        if (!fix.isOffered()) {
            return Double.NaN;
        }
        return Double.isNaN(fix.geoidHeightMetres()) ? 0 : Elementary.nearestWhole(10 * fix.geoidHeightMetres()) / 10;
    }

    private boolean isDifferential() {
        return fix.isSbas() || fix.solution().source() == PositionSource.GBAS;
    }

    /** None, autonomous or differential. */
    // [impl->req~output.validity~1]
    private char mode(boolean used) {
        return !used || !fix.isValid() ? 'N' : isDifferential() ? 'D' : 'A';
    }

    /** Safe, unsafe or not valid. */
    private char status() {
        return fix.isValid() ? 'S' : fix.isFaulted() ? 'U' : 'V';
    }

    /** The index of the first report from this one on that is of a used satellite of the system, or -1. */
    private int nextUsed(Constellation system, int from) {
        for (int i = from; fix.isOffered() && i < fix.solution().satelliteCount(); i++) {
            SatelliteReport report = fix.solution().satellite(i);
            if (report.status() == SatelliteStatus.USED && report.satellite().constellation() == system) {
                return i;
            }
        }
        return -1;
    }

    private Satellite excluded() {
        for (int i = 0; i < fix.satellitesInView(); i++) {
            SatelliteReport report = fix.solution().satellite(i);
            if (report.status() == SatelliteStatus.EXCLUDED || report.status() == AutonomousStatus.EXCLUDED) {
                return report.satellite();
            }
        }
        return Satellite.UNKNOWN;
    }
}
