package dev.overbound.sbas.internal;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;

/**
 * The shape of the covariance of one satellite's orbit and clock error, as a scaled upper-triangular factor E. L1
 * sends it in type 28, and DFMC within type 32.
 */
public strictfp class ClockOrbitCovariance {
    private byte scaleExponent;
    private short e11;
    private short e12;
    private short e13;
    private short e14;
    private short e22;
    private short e23;
    private short e24;
    private short e33;
    private short e34;
    private short e44;

    /** Reads the power of two that scales E, its diagonal, and the rest of it row by row. */
    public final void readFactor(byte[] frame, BitField exponent, BitField diagonal, BitField offDiagonal) {
        scaleExponent = (byte) exponent.value(frame);
        e11 = (short) diagonal.count(frame, 0);
        e22 = (short) diagonal.count(frame, 1);
        e33 = (short) diagonal.count(frame, 2);
        e44 = (short) diagonal.count(frame, 3);
        e12 = (short) offDiagonal.count(frame, 0);
        e13 = (short) offDiagonal.count(frame, 1);
        e14 = (short) offDiagonal.count(frame, 2);
        e23 = (short) offDiagonal.count(frame, 3);
        e24 = (short) offDiagonal.count(frame, 4);
        e34 = (short) offDiagonal.count(frame, 5);
    }

    /** Returns δ_DFRE or δ_UDRE along an ECEF unit vector from the user to the satellite, given C_covariance. */
    // [impl->req~sbas.delta-dfre~1]
    public final double factorAlong(Vector3 lineOfSight, double covarianceAllowance) {
        double y = lineOfSight.y();
        double z = lineOfSight.z();
        double first = e11 * lineOfSight.x() + e12 * y + e13 * z + e14;
        double second = e22 * y + e23 * z + e24;
        double third = e33 * z + e34;
        double length = Math.sqrt(first * first + second * second + third * third + e44 * e44);
        return Elementary.powerOfTwo(scaleExponent) * (length + covarianceAllowance);
    }

    /** Saves or restores the factor. */
    protected final void keepFactor(SavedState state) {
        scaleExponent = state.keep(scaleExponent);
        e11 = state.keep(e11);
        e12 = state.keep(e12);
        e13 = state.keep(e13);
        e14 = state.keep(e14);
        e22 = state.keep(e22);
        e23 = state.keep(e23);
        e24 = state.keep(e24);
        e33 = state.keep(e33);
        e34 = state.keep(e34);
        e44 = state.keep(e44);
    }
}
