package dev.overbound.hil.fault;

import dev.overbound.core.bits.BitField;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.function.Consumer;

/** SBAS frames and VDB blocks that are lost, or arrive with one wrong bit. */
final class BadMessages implements Effect {
    static final int ANY = -1;
    static final Parameter<Double> SHARE =
            Parameter.number("share", "0..1", 0, 1).orElse(1.0);
    static final Parameter<Integer> TYPE = Parameter.whole("type", 0, 255).orElse(ANY);
    static final Parameter<Integer> PRN =
            Parameter.whole("prn", Frame.FIRST_PRN, Frame.LAST_PRN).orElse(ANY);

    private static final int BLOCK_TYPE_BYTE = 4;

    private final ActiveFault active;
    private final boolean corrupt;
    private final double share;
    private final int type;
    private final int prn;
    private final Draws draws;

    private BadMessages(ActiveFault active, boolean corrupt) {
        this.active = active;
        this.corrupt = corrupt;
        share = active.get(SHARE);
        type = active.get(TYPE);
        prn = active.get(PRN);
        draws = new Draws(active.get(Parameter.AT).nanos()).fork(corrupt ? 1 : 0);
    }

    static BadMessages lost(ActiveFault active) {
        return new BadMessages(active, false);
    }

    static BadMessages corrupt(ActiveFault active) {
        return new BadMessages(active, true);
    }

    @Override
    public boolean actsOnBroadcasts() {
        return true;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        if (!active.isInForce(event) || !isChosen(event) || draws.uniform() >= share) {
            onward.accept(event);
            return;
        }
        active.hit(event);
        if (corrupt && event instanceof Event.AnySbasFrame sbas) {
            onward.accept(sbas.with(flipped(sbas.frame(), Frame.BITS)));
        } else if (corrupt && event instanceof Event.VdbBlock vdb) {
            onward.accept(new Event.VdbBlock(vdb.timeNanos(), flipped(vdb.block(), Byte.SIZE * vdb.block().length)));
        }
    }

    private boolean isChosen(Event event) {
        if (event instanceof Event.AnySbasFrame sbas) {
            BitField typeField = sbas instanceof Event.L1SbasFrame ? L1Frame.TYPE : Frame.TYPE;
            return (prn == ANY || prn == sbas.prn()) && (type == ANY || type == typeField.count(sbas.frame()));
        }
        return event instanceof Event.VdbBlock vdb
                && prn == ANY
                && vdb.block().length > BLOCK_TYPE_BYTE
                && (type == ANY || type == (vdb.block()[BLOCK_TYPE_BYTE] & 0xFF));
    }

    private byte[] flipped(byte[] message, int bits) {
        byte[] copy = message.clone();
        int bit = (int) draws.between(0, bits);
        copy[bit / Byte.SIZE] ^= (byte) (0x80 >> bit % Byte.SIZE);
        return copy;
    }
}
