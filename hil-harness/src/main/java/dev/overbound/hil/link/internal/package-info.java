/** What both ends of the link know of its growth. It is Java 8, and is used only when a run starts. */
package dev.overbound.hil.link.internal;
