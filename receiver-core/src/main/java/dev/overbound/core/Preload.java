package dev.overbound.core;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.atmosphere.Troposphere;
import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.bits.Crc32q;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.internal.UserErrors;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.LnavWords;
import dev.overbound.core.solution.Range;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/**
 * A JVM allocates when it loads a class, and it loads a class at its first use. So a receiver's constructor calls this,
 * to use once each class of the core that has only static members, or that it does not construct itself.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~flight.no-allocation~1]
public final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    public static double core() {
        byte[] bytes = new byte[LnavWords.BYTES];
        LnavWords.pack(new Ephemeris(), bytes);
        System.arraycopy(bytes, 0, bytes, 1, 1);
        return Shell.obliquity(1)
                + Troposphere.zenithDelayMetres(0, 0, GpsTime.dayOfYear(0))
                + ElevationCurve.AIRFRAME_MULTIPATH.sigmaMetres(0)
                + new LocalFrame().latitudeDegrees()
                + new Epoch().size()
                + Bits.MSB_FIRST.unsigned(bytes, 0, 1)
                + Crc24q.of(bytes, 1)
                + Crc32q.of(bytes, 0, 1)
                + SatelliteStatus.USED.ordinal()
                + Reason.NONE.ordinal()
                + Level.NONE.ordinal()
                + new Range().noiseFactor(1)
                + PositionSource.NONE.ordinal()
                + UserErrors.dualMultipathMetres(0)
                + Integer.bitCount(bytes[0])
                + Long.bitCount(bytes[1])
                + Float.floatToIntBits(bytes[2]);
    }
}
