package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.sbas.FrameWriter;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes an alarm into one source's L1 frames. It follows them from the start, since a type 6 repeats every UDREI. */
final class L1Alarm {
    private final byte[][] masksByIssue = new byte[1 << L1Frame.MASK_IODP.width()][];
    private final int[] iodfs = new int[FastMessage.BLOCKS];
    private final int[] udreis = new int[FastMessage.BLOCKS * FastMessage.BLOCK_SIZE];
    private int iodp;
    private int alarmsSent;

    L1Alarm() {
        Arrays.fill(udreis, FastMessage.NOT_MONITORED);
    }

    /** Takes each frame as it goes on to the receiver. */
    void follow(byte[] frame) {
        int type = carriedType(frame);
        FastMessage layout = FastMessage.of(type);
        if (type == L1Frame.MASK_TYPE) {
            masksByIssue[L1Frame.MASK_IODP.count(frame)] = frame.clone();
        } else if (type == FastMessage.INTEGRITY_TYPE) {
            for (int place = 0; place < L1Frame.MOST_SATELLITES; place++) {
                udreis[place] = FastMessage.INTEGRITY_UDREI.count(frame, place);
            }
        } else if (layout != null) {
            int block = FastMessage.blockOf(type, frame);
            iodp = layout.iodp.count(frame);
            iodfs[block] = layout.iodf.count(frame);
            for (int i = 0; i < layout.places; i++) {
                udreis[block * FastMessage.BLOCK_SIZE + i] = layout.udrei.count(frame, i);
            }
        }
    }

    /** Returns what is sent in place of a frame while these satellites, or with none the whole source, must not be used. */
    byte[] alarmed(byte[] original, List<Satellite> satellites) {
        if (satellites.isEmpty()) {
            return inPlaceOf(original, Frame.DO_NOT_USE_TYPE).seal();
        }
        int type = carriedType(original);
        FastMessage layout = FastMessage.of(type);
        int[] places = placesOf(satellites, layout == null ? iodp : layout.iodp.count(original));
        FrameWriter writer = new FrameWriter(original);
        if (places.length > 0 && alarmsSent < SbasAlarm.REPEATS) {
            alarmsSent++;
            writer = integrity(original);
            type = FastMessage.INTEGRITY_TYPE;
        }
        for (int place : places) {
            int block = place / FastMessage.BLOCK_SIZE;
            int inBlock = place % FastMessage.BLOCK_SIZE;
            if (type == FastMessage.INTEGRITY_TYPE) {
                writer.put(FastMessage.INTEGRITY_IODF, block, FastMessage.ALARM)
                        .put(FastMessage.INTEGRITY_UDREI, place, FastMessage.DO_NOT_USE);
            } else if (layout != null && block == FastMessage.blockOf(type, original) && inBlock < layout.places) {
                writer.put(layout.udrei, inBlock, FastMessage.DO_NOT_USE);
            }
        }
        return writer.seal();
    }

    private FrameWriter integrity(byte[] original) {
        FrameWriter writer = inPlaceOf(original, FastMessage.INTEGRITY_TYPE);
        for (int block = 0; block < iodfs.length; block++) {
            writer.put(FastMessage.INTEGRITY_IODF, block, iodfs[block]);
        }
        for (int place = 0; place < L1Frame.MOST_SATELLITES; place++) {
            writer.put(FastMessage.INTEGRITY_UDREI, place, udreis[place]);
        }
        return writer;
    }

    /** Returns the places, from 0, of those satellites that are in the mask with this issue. */
    private int[] placesOf(List<Satellite> satellites, int issue) {
        byte[] mask = masksByIssue[issue];
        return satellites.stream()
                .filter(satellite -> mask != null && satellite.constellation() == Constellation.GPS)
                .mapToInt(satellite -> satellite.prn() - 1)
                .filter(bit -> L1Frame.IN_MASK.count(mask, bit) == 1)
                .map(bit -> IntStream.range(0, bit)
                        .map(i -> L1Frame.IN_MASK.count(mask, i))
                        .sum())
                .toArray();
    }

    private static int carriedType(byte[] frame) {
        int type = L1Frame.TYPE.count(frame);
        return type == Frame.DO_NOT_USE_TYPE ? L1Frame.carriedType(frame) : type;
    }

    private static FrameWriter inPlaceOf(byte[] frame, int type) {
        return FrameWriter.ofL1Type(type).put(L1Frame.PREAMBLE, L1Frame.PREAMBLE.count(frame));
    }
}
