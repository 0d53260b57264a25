/** Reads SBAS frames for the rest of the harness. It is no part of the API. */
package dev.overbound.hil.format.ems.internal;
