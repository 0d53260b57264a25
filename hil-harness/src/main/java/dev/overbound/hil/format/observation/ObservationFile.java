package dev.overbound.hil.format.observation;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import java.util.Optional;

/** The records of one observation file: epochs, events, and the headers of files that were joined to it. */
final class ObservationFile {
    private static final int POWER_FAILURE = 1;
    private static final int CYCLE_SLIPS = 6;

    /** The time is that of an epoch, and not read for an event. */
    private record Heading(int flag, int count, long timeNanos) {}

    private final TextInput input;
    private final Damage damage;
    private final SignalPlan plan;
    private final EpochBuilder builder;
    private final ObservationHeader firstHeader;
    private HeaderParser header;
    private Body body;
    private long events;
    private long lastNanos = GpsTime.NEVER;
    private boolean endNoted;

    ObservationFile(TextInput input, SignalPlan plan, EpochBuilder builder) {
        this.input = input;
        this.plan = plan;
        this.builder = builder;
        damage = new Damage(input);
        readHeader(Rinex.firstLine(input, "RINEX observations"));
        firstHeader = header.header();
    }

    ObservationHeader header() {
        return firstHeader;
    }

    long events() {
        return events;
    }

    /** The next epoch that is later than the given time, or null at the end. */
    ObservationEpoch next(long afterNanos) {
        for (Line line = body.nextRecord(); line != null; line = body.nextRecord()) {
            if (Rinex.startsHeader(line)) {
                Optional<Vector3> before = header.antenna();
                readHeader(line);
                noteMove(before);
            } else if (!Rinex.isStrayComment(input, line)) {
                ObservationEpoch epoch = readRecord(body.epochLine(line), afterNanos);
                if (epoch != null) {
                    return epoch;
                }
            }
        }
        damage.finish();
        if (!endNoted && header.promisesMoreAfter(lastNanos)) {
            input.warn("the epochs end here, before the header's TIME OF LAST OBS; the file may have been cut");
        }
        endNoted = true;
        return null;
    }

    private void readHeader(Line first) {
        header = new HeaderParser(input, first);
        if (header.isCompact()) {
            body = new CompactBody(input, damage, builder, header.isRinex2());
        } else {
            body = header.isRinex2() ? new Rinex2Body(input, damage, builder) : new Rinex3Body(input, damage, builder);
        }
        body.layOut(header.types(), plan);
    }

    /** Null for a record that gives no epoch. */
    private ObservationEpoch readRecord(Line line, long afterNanos) {
        long number = line.number();
        if (!line.isTerminated() && line.length() < flagColumn() + 4) {
            return stoppedShort(number);
        }
        Heading heading;
        try {
            heading = headingOf(line);
        } catch (InputException cause) {
            body.skipFrom(line, cause);
            return null;
        }
        if (heading.flag() > POWER_FAILURE) {
            events++;
            int count = heading.count();
            boolean whole = heading.flag() == CYCLE_SLIPS ? body.readSlips(line, count) : readEvent(count);
            return whole ? null : stoppedShort(number);
        }
        if (heading.flag() == POWER_FAILURE) {
            builder.breakEveryLock();
        }
        lastNanos = heading.timeNanos();
        endNoted = false;
        if (lastNanos <= afterNanos) {
            input.warn("an epoch that is not later than the one before it is skipped");
            boolean cut = body.read(line, heading.count(), builder::keepLossOfLock) == Body.Outcome.CUT;
            return cut ? stoppedShort(number) : null;
        }
        builder.start(lastNanos);
        return finished(body.read(line, heading.count(), builder::add), number);
    }

    private Heading headingOf(Line line) {
        if (!header.isRinex2() && line.charAt(0) != '>') {
            throw line.error("expected an epoch, which starts with '>'; the one above may have too low a count");
        }
        int column = flagColumn();
        int flag = line.integer(column - 2, column + 1, 0);
        int count = line.integer(column + 1, column + 4, flag > POWER_FAILURE ? 0 : -1);
        if (flag < 0 || flag > CYCLE_SLIPS || count < 0) {
            throw line.badField(column - 2, column + 4, "an epoch flag from 0 to 6 and a count");
        }
        if (Character.isDigit(line.charAt(column + 4))) {
            throw line.error("a count of four digits; an epoch holds at most " + ObservationReader.MAX_SATELLITES
                    + " satellites");
        }
        return new Heading(flag, count, flag > POWER_FAILURE ? GpsTime.NEVER : header.gpsTime(line));
    }

    private int flagColumn() {
        return header.isRinex2() ? 28 : 31;
    }

    private ObservationEpoch finished(Body.Outcome outcome, long lineNumber) {
        return switch (outcome) {
            case WHOLE -> builder.finish();
            case LACKING -> {
                builder.breakLocksOfAbsent();
                yield builder.finish();
            }
            case DISORDERED -> {
                builder.abandon();
                yield null;
            }
            case CUT -> stoppedShort(lineNumber);
        };
    }

    private ObservationEpoch stoppedShort(long lineNumber) {
        input.warn(lineNumber, "the record that starts here is cut short, and is skipped");
        builder.breakEveryLock();
        endNoted = true;
        return null;
    }

    private boolean readEvent(int lines) {
        Optional<Vector3> before = header.antenna();
        for (int i = 0; i < lines; i++) {
            Line line = input.next();
            if (line == null
                    || !line.isTerminated() && line.length() < Rinex.LABEL_COLUMN + Rinex.COMMENT_LABEL.length()) {
                return false;
            }
            header.accept(line);
            if (i == lines - 1) {
                header.types().requireWhole(line);
                body.layOut(header.types(), plan);
            }
        }
        noteMove(before);
        return true;
    }

    private void noteMove(Optional<Vector3> before) {
        Optional<Vector3> now = header.antenna();
        if (before.isPresent() && now.isPresent() && before.get().distanceTo(now.get()) > 0.001) {
            input.warn("the antenna's stated position changes here; only the first header's is ever used");
        }
    }
}
