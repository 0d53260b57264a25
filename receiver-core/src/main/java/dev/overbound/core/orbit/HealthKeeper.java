package dev.overbound.core.orbit;

import dev.overbound.core.measurement.Satellite;

/**
 * Brings a satellite's health warning to a receiver at once. A receiver learns of health only from an ephemeris, and a
 * satellite that has failed may send no whole ephemeris for hours. So the keeper holds each satellite's last one, and
 * gives it out again with the warning in its {@link Ephemeris#health}. It also holds the health of Galileo's E1, which
 * is ranged on but is reported only in I/NAV.
 *
 * <p>The page decoders do this by themselves. Share one keeper with them to add E1's health, and pass through
 * {@link #onEphemeris} any ephemeris that reaches the receiver by another way: a warning about a satellite of which
 * the keeper has seen none cannot be passed on. A keeper is not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~core.health-at-once~1]
public final class HealthKeeper {
    /** Above the six GPS health bits: the satellite offers no accuracy, or has raised its alert flag. */
    static final int GPS_NO_ACCURACY = 1 << 6;

    /** Above Galileo's nine: the satellite offers no accuracy, or sends dummy pages. */
    static final int GALILEO_NO_ACCURACY = 1 << 9;

    private static final int GPS_NO_ACCURACY_INDEX = 15;
    private static final int GALILEO_NO_ACCURACY_INDEX = 255;

    // As in RINEX, each Galileo signal has a validity bit and then two health bits: E1 first, then E5a.
    private static final int E1_BITS = 0b111;
    private static final int E5A_SHIFT = 3;

    private final Ephemeris[] last = new Ephemeris[Satellite.COUNT];
    private final int[] e1Words = new int[Satellite.COUNT];

    /** Creates a keeper that knows of no ephemeris and no warning, and takes all the memory that it will need. */
    public HealthKeeper() {
        for (int i = 0; i < last.length; i++) {
            last[i] = new Ephemeris();
        }
    }

    /** Returns the {@link Ephemeris#health} of a GPS satellite from the six health bits and the URA index of LNAV. */
    public static int gpsWord(int health, int uraIndex) {
        return health | (uraIndex == GPS_NO_ACCURACY_INDEX ? GPS_NO_ACCURACY : 0);
    }

    /**
     * Returns the {@link Ephemeris#health} of a Galileo satellite from three fields of F/NAV: E5a's signal health
     * status, its data validity status, and the SISA index.
     */
    public static int galileoWord(int signalHealth, int dataValidity, int sisaIndex) {
        return signalWord(signalHealth, dataValidity) << E5A_SHIFT
                | (sisaIndex == GALILEO_NO_ACCURACY_INDEX ? GALILEO_NO_ACCURACY : 0);
    }

    private static int signalWord(int signalHealth, int dataValidity) {
        return signalHealth << 1 | dataValidity;
    }

    /**
     * Keeps a copy of a whole ephemeris, after adding any standing E1 warning to its health. Call this before giving
     * the ephemeris to a receiver. Null, and an ephemeris of no known satellite, are ignored.
     */
    // [impl->req~core.e1-health~1]
    public void onEphemeris(Ephemeris ephemeris) {
        if (ephemeris != null && ephemeris.satellite != null && ephemeris.satellite != Satellite.UNKNOWN) {
            ephemeris.health |= e1Words[ephemeris.satellite.index()];
            last[ephemeris.satellite.index()].set(ephemeris);
        }
    }

    /**
     * Takes the health of a Galileo satellite's E1, from I/NAV word 5 or a message that repeats it. A warning stands,
     * and joins every later ephemeris, until a call with both fields 0 ends it.
     *
     * @param signalHealth the E1-B signal health status, from 0 to 3; any other value counts as a warning too
     * @param dataValidity the E1-B data validity status, 0 or 1; any other value counts as a warning too
     * @param ephemeris overwritten only when the result is true
     * @return true if {@code ephemeris} now holds the satellite's last issue, with a warning or with the end of one,
     *     and must be given to the receiver
     */
    // [impl->req~core.e1-health~1]
    public boolean onE1Health(int prn, int signalHealth, int dataValidity, Ephemeris ephemeris) {
        Satellite satellite = Satellite.galileo(prn);
        if (satellite == Satellite.UNKNOWN) {
            return false;
        }
        boolean inRange = (signalHealth >>> 2 | dataValidity >>> 1) == 0;
        int word = inRange ? signalWord(signalHealth, dataValidity) : E1_BITS;
        Ephemeris kept = last[satellite.index()];
        boolean warned = (kept.health & E1_BITS) != 0;
        e1Words[satellite.index()] = word;
        kept.health = kept.health & ~E1_BITS | word;
        return (warned || word != 0) && reissue(satellite, ephemeris);
    }

    /**
     * Takes the health word of a page that completes no ephemeris, and returns whether {@code ephemeris} now carries it.
     * Only a whole ephemeris ends such a warning.
     */
    boolean onWarning(Satellite satellite, int word, Ephemeris ephemeris) {
        last[satellite.index()].health |= word;
        return word != 0 && reissue(satellite, ephemeris);
    }

    private boolean reissue(Satellite satellite, Ephemeris ephemeris) {
        Ephemeris kept = last[satellite.index()];
        if (kept.satellite != satellite) {
            return false;
        }
        ephemeris.set(kept);
        return true;
    }
}
