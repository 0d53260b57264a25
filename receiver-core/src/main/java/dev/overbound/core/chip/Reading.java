package dev.overbound.core.chip;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.measurement.FrequencyPair;

/** One signal of one satellite as a chip reported it, in any format. A code or carrier that is missing is NaN. */
final strictfp class Reading {
    static final int L1 = 0;
    static final int L5 = 1;
    static final int BANDS = 2;

    /** Stands for a signal that the receivers do not use. */
    static final int NO_BAND = -1;

    double codeMetres;
    double carrierMetres;
    double cn0DbHz;

    /** The carrier has been tracked without a break for at least this long. */
    int lockMillis;

    /** Whether the chip knows that the carrier is not half a cycle out. */
    boolean halfCycleResolved;

    /** Changes whenever the carrier's origin does: with the signal, the station, or a correction by half a cycle. */
    int carrierOrigin;

    /** Of two signals on one band, the one with the higher rank is used. */
    int rank;

    static double wavelengthMetres(int band) {
        return LIGHT_METRES_PER_SECOND / (band == L1 ? FrequencyPair.L1_HERTZ : FrequencyPair.L5_HERTZ);
    }

    void set(Reading other) {
        codeMetres = other.codeMetres;
        carrierMetres = other.carrierMetres;
        cn0DbHz = other.cn0DbHz;
        lockMillis = other.lockMillis;
        halfCycleResolved = other.halfCycleResolved;
        carrierOrigin = other.carrierOrigin;
        rank = other.rank;
    }

    /** Orders the readings of one band: a code counts most, then a carrier, then the rank. It is 0 with neither. */
    // [impl->req~chip.ranges~1]
    int worth() {
        int values = (Double.isNaN(codeMetres) ? 0 : 2) + (Double.isNaN(carrierMetres) ? 0 : 1);
        return values == 0 ? 0 : values << 8 | rank;
    }
}
