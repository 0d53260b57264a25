/** What the SBAS services share among their packages. It is no part of the API. */
package dev.overbound.sbas.internal;
