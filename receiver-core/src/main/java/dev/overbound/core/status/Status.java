package dev.overbound.core.status;

/**
 * A condition that a receiver reports: a service, the reason that there is no better one, or what became of a
 * satellite. Codes and labels never change once released.
 *
 * <p>The core has the codes from 0 to 63 and from 192 to 255. SBAS has 64 to 127 and 256 to 383, GBAS 128 to 191, and
 * the chip decoders 384 to 447.
 */
public interface Status {
    /** Returns the number that the link carries. It names the status, and says nothing of its rank. */
    int code();

    /** Returns the name that the result files give, in lower case with underscores. */
    String label();
}
