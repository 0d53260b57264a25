package dev.overbound.hil.compare;

/** One thing that two runs do not agree on, with its value in each. An empty text is no value. */
record Difference(String name, String inA, String inB) {}
