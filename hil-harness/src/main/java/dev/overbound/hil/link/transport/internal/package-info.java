/** The part of the transport that a Java 8 device needs. The records of the package above are built on it. */
package dev.overbound.hil.link.transport.internal;
