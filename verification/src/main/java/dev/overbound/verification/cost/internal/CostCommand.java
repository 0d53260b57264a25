package dev.overbound.verification.cost.internal;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.bench.StandardWorkload;
import dev.overbound.verification.cost.internal.StackDepth.Depth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code verify cost}. */
public final class CostCommand implements Command {
    private static final int PROFILED_METHODS = 40;

    @Override
    public String name() {
        return "cost";
    }

    @Override
    public Usage usage() {
        return new Usage("Counts the stack and the bytecodes that flight code needs, on any machine.", "--out cost")
                .form("[--out DIR]")
                .options(Option.OUT);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        try (OutputFolder out = arguments.outputFolder()) {
            Page page = new Page("Stack and work", "Overbound " + Program.version() + ", counted on its bytecode");
            JsonObject summary = new JsonObject();
            boolean workFits = writeWork(page, summary, out, console);
            boolean stackFits = writeStack(page, summary, out, console);
            out.write("summary.json", summary);
            out.write("report.html", page);
            out.commit();
            return workFits && stackFits ? DONE : CHECK_FAILED;
        }
    }

    private static boolean writeWork(Page page, JsonObject summary, OutputFolder out, Console console) {
        CountingLoader loader = new CountingLoader();
        List<Work> all = Stream.of(StandardWorkload.values())
                .map(workload -> Work.of(workload, loader))
                .toList();
        Table table = new Table("Workload", "Typical epoch", "Costliest epoch", "Budget");
        JsonObject bytecodes = summary.object("bytecodes");
        for (Work work : all) {
            table.row(work.workload().title(), work.typical(), work.most(), work.budget());
            bytecodes
                    .object(work.workload().key())
                    .put("typical", work.typical())
                    .put("most", work.most())
                    .put("budget", work.budget());
            console.println(String.format(
                    Locale.ROOT,
                    "%-44s typically %,9d bytecodes, at most %,9d of %,9d",
                    work.workload().title(),
                    work.typical(),
                    work.most(),
                    work.budget()));
        }
        page.heading("Bytecodes in an epoch").table(table);
        CsvWriter csv = out.csv("profile.csv", "workload", "method", "percent");
        for (Work work : all) {
            Table profile = new Table("Method", "Share, %");
            for (Map.Entry<String, Double> method : work.profile(PROFILED_METHODS)) {
                profile.row(method.getKey(), 100 * method.getValue());
                csv.text(work.workload().key())
                        .text(method.getKey())
                        .number(100 * method.getValue(), 1)
                        .endRow();
            }
            page.folded("Where they go: " + work.workload().title(), profile);
        }
        return all.stream().allMatch(work -> work.most() <= work.budget());
    }

    private static boolean writeStack(Page page, JsonObject summary, OutputFolder out, Console console) {
        Map<String, Depth> depths = EntryPoints.depths();
        Table table = new Table("Entry point", "Frames", "Slots", "Bytes", "Deepest chain");
        CsvWriter csv = out.csv("stack.csv", "entry_point", "frames", "slots", "bytes", "chain");
        depths.forEach((name, depth) -> {
            String chain = depth.chain().stream()
                    .map(method -> method.toString().replaceFirst("^[a-z\\d.]*\\.", ""))
                    .collect(Collectors.joining(" > "));
            table.row(name, depth.frames(), depth.slots(), depth.bytes(), chain);
            csv.text(name)
                    .whole(depth.frames())
                    .whole(depth.slots())
                    .whole(depth.bytes())
                    .text(chain)
                    .endRow();
        });
        page.heading("The stack")
                .paragraph("The bytes are those of a 64-bit HotSpot's interpreter.")
                .table(table);
        Depth deepest = EntryPoints.deepest(depths);
        summary.object("stack")
                .put("frames", deepest.frames())
                .put("slots", deepest.slots())
                .put("bytes", deepest.bytes())
                .put("budget_bytes", EntryPoints.BUDGET_BYTES);
        console.println("The stack: at most " + deepest.frames() + " frames and " + deepest.slots() + " slots, or "
                + deepest.bytes() + " bytes of " + EntryPoints.BUDGET_BYTES);
        return deepest.bytes() <= EntryPoints.BUDGET_BYTES;
    }
}
