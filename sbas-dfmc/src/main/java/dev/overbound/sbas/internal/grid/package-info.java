/** The ionospheric grid of L1 SBAS, from message types 18 and 26. It is no part of the API. */
package dev.overbound.sbas.internal.grid;
