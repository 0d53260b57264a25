package dev.overbound.hil.cli;

import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.compare.CompareCommand;
import dev.overbound.hil.export.SimulateCommand;
import dev.overbound.hil.inspect.InspectCommand;
import dev.overbound.hil.link.device.DeviceCommand;
import dev.overbound.hil.replay.DemoCommand;
import dev.overbound.hil.replay.LiveCommand;
import dev.overbound.hil.replay.PredictCommand;
import dev.overbound.hil.replay.ReplayCommand;
import dev.overbound.hil.replay.SweepCommand;
import dev.overbound.hil.suite.SuiteCommand;
import java.util.ArrayList;
import java.util.List;

/** {@code bin/hil}: the harness. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(program().runAsProcess(arguments));
    }

    public static Program program() {
        List<Command> commands = new ArrayList<>();
        commands.add(new DemoCommand());
        commands.add(new ReplayCommand());
        commands.add(new LiveCommand());
        commands.add(new SweepCommand());
        commands.add(new CompareCommand());
        commands.add(new PredictCommand());
        commands.add(new DeviceCommand());
        commands.add(new DecodeCommand());
        commands.add(new SuiteCommand());
        commands.add(new SimulateCommand());
        commands.add(new InspectCommand());
        return new Program(
                "hil", "Overbound's bench: runs recordings and scenarios through a receiver, and judges it.", commands);
    }
}
