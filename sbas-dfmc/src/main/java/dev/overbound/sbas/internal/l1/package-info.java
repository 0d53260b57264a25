/** What is held of an L1 source's broadcast, and the error budget that follows from it. It is no part of the API. */
package dev.overbound.sbas.internal.l1;
