package dev.overbound.verification.host;

import dev.overbound.core.Receiver;
import dev.overbound.hil.service.internal.Profiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Facts about this machine, and the running of its other programs. */
public final class Host {
    private Host() {}

    /** The top of the checkout or of the unpacked archive, which the launcher passes in. */
    public static Path root() {
        return Path.of(System.getProperty("overbound.root", ""))
                .toAbsolutePath()
                .normalize();
    }

    /** The command that starts another JVM like this one. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The jar or folder that a class came from. */
    public static Path codeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The processor, its cores and the JVM, in one line. */
    public static String describe() {
        String processor = System.getProperty("os.arch");
        try (Stream<String> lines = Files.lines(Path.of("/proc", "cpuinfo"))) {
            processor = lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(processor);
        } catch (IOException notLinux) {
            processor += " " + System.getProperty("os.name");
        }
        return processor + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + System.getProperty("java.vm.name") + " " + System.getProperty("java.version");
    }

    /** Runs a program to its end, with all that it prints in a file. Returns false if it failed or is not installed. */
    public static boolean run(List<String> command, Path folder, Path log) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            return process.waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /**
     * The jars or folders that hold the core and every service's receiver.
     *
     * @since 0.2.0
     */
    public static Stream<Path> flightCode() {
        Stream<Class<?>> services = Profiles.all().stream()
                .map(profile -> profile.newPort(profile.defaults()).receiver().getClass());
        return Stream.concat(Stream.of(Receiver.class), services)
                .map(Host::codeOf)
                .distinct();
    }
}
