package dev.overbound.core.setting;

/**
 * A constructor's check of its arguments. Passing the message in makes the JVM create it at construction; left inside
 * an {@code if}, it would be created when the class's methods are compiled, which allocates in flight.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class Require {
    private Require() {}

    /** Throws an {@link IllegalArgumentException} with the message unless the condition holds. */
    public static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
