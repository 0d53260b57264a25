/**
 * Autonomous integrity: a position with a horizontal protection level, and no corrections.
 *
 * @since 0.2.0
 */
package dev.overbound.core.autonomous;
