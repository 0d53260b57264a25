package dev.overbound.sbas.internal.l1;

import dev.overbound.sbas.internal.l1message.FastMessage;

/** The frames that came before their mask, oldest first. A mask comes every two minutes, and they fill about half of those. */
// [impl->req~l1.before-mask~1]
final class Backlog {
    private static final int CAPACITY = 64;

    /** The CRC is not kept. */
    private static final int BYTES = 29;

    private final byte[] frames = new byte[CAPACITY * BYTES];
    private final long[] receivedNanos = new long[CAPACITY];
    private final byte[] types = new byte[CAPACITY];
    private final byte[] copy = new byte[BYTES];
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** When it is full, the oldest of types 2 to 6 gives way, since those are repeated within seconds; or else the oldest. */
    void add(int type, byte[] frame, long timeNanos) {
        if (size == CAPACITY) {
            int fast = 0;
            while (fast < size && types[fast] > FastMessage.INTEGRITY_TYPE) {
                fast++;
            }
            remove(fast % size);
        }
        System.arraycopy(frame, 0, frames, size * BYTES, BYTES);
        receivedNanos[size] = timeNanos;
        types[size++] = (byte) type;
    }

    void remove(int index) {
        size--;
        System.arraycopy(frames, (index + 1) * BYTES, frames, index * BYTES, (size - index) * BYTES);
        System.arraycopy(receivedNanos, index + 1, receivedNanos, index, size - index);
        System.arraycopy(types, index + 1, types, index, size - index);
    }

    int type(int index) {
        return types[index];
    }

    long receivedNanos(int index) {
        return receivedNanos[index];
    }

    /** Returns a frame, in an array that the next call overwrites. */
    byte[] frame(int index) {
        System.arraycopy(frames, index * BYTES, copy, 0, BYTES);
        return copy;
    }
}
