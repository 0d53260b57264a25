package dev.overbound.core.solution;

import dev.overbound.core.status.Status;

/**
 * Takes a receiver's outputs one by one, to log, send or compare them. A solution or report of one class always gives
 * the same fields in the same order.
 */
public interface FieldSink {
    /** Takes a number in the field's unit, which is NaN where there is no value. */
    void number(Field field, double value);

    /** Takes a count, or 1 or 0 for yes or no. */
    void whole(Field field, int value);

    /** Takes a status, which is never null. */
    void status(Field field, Status value);
}
