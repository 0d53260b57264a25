package dev.overbound.core.measurement;

/** A GPS or Galileo satellite. There is one instance of each, so {@code ==} compares them. */
public final class Satellite {
    /** The highest satellite number in either constellation. The SBAS mask has this many slots for each. */
    public static final int MAX_PRN = 37;

    /** The number of satellites that can be named, which is the size of a table indexed by {@link #index()}. */
    public static final int COUNT = Constellation.COUNT * MAX_PRN;

    /** The satellite that stands for any number out of range. Its measurements and ephemerides are refused. */
    public static final Satellite UNKNOWN = new Satellite(Constellation.GPS, 0, -1);

    private static final Satellite[] ALL = new Satellite[COUNT];

    static {
        for (int i = 0; i < COUNT; i++) {
            ALL[i] = new Satellite(i < MAX_PRN ? Constellation.GPS : Constellation.GALILEO, i % MAX_PRN + 1, i);
        }
    }

    private final Constellation constellation;
    private final int prn;
    private final int index;
    private final String name;

    private Satellite(Constellation constellation, int prn, int index) {
        this.constellation = constellation;
        this.prn = prn;
        this.index = index;
        name = new String(new char[] {constellation.letter(), (char) ('0' + prn / 10), (char) ('0' + prn % 10)});
    }

    /** Returns the GPS satellite with this PRN, or {@link #UNKNOWN} if the PRN is not from 1 to 37. */
    public static Satellite gps(int prn) {
        return of(Constellation.GPS, prn);
    }

    /** Returns the Galileo satellite with this SVID, or {@link #UNKNOWN} if the SVID is not from 1 to 37. */
    public static Satellite galileo(int prn) {
        return of(Constellation.GALILEO, prn);
    }

    /** Returns a constellation's satellite with this number, or {@link #UNKNOWN} if the number is not from 1 to 37. */
    public static Satellite of(Constellation constellation, int prn) {
        return prn >= 1 && prn <= MAX_PRN ? ALL[constellation.ordinal() * MAX_PRN + prn - 1] : UNKNOWN;
    }

    /** Returns the satellite with this {@link #index()}, or {@link #UNKNOWN} if the index is out of range. */
    // [impl->req~core.satellites~1]
    public static Satellite atIndex(int index) {
        return index >= 0 && index < COUNT ? ALL[index] : UNKNOWN;
    }

    /** Returns the constellation that this satellite belongs to. */
    public Constellation constellation() {
        return constellation;
    }

    /** Returns the GPS PRN or the Galileo SVID, from 1 to 37, or 0 for {@link #UNKNOWN}. */
    public int prn() {
        return prn;
    }

    /**
     * Returns this satellite's place in a table of all satellites, from 0 to {@link #COUNT} - 1, or -1 for
     * {@link #UNKNOWN}.
     */
    public int index() {
        return index;
    }

    /** Returns the name that RINEX gives this satellite, such as {@code G07}. It does not allocate. */
    @Override
    public String toString() {
        return name;
    }
}
