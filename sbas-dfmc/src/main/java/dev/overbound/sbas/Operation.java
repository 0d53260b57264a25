package dev.overbound.sbas;

import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;

/** What an aircraft may fly on a protected position. Each operation includes those before it. */
// [impl->req~sbas.operations~1]
public strictfp enum Operation implements Status {
    NONE(64, Level.NONE, Double.NaN, Double.NaN),
    /** En route to non-precision approach: no vertical guidance. */
    NON_PRECISION(65, Level.NPA, 556, Double.POSITIVE_INFINITY),
    LPV(66, Level.LPV, 40, 50),
    LPV_200(67, Level.LPV_200, 40, 35),
    /** Its vertical limit is the default of {@link DfmcSettings#AUTOLAND_VAL_METRES}. */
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

    /** The horizontal alert limit. */
    public double halMetres() {
        return halMetres;
    }

    /** The usual vertical alert limit. {@link DfmcSettings#valMetres} has the one in force. */
    public double valMetres() {
        return valMetres;
    }
}
