package dev.overbound.hil.firmware;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;

/**
 * The receivers that a device can run. Firmware implements it, gives it to a {@code Device}, and passes that device the
 * bytes of the line from its own loop. These methods are called only when a run starts, and may allocate.
 *
 * @since 0.2.0
 */
public interface Firmware {
    /**
     * Returns the settings that a run of a service starts from, before the bench's are applied, or null if this firmware
     * lacks the service. They must be the service's defaults, because the bench leaves out settings that it has not
     * changed.
     *
     * @param service the service's number in a HELLO, which {@code docs/link.md} lists
     */
    Settings defaults(int service);

    /**
     * Returns a receiver that has had no input. The receiver of the run before is not called again.
     *
     * @throws IllegalArgumentException if the settings do not go together, which refuses the run
     */
    FirmwareReceiver start(Settings settings);

    /** Returns a solution of the kind that such a receiver gives. Only the names of its fields are read. */
    Solution blankSolution(Settings settings);

    /** Returns what the device's log calls a service that it has. */
    default String name(int service) {
        return "service " + service;
    }

    /** Returns the release of Overbound that the receivers are from. The bench names it when the bits differ. */
    default String release() {
        Package own = Firmware.class.getPackage();
        String version = own == null ? null : own.getImplementationVersion();
        return version == null ? "unpackaged" : version;
    }
}
