package dev.overbound.hil.service.internal;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * All that the harness and the verification know of one service: its names, its receiver, what it must be fed, and how
 * its solutions are judged. A new service writes one, and adds it to {@link Profiles}.
 *
 * <p>A profile has no static state that names flight code, because the soak must see a receiver load its own classes.
 */
public abstract class ServiceProfile {
    private final String name;
    private final String title;
    private final int linkNumber;
    private final Signals signals;
    private final Set<Feed> feeds = EnumSet.noneOf(Feed.class);

    ServiceProfile(String name, String title, int linkNumber, Signals signals, Feed... feeds) {
        this.name = name;
        this.title = title;
        this.linkNumber = linkNumber;
        this.signals = signals;
        Collections.addAll(this.feeds, feeds);
    }

    /** Returns the name that {@code --service} and a scenario give. */
    public final String name() {
        return name;
    }

    /** Returns the name that release 0.1.0 knew the service by, which is still taken; or else {@link #name()}. */
    public String formerName() {
        return name;
    }

    /** Returns what a report calls the receiver. */
    public final String title() {
        return title;
    }

    /** Returns what a message calls the system, where the service type does not matter. */
    public String system() {
        return title;
    }

    /** Returns the service's number in a HELLO. Profiles that differ only in their settings share one. */
    public final int linkNumber() {
        return linkNumber;
    }

    public abstract Settings defaults();

    /** Returns whether these settings build this service's receiver. Only one profile says so. */
    public abstract boolean isFor(Settings settings);

    /** Builds a receiver from settings that the profile {@link #isFor}. */
    public abstract ReceiverPort newPort(Settings settings);

    /** Returns a solution that has the receiver's fields, and no values. */
    public abstract Solution blankSolution();

    /** Returns whether the port can {@link ReceiverPort#predict}. */
    public boolean predicts() {
        return false;
    }

    /** Returns whether the receiver is given GPS's ionosphere and UTC parameters. */
    public boolean takesIonosphere() {
        return false;
    }

    public final Signals signals() {
        return signals;
    }

    public final boolean takes(Feed feed) {
        return feeds.contains(feed);
    }

    /** Returns whether the receiver takes SBAS frames of either band, and with them an SBAS approach. */
    public final boolean takesFrames() {
        return takes(Feed.L1_FRAMES) || takes(Feed.L5_FRAMES);
    }

    /** Returns whether the receiver gives deviations from an approach, which needs corrections of some kind. */
    public final boolean guides() {
        return !feeds.isEmpty();
    }

    /** Returns whether the receiver chooses among services. It then uses GBAS only once an approach is tuned. */
    public boolean choosesSource() {
        return false;
    }

    /** Returns whether there is no service at all without a feed. */
    public final boolean needsFeed() {
        return guides() && !choosesSource();
    }

    /** Returns every level above none that the receiver can give, with any settings, from the least to the best. */
    public abstract List<Level> levels();

    /** Returns the levels whose availability a run reports, from the least to the best. */
    public List<Level> reportedLevels() {
        return levels();
    }

    /** Returns the service that a run is shown against, if this is its best level. Only a multi-mode one has parts. */
    public ServiceProfile partThatGives(Level best) {
        return this;
    }

    /** Returns the level whose availability is a report's headline. */
    public abstract Level aim();

    /** Returns the horizontal alert limit of the {@link #aim()}, or NaN if it has no fixed one. */
    public double aimHalMetres() {
        return Double.NaN;
    }

    /** Returns the vertical alert limit of the {@link #aim()}, or NaN if it has no fixed one. */
    public double aimValMetres() {
        return Double.NaN;
    }

    /** Returns the axes of a solution that is bounded along a runway, and null for any other. */
    public RunwayAxes runwayAxes(Solution solution) {
        return null;
    }

    /** Returns the packed name of the ground station behind a solution, or 0 if there is none. */
    public int stationId(Solution solution) {
        return 0;
    }

    /** Returns how many reference receivers are behind a solution, or 0 if there is no ground station. */
    public int referenceReceivers(Solution solution) {
        return 0;
    }

    /** Returns the columns of {@code epochs.csv} that follow the common ones, in an order that never changes. */
    public List<String> epochColumns() {
        return Collections.emptyList();
    }

    /** Returns the columns of {@code satellites.csv} that follow the common ones, in an order that never changes. */
    public List<String> satelliteColumns() {
        return Collections.emptyList();
    }

    /** Returns what a user can do when one of the service's own reasons stops a whole run, or null. */
    public String remedy(Status reason, Settings settings) {
        return null;
    }

    /** Returns whether one of the service's own statuses leaves satellites out of a good run too. */
    public boolean isUsual(Status satelliteStatus) {
        return false;
    }
}
