/** A receiver chip's log or live stream as the bench's events. This package is no part of the API. */
package dev.overbound.hil.chip.internal;
