package dev.overbound.verification.cli;

import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Program;
import dev.overbound.verification.bench.BenchCommand;
import dev.overbound.verification.campaign.CampaignCommand;
import dev.overbound.verification.cost.internal.CostCommand;
import dev.overbound.verification.front.FrontCommand;
import dev.overbound.verification.gradients.GradientsCommand;
import dev.overbound.verification.map.MapCommand;
import dev.overbound.verification.models.ModelsCommand;
import dev.overbound.verification.montecarlo.MonteCarloCommand;
import dev.overbound.verification.soak.SoakCommand;
import dev.overbound.verification.speed.DecodingCommand;
import dev.overbound.verification.speed.SpeedCommand;
import dev.overbound.verification.trace.TraceCommand;
import dev.overbound.verification.uire.UireCommand;
import java.util.List;

/** {@code bin/verify}: the evidence. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(program().runAsProcess(arguments));
    }

    public static Program program() {
        List<Command> commands = List.of(
                new TraceCommand(),
                new CampaignCommand(),
                new BenchCommand(),
                new SpeedCommand(),
                new DecodingCommand(),
                new CostCommand(),
                new SoakCommand(),
                new MonteCarloCommand(),
                new UireCommand(),
                new GradientsCommand(),
                new FrontCommand(),
                new MapCommand(),
                new ModelsCommand());
        return new Program(
                "verify", "Overbound's evidence: traceability, benchmarks and ionosphere studies.", commands);
    }
}
