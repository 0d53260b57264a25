/** What the channels and the solver hand each other. No part of the API. */
package dev.overbound.core.smoothing.internal;
