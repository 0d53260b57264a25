package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.Ephemeris;

/** One record of a navigation file. Two are equal only if they are the same object. */
final class NavigationRecord {
    private final Message message;
    private final Ephemeris ephemeris;
    private final long sentNanos;

    NavigationRecord(Message message, Ephemeris ephemeris, long sentNanos) {
        this.message = message;
        this.ephemeris = ephemeris;
        this.sentNanos = sentNanos;
    }

    Message message() {
        return message;
    }

    Ephemeris ephemeris() {
        return ephemeris;
    }

    /** When it went on the air: by the file if that is credible, else by the system's usual schedule. */
    long sentNanos() {
        return sentNanos;
    }
}
