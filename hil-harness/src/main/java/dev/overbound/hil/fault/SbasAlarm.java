package dev.overbound.hil.fault;

import static dev.overbound.sbas.message.IntegrityMessage.CHANGES_TYPE;
import static dev.overbound.sbas.message.IntegrityMessage.DFRECI;
import static dev.overbound.sbas.message.IntegrityMessage.DFRECI_DO_NOT_USE;
import static dev.overbound.sbas.message.IntegrityMessage.DFRECI_NEW;
import static dev.overbound.sbas.message.IntegrityMessage.DO_NOT_USE;
import static dev.overbound.sbas.message.IntegrityMessage.HIGH_TYPE;
import static dev.overbound.sbas.message.IntegrityMessage.LOW_INDICES;
import static dev.overbound.sbas.message.IntegrityMessage.LOW_TYPE;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.sbas.FrameWriter;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.message.BitField;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * An alarm written into real or emulated frames. The first four become alarms, of type 34 on L5 and type 6 on L1. From
 * then on every frame that holds a named satellite's DFREI or UDREI says do not use. With no satellite named, every frame
 * becomes an empty type 0.
 */
final class SbasAlarm implements Effect {
    static final int REPEATS = 4;

    private final ActiveFault active;
    private final int prn;
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Integer, L1Alarm> l1Sources = new HashMap<>();

    /** What is known of one SBAS satellite's broadcast on L5. */
    private static final class Source {
        private final byte[][] masksByIssue = new byte[1 << MaskMessage.IODM.width()][];
        private byte[] latestMask;
        private int alarmsSent;
    }

    SbasAlarm(ActiveFault active) {
        this.active = active;
        prn = active.get(BadMessages.PRN);
    }

    @Override
    public boolean actsOnBroadcasts() {
        return true;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        if (!(event instanceof Event.AnySbasFrame sbas)
                || (prn != BadMessages.ANY && prn != sbas.prn())
                || !Frame.passesCrc(sbas.frame())) {
            onward.accept(event);
            return;
        }
        byte[] frame = sbas instanceof Event.L1SbasFrame ? onL1(sbas) : onL5(sbas);
        if (!Arrays.equals(frame, sbas.frame())) {
            active.hit(event);
        }
        onward.accept(sbas.with(frame));
    }

    private byte[] onL1(Event.AnySbasFrame sbas) {
        L1Alarm source = l1Sources.computeIfAbsent(sbas.prn(), any -> new L1Alarm());
        byte[] frame = active.isInForce(sbas) ? source.alarmed(sbas.frame(), active.satellites()) : sbas.frame();
        source.follow(frame);
        return frame;
    }

    private byte[] onL5(Event.AnySbasFrame sbas) {
        Source source = sources.computeIfAbsent(sbas.prn(), any -> new Source());
        byte[] frame = active.isInForce(sbas) ? alarmed(sbas.frame(), source) : sbas.frame();
        if (Frame.TYPE.count(frame) == MaskMessage.TYPE) {
            source.latestMask = frame.clone();
            source.masksByIssue[MaskMessage.IODM.count(frame)] = source.latestMask;
        }
        return frame;
    }

    private byte[] alarmed(byte[] original, Source source) {
        if (active.satellites().isEmpty()) {
            return inPlaceOf(original, Frame.DO_NOT_USE_TYPE).seal();
        }
        byte[] frame = original;
        if (source.latestMask != null && source.alarmsSent < REPEATS) {
            source.alarmsSent++;
            if (Frame.TYPE.count(frame) != Frame.DO_NOT_USE_TYPE) {
                frame = inPlaceOf(original, CHANGES_TYPE)
                        .put(MaskMessage.IODM, MaskMessage.IODM.count(source.latestMask))
                        .seal();
            }
        }
        for (Satellite satellite : active.satellites()) {
            frame = forbidding(MaskMessage.slotOf(satellite), frame, source).seal();
        }
        return frame;
    }

    private static FrameWriter forbidding(int slot, byte[] frame, Source source) {
        FrameWriter writer = new FrameWriter(frame);
        int type = Frame.TYPE.count(frame);
        type = type == Frame.DO_NOT_USE_TYPE ? IntegrityMessage.carriedType(frame) : type;
        if (type == CorrectionMessage.TYPE && CorrectionMessage.SLOT.count(frame) == slot) {
            return writer.put(CorrectionMessage.DFREI, DO_NOT_USE);
        }
        byte[] mask = source.masksByIssue[MaskMessage.IODM.count(frame)];
        if (mask == null || MaskMessage.IN_MASK.count(mask, slot - 1) == 0) {
            return writer;
        }
        int index = countBefore(slot - 1, MaskMessage.IN_MASK, mask, 1);
        if (type == CHANGES_TYPE && index < MaskMessage.MOST_SATELLITES) {
            // A new DFREI keeps its place, or the satellites after it would each take their neighbour's.
            int place = countBefore(index, DFRECI, frame, DFRECI_NEW);
            return DFRECI.count(frame, index) == DFRECI_NEW && place < IntegrityMessage.NEW_DFREIS
                    ? writer.put(IntegrityMessage.NEW_DFREI, place, DO_NOT_USE)
                    : writer.put(DFRECI, index, DFRECI_DO_NOT_USE);
        }
        return type == (index < LOW_INDICES ? LOW_TYPE : HIGH_TYPE)
                ? writer.put(IntegrityMessage.DFREI, index % LOW_INDICES, DO_NOT_USE)
                : writer;
    }

    private static int countBefore(int index, BitField row, byte[] frame, int value) {
        return (int) IntStream.range(0, index)
                .filter(i -> row.count(frame, i) == value)
                .count();
    }

    private static FrameWriter inPlaceOf(byte[] frame, int type) {
        return FrameWriter.ofType(type).put(Frame.PREAMBLE, Frame.PREAMBLE.count(frame));
    }
}
