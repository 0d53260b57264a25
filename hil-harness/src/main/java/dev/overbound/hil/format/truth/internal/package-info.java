/** The tables of positions behind a truth file and a trajectory file. */
package dev.overbound.hil.format.truth.internal;
