/** What flight code costs on any machine: the depth of its stack, and the bytecodes that an epoch executes. */
package dev.overbound.verification.cost.internal;
