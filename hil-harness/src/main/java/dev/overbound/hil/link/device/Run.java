package dev.overbound.hil.link.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.link.codec.Broadcast;
import dev.overbound.hil.link.codec.EphemerisCodec;
import dev.overbound.hil.link.codec.EpochCodec;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.util.Arrays;

/** A new receiver with the settings that a bench sent, and the decoding of its inputs. */
final class Run {
    private final Hello hello = new Hello();
    private final EpochCodec epochs = new EpochCodec();
    private final Broadcast broadcast = new Broadcast();
    private final Ephemeris ephemeris = new Ephemeris();
    private final Event.Aircraft aircraft = new Event.Aircraft(new Epoch(), null);
    private final Outputs outputs = new Outputs();
    private final Target target;

    /** An input that ends the run. */
    static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        private final Refusal refusal;
        private final int settingIndex;

        Refused(Refusal refusal, int settingIndex, String message) {
            super(message);
            this.refusal = refusal;
            this.settingIndex = settingIndex;
        }

        Refusal refusal() {
            return refusal;
        }

        int settingIndex() {
            return settingIndex;
        }
    }

    // [impl->req~link.settings~1]
    Run(Message message) throws Refused {
        hello.read(message);
        ServiceProfile profile = Profiles.withLinkNumber(hello.service());
        if (profile == null) {
            throw new Refused(Refusal.SERVICE, 0, "no service has the number " + hello.service());
        }
        Settings settings = profile.defaults();
        for (int index = 0; hello.readSetting(message); index++) {
            String key = new String(hello.key(), 0, hello.keyLength(), US_ASCII);
            Setting setting = settings.find(key);
            if (setting == null || !setting.accepts(hello.value())) {
                throw new Refused(Refusal.SETTING, index, "cannot set " + key + " to " + hello.value());
            }
            settings = settings.with(setting, hello.value());
        }
        require(message.isReadExactly(), message);
        try {
            target = Target.of(settings);
        } catch (IllegalArgumentException conflict) {
            throw new Refused(Refusal.SERVICE, 0, conflict.getMessage());
        }
    }

    String service() {
        return Profiles.withLinkNumber(hello.service()).system();
    }

    /** Gives an input to the receiver. For an epoch it appends the solution to the reply. */
    void take(Message input, Message reply) throws Refused {
        switch (input.type()) {
            case EPOCH -> solve(input, reply);
            case EPHEMERIS -> {
                require(EphemerisCodec.read(input, ephemeris), input);
                // A receiver does not ask when an ephemeris arrived, so the link does not say.
                target.accept(new Event.Navigation(0, ephemeris));
            }
            case SBAS_FRAME, VDB_BLOCK -> {
                require(broadcast.read(input), input);
                byte[] bytes = Arrays.copyOf(broadcast.bytes(), broadcast.length());
                target.accept(
                        input.type() == MessageType.SBAS_FRAME
                                ? new Event.SbasFrame(broadcast.timeNanos(), broadcast.prn(), bytes)
                                : new Event.VdbBlock(broadcast.timeNanos(), bytes));
            }
            default -> require(input.type() == MessageType.SYNC && input.isReadExactly(), input);
        }
    }

    private void solve(Message input, Message reply) throws Refused {
        require(epochs.read(input, aircraft.epoch()), input);
        long startNanos = System.nanoTime();
        Solution solution = target.accept(aircraft);
        long solveNanos = System.nanoTime() - startNanos;
        require(outputs.take(solution), reply);
        outputs.write(solveNanos, hello.isDetailed(), reply);
    }

    private static void require(boolean wellFormed, Message message) throws Refused {
        if (!wellFormed) {
            throw new Refused(Refusal.MALFORMED, 0, "a message of type " + message.type() + " is malformed");
        }
    }
}
