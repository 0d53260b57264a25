package example;

import dev.overbound.core.multimode.MultiModeSolution;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * Runs the firmware on a workstation, as {@code example.Main [CHIP [WARM-START-FILE]]}. NMEA goes to standard output.
 *
 * <p>CHIP is a UBX, SBF or RTCM 3 log, {@code -} for standard input, or a serial port that has been set up, as by {@code
 * stty -F /dev/ttyACM0 115200 raw -echo}. Without it the firmware reads {@code simulated.sbf}, which was written by
 * {@code hil simulate --scenario demo-sbas --with duration_s=20 --write-sbf}.
 */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        try {
            run(arguments);
        } catch (IOException e) {
            System.err.println("example: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void run(String[] arguments) throws IOException {
        if (arguments.length > 2) {
            throw new IOException("the arguments are [CHIP [WARM-START-FILE]]");
        }
        try (InputStream chip = open(arguments.length > 0 ? arguments[0] : null);
                Storage storage = new Storage(arguments.length > 1 ? new File(arguments[1]) : null)) {
            Firmware firmware = new Firmware(System.out, storage);
            System.err.println(firmware.startWarm() ? "warm start" : "cold start");
            firmware.run(chip);
            if (firmware.epochs() == 0) {
                throw new IOException("no epoch came; the stream must be UBX, SBF or RTCM 3, and not compressed");
            }
            System.err.println(firmware.epochs() + " epochs; the last gave " + describe(firmware.lastSolution()));
        }
    }

    private static InputStream open(String name) throws IOException {
        if (name == null) {
            return Main.class.getResourceAsStream("simulated.sbf");
        }
        return name.equals("-") ? System.in : new FileInputStream(name);
    }

    private static String describe(MultiModeSolution solution) {
        if (!solution.offersService()) {
            return "no service: " + solution.reason().label();
        }
        return String.format(
                Locale.ROOT,
                "%s from %s, with an HPL of %.1f m",
                solution.level().label(),
                solution.source().label(),
                solution.hplMetres());
    }
}
