package dev.overbound.hil.service.internal;

import dev.overbound.core.multimode.MultiModeReason;
import dev.overbound.core.multimode.MultiModeSolution;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.GbasSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The multi-mode receiver with every service. Each epoch is judged as the service that gave it would be. */
final class AutoProfile extends ServiceProfile {
    private final ServiceProfile gbas;
    private final List<ServiceProfile> parts;

    /** Takes the services from the least to the best, which is GAST D. */
    AutoProfile(ServiceProfile... parts) {
        super("auto", "Multi-mode receiver", 5, Signals.ANY, Feed.values());
        this.parts = Arrays.asList(parts);
        gbas = parts[parts.length - 1];
    }

    @Override
    public Settings defaults() {
        return AutoSettings.defaults();
    }

    @Override
    public boolean isFor(Settings settings) {
        return settings instanceof AutoSettings;
    }

    @Override
    public ReceiverPort newPort(Settings settings) {
        return new AutoPort((AutoSettings) settings);
    }

    @Override
    public Solution blankSolution() {
        return new AutoPort(AutoSettings.defaults()).receiver().newSolution();
    }

    @Override
    public boolean predicts() {
        return true;
    }

    @Override
    public boolean takesIonosphere() {
        return true;
    }

    @Override
    public boolean choosesSource() {
        return true;
    }

    @Override
    public List<Level> levels() {
        return Arrays.asList(Level.values()).subList(1, Level.values().length);
    }

    @Override
    public Level aim() {
        return Level.LPV_200;
    }

    @Override
    public ServiceProfile partThatGives(Level best) {
        return parts.stream()
                .filter(part -> part.reportedLevels().contains(best))
                .findFirst()
                .orElse(parts.get(0));
    }

    /** An epoch that offers no level has lost all its bounds, the lateral one too. */
    @Override
    public RunwayAxes runwayAxes(Solution solution) {
        return solution.offersService() && isFromGbas(solution) ? gbas.runwayAxes(own(solution)) : null;
    }

    @Override
    public int stationId(Solution solution) {
        return isFromGbas(solution) ? gbas.stationId(own(solution)) : 0;
    }

    @Override
    public int referenceReceivers(Solution solution) {
        return isFromGbas(solution) ? gbas.referenceReceivers(own(solution)) : 0;
    }

    private static boolean isFromGbas(Solution solution) {
        return own(solution) instanceof GbasSolution;
    }

    private static Solution own(Solution solution) {
        return ((MultiModeSolution) solution).serviceSolution();
    }

    @Override
    public List<String> epochColumns() {
        List<String> columns = new ArrayList<>(gbas.epochColumns());
        columns.add(0, "source");
        return columns;
    }

    @Override
    public List<String> satelliteColumns() {
        Set<String> columns = new LinkedHashSet<>();
        parts.forEach(part -> columns.addAll(part.satelliteColumns()));
        return new ArrayList<>(columns);
    }

    @Override
    public String remedy(Status reason, Settings settings) {
        if (reason == MultiModeReason.TEST_MODE_REFUSED) {
            return "the only service is under test; --test-mode takes its data";
        }
        return parts.stream()
                .map(part -> part.remedy(reason, settings))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isUsual(Status satelliteStatus) {
        return parts.stream().anyMatch(part -> part.isUsual(satelliteStatus));
    }
}
