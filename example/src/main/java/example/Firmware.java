package example;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipListener;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.multimode.MultiModeReceiver;
import dev.overbound.core.multimode.MultiModeSettings;
import dev.overbound.core.multimode.MultiModeSolution;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.output.NmeaEncoder;
import dev.overbound.core.output.OutputFix;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.L1SbasReceiver;
import dev.overbound.sbas.L1SbasSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * A board's main loop: a chip's bytes go in, through the multi-mode receiver, and NMEA comes out. All memory is taken
 * when it is built, and the loop allocates nothing.
 */
final class Firmware implements ChipListener {
    private static final long SAVE_EVERY_NANOS = 60 * GpsTime.SECOND;

    private final MultiModeSettings settings = MultiModeSettings.defaults();
    private final Tracker tracker = Tracker.shared(settings);
    private final DfmcReceiver dfmc = new DfmcReceiver(DfmcSettings.approach(), tracker);
    private final L1SbasReceiver l1Sbas = new L1SbasReceiver(L1SbasSettings.approach(), tracker);
    private final AutonomousReceiver autonomous = new AutonomousReceiver(AutonomousSettings.defaults(), tracker);
    private final MultiModeReceiver receiver = new MultiModeReceiver(settings, tracker, dfmc, l1Sbas, autonomous);
    private final MultiModeSolution solution = receiver.newSolution();

    private final ChipDecoder decoder = new ChipDecoder(this);
    private final OutputFix fix = new OutputFix();
    private final NmeaEncoder nmea = new NmeaEncoder();
    private final byte[] received = new byte[4096];
    private final byte[] sentences = new byte[NmeaEncoder.MOST_BYTES];
    private final byte[] saved = new byte[receiver.savedLength()];

    private final PrintStream bus;
    private final Storage storage;
    private long epochs;
    private long savedNanos;

    Firmware(PrintStream bus, Storage storage) {
        this.bus = bus;
        this.storage = storage;
    }

    /** Takes what the last run saved, and returns whether that was sound. Call it before {@link #run}. */
    boolean startWarm() throws IOException {
        boolean restored = receiver.restore(saved, storage.read(saved));
        fix.onIonosphereUtc(receiver.ionosphereUtc());
        return restored;
    }

    /** Runs until the chip's stream ends, or nobody listens any more. */
    void run(InputStream chip) throws IOException {
        for (int count = chip.read(received); count >= 0 && !bus.checkError(); count = chip.read(received)) {
            decoder.accept(received, 0, count);
            if (Math.abs(solution.timeNanos() - savedNanos) >= SAVE_EVERY_NANOS) {
                save();
            }
        }
        decoder.finish();
        save();
    }

    long epochs() {
        return epochs;
    }

    MultiModeSolution lastSolution() {
        return solution;
    }

    private void save() throws IOException {
        savedNanos = solution.timeNanos();
        storage.write(saved, receiver.save(saved));
    }

    @Override
    public void onEpoch(Epoch epoch) {
        epochs++;
        receiver.solve(epoch, solution);
        // An autopilot would ask solution.mayFly(Level.LPV_200) here, and then steer by solution.deviations().
        fix.take(solution);
        bus.write(sentences, 0, nmea.write(fix, sentences));
    }

    @Override
    public void onEphemeris(Ephemeris ephemeris) {
        receiver.onEphemeris(ephemeris);
    }

    @Override
    public void onIonosphereUtc(IonosphereUtc parameters) {
        receiver.onIonosphereUtc(parameters);
        fix.onIonosphereUtc(parameters);
    }

    @Override
    public void onLeapSeconds(int seconds) {
        fix.onLeapSeconds(seconds);
    }

    @Override
    public void onL1Frame(int prn, long timeNanos, byte[] frame) {
        l1Sbas.onFrame(prn, timeNanos, frame);
    }

    @Override
    public void onL5Frame(int prn, long timeNanos, byte[] frame) {
        dfmc.onFrame(prn, timeNanos, frame);
    }
}
