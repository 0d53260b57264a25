package dev.overbound.hil.link.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.firmware.FirmwareReceiver;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.codec.Broadcast;
import dev.overbound.hil.link.codec.CockpitCodec;
import dev.overbound.hil.link.codec.EphemerisCodec;
import dev.overbound.hil.link.codec.EpochCodec;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.IonosphereUtcCodec;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.hil.link.internal.Offer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;

/** A new receiver with the settings that a bench sent, and the decoding of its inputs. */
final class Run {
    /** The inputs that {@link #take} knows beyond those of release 0.1.0. */
    static final List<String> LATER_INPUTS =
            Collections.unmodifiableList(EnumSet.range(MessageType.APPROACH, MessageType.RATED_EPHEMERIS).stream()
                    .map(MessageType::name)
                    .collect(Collectors.toList()));

    private static final int FRAME_BYTES = 32;

    private final Hello hello = new Hello();
    private final EpochCodec epochs = new EpochCodec();
    private final Broadcast broadcast = new Broadcast();
    private final CockpitCodec cockpit = new CockpitCodec();
    private final Ephemeris ephemeris = new Ephemeris();
    private final IonosphereUtc ionosphereUtc = new IonosphereUtc();
    private final Epoch epoch = new Epoch();
    private final byte[] wholeFrame = new byte[FRAME_BYTES];
    private final Frozen frozen;
    private final Solution blank;
    private final FirmwareReceiver receiver;
    private Outputs outputs;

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
    Run(Message message, Firmware firmware) throws Refused {
        hello.read(message);
        frozen = Frozen.of(hello.service());
        Settings settings = firmware.defaults(hello.service());
        if (settings == null) {
            throw new Refused(Refusal.SERVICE, 0, "no service has the number " + hello.service());
        }
        for (int index = 0; hello.readSetting(message); index++) {
            settings = changed(settings, index);
        }
        require(message.isReadExactly(), message);
        try {
            blank = firmware.blankSolution(settings);
            outputs = new Outputs(new FieldSelection(blank, frozen, FieldNames.NONE));
            receiver = firmware.start(settings);
        } catch (IllegalArgumentException conflict) {
            throw new Refused(Refusal.SERVICE, 0, conflict.getMessage());
        }
    }

    /** A value in the setting's range can still be one that the service refuses, as a PRN of 50 is. */
    private Settings changed(Settings settings, int index) throws Refused {
        String key = new String(hello.key(), 0, hello.keyLength(), US_ASCII);
        Setting setting = settings.find(key);
        if (setting == null) {
            throw new Refused(Refusal.SETTING, index, "no setting has the key " + InputException.quote(key));
        }
        try {
            return settings.with(setting, hello.value());
        } catch (IllegalArgumentException refused) {
            throw new Refused(Refusal.SETTING, index, refused.getMessage());
        }
    }

    int service() {
        return hello.service();
    }

    FieldNames laterFields() {
        return FieldNames.of(blank).without(frozen.fields());
    }

    /** Gives an input to the receiver. For an epoch it appends the solution to the reply. */
    void take(Message input, Message reply) throws Refused {
        MessageType type = input.type();
        if (type == MessageType.EPOCH) {
            solve(input, reply);
        } else if (type == MessageType.EPHEMERIS || type == MessageType.RATED_EPHEMERIS) {
            require(EphemerisCodec.read(input, ephemeris), input);
            receiver.onEphemeris(ephemeris);
        } else if (type == MessageType.IONOSPHERE_UTC) {
            require(IonosphereUtcCodec.read(input, ionosphereUtc), input);
            receiver.onIonosphereUtc(ionosphereUtc);
        } else if (type == MessageType.SBAS_FRAME) {
            require(broadcast.read(input), input);
            receiver.onFrame(broadcast.prn(), broadcast.timeNanos(), frame());
        } else if (type == MessageType.L1_FRAME) {
            require(broadcast.read(input), input);
            receiver.onL1Frame(broadcast.prn(), broadcast.timeNanos(), frame());
        } else if (type == MessageType.VDB_BLOCK) {
            require(broadcast.read(input), input);
            receiver.onBlock(broadcast.timeNanos(), broadcast.bytes(), broadcast.length());
        } else if (type == MessageType.APPROACH) {
            require(cockpit.readApproach(input), input);
            receiver.onApproach(cockpit.fasBlock(), cockpit.channel());
        } else if (type == MessageType.ATTITUDE) {
            require(cockpit.readAttitude(input), input);
            receiver.onAttitude(
                    cockpit.timeNanos(), cockpit.headingDegrees(), cockpit.pitchDegrees(), cockpit.rollDegrees());
        } else if (type == MessageType.RESTART) {
            require(cockpit.readRestart(input), input);
            receiver.restart(cockpit.isWarm());
        } else if (type == MessageType.FIELDS) {
            selectFields(input);
        } else {
            require(type == MessageType.SYNC && input.isReadExactly(), input);
        }
    }

    /** A receiver tells a cut frame by the length of its array, so only such a frame needs a new one. */
    private byte[] frame() {
        byte[] frame = broadcast.length() == FRAME_BYTES ? wholeFrame : new byte[broadcast.length()];
        System.arraycopy(broadcast.bytes(), 0, frame, 0, frame.length);
        return frame;
    }

    // [impl->req~link.later-fields~1]
    private void selectFields(Message input) throws Refused {
        byte[] text = new byte[Message.MAX_BYTES];
        FieldNames wanted = Offer.parse(text, input.getRest(text)).fields();
        FieldNames offered = laterFields();
        require(
                wanted.without(offered).isEmpty()
                        && wanted.solutionCount() <= offered.solutionCount()
                        && wanted.satelliteCount() <= offered.satelliteCount(),
                input);
        outputs = new Outputs(new FieldSelection(blank, frozen, wanted));
    }

    private void solve(Message input, Message reply) throws Refused {
        require(epochs.read(input, epoch), input);
        long startNanos = System.nanoTime();
        Solution solution = receiver.solve(epoch);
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
