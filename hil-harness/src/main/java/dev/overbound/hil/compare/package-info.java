/** {@code hil compare}: where two runs part, and how their figures differ. */
package dev.overbound.hil.compare;
