/** The commands {@code replay}, {@code sweep}, {@code predict} and {@code demo}: each lays a road to a receiver, and runs it. */
package dev.overbound.hil.replay;
