package dev.overbound.core.measurement;

/** One satellite's signals in one {@link Epoch}, which owns and reuses this object. */
public final class Measurement {
    private final Signal l1 = new Signal();
    private final Signal l5 = new Signal();
    private Satellite satellite = Satellite.UNKNOWN;
    private boolean repeated;

    Measurement() {}

    Measurement start(Satellite measured) {
        satellite = measured;
        repeated = false;
        l1.clear();
        l5.clear();
        return this;
    }

    void markRepeated() {
        repeated = true;
    }

    /**
     * Sets the GPS L1 C/A or Galileo E1 signal as {@link Signal#set(double, double, double, boolean)} does, and returns
     * this measurement.
     */
    public Measurement l1(double codeMetres, double carrierMetres, double cn0DbHz, boolean locked) {
        l1.set(codeMetres, carrierMetres, cn0DbHz, locked);
        return this;
    }

    /**
     * Sets the GPS L5 or Galileo E5a signal as {@link Signal#set(double, double, double, boolean)} does, and returns
     * this measurement.
     */
    public Measurement l5(double codeMetres, double carrierMetres, double cn0DbHz, boolean locked) {
        l5.set(codeMetres, carrierMetres, cn0DbHz, locked);
        return this;
    }

    /** Returns the satellite that was measured. */
    public Satellite satellite() {
        return satellite;
    }

    /** Returns the GPS L1 C/A or Galileo E1 signal. Its code and carrier are NaN until they are set. */
    public Signal l1() {
        return l1;
    }

    /** Returns the GPS L5 or Galileo E5a signal. Its code and carrier are NaN until they are set. */
    public Signal l5() {
        return l5;
    }

    /** Returns whether the satellite was added to the epoch more than once, so that its values cannot be trusted. */
    public boolean isRepeated() {
        return repeated;
    }
}
