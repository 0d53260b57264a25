package dev.overbound.verification.front;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.PiercePoint;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.Wedge;
import dev.overbound.verification.airfield.Equipment;

/**
 * A front that is timed against one satellite's pierce point, and acts on every ray that it crosses.
 *
 * @param depthMetres how far that pierce point is behind the leading edge when the aircraft crosses the threshold
 */
record Front(Aim aim, Wedge.Shape shape, double depthMetres) {
    /** From 200 ft down to the threshold, where the touchdown limit applies. */
    static final long LANDING_NANOS = 13 * GpsTime.SECOND;

    /** A satellite on an approach. */
    record Aim(String name, CleanApproach tape, Satellite satellite) {
        Sighting atThreshold() {
            return tape.sighting(tape.thresholdNanos(), satellite);
        }

        double leverage() {
            return atThreshold().leverage();
        }

        /** Where the aircraft's ray pierces the shell as it crosses the threshold. */
        PiercePoint piercePoint() {
            return tape.ray(tape.thresholdNanos(), satellite).piercePoint();
        }

        /** The level ECEF direction at that point. */
        Vector3 heading(double degrees) {
            return Ray.toward(new LocalFrame().moveTo(piercePoint().position()), degrees, 0)
                    .direction();
        }

        /** How fast the pierce point moves that way. */
        double metresPerSecond(double degrees) {
            Vector3 before = tape.ray(tape.thresholdNanos() - GpsTime.SECOND, satellite)
                    .piercePoint()
                    .position();
            return heading(degrees)
                    .dot(new Vector3().set(piercePoint().position()).subtract(before));
        }
    }

    /**
     * The worst errors that a front leaves in a landing aircraft while its receiver still gives the service that it
     * was set to. They are 0 if it gives none.
     *
     * @param levelShare the vertical error over VPL
     * @param approachShare the same, anywhere on the approach
     * @param misleadingEpochs those anywhere on the approach with a vertical error above VPL
     */
    record Outcome(
            Front front,
            Equipment equipment,
            double verticalMetres,
            double rangeMetres,
            double levelShare,
            boolean served,
            double approachShare,
            int misleadingEpochs) {}

    Outcome fly(Equipment equipment) {
        return fly(equipment, equipment.station());
    }

    Outcome fly(Equipment equipment, GroundSettings station) {
        CleanApproach tape = aim.tape();
        Wedge wedge = wedge();
        Worst worst = new Worst();
        tape.play(station, equipment.receiver(), satellite -> wedge, (aircraft, solution) -> {
            if (!Equipment.isServing(solution)) {
                return;
            }
            Vector3 error = new Vector3().set(solution.position()).subtract(aircraft.truth());
            double vertical = Math.abs(tape.airfield().verticalMetres(error));
            worst.approachShare = Math.max(worst.approachShare, vertical / solution.vplMetres());
            worst.misleading += vertical > solution.vplMetres() ? 1 : 0;
            if (tape.thresholdNanos() - aircraft.timeNanos() <= LANDING_NANOS) {
                worst.served = true;
                worst.vertical = Math.max(worst.vertical, vertical);
                worst.share = Math.max(worst.share, vertical / solution.vplMetres());
                tape.rangeErrorsMetres(solution)
                        .values()
                        .forEach(metres -> worst.range = Math.max(worst.range, Math.abs(metres)));
            }
        });
        return new Outcome(
                this,
                equipment,
                worst.vertical,
                worst.range,
                worst.share,
                worst.served,
                worst.approachShare,
                worst.misleading);
    }

    private static final class Worst {
        double vertical;
        double range;
        double share;
        boolean served;
        double approachShare;
        int misleading;
    }

    private Wedge wedge() {
        PiercePoint pierced = aim.piercePoint();
        Vector3 edge =
                new Vector3().set(pierced.position()).addScaled(aim.heading(shape.directionDegrees()), depthMetres);
        return new Wedge(
                shape, new PiercePoint(edge, pierced.obliquity()), aim.tape().thresholdNanos());
    }
}
