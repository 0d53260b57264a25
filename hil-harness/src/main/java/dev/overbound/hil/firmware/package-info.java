/**
 * What firmware implements to have the bench test its own receiver: {@link dev.overbound.hil.firmware.Firmware} builds a
 * {@link dev.overbound.hil.firmware.FirmwareReceiver} for each run. Like the rest of the device's end it is Java 8.
 *
 * @since 0.2.0
 */
package dev.overbound.hil.firmware;
