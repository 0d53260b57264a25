package dev.overbound.core.bits;

/**
 * A walk over what a receiver keeps through a loss of power. One method of each class names its values in a fixed
 * order, as {@code x = state.keep(x)}, and so serves to count, to save and to restore them. How many values it names
 * must depend only on how the receiver was built. Nothing here allocates. Not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~multimode.warm-start~1]
public final strictfp class SavedState {
    private byte[] bytes;
    private boolean restoring;
    private int length;

    /** Makes a walk that only counts. */
    public SavedState() {}

    /** Starts a walk that writes into an array that is long enough, or with null, one that only counts. */
    public void startSaving(byte[] into) {
        bytes = into;
        restoring = false;
        length = 0;
    }

    /** Starts a walk that reads what a saving one wrote. The caller has checked its length and its integrity. */
    public void startRestoring(byte[] from) {
        startSaving(from);
        restoring = true;
    }

    /** Returns whether {@code keep} gives back the saved value, in place of its argument. */
    public boolean isRestoring() {
        return restoring;
    }

    /** Returns how many bytes the walk has passed. */
    public int length() {
        return length;
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public long keep(long value) {
        return keep(value, Long.BYTES);
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public int keep(int value) {
        return (int) keep(value, Integer.BYTES);
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public short keep(short value) {
        return (short) keep(value, Short.BYTES);
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public byte keep(byte value) {
        return (byte) keep(value, Byte.BYTES);
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public boolean keep(boolean value) {
        return keep(value ? 1 : 0, Byte.BYTES) != 0;
    }

    /** Saves the value and returns it, or returns the one that was saved. */
    public double keep(double value) {
        return Double.longBitsToDouble(keep(Double.doubleToLongBits(value)));
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(long[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(int[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(short[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(byte[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(boolean[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    /** Saves each value, or replaces it by the one that was saved. */
    public void keepAll(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = keep(values[i]);
        }
    }

    private long keep(long value, int size) {
        long kept = 0;
        for (int i = 0; i < size && bytes != null; i++) {
            if (!restoring) {
                bytes[length + i] = (byte) (value >> Byte.SIZE * i);
            }
            kept |= (bytes[length + i] & 0xFFL) << Byte.SIZE * i;
        }
        length += size;
        return restoring ? kept : value;
    }
}
