package dev.overbound.hil.link;

import dev.overbound.hil.command.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two terminals that {@code socat} joins as a cable would. They start with echo and line editing on. */
public record PseudoTerminals(Process socat, Path board, Path bench) implements AutoCloseable {
    /** Skips the test where there is no {@code socat}. */
    public static PseudoTerminals in(Path folder) throws IOException, InterruptedException {
        Installed.assume("socat");
        Process socat = new ProcessBuilder("socat", "pty,link=board", "pty,link=bench")
                .directory(folder.toFile())
                .start();
        PseudoTerminals pair = new PseudoTerminals(socat, folder.resolve("board"), folder.resolve("bench"));
        while (!Files.exists(pair.board) || !Files.exists(pair.bench)) {
            Thread.sleep(5);
        }
        return pair;
    }

    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
