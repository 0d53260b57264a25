package dev.overbound.hil.sbas;

import dev.overbound.hil.stream.Event;

/** What an emulated SBAS satellite sends on one band. */
interface Broadcaster {
    /** Takes note of an event on its way to the receiver, before any frame is asked for that may need it. */
    void learn(Event event);

    /** Returns the frame that arrives at this time, for ephemerides that are valid at the next epoch. */
    Event.AnySbasFrame frameAt(long arrivalNanos, int prn, long epochNanos);
}
