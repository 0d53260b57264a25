package dev.overbound.verification.release;

import dev.overbound.core.Receiver;
import dev.overbound.core.solution.Solution;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.link.device.Device;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.DfmcReceiver;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Writes the pins. It is run once, with the five jars of the release on the class path in place of today's classes. */
public final class PinWriter {
    private PinWriter() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, URISyntaxException {
        Map<String, Set<String>> signatures = signatures();
        Pins.write("signatures.txt", signatures);
        Pins.write("names.txt", Names.of(signatures.keySet(), Pins.ROOT.resolve("verification/target/pins")));

        Map<String, Set<String>> digests = new LinkedHashMap<>();
        Digests.PINNED.forEach(name -> digests.put(name, Set.of(Digests.of(Digests.scenario(name)))));
        Pins.write("digests.txt", digests);
        Pins.write("corrected-digests.txt", Map.of());

        for (String service : Exchange.SERVICES) {
            Pins.write(Exchange.file(service), exchange(Digests.scenario("link-" + service)));
        }
        Path simulated = Pins.FOLDER.resolve("simulated");
        Invocation.of(
                Main.program(),
                "simulate",
                "--scenario",
                Exchange.scenarioFile("gbas"),
                "--with",
                "references=2",
                "--out",
                simulated);
        Files.delete(simulated.resolve("reference-1.obs"));
        Files.delete(simulated.resolve("reference-2.obs"));
        Files.writeString(
                simulated.resolve("vdb-decoded.txt"),
                Invocation.of(Main.program(), "decode", "vdb", simulated.resolve("blocks.vdb"))
                        .out());
    }

    private static Map<String, Set<String>> signatures()
            throws IOException, ClassNotFoundException, URISyntaxException {
        Map<String, Set<String>> signatures = new TreeMap<>();
        for (Class<?> member : List.of(
                Receiver.class,
                DfmcReceiver.class,
                GbasReceiver.class,
                Main.class,
                dev.overbound.verification.cli.Main.class)) {
            try (JarFile jar = new JarFile(new File(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
                for (String entry : jar.stream().map(JarEntry::getName).toList()) {
                    if (entry.endsWith(".class") && !entry.contains("jmh_generated")) {
                        Class<?> type = Pins.load(entry.replace(".class", "").replace('/', '.'));
                        if (Signatures.isVisible(type)) {
                            signatures.put(type.getName(), Signatures.of(type));
                        }
                    }
                }
            }
        }
        return signatures;
    }

    private static Map<String, Set<String>> exchange(Scenario scenario) throws IOException, IllegalAccessException {
        List<Event> events = Stream.generate(Digests.events(scenario)::next)
                .takeWhile(Objects::nonNull)
                .toList();
        Set<String> fromBench = new LinkedHashSet<>();
        Set<String> fromDevice = new LinkedHashSet<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Device device = new Device(out, line -> {});
        BenchResult result = Exchange.runBench(scenario.settings(), EventSource.of(events), frame -> {
            out.reset();
            try {
                device.take(frame, frame.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            fromBench.add(HexFormat.of().formatHex(frame));
            fromDevice.add(HexFormat.of().formatHex(out.toByteArray()));
            return out.toByteArray();
        });
        fromDevice.remove("");

        Solution solution = events.stream()
                .map(Target.of(scenario.settings())::accept)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Map<String, Set<String>> sections = new LinkedHashMap<>();
        sections.put("digest", Set.of(result.digest()));
        sections.put("solution fields", Exchange.words(solution::writeTo).keySet());
        sections.put(
                "satellite fields",
                Exchange.words(solution.satellite(0)::writeTo).keySet());
        sections.put("last inputs", Exchange.meaning(events));
        sections.put("bench", fromBench);
        sections.put("device", fromDevice);
        return sections;
    }
}
