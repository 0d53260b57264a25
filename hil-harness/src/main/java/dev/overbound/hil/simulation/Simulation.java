package dev.overbound.hil.simulation;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets up a simulated run. Each call of {@link #events()} plays it from the start, with the same bits:
 *
 * <pre>{@code
 * EventSource events = new Simulation(startNanos, 600)
 *         .interval(0.1)
 *         .ionosphere(Ionosphere.smooth(5).plus(Ionosphere.gradients(4, seed)))
 *         .reference(station, ReceiverModel.GROUND)
 *         .aircraft(Trajectory.atRest(place), ReceiverModel.AIRBORNE)
 *         .events();
 * }</pre>
 */
public final class Simulation {
    private final long startNanos;
    private final long endNanos;
    private final List<Carried> references = new ArrayList<>();
    private Carried aircraft;
    private double intervalSeconds = 1;
    private long seed = 1;
    private Sky sky = Sky.nominal();
    private Ionosphere ionosphere = Ionosphere.smooth(5);
    private FrequencyPair pair = FrequencyPair.L1_L5;
    private double satelliteErrorMetres;
    private double troposphereErrorMetres;
    private int aircraftNumber;

    private record Carried(Trajectory trajectory, ReceiverModel model) {}

    /** Epochs run from the start up to, but not including, the end. */
    public Simulation(long startNanos, double durationSeconds) {
        this.startNanos = startNanos;
        endNanos = startNanos + GpsTime.nanos(durationSeconds);
    }

    /** Between epochs; 1 s unless set. */
    public Simulation interval(double seconds) {
        if (!(seconds >= 0.001)) {
            throw new IllegalArgumentException("the interval must be 1 ms or more, not " + seconds + " s");
        }
        intervalSeconds = seconds;
        return this;
    }

    public Simulation seed(long newSeed) {
        seed = newSeed;
        return this;
    }

    /** {@link Sky#nominal()} unless set. */
    public Simulation sky(Sky newSky) {
        sky = newSky;
        return this;
    }

    /** Smooth, with a peak of 5 m, unless set. */
    public Simulation ionosphere(Ionosphere newIonosphere) {
        ionosphere = newIonosphere;
        return this;
    }

    /** L1 and L5 unless set. The second frequency goes where a measurement has its L5. */
    public Simulation frequencies(FrequencyPair newPair) {
        pair = newPair;
        return this;
    }

    /** The σ of the broadcast orbits on each axis, and of the broadcast clocks; 0 unless set. */
    public Simulation satelliteErrors(double sigmaMetres) {
        satelliteErrorMetres = sigmaMetres;
        return this;
    }

    /** The σ of the one offset by which the zenith troposphere differs from the standard model; 0 unless set. */
    public Simulation troposphereError(double sigmaMetres) {
        troposphereErrorMetres = sigmaMetres;
        return this;
    }

    /** Adds a reference receiver. They count from 0, and a network may have any number. */
    public Simulation reference(Vector3 antennaEcefMetres, ReceiverModel model) {
        references.add(new Carried(Trajectory.atRest(antennaEcefMetres), model));
        return this;
    }

    /** Without one, there are no aircraft events. */
    public Simulation aircraft(Trajectory trajectory, ReceiverModel model) {
        aircraft = new Carried(trajectory, model);
        return this;
    }

    /**
     * Gives the aircraft other noise and another clock for each number, in a world that is otherwise the same. The
     * default is 0.
     *
     * @since 0.2.0
     */
    public Simulation aircraftNumber(int number) {
        aircraftNumber = number;
        return this;
    }

    /** The true satellites behind {@link #events()}. */
    public Space space() {
        return new Space(sky.issues(startNanos, endNanos), satelliteErrorMetres, new Draws(seed).fork(-1));
    }

    /** Ephemerides, reference epochs and aircraft epochs, in that order at equal times. */
    public EventSource events() {
        Draws draws = new Draws(seed);
        double zenithError = troposphereErrorMetres * draws.fork(-2).gaussian();
        Observer.Medium medium = new Observer.Medium(pair, ionosphere, GpsTime.dayOfYear(startNanos), zenithError);
        List<Observer> ground = new ArrayList<>();
        for (Carried reference : references) {
            ground.add(observer(reference, medium, draws.fork(ground.size())));
        }
        Observer airborne = aircraft == null
                ? null
                : observer(
                        aircraft,
                        medium,
                        aircraftNumber == 0 ? draws.fork(-3) : draws.fork(-3).fork(aircraftNumber));
        Space space = space();
        return EventSource.merge(List.of(
                EventSource.of(space.broadcasts(startNanos, endNanos - 1)),
                new EpochSource(
                        space.all(), ground, airborne, new EpochSource.Span(startNanos, endNanos, intervalSeconds))));
    }

    /**
     * Returns the ionosphere and UTC parameters that GPS sends at a time in this world. They are not among {@link
     * #events()}; an {@link dev.overbound.hil.stream.IonosphereFeed} puts them there.
     *
     * @since 0.2.0
     */
    public IonosphereUtc ionosphereUtc(long timeNanos) {
        Carried user = aircraft != null || references.isEmpty() ? aircraft : references.get(0);
        double overheadMetres = 0;
        if (user != null) {
            LocalFrame place = new LocalFrame().moveTo(user.trajectory().positionAt(startNanos));
            overheadMetres = ionosphere.slantDelayMetres(startNanos, Ray.toward(place, 0, 90));
        }
        return BroadcastIonosphere.of(overheadMetres, timeNanos);
    }

    private Observer observer(Carried carried, Observer.Medium medium, Draws draws) {
        return new Observer(carried.trajectory(), carried.model(), medium, intervalSeconds, draws);
    }
}
