/**
 * The multi-mode receiver, which runs several services on one tracker and gives the best level on offer.
 *
 * @since 0.2.0
 */
package dev.overbound.core.multimode;
