/** Mathematics that the flight code shares. It is no part of the API. */
package dev.overbound.core.math.internal;
