package dev.overbound.core.smoothing.internal;

/** What the other satellites' carriers say of one carrier's change in one epoch. A plain record, filled again for each. */
public final class CarrierCheck {
    /** Whether it slipped, or may have. */
    public boolean slipped;

    /** By how much its change exceeds what the others imply; NaN if it was not measured apart from them. */
    public double jumpMetres;

    /** The least slip that would have been found; NaN or infinite if none would. */
    public double detectableMetres;

    /** Whether it and one other, slipping together, would explain a slip that has been laid on a third. */
    public boolean distrusted;
}
