package dev.overbound.hil.recording.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.stream.Event;
import java.util.Map;

/**
 * Where the events of a run come from.
 *
 * @param simulated whether the measurements come from a model
 * @param corrected whether there are frames or blocks at all
 * @param truthFile null unless the truth is a file's
 * @param inputs what each kind of input was, in the order to show
 */
public record RunSources(
        boolean simulated,
        boolean corrected,
        boolean emulatedFrames,
        boolean emulatedStation,
        boolean hasTruth,
        Truth truthFile,
        Map<String, String> inputs) {
    /** Returns where the antenna was when an epoch was measured, which its solution helps to tell, or null. */
    public Vector3 truthOf(Event.Aircraft epoch, Solution solution) {
        return truthFile == null ? epoch.truth() : truthFile.at(solution);
    }
}
