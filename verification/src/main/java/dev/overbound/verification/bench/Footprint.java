package dev.overbound.verification.bench;

import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.verification.host.Host;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;
import org.openjdk.jol.vm.VM;

/** Memory by JOL, with the default settings and all that a receiver refers to; and the size of the jars. */
final class Footprint {
    private static final double KIB = 1024;

    static {
        // JOL would try to attach an agent to this JVM, and it prints a warning among the results when it has none.
        System.setProperty("jol.skipDynamicAttach", "true");
        System.setProperty("jol.skipHotspotSAAttach", "true");
        PrintStream results = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            VM.current();
        } finally {
            System.setOut(results);
        }
    }

    private Footprint() {}

    static double receiverKib(ServiceProfile profile) {
        return GraphLayout.parseInstance(profile.newPort(profile.defaults()).receiver())
                        .totalSize()
                / KIB;
    }

    /** The size of the jars that hold these classes, or NaN when the classes do not come from jars. */
    static double jarsKib(Class<?>... types) {
        return Stream.of(types)
                .map(type -> Host.codeOf(type).toFile())
                .mapToDouble(Footprint::kib)
                .sum();
    }

    /** The same for all the flight jars. */
    static double flightJarsKib() {
        return Host.flightCode().map(Path::toFile).mapToDouble(Footprint::kib).sum();
    }

    private static double kib(File jar) {
        return jar.isFile() ? jar.length() / KIB : Double.NaN;
    }
}
