package dev.overbound.verification.campaign;

import dev.overbound.core.setting.Setting;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Suggestions;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.verification.bench.StandardWorkload;
import dev.overbound.verification.slant.Progress;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The command {@code verify campaign}, which searches for a covered fault that makes a receiver mislead.
 *
 * @since 0.2.0
 */
public final class CampaignCommand implements Command {
    private static final int USUAL_RUNS = 1000;
    private static final Option RUNS = Option.value("--runs", "N", "how many to draw (default: " + USUAL_RUNS + ")");
    private static final Option SEED = Option.value("--seed", "N", "chooses the runs (default: 1)");
    private static final Option SERVICE =
            Option.values("--service", "NAME", "the services to try, as in a scenario (default: all)");
    private static final Option THREAT =
            Option.values("--threat", "NAME", "puts one of these threats in each run (default: any)");
    private static final Option SET =
            Option.values("--set", "KEY=VALUE", "changes a setting in each receiver that has it");
    private static final Option NOISE =
            Option.value("--noise", "FACTOR", "the noise and multipath over what the receivers assume (default: 1)");
    private static final Option THREADS =
            Option.value("--threads", "N", "how many to use (default: one for each core)");

    private static final Option WORK =
            Option.flag("--work", "looks instead for an epoch that is costlier than the costliest known");

    @Override
    public String name() {
        return "campaign";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Draws covered faults at random, and looks for one that makes a receiver mislead.",
                        "--runs 200")
                .options(RUNS, SEED, SERVICE, THREAT, SET, NOISE, WORK, THREADS, Option.OUT)
                .note(
                        "Each run that misleads is shrunk and written as a scenario file, and the exit status is then 1.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        int seed = arguments.whole(SEED, 1, 0, Integer.MAX_VALUE);
        int runs = arguments.whole(RUNS, USUAL_RUNS, 1, 10_000_000);
        int threads = arguments.whole(THREADS, Runtime.getRuntime().availableProcessors(), 1, 1024);
        if (arguments.has(WORK)) {
            return searchForWork(seed, runs, threads, arguments, console);
        }
        Campaign campaign = new Campaign(seed, runs, subjects(arguments), threats(arguments));
        try (OutputFolder out = arguments.outputFolder()) {
            Results results = campaign.run(threads, console::progress);
            CampaignReport report = new CampaignReport(campaign, results);
            report.writeTo(out);
            out.commit();
            console.println(report.text(out));
            return results.findings().isEmpty() ? DONE : CHECK_FAILED;
        }
    }

    private static int searchForWork(int seed, int runs, int threads, Arguments arguments, Console console) {
        for (Option option : List.of(SERVICE, THREAT, SET, NOISE)) {
            if (arguments.has(option)) {
                throw new InputException(
                        option.name(), "has no effect with " + WORK.name() + ", whose flights are fixed");
            }
        }
        List<StandardWorkload> worst = Stream.of(StandardWorkload.values())
                .filter(StandardWorkload::wasFound)
                .toList();
        Progress progress = console::progress;
        try (OutputFolder out = arguments.outputFolder()) {
            CostReport report = new CostReport(
                    seed,
                    runs,
                    Campaign.onThreads(
                            threads, () -> progress.map("workloads", worst, one -> CostSearch.run(one, seed, runs))));
            report.writeTo(out);
            out.commit();
            console.println(report.text());
            return report.passed() ? DONE : CHECK_FAILED;
        }
    }

    private static Set<Threat> threats(Arguments arguments) {
        List<String> labels = Threat.all().stream().map(Threat::label).toList();
        List<String> named = arguments.texts(THREAT).stream()
                .map(name -> Values.choice(THREAT.name(), name, labels))
                .toList();
        Set<Threat> threats = Threat.all();
        threats.removeIf(threat -> !named.isEmpty() && !named.contains(threat.label()));
        return threats;
    }

    private static List<Subject> subjects(Arguments arguments) {
        double noiseFactor = arguments.number(NOISE, 1, 0, 100);
        List<Subject> subjects = services(arguments).stream()
                .map(service -> new Subject(service, service.defaults(), noiseFactor))
                .toList();
        for (String change : arguments.texts(SET)) {
            String[] pair = change.split("=", 2);
            if (pair.length < 2) {
                throw new InputException(SET.name(), "expected KEY=VALUE, found " + InputException.quote(change));
            }
            List<String> keys = subjects.stream()
                    .flatMap(subject -> Stream.of(subject.settings().all()))
                    .map(Setting::key)
                    .toList();
            if (!keys.contains(pair[0])) {
                throw new InputException(SET.name(), Suggestions.unknown("setting", pair[0], keys));
            }
            subjects = subjects.stream()
                    .map(subject -> changed(subject, pair[0], pair[1]))
                    .toList();
        }
        return subjects;
    }

    private static Subject changed(Subject subject, String key, String value) {
        Setting setting = subject.settings().find(key);
        return setting == null
                ? subject
                : new Subject(
                        subject.service(),
                        Values.changed(SET.name() + " " + key, subject.settings(), setting, value),
                        subject.noiseFactor());
    }

    private static List<ServiceProfile> services(Arguments arguments) {
        List<ServiceProfile> named = arguments.texts(SERVICE).stream()
                .map(name -> Profiles.named(Values.choice(SERVICE.name(), name, Profiles.names())))
                .distinct()
                .toList();
        return named.isEmpty() ? Profiles.all() : named;
    }
}
