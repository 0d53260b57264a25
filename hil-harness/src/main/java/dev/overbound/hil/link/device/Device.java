package dev.overbound.hil.link.device;

import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.link.codec.Deframer;
import dev.overbound.hil.link.codec.Framer;
import dev.overbound.hil.link.codec.InputOrder;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.link.internal.Offer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The device's side of the protocol on one line, for one run after another. It speaks only when spoken to, and has no
 * timers. The receiver gets an input only if it has had every one before it. Not thread-safe.
 */
// [impl->req~link.order~1]
// [impl->req~link.released~1]
public final class Device {
    private final Firmware firmware;
    private final BooleanSupplier room;
    private final OutputStream out;
    private final Consumer<String> log;
    private final Deframer deframer = new Deframer();
    private final Message reply = new Message();
    private final Frame scratch = new Frame();

    /** The last solutions, for a bench that lost one: the receiver cannot solve an epoch twice. */
    private final Frame[] solutions = new Frame[InputOrder.WINDOW];

    private InputOrder order = new InputOrder();

    /** Of the run before, if its bench can be told that another has taken the line; otherwise it has no run. */
    private InputOrder displaced = new InputOrder();

    private boolean benchAsked;
    private int nextSolution;
    private Run run;

    private static final class Frame {
        final byte[] bytes = new byte[Framer.MAX_FRAME_BYTES];
        int length;
        int sequence;
    }

    /** Serves the project's own receivers. The log gets a line for each run that starts and each input that ends one. */
    public Device(OutputStream out, Consumer<String> log) {
        this(out, log, new StockFirmware());
    }

    /**
     * Serves the receivers that some firmware builds. The firmware is called only from {@link #take} and {@link #serve},
     * on the caller's thread.
     *
     * @param out takes each answer, as one write of a whole frame
     * @param log takes a line for each run that starts and each input that ends one
     * @since 0.2.0
     */
    public Device(OutputStream out, Consumer<String> log, Firmware firmware) {
        this(out, log, firmware, () -> true);
    }

    /** Each HELLO first asks whether there is room for a run. */
    Device(OutputStream out, Consumer<String> log, Firmware firmware, BooleanSupplier room) {
        this.firmware = firmware;
        this.room = room;
        this.out = out;
        this.log = log;
        for (int i = 0; i < solutions.length; i++) {
            solutions[i] = new Frame();
        }
    }

    /** Answers what comes, until the stream ends. */
    public void serve(InputStream in) throws IOException {
        byte[] buffer = new byte[Message.MAX_BYTES];
        for (int count; (count = in.read(buffer)) >= 0; ) {
            take(buffer, count);
        }
    }

    /** Answers whatever messages these bytes complete. */
    public void take(byte[] bytes, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            // A line that echoes must not make the device talk to itself.
            if (deframer.take(bytes[i]) && !deframer.message().isFromDevice()) {
                answer(deframer.message());
            }
        }
    }

    private void answer(Message input) throws IOException {
        if (input.version() != Message.VERSION) {
            refuse(input, Refusal.VERSION, 0);
            return;
        }
        InputOrder.Place place = order.place(input);
        if (place == InputOrder.Place.NO_RUN) {
            refuse(input, displaced.place(input) == InputOrder.Place.NO_RUN ? Refusal.NO_RUN : Refusal.BUSY, 0);
        } else if (place == InputOrder.Place.EARLY) {
            reply.start(MessageType.RESEND, order.expected());
            send(scratch);
        } else if (place == InputOrder.Place.REPEAT) {
            repeatAnswer(input);
        } else {
            apply(input);
        }
    }

    private void apply(Message input) throws IOException {
        try {
            if (input.type() == MessageType.HELLO) {
                start(input);
            } else {
                run.take(input, reply.start(MessageType.SOLUTION, input.sequence()));
            }
        } catch (Run.Refused refused) {
            order.abandon();
            log.accept("run refused: " + refused.getMessage());
            refuse(input, refused.refusal(), refused.settingIndex());
            return;
        }
        order.taken(input);
        if (input.type() == MessageType.EPOCH) {
            send(solutions[nextSolution]);
            nextSolution = (nextSolution + 1) % solutions.length;
        } else if (input.type().isRequest()) {
            acknowledge(input);
        }
    }

    private void start(Message hello) throws Run.Refused {
        // [impl->req~link.other-benches~1]
        displaced = benchAsked ? order : new InputOrder();
        order = new InputOrder();
        benchAsked = Offer.isAsking(hello.sequence());
        if (!room.getAsBoolean()) {
            throw new Run.Refused(Refusal.BUSY, 0, "other benches are using the device");
        }
        run = new Run(hello, firmware);
        for (Frame solution : solutions) {
            solution.length = 0;
        }
        log.accept("run started: " + firmware.name(run.service()));
    }

    private void repeatAnswer(Message input) throws IOException {
        if (input.type() == MessageType.EPOCH) {
            for (Frame solution : solutions) {
                if (solution.sequence == input.sequence()) {
                    out.write(solution.bytes, 0, solution.length);
                }
            }
        } else if (input.type().isRequest()) {
            acknowledge(input);
        }
    }

    private void acknowledge(Message input) throws IOException {
        reply.start(MessageType.READY, input.sequence());
        if (asksForOffer(input)) {
            offer(run.laterFields());
        }
        send(scratch);
    }

    private void refuse(Message input, Refusal refusal, int settingIndex) throws IOException {
        refusal.write(settingIndex, reply.start(MessageType.REFUSED, input.sequence()));
        if (asksForOffer(input)) {
            offer(FieldNames.NONE);
        }
        send(scratch);
    }

    private static boolean asksForOffer(Message input) {
        return input.type() == MessageType.HELLO && Offer.isAsking(input.sequence());
    }

    private void offer(FieldNames laterFields) {
        reply.putBytes(new Offer(firmware.release(), Run.LATER_INPUTS, laterFields).toBytes());
    }

    private void send(Frame frame) throws IOException {
        frame.length = Framer.write(reply, frame.bytes);
        frame.sequence = reply.sequence();
        out.write(frame.bytes, 0, frame.length);
    }
}
