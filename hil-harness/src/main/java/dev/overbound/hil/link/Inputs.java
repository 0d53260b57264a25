package dev.overbound.hil.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.codec.Broadcast;
import dev.overbound.hil.link.codec.EphemerisCodec;
import dev.overbound.hil.link.codec.EpochCodec;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.stream.Event;

/** Writes the events of one run as payloads. Reference receivers' epochs stay on the ground, and have no message. */
final class Inputs {
    private final EpochCodec epochs = new EpochCodec();

    static void writeHello(Settings settings, boolean detailed, Message message) {
        Hello.write(Profiles.of(settings).linkNumber(), detailed, message);
        for (Setting setting : settings.all()) {
            Hello.writeSetting(setting.key().getBytes(US_ASCII), settings.get(setting), message);
        }
    }

    static MessageType typeOf(Event event) {
        if (event instanceof Event.Aircraft) {
            return MessageType.EPOCH;
        }
        if (event instanceof Event.Navigation) {
            return MessageType.EPHEMERIS;
        }
        return event instanceof Event.SbasFrame ? MessageType.SBAS_FRAME : MessageType.VDB_BLOCK;
    }

    void write(Event event, Message message) {
        if (event instanceof Event.Aircraft aircraft) {
            epochs.write(aircraft.epoch(), message);
        } else if (event instanceof Event.Navigation navigation) {
            EphemerisCodec.write(navigation.ephemeris(), message);
        } else if (event instanceof Event.SbasFrame sbas) {
            Broadcast.writeSbasFrame(sbas.timeNanos(), sbas.prn(), limited(sbas.frame()), message);
        } else if (event instanceof Event.VdbBlock vdb) {
            Broadcast.writeVdbBlock(vdb.timeNanos(), limited(vdb.block()), message);
        } else if (event instanceof Event.Approach approach) {
            Broadcast.writeVdbBlock(approach.timeNanos(), limited(approach.fasBlock()), message);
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
}
