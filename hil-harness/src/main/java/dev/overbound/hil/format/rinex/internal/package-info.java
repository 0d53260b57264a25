/** What the readers of RINEX observations and navigation share, beyond the format's conventions. */
package dev.overbound.hil.format.rinex.internal;
