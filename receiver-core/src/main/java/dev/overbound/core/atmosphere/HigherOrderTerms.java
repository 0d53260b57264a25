package dev.overbound.core.atmosphere;

/**
 * What the ionosphere leaves in an ionosphere-free combination: the four terms of Hoque and Jakowski (2008, equations 8
 * to 11), in metres, and what they add to the code and to the carrier. The object is mutable.
 */
// [impl->req~core.higher-order-terms~1]
public final strictfp class HigherOrderTerms {
    private double secondOrderMetres;
    private double thirdOrderMetres;
    private double excessPathMetres;
    private double excessContentMetres;

    /** Sets the four terms, each in metres, and returns this object. */
    public HigherOrderTerms set(double secondOrder, double thirdOrder, double excessPath, double excessContent) {
        secondOrderMetres = secondOrder;
        thirdOrderMetres = thirdOrder;
        excessPathMetres = excessPath;
        excessContentMetres = excessContent;
        return this;
    }

    /**
     * Returns the second-order term, Δs₂. It is negative when the magnetic field points towards the satellite; no other
     * term can be.
     */
    public double secondOrderMetres() {
        return secondOrderMetres;
    }

    /** Returns the third-order term, Δs₃. */
    public double thirdOrderMetres() {
        return thirdOrderMetres;
    }

    /** Returns Δs_length, which arises because the two bent rays are longer than the line of sight. */
    public double excessPathMetres() {
        return excessPathMetres;
    }

    /** Returns Δs_TEC, which arises because the two bent rays cross different electron contents. */
    public double excessContentMetres() {
        return excessContentMetres;
    }

    /** Returns the ionosphere-free code minus the true range (equation 6). */
    public double codeErrorMetres() {
        return -(excessContentMetres + 2 * secondOrderMetres + 3 * thirdOrderMetres + excessPathMetres);
    }

    /** Returns the ionosphere-free carrier minus the true range (equation 7). */
    public double carrierErrorMetres() {
        return excessContentMetres + secondOrderMetres + thirdOrderMetres - excessPathMetres;
    }
}
