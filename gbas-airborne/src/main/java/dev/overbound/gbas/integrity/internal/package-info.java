/** What the GBAS receiver's packages share of the error model. It is no part of the API. */
package dev.overbound.gbas.integrity.internal;
