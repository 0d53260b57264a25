package dev.overbound.gbas.integrity;

/**
 * Which ranges a solution is made from, and so which σ weigh and bound them.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public enum Mode {
    /** L1 smoothed for 100 s. */
    GAST_C,
    /** L1 smoothed for 30 s, bounded through the 100 s solution and the distance between the two. */
    GAST_D,
    /** L1 and L5 smoothed for 100 s. */
    IONOSPHERE_FREE
}
