package dev.overbound.hil.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.overbound.hil.link.device.Device;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceAllocationTest {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private long allocatedBy(List<byte[]> frames, Device device) throws IOException {
        long bytes = 0;
        for (byte[] frame : frames) {
            long before = threads.getCurrentThreadAllocatedBytes();
            device.take(frame, frame.length);
            bytes += threads.getCurrentThreadAllocatedBytes() - before;
        }
        return bytes;
    }

    /** The classes have been loaded by then. That flight code loads none late is shown in a new JVM, by the soak. */
    @Test
    void aDeviceAllocatesOnlyWhenARunStarts() throws IOException {
        for (Flight flight : List.of(Flight.SBAS, Flight.GBAS)) {
            SimulatedLine line = new SimulatedLine();
            flight.through(line, 1);
            List<byte[]> frames = line.sent.stream().map(Line.Arrival::bytes).toList();
            Device device = new Device(OutputStream.nullOutputStream(), message -> {});

            // The HELLO, and the FIELDS that may follow it.
            assertThat(allocatedBy(frames.subList(0, 2), device)).isPositive();
            assertThat(allocatedBy(frames.subList(2, frames.size()), device)).isZero();
        }
    }
}
