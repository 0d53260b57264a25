package dev.overbound.core.approach;

/**
 * Where the aircraft is against its approach path. A deviation that must not be used is flagged, which makes it NaN.
 * The object is mutable: {@link Guidance} fills it, and a receiver flags what its protection levels do not cover.
 */
public final strictfp class Deviations {
    private double distanceMetres;
    private double heightMetres;
    private boolean inServiceVolume;
    private double lateralMetres;
    private double lateralFullScales;
    private double lateralDdm;
    private double verticalMetres;
    private double verticalFullScales;
    private double verticalDdm;

    /** Creates deviations in which everything is unknown. */
    public Deviations() {
        clear();
    }

    /** Flags both deviations, and makes the distance and the height NaN. */
    // [impl->req~approach.validity~1]
    public void clear() {
        setPlace(Double.NaN, Double.NaN, false);
        flagLateral();
        flagVertical();
    }

    /**
     * Copies every value of another.
     *
     * @since 0.2.0
     */
    public void set(Deviations other) {
        setPlace(other.distanceMetres, other.heightMetres, other.inServiceVolume);
        setLateral(other.lateralMetres, other.lateralFullScales, other.lateralDdm);
        setVertical(other.verticalMetres, other.verticalFullScales, other.verticalDdm);
    }

    /** Flags the lateral deviation, which makes it NaN in all three of its units. */
    public void flagLateral() {
        setLateral(Double.NaN, Double.NaN, Double.NaN);
    }

    /** Flags the vertical deviation, which makes it NaN in all three of its units. */
    public void flagVertical() {
        setVertical(Double.NaN, Double.NaN, Double.NaN);
    }

    void setPlace(double distance, double height, boolean inVolume) {
        distanceMetres = distance;
        heightMetres = height;
        inServiceVolume = inVolume;
    }

    void setLateral(double metres, double fullScales, double ddm) {
        lateralMetres = metres;
        lateralFullScales = fullScales;
        lateralDdm = ddm;
    }

    void setVertical(double metres, double fullScales, double ddm) {
        verticalMetres = metres;
        verticalFullScales = fullScales;
        verticalDdm = ddm;
    }

    /**
     * Returns the distance still to fly along the course to the threshold, which is negative beyond it. It is NaN if
     * the aircraft's place on an approach is not known.
     */
    public double distanceMetres() {
        return distanceMetres;
    }

    /**
     * Returns the height above the level plane through the threshold, or NaN if the aircraft's place on an approach is
     * not known.
     */
    public double heightMetres() {
        return heightMetres;
    }

    /**
     * Returns whether the aircraft is in the airspace that the service has to cover. Deviations are given outside it
     * too.
     */
    public boolean isInServiceVolume() {
        return inServiceVolume;
    }

    /** Returns whether the lateral deviation is given, and not flagged. */
    public boolean isLateralValid() {
        return !Double.isNaN(lateralDdm);
    }

    /** Returns how far the aircraft is left of the course, which is negative to the right, or NaN if it is flagged. */
    public double lateralMetres() {
        return lateralMetres;
    }

    /**
     * Returns the angle by which the aircraft is left of the course, where 1 is full-scale deflection, or NaN if it is
     * flagged.
     */
    public double lateralFullScales() {
        return lateralFullScales;
    }

    /**
     * Returns the lateral deviation as a localizer's difference in depth of modulation, or NaN if it is flagged. It is
     * not limited to full scale. By default a positive value means fly right.
     */
    public double lateralDdm() {
        return lateralDdm;
    }

    /** Returns whether the vertical deviation is given, and not flagged. */
    public boolean isVerticalValid() {
        return !Double.isNaN(verticalDdm);
    }

    /** Returns how far the aircraft is above the glide cone, which is negative below it, or NaN if it is flagged. */
    public double verticalMetres() {
        return verticalMetres;
    }

    /**
     * Returns the angle by which the aircraft is above the glide cone, where 1 is full-scale deflection, or NaN if it
     * is flagged.
     */
    public double verticalFullScales() {
        return verticalFullScales;
    }

    /**
     * Returns the vertical deviation as a glide slope's difference in depth of modulation, or NaN if it is flagged. It
     * is not limited to full scale. By default a positive value means fly down.
     */
    public double verticalDdm() {
        return verticalDdm;
    }
}
