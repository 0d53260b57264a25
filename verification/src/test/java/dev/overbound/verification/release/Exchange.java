package dev.overbound.verification.release;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.link.codec.Broadcast;
import dev.overbound.hil.link.codec.EphemerisCodec;
import dev.overbound.hil.link.codec.EpochCodec;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.sbas.DfmcSettings;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A run over the link between the released bench and the released device, as the frames that each sent. */
record Exchange(List<byte[]> fromBench, List<byte[]> fromDevice) {
    static final List<String> SERVICES = List.of("sbas", "gbas");

    static Path scenarioFile(String service) {
        return Pins.FOLDER.resolve("scenarios/link-" + service + ".scenario");
    }

    static String file(String service) {
        return "link-" + service + ".txt";
    }

    static Exchange read(String service) {
        Map<String, Set<String>> pinned = Pins.read(file(service));
        return new Exchange(frames(pinned.get("bench")), frames(pinned.get("device")));
    }

    private static List<byte[]> frames(Set<String> lines) {
        return lines.stream().map(HexFormat.of()::parseHex).toList();
    }

    /** Runs the bench over loopback, against a device that turns each frame into the bytes of its answer. */
    static BenchResult runBench(Settings settings, EventSource events, UnaryOperator<byte[]> device)
            throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            CompletableFuture<Void> served = CompletableFuture.runAsync(() -> serve(listener, device));
            BenchResult result = Digests.run(settings, events, "tcp:127.0.0.1:" + listener.getLocalPort());
            served.join();
            return result;
        }
    }

    private static void serve(ServerSocket listener, UnaryOperator<byte[]> device) {
        try (Socket socket = listener.accept()) {
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            ByteArrayOutputStream frame = new ByteArrayOutputStream();
            for (int value; (value = in.read()) >= 0; ) {
                frame.write(value);
                if (value == 0 && frame.size() > 1) {
                    socket.getOutputStream().write(device.apply(frame.toByteArray()));
                    frame.reset();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] content(byte[] frame) {
        return Frames.contents(frame).get(0);
    }

    /** As today's codec reads them from the HELLO. */
    Settings settings() {
        Message message = Frames.message(content(fromBench.get(0)));
        Hello hello = new Hello();
        hello.read(message);
        Settings settings = hello.service() == Hello.SBAS ? DfmcSettings.approach() : GbasSettings.gastC();
        while (hello.readSetting(message)) {
            String key = new String(hello.key(), 0, hello.keyLength(), US_ASCII);
            settings = settings.with(settings.find(key), hello.value());
        }
        return settings;
    }

    /** As today's codec reads them. */
    List<Event> events() {
        List<Event> events = new ArrayList<>();
        EpochCodec epochs = new EpochCodec();
        Broadcast broadcast = new Broadcast();
        for (byte[] frame : fromBench) {
            Message message = Frames.message(content(frame));
            if (message.type() == MessageType.EPOCH) {
                Epoch epoch = new Epoch();
                epochs.read(message, epoch);
                events.add(new Event.Aircraft(epoch, null));
            } else if (message.type() == MessageType.EPHEMERIS) {
                Ephemeris ephemeris = new Ephemeris();
                EphemerisCodec.read(message, ephemeris);
                events.add(new Event.Navigation(0, ephemeris));
            } else if (!message.type().isRequest() && broadcast.read(message)) {
                byte[] bytes = Arrays.copyOf(broadcast.bytes(), broadcast.length());
                events.add(
                        message.type() == MessageType.SBAS_FRAME
                                ? new Event.SbasFrame(broadcast.timeNanos(), broadcast.prn(), bytes)
                                : new Event.VdbBlock(broadcast.timeNanos(), bytes));
            }
        }
        return events;
    }

    /** The last ephemeris and epoch by name, since two values that swap places at both ends leave the bytes alone. */
    static Set<String> meaning(List<Event> events) throws IllegalAccessException {
        Ephemeris ephemeris = new Ephemeris();
        Epoch epoch = new Epoch();
        for (Event event : events) {
            ephemeris = event instanceof Event.Navigation navigation ? navigation.ephemeris() : ephemeris;
            epoch = event instanceof Event.Aircraft aircraft ? aircraft.epoch() : epoch;
        }
        Set<String> lines = new LinkedHashSet<>();
        for (java.lang.reflect.Field field : Ephemeris.class.getFields()) {
            lines.add(field.getName() + " " + field.get(ephemeris));
        }
        for (int i = 0; i < epoch.size(); i++) {
            lines.add(epoch.get(i).satellite() + " L1 " + text(epoch.get(i).l1()) + " L5 "
                    + text(epoch.get(i).l5()));
        }
        return lines;
    }

    private static String text(Signal signal) {
        return signal.codeMetres() + " " + signal.carrierMetres() + " " + signal.cn0DbHz() + " " + signal.locked();
    }

    /** Each field of a solution or a satellite as a word of the link, by name. */
    static Map<String, Long> words(Consumer<FieldSink> source) {
        Map<String, Long> words = new LinkedHashMap<>();
        source.accept(new FieldSink() {
            @Override
            public void number(Field field, double value) {
                words.put(field.name(), Double.doubleToLongBits(value));
            }

            @Override
            public void whole(Field field, int value) {
                words.put(field.name(), (long) value);
            }

            @Override
            public void status(Field field, Status value) {
                words.put(field.name(), (long) value.code());
            }
        });
        return words;
    }
}
