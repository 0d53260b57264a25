package dev.overbound.hil.scenario;

/** One {@code expect} line. */
@FunctionalInterface
interface Expectation {
    ExpectationTally start();
}
