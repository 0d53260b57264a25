package dev.overbound.verification.bench;

import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.verification.host.Host;
import dev.overbound.verification.host.internal.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The time that RTKLIB's {@code pntpos} takes for an epoch of a recording, with no smoothing or protection level. */
record Peer(double microseconds, double satellites) {
    private static final String DRIVER = "pntpos.c";

    /** Builds and runs the driver. Says why, and is empty, if that cannot be done here. */
    static Optional<Peer> measure(Path observations, Path navigation, Warnings warnings) {
        return Scratch.run(folder -> measureIn(folder, observations, navigation, warnings));
    }

    private static Optional<Peer> measureIn(Path folder, Path observations, Path navigation, Warnings warnings)
            throws IOException {
        try (InputStream source = Peer.class.getResourceAsStream(DRIVER)) {
            Files.copy(source, folder.resolve(DRIVER));
        }
        unpack(observations, folder.resolve("in.obs"), warnings);
        unpack(navigation, folder.resolve("in.nav"), warnings);
        Path log = folder.resolve("log");
        if (!Host.run(
                List.of("cc", "-O2", "-o", "pntpos", DRIVER, "-lRTKLib", "-Wl,--allow-shlib-undefined"), folder, log)) {
            warnings.warn(
                    "the peer is not measured: it needs a C compiler and RTKLIB (Debian's gcc and librtklib-dev)");
            return Optional.empty();
        }
        boolean ran = Host.run(List.of(folder.resolve("pntpos").toString(), "in.obs", "in.nav"), folder, log);
        String said = Files.readString(log).strip();
        if (!ran) {
            warnings.warn("the peer is not measured: " + (said.isEmpty() ? "its driver failed" : said));
            return Optional.empty();
        }
        String[] figures = said.split(" ");
        return Optional.of(new Peer(Double.parseDouble(figures[0]), Double.parseDouble(figures[1])));
    }

    /** RTKLIB would unpack a compressed file beside the original. */
    private static void unpack(Path from, Path to, Warnings warnings) throws IOException {
        try (TextInput in = TextInput.open(from, warnings);
                Writer out = Files.newBufferedWriter(to, StandardCharsets.ISO_8859_1)) {
            for (Line line = in.next(); line != null; line = in.next()) {
                for (int column = 0; column < line.length(); column++) {
                    out.write(line.charAt(column));
                }
                out.write('\n');
            }
        }
    }
}
