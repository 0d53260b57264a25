package dev.overbound.sbas;

import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;

/** What an aircraft may fly on a protected position. Each operation includes those before it. */
// [impl->req~sbas.operations~1]
public strictfp enum Operation implements Status {
    /** Nothing may be flown. */
    NONE(64, Level.NONE, Double.NaN, Double.NaN),
    /** En route flight to a non-precision approach may be flown, with no vertical guidance. */
    NON_PRECISION(65, Level.NPA, 556, Double.POSITIVE_INFINITY),
    /** An approach with vertical guidance may be flown. */
    LPV(66, Level.LPV, 40, 50),
    /** An approach with vertical guidance may be flown down to 200 ft. */
    LPV_200(67, Level.LPV_200, 40, 35),
    /**
     * A category I automatic landing may be flown. Its vertical limit is the default of {@link
     * SbasSettings#AUTOLAND_VAL_METRES}.
     */
    CAT_I_AUTOLAND(68, Level.CAT_I_AUTOLAND, 40, 10);

    private final int code;
    private final Level level;
    private final double halMetres;
    private final double valMetres;

    Operation(int code, Level level, double halMetres, double valMetres) {
        this.code = code;
        this.level = level;
        this.halMetres = halMetres;
        this.valMetres = valMetres;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return level.label();
    }

    Level level() {
        return level;
    }

    /** Returns the horizontal alert limit, which is NaN for {@link #NONE}. */
    public double halMetres() {
        return halMetres;
    }

    /**
     * Returns the usual vertical alert limit: NaN for {@link #NONE}, and infinite for {@link #NON_PRECISION}. {@link
     * SbasSettings#valMetres} has the one in force.
     */
    public double valMetres() {
        return valMetres;
    }
}
