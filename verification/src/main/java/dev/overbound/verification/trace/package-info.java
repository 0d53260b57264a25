/** Joins requirements to each other, to the code, tests and scenarios that name them, and to their results. */
package dev.overbound.verification.trace;
