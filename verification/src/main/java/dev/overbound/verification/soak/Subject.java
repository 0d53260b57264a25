package dev.overbound.verification.soak;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ReceiverPort;

/** The flight code that a {@link Probe} measures, used as firmware would use it. */
abstract class Subject implements FieldSink {
    /** Solutions, or ephemerides from raw pages. */
    long results;

    /** Those that offer a service, or are healthy. */
    long usable;

    /** Keeps the compiler from dropping the reading of the outputs. */
    double sum;

    abstract void make(Call call);

    final void read(Solution solution) {
        results++;
        usable += solution.offersService() ? 1 : 0;
        solution.writeTo(this);
        for (int i = 0; i < solution.satelliteCount(); i++) {
            solution.satellite(i).writeTo(this);
        }
    }

    @Override
    public final void number(Field field, double value) {
        sum += value;
    }

    @Override
    public final void whole(Field field, int value) {
        sum += value;
    }

    @Override
    public final void status(Field field, Status value) {
        sum += value.code();
    }

    /** A receiver of any service. */
    static class Service extends Subject {
        final ReceiverPort port;

        Service(Settings settings) {
            port = Profiles.newPort(settings);
        }

        @Override
        void make(Call call) {
            switch (call.kind) {
                case Call.EPHEMERIS -> port.onEphemeris(call.ephemeris);
                case Call.FRAME -> port.onFrame(call.prn, call.timeNanos, call.bytes);
                case Call.BLOCK -> port.onBlock(call.timeNanos, call.bytes, call.length);
                case Call.APPROACH -> port.onApproach(call.length == 0 ? null : call.bytes, call.prn);
                case Call.L1_FRAME -> port.onL1Frame(call.prn, call.timeNanos, call.bytes);
                case Call.IONOSPHERE -> port.onIonosphereUtc(call.ionosphere);
                case Call.ATTITUDE ->
                    port.onAttitude(
                            call.timeNanos, call.attitudeDegrees[0], call.attitudeDegrees[1], call.attitudeDegrees[2]);
                default -> read(port.solve(call.epoch));
            }
        }
    }
}
