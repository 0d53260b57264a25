/** The ends of a live run: a chip's port, the kept bytes, the status line and the NMEA server. No part of the API. */
package dev.overbound.hil.live.internal;
