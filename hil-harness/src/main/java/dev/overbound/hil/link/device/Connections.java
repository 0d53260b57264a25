package dev.overbound.hil.link.device;

import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.link.transport.internal.Duplex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Gives each connection a {@link Device} and a thread of its own, so that a bench that vanished without closing does not
 * keep the next one out. Both kinds are limited, which bounds the memory, but a newcomer never ends a run that is alive.
 */
// [impl->req~link.other-benches~1]
final class Connections {
    static final int MOST_RUNS = 8;

    /** Of connections that have started no run. One more closes the oldest of them. */
    static final int MOST_IDLE = 32;

    /** A run that has sent nothing for so long gives way to a new one, if there is no other room. */
    static final long ABANDONED_NANOS = TimeUnit.MINUTES.toNanos(5);

    private static final int READ_BYTES = 4096;

    private final Firmware firmware;
    private final Consumer<String> log;
    private final LongSupplier clock;
    private final List<Client> idle = new ArrayList<>();
    private final List<Client> running = new ArrayList<>();

    private static final class Client {
        final Duplex line;
        volatile long heardNanos;

        Client(Duplex line) {
            this.line = line;
        }
    }

    Connections(Firmware firmware, Consumer<String> log, LongSupplier clock) {
        this.firmware = firmware;
        this.log = log;
        this.clock = clock;
    }

    synchronized void admit(Duplex line) {
        if (idle.size() == MOST_IDLE) {
            idle.remove(0).line.close();
        }
        Client client = new Client(line);
        idle.add(client);
        Thread thread = new Thread(() -> serve(client), "device");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Client client) {
        try (Duplex line = client.line) {
            byte[] bytes = new byte[READ_BYTES];
            Device device = null;
            for (int count; (count = line.in().read(bytes)) >= 0; ) {
                client.heardNanos = clock.getAsLong();
                if (device == null) {
                    device = new Device(line.out(), log, firmware, () -> makeRoom(client));
                }
                device.take(bytes, count);
            }
        } catch (IOException e) {
            if (isRunning(client)) {
                log.accept("connection lost: " + e.getMessage());
            }
        } finally {
            forget(client);
        }
    }

    /** Returns whether the client may start a run. */
    private synchronized boolean makeRoom(Client client) {
        if (running.contains(client)) {
            return true;
        }
        if (running.size() == MOST_RUNS) {
            long now = clock.getAsLong();
            running.sort(Comparator.comparingLong(other -> other.heardNanos - now));
            if (now - running.get(0).heardNanos < ABANDONED_NANOS) {
                return false;
            }
            running.remove(0).line.close();
        }
        idle.remove(client);
        return running.add(client);
    }

    private synchronized boolean isRunning(Client client) {
        return running.contains(client);
    }

    private synchronized void forget(Client client) {
        idle.remove(client);
        running.remove(client);
    }
}
