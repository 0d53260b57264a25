/** The one owner of the channels and the ephemerides, which services read from and may share. */
package dev.overbound.core.tracking;
