/** What the SBAS receivers report of a frame, a satellite and an epoch. The codes are 64 to 127, and 256 to 383. */
package dev.overbound.sbas.status;
