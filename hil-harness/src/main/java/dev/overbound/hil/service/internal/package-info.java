/**
 * All that the harness knows of each service. The package uses Java 8 and the flight modules alone, so that a device can
 * carry it.
 */
package dev.overbound.hil.service.internal;
