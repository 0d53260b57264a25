package dev.overbound.hil.service.internal;

/** The least that a receiver must measure to give a service. */
public enum Signals {
    /** Code and carrier on GPS L1 and L5, or on Galileo E1 and E5a. */
    DUAL_FREQUENCY,
    /** Code and carrier on GPS L1. Galileo is of no use. */
    GPS_L1,
    /** Code and carrier on GPS L1 will do, and the other signals are used where they are measured. */
    ANY
}
