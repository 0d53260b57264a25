/** The ionospheric grid of L1 SBAS as a model to score. The grid itself is the flight code's. */
package dev.overbound.verification.models.grid;
