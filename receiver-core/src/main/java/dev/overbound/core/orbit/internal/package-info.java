/** What the navigation decoders share with the simulator's encoders. This package is no part of the API. */
package dev.overbound.core.orbit.internal;
