/** Where the messages of L1 SBAS keep their fields. It is no part of the API. */
package dev.overbound.sbas.internal.l1message;
