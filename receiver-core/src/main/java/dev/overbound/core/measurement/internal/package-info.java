/** Error models that several services share. They are no part of the API. */
package dev.overbound.core.measurement.internal;
