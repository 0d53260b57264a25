/**
 * Any solution out to avionics, as NMEA 0183 sentences and ARINC 429 words. Start at {@link
 * dev.overbound.core.output.OutputFix}.
 *
 * @since 0.2.0
 */
package dev.overbound.core.output;
