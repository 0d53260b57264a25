package dev.overbound.hil.simulation.internal;

import static dev.overbound.hil.simulation.internal.Aeroplane.STEP_SECONDS;
import static dev.overbound.hil.simulation.internal.Aeroplane.limited;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.GlidePath;

/**
 * Flies legs one after another, each from where the last one ended, and keeps the path. A leg that cannot be flown
 * from there throws {@link Unflyable}, which says why. Heights are above the first runway's threshold.
 */
public final class Autopilot {
    /** The least speed in the air, in metres a second. */
    public static final double LEAST_FLYING_SPEED = 25;

    private static final long MOST_NANOS = GpsTime.DAY;
    private static final double MOST_LATITUDE_DEGREES = 89;
    private static final double STEERING_BANK_DEGREES = 25;

    // Aiming this far ahead, with this lag in heading, joins a line without overshoot.
    private static final double AIM_SECONDS = 16;
    private static final double HEADING_SECONDS = 4;

    private static final double HEIGHT_SECONDS = 2;
    private static final double SETTLED_METRES = 0.05;
    private static final double FLARE_METRES_PER_SECOND = 0.5;

    // An approach that ends further than this from its path is refused, and so is a landing from further off.
    private static final double MOST_ASIDE_METRES = 20;
    private static final double MOST_OFF_PATH_METRES = 5;
    private static final double MOST_LANDING_HEIGHT_METRES = 30;

    private final SampledPath path = new SampledPath();
    private final Aeroplane aeroplane;
    private final long startNanos;
    private final double datumMetres;
    private GlidePath runway;
    private boolean onGround;
    private double flyingSpeed;
    private double wantedSpeed;

    /** A leg that cannot be flown. The message goes on from the leg's name. */
    public static final class Unflyable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unflyable(String message) {
            super(message);
        }
    }

    /** Starts level on a runway's glide path at a distance before the threshold, or at rest on it if that is 0. */
    public Autopilot(GlidePath runway, double distanceMetres, double metresPerSecond, long startNanos) {
        this.runway = runway;
        this.startNanos = startNanos;
        datumMetres = thresholdHeightMetres();
        onGround = distanceMetres == 0;
        flyingSpeed = metresPerSecond;
        wantedSpeed = onGround ? 0 : metresPerSecond;
        Vector3 start = onGround ? runway.point(0, 0, 0) : runway.onPath(distanceMetres);
        Vector3 ahead = runway.point(1000, 0, 0).subtract(start);
        double heading =
                LocalFrame.azimuthDegrees(new LocalFrame().moveTo(start).toLocal(ahead));
        aeroplane = new Aeroplane(path, startNanos, start, heading, wantedSpeed);
    }

    public SampledPath path() {
        return path;
    }

    /** Sets the speed over the ground, which holds for later legs too. Only on the ground may it be slow. */
    public void speed(double metresPerSecond) {
        require(onGround || metresPerSecond >= LEAST_FLYING_SPEED, "cannot fly slower than 25 m/s");
        wantedSpeed = metresPerSecond;
        flyingSpeed = metresPerSecond >= LEAST_FLYING_SPEED ? metresPerSecond : flyingSpeed;
    }

    public void straightFor(double seconds) {
        double heading = aeroplane.headingDegrees();
        for (long i = Math.round(seconds / STEP_SECONDS); i > 0; i--) {
            step(bankOnto(heading), 0);
        }
    }

    public void straightOver(double metres) {
        require(wantedSpeed > 0, "starts at rest, and needs a speed");
        double heading = aeroplane.headingDegrees();
        for (double flown = 0; flown < metres; flown += aeroplane.metresPerSecond() * STEP_SECONDS) {
            step(bankOnto(heading), 0);
        }
    }

    /** Turns the shorter way. */
    public void turnTo(double headingDegrees, double bankDegrees) {
        turnBy(Math.IEEEremainder(headingDegrees - aeroplane.headingDegrees(), 360), bankDegrees);
    }

    /** Turns level, to the right if the angle is positive, and ends with the wings level. */
    public void turnBy(double degrees, double bankDegrees) {
        requireInAir();
        double heading = aeroplane.headingDegrees() + degrees;
        while (Math.abs(heading - aeroplane.headingDegrees()) > 0.01 || Math.abs(aeroplane.bankDegrees()) > 0.1) {
            double left = heading - aeroplane.headingDegrees();
            // From this bank, rolling level at half the usual rate uses up what is left of the turn.
            double rollingOut = Math.sqrt(Math.abs(left)
                    * Aeroplane.ROLL_DEGREES_PER_SECOND
                    * aeroplane.metresPerSecond()
                    / Aeroplane.GRAVITY);
            double most = Math.min(bankDegrees, rollingOut);
            step(limited(aeroplane.bankFor(left), -most, most), 0);
        }
    }

    /** Climbs straight ahead and levels off. On the ground, it first takes off. */
    public void climb(double heightMetres, double metresPerSecond) {
        requireBelow(heightMetres);
        takeOff();
        changeHeight(heightMetres, metresPerSecond, false);
    }

    public void descend(double heightMetres, double metresPerSecond) {
        requireInAir();
        require(
                heightMetres < height(),
                "starts at " + metres(height()) + ", and cannot descend to " + metres(heightMetres));
        changeHeight(heightMetres, metresPerSecond, false);
    }

    /** Climbs along the centre line of the last approach, and levels off. */
    public void goAround(double heightMetres, double metresPerSecond) {
        requireBelow(heightMetres);
        require(Math.abs(onAxes().y()) <= MOST_ASIDE_METRES, "must follow an approach, on the runway's centre line");
        takeOff();
        changeHeight(heightMetres, metresPerSecond, true);
    }

    /** Joins a runway's course and glide path, and follows them down to a height above its threshold. */
    public void approach(GlidePath chosen, double endHeightMetres) {
        requireInAir();
        runway = chosen;
        require(isBefore(endHeightMetres), "starts beyond its end; fly further from the runway first");
        while (isBefore(endHeightMetres)) {
            double metresPerSecond = aeroplane.metresPerSecond();
            double sink = pathAbove(-metresPerSecond) - pathAbove(0);
            double below =
                    thresholdHeightMetres() + pathAbove(0) - aeroplane.place().heightMetres();
            // It waits level for a path that is above it, and dives at twice the path's rate for one below.
            step(bankOntoCentreLine(), limited(below / HEIGHT_SECONDS - sink, -2 * sink, 0));
        }
        double aside = Math.abs(onAxes().y());
        double off = Math.abs(aboveRunway() - pathAbove(0));
        require(
                aside <= MOST_ASIDE_METRES && off <= MOST_OFF_PATH_METRES,
                "ends " + metres(aside) + " off the course and " + metres(off)
                        + " off the glide path; start it further out, or nearer the path's height");
    }

    /** Flares, touches down, and brakes on the centre line to a speed. */
    public void rollOut(double metresPerSecond) {
        require(
                aboveRunway() <= MOST_LANDING_HEIGHT_METRES && Math.abs(onAxes().y()) <= MOST_ASIDE_METRES,
                "must follow an approach that ends at most 30 m above the runway");
        while (!onGround && aboveRunway() > SETTLED_METRES) {
            double sink = Math.max(FLARE_METRES_PER_SECOND, -aeroplane.climbMetresPerSecond());
            step(bankOntoCentreLine(), climbToward(-aboveRunway(), sink));
        }
        onGround = true;
        speed(metresPerSecond);
        while (Math.abs(aeroplane.metresPerSecond() - metresPerSecond) > 0) {
            step(0, 0);
        }
    }

    private boolean isBefore(double endHeightMetres) {
        return onAxes().x() < 0 && pathAbove(0) > endHeightMetres;
    }

    private void takeOff() {
        if (onGround) {
            wantedSpeed = flyingSpeed;
            while (aeroplane.metresPerSecond() < flyingSpeed) {
                step(0, 0);
            }
            onGround = false;
        }
    }

    private void changeHeight(double heightMetres, double metresPerSecond, boolean onCentreLine) {
        double heading = aeroplane.headingDegrees();
        while (Math.abs(heightMetres - height()) > SETTLED_METRES || Math.abs(aeroplane.climbMetresPerSecond()) > 0.1) {
            step(
                    onCentreLine ? bankOntoCentreLine() : bankOnto(heading),
                    climbToward(heightMetres - height(), metresPerSecond));
        }
    }

    /** No faster than can be stopped in the height that is left, at half the usual acceleration. */
    private static double climbToward(double riseMetres, double metresPerSecond) {
        double most = Math.min(
                metresPerSecond, Math.sqrt(Math.abs(riseMetres) * Aeroplane.VERTICAL_METRES_PER_SECOND_SQUARED));
        return limited(riseMetres, -most, most);
    }

    private double bankOntoCentreLine() {
        Vector3 at = onAxes();
        // From far to one side, this is an intercept at 45 degrees.
        double ahead = Math.max(AIM_SECONDS * aeroplane.metresPerSecond(), Math.abs(at.y()));
        return bankOnto(aeroplane.bearingDegrees(runway.point(at.x() + ahead, 0, at.z())));
    }

    private double bankOnto(double headingDegrees) {
        double turn = Math.IEEEremainder(headingDegrees - aeroplane.headingDegrees(), 360);
        return limited(aeroplane.bankFor(turn / HEADING_SECONDS), -STEERING_BANK_DEGREES, STEERING_BANK_DEGREES);
    }

    private void step(double bankDegrees, double climbMetresPerSecond) {
        require(aeroplane.timeNanos() - startNanos < MOST_NANOS, "makes the flight longer than 24 hours");
        require(
                Math.abs(aeroplane.place().latitudeDegrees()) < MOST_LATITUDE_DEGREES,
                "comes within 1 degree of a pole");
        aeroplane.step(wantedSpeed, onGround ? 0 : bankDegrees, climbMetresPerSecond);
    }

    /** The glide path's height above the threshold, so many metres ahead of the aeroplane. */
    private double pathAbove(double aheadMetres) {
        return heightOf(runway.onPath(-onAxes().x() - aheadMetres)) - thresholdHeightMetres();
    }

    private Vector3 onAxes() {
        return runway.onRunwayAxes(aeroplane.place().origin());
    }

    private double height() {
        return aeroplane.place().heightMetres() - datumMetres;
    }

    private double aboveRunway() {
        return aeroplane.place().heightMetres() - thresholdHeightMetres();
    }

    private double thresholdHeightMetres() {
        return heightOf(runway.point(0, 0, 0));
    }

    private static double heightOf(Vector3 ecefMetres) {
        return new LocalFrame().moveTo(ecefMetres).heightMetres();
    }

    private void requireBelow(double heightMetres) {
        require(
                heightMetres > height(),
                "starts at " + metres(height()) + ", and cannot climb to " + metres(heightMetres));
    }

    private void requireInAir() {
        require(!onGround, "starts on the ground; take off with a climb first");
    }

    private static String metres(double value) {
        return Math.round(value) + " m";
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new Unflyable(fault);
        }
    }
}
