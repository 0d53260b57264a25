package dev.overbound.verification.uire;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ReceiverPort;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.DfmcSettings;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The flight code's VPL with the published σ_UIRE and with a wider one, over a simulated day with an emulated SBAS. */
record VplCost(List<Sky> skies) {
    private static final List<Integer> LATITUDES = List.of(0, 20, 40, 60, 80);

    /** Any day will do: the nominal constellations repeat. */
    private static final long START_NANOS = GpsTime.of(2300, 0);

    private static final int HOURS = 24;

    /** The two VPLs at one place and time. */
    record Sky(double publishedMetres, double wideMetres) {
        double riseMetres() {
            return wideMetres - publishedMetres;
        }

        double riseShare() {
            return riseMetres() / publishedMetres;
        }
    }

    static VplCost of(DfmcSettings wide) {
        DfmcSettings published = wide.with(DfmcSettings.WIDE_UIRE, 0);
        List<Sky> skies = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            long timeNanos = START_NANOS + hour * 3600 * GpsTime.SECOND;
            ReceiverPort first = Profiles.newPort(published);
            ReceiverPort second = Profiles.newPort(wide);
            broadcast(timeNanos, List.of(Target.around(first), Target.around(second)));
            for (int latitude : LATITUDES) {
                Vector3 place = place(latitude);
                skies.add(new Sky(
                        first.predict(timeNanos, place).vplMetres(),
                        second.predict(timeNanos, place).vplMetres()));
            }
        }
        return new VplCost(skies);
    }

    /** Gives the receivers the ephemerides and the frames that lead up to a time. */
    private static void broadcast(long timeNanos, List<Target> receivers) {
        Simulation simulation =
                new Simulation(timeNanos, 1).aircraft(Trajectory.atRest(place(0)), ReceiverModel.PERFECT);
        try (EventSource events = new SbasEmulator(simulation.events(), simulation.space()::errorOf)) {
            for (Event event = events.next(); !(event instanceof Event.Aircraft); event = events.next()) {
                for (Target receiver : receivers) {
                    receiver.accept(event);
                }
            }
        }
    }

    private static Vector3 place(int latitudeDegrees) {
        return new LocalFrame().moveTo(latitudeDegrees, 0, 0).origin();
    }

    DoubleSummaryStatistics spread(ToDoubleFunction<Sky> value) {
        return skies.stream().mapToDouble(value).summaryStatistics();
    }
}
