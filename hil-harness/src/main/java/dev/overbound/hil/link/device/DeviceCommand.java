package dev.overbound.hil.link.device;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;

/** {@code hil device}. */
public final class DeviceCommand implements Command {
    private static final Option LISTEN = Option.value(
            "--listen", "[HOST:]PORT", "serve over TCP, on loopback unless a host is given; port 0 takes a free one");
    private static final Option SERIAL =
            Option.value("--serial", "PATH[@BAUD]", "serve on a serial port, at 115200 baud unless given");

    @Override
    public String name() {
        return "device";
    }

    @Override
    public Usage usage() {
        return new Usage("Runs the receiver for a bench on another machine.", "--listen 5800")
                .form("(--listen [HOST:]PORT | --serial PATH[@BAUD])")
                .options(LISTEN, SERIAL)
                .note("""
                        It prints where it listens, and serves one run after another until Ctrl-C.
                        The bench sends the service and its settings. The link has no authentication: name a host
                        only on a network that you trust. On a board with Java 8, run the device jar, which takes the same options.""")
                .example("--serial /dev/ttyS0@115200");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        if (arguments.has(LISTEN) == arguments.has(SERIAL)) {
            throw new InputException(DeviceProgram.ONE_PLACE);
        }
        DeviceProgram program = new DeviceProgram(
                new StockFirmware(),
                line -> {
                    console.println(line);
                    console.flush();
                },
                console::tell);
        if (arguments.has(LISTEN)) {
            program.listen(arguments.text(LISTEN));
        } else {
            program.serve(arguments.text(SERIAL));
        }
        return DONE;
    }
}
