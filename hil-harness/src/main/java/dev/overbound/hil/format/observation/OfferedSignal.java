package dev.overbound.hil.format.observation;

/**
 * One signal that a file offers on a band: where its code, carrier and strength stand in a {@link Row}.
 *
 * @param name the code's RINEX 3 name
 */
record OfferedSignal(String name, int code, int carrier, int strength, double wavelengthMetres) {}
