/**
 * The search for a covered fault that makes a receiver mislead. A {@code World} is drawn and flown once up to a
 * checkpoint; its runs start from there, each with its own faults, drawn from the {@code Threat}s that the service covers.
 */
package dev.overbound.verification.campaign;
