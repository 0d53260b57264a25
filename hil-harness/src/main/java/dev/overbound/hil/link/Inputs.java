package dev.overbound.hil.link;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.codec.Broadcast;
import dev.overbound.hil.link.codec.CockpitCodec;
import dev.overbound.hil.link.codec.EphemerisCodec;
import dev.overbound.hil.link.codec.EpochCodec;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.IonosphereUtcCodec;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.hil.stream.Event;
import java.util.Set;
import java.util.TreeSet;

/** Writes the events of one run as the messages that its device knows. */
// [impl->req~link.later-inputs~1]
final class Inputs {
    private final EpochCodec epochs = new EpochCodec();
    private final Set<String> withheld = new TreeSet<>();
    private final Greeting greeting;

    Inputs(Greeting greeting) {
        this.greeting = greeting;
    }

    /**
     * Returns the type of the event's message, or null if the device has none and the run can go on without it.
     *
     * @throws LinkFailure if the device has none, and would give other results without it
     */
    MessageType typeOf(Event event) throws LinkFailure {
        if (event instanceof Event.Aircraft) {
            return MessageType.EPOCH;
        } else if (event instanceof Event.Navigation) {
            return forLaterServices(MessageType.RATED_EPHEMERIS, MessageType.EPHEMERIS);
        } else if (event instanceof Event.SbasFrame) {
            return MessageType.SBAS_FRAME;
        } else if (event instanceof Event.VdbBlock) {
            return MessageType.VDB_BLOCK;
        } else if (event instanceof Event.Approach) {
            boolean asBlock = greeting.service() == Hello.SBAS && !greeting.offers(MessageType.APPROACH);
            return asBlock ? MessageType.VDB_BLOCK : needed(MessageType.APPROACH);
        } else if (event instanceof Event.Attitude) {
            return ifOffered(MessageType.ATTITUDE);
        } else if (event instanceof Event.PowerCycle) {
            return needed(MessageType.RESTART);
        } else if (event instanceof Event.L1SbasFrame) {
            return forLaterServices(MessageType.L1_FRAME, null);
        } else if (event instanceof Event.Ionosphere) {
            return forLaterServices(MessageType.IONOSPHERE_UTC, null);
        }
        throw new IllegalArgumentException(
                "the link has no message for " + event.getClass().getSimpleName());
    }

    private MessageType needed(MessageType type) throws LinkFailure {
        if (!greeting.offers(type)) {
            throw new LinkFailure(
                    Verdict.INCOMPATIBLE,
                    "this run needs the message " + type + ", which the device lacks; " + greeting.releases());
        }
        return type;
    }

    /** For an input that the services of release 0.1.0 make no use of. */
    private MessageType forLaterServices(MessageType type, MessageType otherwise) throws LinkFailure {
        return Frozen.of(greeting.service()) == Frozen.NOTHING || greeting.offers(type) ? needed(type) : otherwise;
    }

    private MessageType ifOffered(MessageType type) {
        if (greeting.offers(type)) {
            return type;
        }
        withheld.add(type.name());
        return null;
    }

    /** The message has been started with the type that {@link #typeOf} gave. */
    void write(Event event, Message message) {
        if (event instanceof Event.Aircraft aircraft) {
            epochs.write(aircraft.epoch(), message);
        } else if (event instanceof Event.Navigation navigation) {
            EphemerisCodec.write(navigation.ephemeris(), message);
        } else if (event instanceof Event.Ionosphere ionosphere) {
            IonosphereUtcCodec.write(ionosphere.parameters(), message);
        } else if (event instanceof Event.AnySbasFrame sbas) {
            Broadcast.writeSbasFrame(sbas.timeNanos(), sbas.prn(), limited(sbas.frame()), message);
        } else if (event instanceof Event.VdbBlock vdb) {
            Broadcast.writeVdbBlock(vdb.timeNanos(), limited(vdb.block()), message);
        } else if (event instanceof Event.Approach approach) {
            writeApproach(approach, message);
        } else if (event instanceof Event.PowerCycle cycle) {
            CockpitCodec.writeRestart(cycle.warm(), message);
        } else if (event instanceof Event.Attitude turn) {
            CockpitCodec.writeAttitude(
                    turn.timeNanos(), turn.headingDegrees(), turn.pitchDegrees(), turn.rollDegrees(), message);
        }
    }

    private static void writeApproach(Event.Approach approach, Message message) {
        if (message.type() == MessageType.APPROACH) {
            CockpitCodec.writeApproach(approach.fasBlock(), approach.channel(), message);
        } else {
            byte[] block = approach.fasBlock() == null ? new byte[0] : approach.fasBlock();
            Broadcast.writeVdbBlock(approach.timeNanos(), limited(block), message);
        }
    }

    // [impl->req~link.frame-limit~1]
    private static byte[] limited(byte[] broadcast) {
        if (broadcast.length > Broadcast.MAX_BYTES) {
            throw new InputException("a frame or block of " + broadcast.length + " bytes is beyond the link's limit of "
                    + Broadcast.MAX_BYTES);
        }
        return broadcast;
    }

    void report(BenchResult result) {
        if (!withheld.isEmpty()) {
            result.put("inputs_not_sent", String.join(", ", withheld));
            result.say(
                    "Not sent", "the device lacks " + String.join(", ", withheld) + ", which the local receiver got");
        }
    }
}
