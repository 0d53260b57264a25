package dev.overbound.verification.soak;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.verification.host.Host;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs flight code in a new JVM, under Epsilon GC in a 16 MiB heap, and feeds it from this one. */
public enum Isolation {
    INTERPRETED("-Xint"),
    /**
     * When HotSpot's optimising compiler first takes up a method of {@code Math} or {@code Double} by itself, it makes
     * that class's messages, about a kilobyte in all, on the calling thread. The flag leaves them to be inlined.
     */
    COMPILED("-XX:CompileCommand=CompileThresholdScaling,java.lang.*::*,1000.0");

    /** Writes every call of a run. */
    @FunctionalInterface
    interface Script {
        void write(Tape tape) throws IOException;
    }

    private final String flag;

    Isolation(String flag) {
        this.flag = flag;
    }

    /** Throws an {@link IllegalStateException} with the JVM's last words if it dies, as it does when its heap is full. */
    public Counts run(Settings settings, EventSource events) {
        return run(Probe.class, arguments(settings), scriptOf(events));
    }

    /**
     * Runs in the interpreter with a small {@code -Xss}, of which each call is left only the given bytes. Throws an
     * {@link IllegalStateException} if that stack overflows.
     *
     * @since 0.2.0
     */
    public static Counts runInStack(int bytes, Settings settings, EventSource events) {
        // A whole trace of the overflow would fill the pipe, which is read only when all the calls have been sent.
        List<String> flags = List.of(
                INTERPRETED.flag,
                "-Xss256k",
                "-XX:MaxJavaStackTraceDepth=20",
                "-D" + ShallowStack.PROPERTY + "=" + bytes);
        return run(flags, Probe.class, arguments(settings), scriptOf(events));
    }

    private static Script scriptOf(EventSource events) {
        return tape -> {
            for (Event event = events.next(); event != null; event = events.next()) {
                tape.event(event);
            }
        };
    }

    private static List<String> arguments(Settings settings) {
        List<String> arguments = new ArrayList<>(List.of(Profiles.of(settings).name()));
        for (Setting setting : settings.all()) {
            arguments.addAll(List.of(setting.key(), Double.toString(settings.get(setting))));
        }
        return arguments;
    }

    /** The home is a class whose jar or folder holds the subject. */
    Counts run(Class<?> home, List<String> arguments, Script script) {
        return run(List.of(flag), home, arguments, script);
    }

    private static Counts run(List<String> flags, Class<?> home, List<String> arguments, Script script) {
        List<String> command = new ArrayList<>(List.of(Host.java()));
        command.addAll(flags);
        command.addAll(List.of(
                // The counter's own classes have messages too, which compiling them would charge to the receiver.
                "-XX:CompileCommand=CompileThresholdScaling,*.management.*::*,1000000.0",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+UseEpsilonGC",
                "-Xms16m",
                "-Xmx16m",
                "-cp",
                classPath(home),
                Probe.class.getName()));
        command.addAll(arguments);
        try {
            Process probe =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try {
                return finish(probe, script);
            } finally {
                probe.destroy();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Counts finish(Process probe, Script script) throws IOException {
        IOException broken = null;
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(probe.getOutputStream(), 1 << 16))) {
            script.write(new Tape(out));
        } catch (IOException e) {
            broken = e;
        }
        String said = new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        List<Counts> counts = said.lines()
                .filter(line -> line.startsWith(Counts.PREFIX))
                .map(Counts::parse)
                .toList();
        if (broken != null || counts.isEmpty()) {
            throw new IllegalStateException("the receiver's JVM died: " + said.strip(), broken);
        }
        return counts.get(0);
    }

    private static String classPath(Class<?> home) {
        return Stream.concat(
                        Host.flightCode(),
                        Stream.<Class<?>>of(Profiles.class, Probe.class, home).map(Host::codeOf))
                .distinct()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
