package dev.overbound.hil.recording.internal;

import java.util.Map;

/**
 * Where the events of a run come from.
 *
 * @param simulated whether the measurements come from a model
 * @param corrected whether there are frames or blocks at all
 * @param inputs what each kind of input was, in the order to show
 */
public record RunSources(
        boolean simulated,
        boolean corrected,
        boolean emulatedFrames,
        boolean emulatedStation,
        boolean hasTruth,
        Map<String, String> inputs) {}
