/** Flights by legs or from a file, and what hides or disturbs the signals on the way. */
package dev.overbound.hil.simulation.internal;
