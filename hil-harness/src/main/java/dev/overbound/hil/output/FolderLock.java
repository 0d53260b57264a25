package dev.overbound.hil.output;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a second run out of a folder while one writes there. The system frees the lock of a process that dies. */
final class FolderLock {
    private static final String NAME = ".lock";

    /** Closing any channel on a file frees this process's lock on it, so the process never opens one twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private FileChannel channel;

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Takes a folder that exists, and throws if another run has it. */
    static FolderLock on(Path directory) {
        try {
            FolderLock lock = new FolderLock(directory.toRealPath().resolve(NAME));
            if (!HELD.add(lock.file) || !lock.take()) {
                throw new InputException(
                        directory.toString(),
                        "another run is writing its results there; wait for it, or give another --out");
            }
            return lock;
        } catch (IOException e) {
            throw new InputException(directory.toString(), "cannot be written: " + e.getMessage());
        }
    }

    private boolean take() throws IOException {
        boolean taken = false;
        try {
            // A run that ends removes the file, so a lock counts only if the name still leads to the same one.
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)
                    .close();
            Object before = identity();
            channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            taken = tryLock() && Objects.equals(before, identity());
        } catch (NoSuchFileException justRemoved) {
            taken = false;
        } finally {
            if (!taken) {
                close();
            }
        }
        return taken;
    }

    /** A file system that has no locks, as some network ones, must not stop every run. */
    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (IOException unsupported) {
            return true;
        }
    }

    private Object identity() throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    void release() {
        try {
            try {
                Files.deleteIfExists(file);
            } finally {
                close();
            }
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be removed: " + e.getMessage());
        }
    }

    private void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
