package dev.overbound.verification.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.sbas.DfmcSettings;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that scripts and stored files rely on, as the code on the class path has them. */
final class Names {
    private final Map<String, Set<String>> sections = new LinkedHashMap<>();

    private Names() {}

    /** Takes the names of the released classes, and a folder for the result files of two short runs. */
    static Map<String, Set<String>> of(Collection<String> classes, Path scratch)
            throws IOException, ReflectiveOperationException {
        Names names = new Names();
        for (String name : classes) {
            names.addLabels(Pins.load(name));
        }
        names.addOptions("hil", Main.program());
        names.addOptions("verify", dev.overbound.verification.cli.Main.program());
        names.addFaults();
        names.section("shipped scenarios").addAll(Scenario.shipped());
        names.addSettings("SBAS", DfmcSettings.approach());
        names.addSettings("GBAS", GbasSettings.gastC());
        names.addSettings("ground", GroundSettings.standard());
        for (String service : Exchange.SERVICES) {
            names.addResults(service, scratch.resolve(service));
        }
        return names.sections;
    }

    private Set<String> section(String heading) {
        return sections.computeIfAbsent(heading, empty -> new LinkedHashSet<>());
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private void addLabels(Class<?> type) throws ReflectiveOperationException {
        if (!type.isEnum()
                || Arrays.stream(type.getMethods()).map(Method::getName).noneMatch("label"::equals)) {
            return;
        }
        for (Object constant : type.getEnumConstants()) {
            section("labels of " + type.getName())
                    .add(((Enum<?>) constant).name() + " "
                            + type.getMethod("label").invoke(constant)
                            + (constant instanceof Status status ? " " + status.code() : ""));
        }
    }

    /** An option's line says whether it takes no value, one or several. */
    private void addOptions(String name, Program program) {
        for (String command :
                found("^  ([a-z]\\S*) ", Invocation.of(program, "--help").out())) {
            section("commands of " + name).add(command);
            for (String form : found(
                    "^  (--\\S+(?: \\S+)?)",
                    Invocation.of(program, command, "--help").out())) {
                Set<String> options = section("options of " + name + " " + command);
                String[] words = form.split(" ");
                options.add(words.length == 1 ? form : words[0] + " VALUE");
                if (form.endsWith("...")) {
                    options.add(words[0] + " VALUE...");
                }
            }
        }
    }

    private void addFaults() {
        for (String form : found(
                "^  (\\S+ at=S.*)",
                Invocation.of(Main.program(), "replay", "--help").out())) {
            section("parameters of the fault " + form.split(" ")[0]).addAll(found("(\\w+)=", form));
        }
    }

    private void addSettings(String owner, Settings settings) {
        for (Setting setting : settings.all()) {
            section(owner + " settings")
                    .add(setting.key() + " = " + settings.get(setting) + ", from " + setting.least() + " to "
                            + setting.most());
        }
    }

    private void addResults(String service, Path out) throws IOException {
        Invocation.of(Main.program(), "replay", "--scenario", Exchange.scenarioFile(service), "--out", out);
        for (String file : List.of("epochs.csv", "satellites.csv")) {
            section("columns of " + file + " for " + service)
                    .addAll(List.of(Pins.lines(out.resolve(file)).get(0).split(",")));
        }
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        Set<String> keys = section("keys of summary.json for " + service);
        summary.fieldNames().forEachRemaining(keys::add);
        for (String group : List.of("availability", "vertical_error_m", "epochs_over_threshold")) {
            summary.path(group).fieldNames().forEachRemaining(key -> keys.add(group + "." + key));
        }
    }
}
