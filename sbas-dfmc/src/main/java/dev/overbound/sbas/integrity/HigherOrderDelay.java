package dev.overbound.sbas.integrity;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.atmosphere.HigherOrderCorrection;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.ChannelBank;

/**
 * What the ionosphere leaves in an ionosphere-free range, estimated from the receiver's own two frequencies.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.higher-order~1]
public final strictfp class HigherOrderDelay {
    private static final int IONOSPHERE_FREE = 0;
    private static final int DIVERGENCE_FREE = 1;

    private final HigherOrderCorrection correction = new HigherOrderCorrection(FrequencyPair.L1_L5);
    private final Vector3 antenna = new Vector3();
    private final ChannelBank channels;
    private final EphemerisStore ephemerides;
    private final double receiverBiasMetres;

    /**
     * Reads the measured delay from two smoothers with one time constant.
     *
     * @param channels with an ionosphere-free smoother and then a divergence-free one
     * @param codeBiasMetres what the receiver adds to the L5 code, beyond what it adds to the L1 code
     */
    public HigherOrderDelay(ChannelBank channels, EphemerisStore ephemerides, double codeBiasMetres) {
        this.channels = channels;
        this.ephemerides = ephemerides;
        receiverBiasMetres = FrequencyPair.L1_L5.delayFromCodes(0, codeBiasMetres);
    }

    void moveTo(LocalFrame site) {
        antenna.set(site.origin());
    }

    /** Returns the measured range less the true one, or 0 for a predicted satellite that is not tracked. */
    double metres(DfmcRange range, long timeNanos) {
        Channel channel = channels.channel(range.satellite());
        if (channel == null) {
            return 0;
        }
        double delayMetres = channel.metres(DIVERGENCE_FREE)
                - channel.metres(IONOSPHERE_FREE)
                - receiverBiasMetres
                - satelliteBiasMetres(ephemerides.nearest(range.satellite(), timeNanos));
        return correction
                .estimate(antenna, range.lineOfSight(), range.elevationDegrees(), delayMetres)
                .codeErrorMetres();
    }

    /** Galileo's BGD is for this pair. GPS sends its bias between L1 C/A and L5 only in CNAV, which is not read. */
    private static double satelliteBiasMetres(Ephemeris ephemeris) {
        return ephemeris != null && ephemeris.satellite.constellation() == Constellation.GALILEO
                ? ephemeris.groupDelaySeconds * LIGHT_METRES_PER_SECOND
                : 0;
    }
}
