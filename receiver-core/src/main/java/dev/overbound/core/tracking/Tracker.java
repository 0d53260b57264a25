package dev.overbound.core.tracking;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Range;
import dev.overbound.core.solution.Workspace;

/**
 * The front of every receiver. It admits each epoch, screens and smooths it in its channels, holds the ephemerides,
 * and places satellites. A receiver makes its own unless it is given one. Several services can share one that
 * {@link #shared} made, so that a change of service loses no smoothing time.
 *
 * <p>The screening follows the {@link CommonSettings} that the tracker was made with, and not those of a service that
 * shares it. All memory is taken at construction. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~core.tracker~1]
public final strictfp class Tracker {
    /** The issue of data to name for a satellite that has no correction. No ephemeris has it. */
    public static final int NO_ISSUE = -1;

    /** One and a half places for each of 64 satellites in service, because corrections trail a new issue by minutes. */
    private static final int EPHEMERIDES = 96;

    private static final int GPS_EPHEMERIDES = 48;

    private final ChannelBank channels;
    private final EphemerisStore ephemerides;
    private final Workspace workspace;
    private final Orbit orbit = new Orbit();
    private final Placements placements;
    private final IonosphereUtc ionosphereUtc = new IonosphereUtc();
    private final SatelliteState sighted = new SatelliteState();
    private final Vector3 sight = new Vector3();
    private final boolean gpsOnly;

    private Tracker(ChannelBank channels, boolean gpsOnly) {
        this.channels = channels;
        placements = new Placements(orbit, channels.capacity());
        this.gpsOnly = gpsOnly;
        workspace = new Workspace(channels.capacity());
        ephemerides = new EphemerisStore(gpsOnly ? GPS_EPHEMERIDES : EPHEMERIDES);
    }

    /** Returns a tracker of GPS and Galileo for one service. The monitors watch the first smoother's inputs. */
    public static Tracker of(Settings settings, Smoother... smoothers) {
        return new Tracker(new ChannelBank(settings, smoothers), false);
    }

    /** Returns a tracker for one service that spends nothing on Galileo, nor on L5 unless a smoother needs it. */
    public static Tracker forGps(Settings settings, Smoother... smoothers) {
        return new Tracker(ChannelBank.forGps(settings, smoothers), true);
    }

    /**
     * Returns a tracker that any of the services can be built on. It smooths the ionosphere-free combination for 100 s,
     * and L1 for 100 s and for 30 s.
     */
    public static Tracker shared(Settings settings) {
        return new Tracker(ChannelBank.forEveryService(settings, false), false);
    }

    /**
     * Returns one that also smooths the divergence-free combination and L5 for 100 s, which DFMC needs with {@code
     * higher_order} and GBAS with {@code dual_frequency}.
     */
    public static Tracker sharedForEveryOption(Settings settings) {
        return new Tracker(ChannelBank.forEveryService(settings, true), false);
    }

    /** Copies an ephemeris. Returns false, and keeps nothing, if it is null, no possible orbit, or not tracked here. */
    public boolean onEphemeris(Ephemeris ephemeris) {
        placements.forget();
        boolean untracked = gpsOnly
                && ephemeris != null
                && ephemeris.satellite != null
                && ephemeris.satellite.constellation() != Constellation.GPS;
        return !untracked && ephemerides.put(ephemeris);
    }

    /** Copies each half of the parameters that is known. Returns false if they are null, undated, or all unknown. */
    public boolean onIonosphereUtc(IonosphereUtc parameters) {
        return ionosphereUtc.update(parameters);
    }

    /** Returns the latest ionosphere and UTC parameters, always in the same object. Read them only. */
    public IonosphereUtc ionosphereUtc() {
        return ionosphereUtc;
    }

    /**
     * Screens and smooths the next epoch. The fourth epoch in a row from the past is taken as a new start, so the caller
     * must expect time to go back.
     *
     * @return false if the epoch is null, or its time is not valid or not after the last; nothing of it is then kept
     *     but any loss of lock
     */
    public boolean admit(Epoch epoch) {
        return epoch != null && channels.update(epoch);
    }

    /** Returns the channels, for a service to read. */
    public ChannelBank channels() {
        return channels;
    }

    /** Returns the rows that its services' solvers share, with room for a range of each channel. */
    public Workspace workspace() {
        return workspace;
    }

    /** Returns the ephemerides, for a service to read. */
    public EphemerisStore ephemerides() {
        return ephemerides;
    }

    /**
     * Fills in a range's {@link Range#state()} from the ephemeris that a correction names. If that is missing or
     * unhealthy it rejects the range, which any other issue then still places in the sky.
     *
     * @param issue the issue of data that the correction was made for, or {@link #NO_ISSUE}
     * @param pseudorangeMetres dates the transmission
     * @return the ephemeris that was used, or null if the satellite has none
     */
    public Ephemeris place(Range range, int issue, long timeNanos, double pseudorangeMetres) {
        Ephemeris named = ephemerides.find(range.satellite(), issue, timeNanos);
        range.reject(ephemerides.status(range.satellite(), named, timeNanos));
        Ephemeris ephemeris = named != null ? named : ephemerides.nearest(range.satellite(), timeNanos);
        if (ephemeris != null) {
            placements.place(ephemeris, timeNanos, pseudorangeMetres, range.state());
        }
        return ephemeris;
    }

    /** Does the same for a range that takes no correction, from the ephemeris whose t_oe is nearest the time. */
    public Ephemeris place(Range range, long timeNanos, double pseudorangeMetres) {
        Ephemeris nearest = ephemerides.nearest(range.satellite(), timeNanos);
        return place(range, nearest == null ? NO_ISSUE : nearest.issueOfData, timeNanos, pseudorangeMetres);
    }

    /** Returns a satellite's distance in metres, for a prediction, or NaN if it has no ephemeris or has not risen. */
    public double visibleRangeMetres(Satellite satellite, long timeNanos, LocalFrame site) {
        Ephemeris ephemeris = ephemerides.nearest(satellite, timeNanos);
        if (ephemeris == null) {
            return Double.NaN;
        }
        orbit.stateAt(ephemeris, timeNanos, sighted);
        double metres = sighted.pathFrom(site.origin(), sight);
        return site.toLocal(sight).z() > 0 ? metres : Double.NaN;
    }

    /** Saves or restores the ephemerides, the ionosphere and UTC parameters, and the monitors' holds. */
    public void keep(SavedState state) {
        placements.forget();
        ephemerides.keep(state);
        ionosphereUtc.keep(state);
        channels.keep(state);
    }
}
