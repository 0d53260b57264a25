/** Turns the files that a command line or a scenario names into the events of a run. */
package dev.overbound.hil.recording.internal;
