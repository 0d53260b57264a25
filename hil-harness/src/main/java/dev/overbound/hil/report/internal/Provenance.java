package dev.overbound.hil.report.internal;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What it takes to make a run again.
 *
 * @param command the words after {@code hil}; none for a run that a program started
 * @param scenario the lines of the scenario as it ran; none for a prediction
 * @param emulatedFrames whether the SBAS frames came from the emulator
 */
public record Provenance(List<String> command, List<String> scenario, List<InputFile> files, boolean emulatedFrames) {
    /** Of a run that says nothing of where it came from. */
    public static final Provenance UNKNOWN = new Provenance(List.of(), List.of(), List.of(), false);

    /** Returns the command as a POSIX shell takes it, or null if there is none. */
    public String commandLine() {
        return command.isEmpty() ? null : commandLine(command);
    }

    /** Returns the command of these words after {@code hil}, as a POSIX shell takes it. */
    public static String commandLine(List<String> command) {
        return "hil " + command.stream().map(Provenance::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
