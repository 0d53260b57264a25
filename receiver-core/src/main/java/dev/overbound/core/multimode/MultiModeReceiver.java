package dev.overbound.core.multimode;

import dev.overbound.core.Receiver;
import dev.overbound.core.Service;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.Require;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;

/**
 * One receiver over several services. They share a tracker, which screens and smooths for all of them from power-on, so
 * a change of service costs no time. Each epoch gives the best level on offer, from one service whole.
 *
 * <pre>{@code
 * MultiModeSettings settings = MultiModeSettings.defaults();
 * Tracker tracker = Tracker.shared(settings);
 * DfmcReceiver dfmc = new DfmcReceiver(DfmcSettings.approach(), tracker);
 * AutonomousReceiver autonomous = new AutonomousReceiver(AutonomousSettings.defaults(), tracker);
 * MultiModeReceiver receiver = new MultiModeReceiver(settings, tracker, dfmc, autonomous);
 * MultiModeSolution solution = receiver.newSolution();
 * }</pre>
 *
 * <p>Give SBAS frames and VDB blocks straight to their own service, and everything else to this receiver. After
 * construction nothing allocates or throws, {@link #newSolution()} aside. Not thread-safe.
 *
 * @since 0.2.0
 */
public final strictfp class MultiModeReceiver implements Receiver<MultiModeSolution> {
    private final Tracker tracker;
    private final Candidate<?>[] candidates;
    private final ServiceChoice choice;
    private final WarmStart warmStart;
    private boolean started;

    /**
     * Makes a receiver over these services, in any order. It starts with no approach selected.
     *
     * @throws IllegalArgumentException if there is no service, two have the same source, or one has another tracker
     */
    public MultiModeReceiver(MultiModeSettings settings, Tracker tracker, Service<?>... services) {
        Require.that(services.length > 0, "a multi-mode receiver needs at least one service");
        this.tracker = tracker;
        candidates = new Candidate<?>[services.length];
        for (Service<?> service : services) {
            Require.that(service.tracker() == tracker, "every service must be built on the receiver's own tracker");
            int rank = 0;
            for (Service<?> other : services) {
                rank += other.source().ordinal() < service.source().ordinal() ? 1 : 0;
            }
            Require.that(candidates[rank] == null, "a multi-mode receiver takes one service of each kind");
            candidates[rank] = new Candidate<>(service, settings.isOn(MultiModeSettings.TEST_MODE));
        }
        choice = new ServiceChoice(candidates, settings.get(MultiModeSettings.RETURN_SECONDS));
        warmStart = new WarmStart(tracker, candidates);
        clearApproach();
        Preload.multiMode();
    }

    /** Returns a new solution with the fields of this receiver's services. It allocates, so call it before flight. */
    public MultiModeSolution newSolution() {
        return new MultiModeSolution(candidates, tracker.channels().capacity());
    }

    @Override
    public boolean onEphemeris(Ephemeris ephemeris) {
        // The tracker holds one copy, but GBAS must hear of it too, to check it against the station's CRC.
        boolean taken = false;
        for (Candidate<?> candidate : candidates) {
            taken |= candidate.service().onEphemeris(ephemeris);
        }
        return taken;
    }

    @Override
    public boolean onIonosphereUtc(IonosphereUtc parameters) {
        return tracker.onIonosphereUtc(parameters);
    }

    /** Returns the ionosphere and UTC parameters that were last heard or restored. Read them only. */
    public IonosphereUtc ionosphereUtc() {
        return tracker.ionosphereUtc();
    }

    @Override
    public boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        boolean taken = false;
        for (Candidate<?> candidate : candidates) {
            taken |= candidate.service().onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
        }
        return taken;
    }

    /**
     * Selects the approach of a 40-byte SBAS FAS block, in place of any other. Either SBAS service may guide it.
     *
     * @return false, with no approach left selected, if the block is null or not sound, or there is no SBAS service
     */
    // [impl->req~multimode.approach~1]
    public boolean onApproach(byte[] fasBlock) {
        choice.setGbasTuned(false);
        boolean selected = false;
        for (Candidate<?> candidate : candidates) {
            selected |= candidate.service().onApproach(fasBlock);
        }
        return selected;
    }

    /**
     * Selects the GBAS approach with this channel number, in place of any other. GBAS is used only while one is tuned,
     * and no other service guides it. The radio's frequency is the caller's to set.
     *
     * @return false, with no approach left selected, if it is no channel number, or there is no GBAS service
     */
    // [impl->req~multimode.approach~1]
    public boolean tune(int channel) {
        clearApproach();
        boolean tuned = candidates[0].source() == PositionSource.GBAS
                && candidates[0].service().tune(channel);
        choice.setGbasTuned(tuned);
        return tuned;
    }

    /** Leaves no approach selected. The deviations are flagged from the next epoch on, and the position goes on. */
    public void clearApproach() {
        onApproach(null);
    }

    @Override
    public void solve(Epoch epoch, MultiModeSolution solution) {
        if (solution == null) {
            return;
        }
        if (tracker.admit(epoch)) {
            started = true;
            answer(epoch.timeNanos(), epoch, choice.choose(epoch), solution);
        } else {
            solution.refuse(epoch == null ? GpsTime.NEVER : epoch.timeNanos(), epoch, Reason.TIME_OUT_OF_ORDER);
        }
    }

    /**
     * Gives the best level that the data so far would give a receiver at rest at this ECEF position, had it tracked and
     * smoothed every satellite in view. GBAS takes no part.
     */
    public void predict(long timeNanos, Vector3 ecefMetres, MultiModeSolution solution) {
        if (solution == null) {
            return;
        }
        if (GpsTime.isValid(timeNanos)) {
            answer(timeNanos, null, choice.predict(timeNanos, ecefMetres), solution);
        } else {
            solution.refuse(timeNanos, null, Reason.TIME_OUT_OF_ORDER);
        }
    }

    /** Returns how many bytes {@link #save} writes. It depends only on how the receiver was built. */
    public int savedLength() {
        return warmStart.length();
    }

    /**
     * Writes what a warm start needs: the ephemerides, the ionosphere and UTC parameters, the SBAS data, and which
     * satellites are held out. The selected approach and the filters are not among it.
     *
     * @return the number of bytes written, or 0 if the array is null or shorter than {@link #savedLength()}
     */
    public int save(byte[] into) {
        return warmStart.save(into) ? warmStart.length() : 0;
    }

    /**
     * Takes what a receiver of the same build saved. Call it before giving this one anything else. All of the data keeps
     * its age, so it times out just as if the power had stayed on and nothing had been heard.
     *
     * @return false, with nothing changed, if the bytes are damaged or of another build, or an epoch has been solved
     */
    public boolean restore(byte[] from, int length) {
        return !started && warmStart.restore(from, length);
    }

    private void answer(long timeNanos, Epoch epoch, Candidate<?> chosen, MultiModeSolution solution) {
        Candidate<?> shown = chosen != null ? chosen : choice.fallBack();
        Status reason = choice.reason(shown, timeNanos);
        if (shown == null) {
            solution.refuse(timeNanos, epoch, reason);
        } else {
            solution.take(shown, epoch, reason);
        }
    }
}
