package dev.overbound.hil.export;

import dev.overbound.core.bits.Crc16;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import dev.overbound.sbas.message.Frame;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Writes the events that pass as the SBF log of a chip, which is the one format that carries L5 frames. Unlike a real
 * chip it sends all the pages of an ephemeris at once, when the ephemeris is new and then every 30 s.
 */
final class SbfWriter extends Stage {
    private static final long MILLISECOND = GpsTime.SECOND / 1000;
    private static final long REPEAT_NANOS = 30 * GpsTime.SECOND;

    private static final int MEAS_EPOCH = 4027;
    private static final int GPS_RAW_CA = 4017;
    private static final int GEO_RAW_L1 = 4020;
    private static final int GEO_RAW_L5 = 4021;
    private static final int GAL_RAW_FNAV = 4022;
    private static final int RECEIVER_TIME = 5914;

    private final Consumer<byte[]> out;
    private final SbfRanges ranges = new SbfRanges();
    private final ByteBuffer block = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    private final Ephemeris[] current = new Ephemeris[Satellite.COUNT];
    private IonosphereUtc parameters;
    private long repeatedNanos = GpsTime.NEVER;

    /** The parameters are those on the air until the stream brings others. */
    SbfWriter(EventSource upstream, IonosphereUtc parameters, Consumer<byte[]> out) {
        super(upstream);
        this.parameters = parameters;
        this.out = out;
        out.accept(ChipLog.SIMULATED_TITLE.getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    protected void take(Event event) {
        if (event instanceof Event.Navigation navigation) {
            current[navigation.ephemeris().satellite.index()] = navigation.ephemeris();
            writePages(navigation.ephemeris(), event.timeNanos());
        } else if (event instanceof Event.Ionosphere ionosphere) {
            parameters = ionosphere.parameters();
            repeatedNanos = GpsTime.NEVER;
        } else if (event instanceof Event.AnySbasFrame frame) {
            boolean l1 = frame instanceof Event.L1SbasFrame;
            int id = frame.prn() <= 140 ? frame.prn() : frame.prn() + 57;
            long sentNanos = frame.timeNanos() - Frame.FLIGHT_NANOS;
            writePage(l1 ? GEO_RAW_L1 : GEO_RAW_L5, sentNanos, id, l1 ? 24 : 25, NavigationPages.words(frame.frame()));
        } else if (event instanceof Event.Aircraft aircraft) {
            writeEpoch(aircraft.epoch());
        }
        emit(event);
    }

    private void writeEpoch(Epoch epoch) {
        if (epoch.timeNanos() % MILLISECOND != 0) {
            throw new InputException("SBF holds times in whole milliseconds, so choose a rate_hz that divides 1000");
        }
        if (epoch.timeNanos() - repeatedNanos >= REPEAT_NANOS) {
            repeatedNanos = epoch.timeNanos();
            repeatPages(epoch);
        }
        ranges.write(epoch, open(MEAS_EPOCH, epoch.timeNanos()));
        finishBlock();
    }

    private void repeatPages(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Ephemeris ephemeris = current[epoch.get(i).satellite().index()];
            if (ephemeris != null) {
                writePages(ephemeris, epoch.timeNanos());
            }
        }
        // The block's own date and time of day are left unknown.
        byte[] time = new byte[8];
        Arrays.fill(time, Byte.MIN_VALUE);
        time[6] = (byte) parameters.leapSecondsAt(epoch.timeNanos());
        time[7] = 0;
        open(RECEIVER_TIME, epoch.timeNanos()).put(time);
        finishBlock();
        for (int i = 0; i < epoch.size() && !Double.isNaN(parameters.klobuchar[0]); i++) {
            Satellite satellite = epoch.get(i).satellite();
            if (satellite.constellation() == Constellation.GPS) {
                int[] words = NavigationPages.ionosphereUtc(parameters, epoch.timeNanos());
                writePage(GPS_RAW_CA, epoch.timeNanos(), satellite.prn(), 0, words);
                return;
            }
        }
    }

    private void writePages(Ephemeris ephemeris, long timeNanos) {
        boolean gps = ephemeris.satellite.constellation() == Constellation.GPS;
        for (int[] words : gps ? NavigationPages.lnav(ephemeris, timeNanos) : NavigationPages.fnav(ephemeris)) {
            writePage(
                    gps ? GPS_RAW_CA : GAL_RAW_FNAV, timeNanos, SbfRanges.id(ephemeris.satellite), gps ? 0 : 20, words);
        }
    }

    private void writePage(int number, long timeNanos, int id, int signal, int[] words) {
        open(number, timeNanos).put(new byte[] {(byte) id, 1, 0, (byte) signal, 0, 0});
        for (int word : words) {
            block.putInt(word);
        }
        finishBlock();
    }

    private ByteBuffer open(int number, long timeNanos) {
        block.clear().put((byte) '$').put((byte) '@').putShort((short) 0);
        block.putShort((short) number).putShort((short) 0);
        return block.putInt((int) (timeNanos % GpsTime.WEEK / MILLISECOND)).putShort((short) GpsTime.week(timeNanos));
    }

    private void finishBlock() {
        int length = block.put(new byte[-block.position() & 3]).position();
        block.putShort(6, (short) length).putShort(2, (short) Crc16.of(block.array(), 4, length - 4));
        out.accept(Arrays.copyOf(block.array(), length));
    }
}
