package dev.overbound.hil.ground;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The station's processing: measure, monitor, average, compare and bound. */
final class Station {
    private static final int GPS_SOURCES = 36;

    private final StationSatellite[] sources = new StationSatellite[GPS_SOURCES];
    private final ReferenceReceiver[] receivers;
    private final GroundSettings settings;
    private final Exclusions exclusions;
    private final Ephemerides ephemerides;
    private final Averaging averaging;
    private final ErrorBudget budget;
    private final BValueMonitor bValues;
    private final GradientMonitor gradients;
    private long sampleNanos;

    Station(Site site, GroundSettings settings, Consumer<Trip> listener) {
        this.settings = settings;
        receivers = new ReferenceReceiver[site.antennas().size()];
        exclusions = new Exclusions(settings, listener);
        ephemerides = new Ephemerides(settings, exclusions);
        averaging = new Averaging(receivers.length);
        budget = new ErrorBudget(settings, receivers.length);
        bValues = new BValueMonitor(settings, budget, exclusions);
        gradients = new GradientMonitor(settings, receivers.length, exclusions);
        for (int j = 0; j < receivers.length; j++) {
            receivers[j] = new ReferenceReceiver(j, site.antennas().get(j), settings, exclusions);
        }
        for (int i = 0; i < sources.length; i++) {
            sources[i] = new StationSatellite(Satellite.gps(i + 1), receivers.length);
        }
    }

    void onEphemeris(long timeNanos, Ephemeris ephemeris) {
        ephemerides.put(timeNanos, ephemeris);
    }

    /** Returns false for an epoch that is out of order. */
    boolean onEpoch(int receiver, Epoch epoch) {
        return receivers[receiver].take(epoch, sources);
    }

    /** Corrects the satellites above the mask from the last epoch of each receiver that reported, and returns them. */
    List<StationSatellite> correct(long timeNanos, double frameSeconds, boolean[] reported) {
        exclusions.advanceTo(timeNanos, sources);
        List<StationSatellite> inView = measure(timeNanos, reported);
        for (ReferenceReceiver receiver : receivers) {
            receiver.screen(inView);
        }
        if (settings.isOn(GroundSettings.GRADIENT_MONITOR)) {
            gradients.check(inView);
        }
        do {
            averaging.combine(inView);
        } while (bValues.excludeWorst(inView));
        bValues.checkSpread(inView, frameSeconds);
        budget.setSigmas(inView, averaging);
        return inView;
    }

    /** The shortest time since their last epochs, of the receivers in the last frame. */
    long sampleNanos() {
        return sampleNanos;
    }

    private List<StationSatellite> measure(long timeNanos, boolean[] reported) {
        for (StationSatellite source : sources) {
            ephemerides.choose(source, timeNanos);
            source.elevationDegrees = Double.NaN;
        }
        double sampleSeconds = 0;
        sampleNanos = Long.MAX_VALUE;
        for (int j = 0; j < receivers.length; j++) {
            receivers[j].measure(sources, reported[j]);
            sampleSeconds = reported[j] ? Math.max(sampleSeconds, receivers[j].intervalSeconds()) : sampleSeconds;
            sampleNanos = reported[j] ? Math.min(sampleNanos, receivers[j].sinceLastNanos()) : sampleNanos;
        }
        budget.advanceTo(timeNanos, sampleSeconds);

        double maskDegrees = settings.get(CommonSettings.ELEVATION_MASK_DEGREES);
        List<StationSatellite> inView = new ArrayList<>();
        for (StationSatellite source : sources) {
            if (source.elevationDegrees >= maskDegrees) {
                inView.add(source);
            }
        }
        return inView;
    }
}
