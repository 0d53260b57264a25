package dev.overbound.core.solution;

import dev.overbound.core.frames.LocalFrame;

/**
 * The part of a service's range model that depends on where the user is. The solver asks again on each pass.
 *
 * @param <R> the service's kind of range
 * @hidden Public only to cross packages; no part of the API.
 */
public interface RangeModel<R extends Range> {
    /** Called first on each pass. On the last one the site is within a metre of the solution. */
    void moveTo(LocalFrame site);

    /** Calls {@link Range#weigh} on a range that is in use and has its geometry. */
    void weigh(R range);
}
