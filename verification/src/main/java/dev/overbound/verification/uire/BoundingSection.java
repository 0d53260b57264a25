package dev.overbound.verification.uire;

import static dev.overbound.hil.output.Decimals.fixed;
import static dev.overbound.hil.output.Decimals.plain;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Table;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.verification.uire.Derivation.Curve;
import dev.overbound.verification.uire.VplCost.Sky;
import dev.overbound.verification.uire.WorstRays.Worst;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The smallest curve that bounds every ray, the settings that select it, and what it costs in VPL. */
final class BoundingSection {
    private final WorstRays worst;
    private final Curve curve;

    /** What selects the curve, beyond the defaults. It is empty if the receiver cannot take the curve. */
    private final Map<Setting, Double> changes = new LinkedHashMap<>();

    /** By elevation mask: the receiver's default, and the lowest at which σ_UIRE holds. */
    private final Map<Double, VplCost> costs = new LinkedHashMap<>();

    BoundingSection(Assumptions assumed, WorstRays worst) {
        this.worst = worst;
        curve = worst.smallestBound();
        if (!assumed.isL1L5()) {
            return;
        }
        DfmcSettings settings = DfmcSettings.approach();
        changes.put(DfmcSettings.WIDE_UIRE, 1.0);
        changes.put(DfmcSettings.WIDE_UIRE_A, curve.a());
        changes.put(DfmcSettings.WIDE_UIRE_B, curve.b());
        changes.put(DfmcSettings.WIDE_UIRE_C_METRES, curve.c());
        changes.entrySet()
                .removeIf(
                        change -> Double.compare(DfmcSettings.approach().get(change.getKey()), change.getValue()) == 0);
        for (Map.Entry<Setting, Double> change : changes.entrySet()) {
            settings = settings.with(change.getKey(), change.getValue());
        }
        Setting mask = CommonSettings.ELEVATION_MASK_DEGREES;
        for (double degrees : List.of(settings.get(mask), Assumptions.LEAST_BOUNDED_DEGREES)) {
            costs.put(degrees, VplCost.of(settings.with(mask, degrees)));
        }
    }

    /** A sentence each. */
    List<String> findings() {
        Worst tightest = worst.tightest();
        List<String> lines = new ArrayList<>();
        lines.add("The worst ray of any profile, anywhere: margin " + Report.margin(tightest.marginMetres()) + " at "
                + Report.degrees(tightest.elevationDegrees()) + ".");
        lines.add("The smallest curve that bounds every ray: σ = " + plain(curve.a()) + " / (" + plain(curve.b())
                + " + El²) + " + plain(curve.c()) + " m.");
        costs.entrySet().stream()
                .findFirst()
                .ifPresent(cost -> lines.add(options() + " selects it, and raises the VPL by "
                        + percent(cost.getValue().spread(Sky::riseShare).getAverage()) + " on average and "
                        + percent(cost.getValue().spread(Sky::riseShare).getMax()) + " at most."));
        return lines;
    }

    private String options() {
        return changes.entrySet().stream()
                .map(change -> "--set " + change.getKey().key() + "=" + plain(change.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static String percent(double share) {
        return fixed(100 * share, 2) + " %";
    }

    void write(Report report) {
        double[] fine = Derivation.boundedElevations();
        report.page()
                .heading("The curve that bounds every ray")
                .paragraph(String.join(" ", findings()))
                .figure(
                        Report.byElevation(
                                        "The worst rays and both curves",
                                        Axis.linear("Error (m)").from(0))
                                .points(
                                        "Worst ray",
                                        worst.rays().stream()
                                                .mapToDouble(Worst::elevationDegrees)
                                                .toArray(),
                                        worst.rays().stream()
                                                .mapToDouble(Worst::metres)
                                                .toArray())
                                .line(
                                        "5.33 σ_UIRE",
                                        fine,
                                        Arrays.stream(fine)
                                                .map(Derivation::flightBoundMetres)
                                                .toArray())
                                .in(Colour.RED)
                                .line(
                                        "5.33 σ of this curve",
                                        fine,
                                        Arrays.stream(fine)
                                                .map(curve::boundMetres)
                                                .toArray())
                                .in(Colour.GREEN),
                        "The worst rays are searched for, so they depend on no seed and no site. The receiver takes"
                                + " the larger of the two curves.");
        if (!costs.isEmpty()) {
            report.page().table(costTable());
        }
        summarise(report.summary().object("bounding_curve"));
        report.csv(
                "worst.csv",
                worst.rays(),
                new Report.Columns<Worst>()
                        .add("el_deg", 0, Worst::elevationDegrees)
                        .add("worst_m", 4, Worst::metres)
                        .add("margin_m", 4, Worst::marginMetres)
                        .add("curve_margin_m", 4, ray -> curve.boundMetres(ray.elevationDegrees()) - ray.metres()));
    }

    private Table costTable() {
        Table table = new Table("Mask (°)", "Simulated skies", "Mean VPL (m)", "Mean rise (mm)", "Most (mm)", "Most");
        costs.forEach((mask, cost) -> table.row(
                plain(mask),
                cost.skies().size(),
                fixed(cost.spread(Sky::publishedMetres).getAverage(), 2),
                Report.millimetres(cost.spread(Sky::riseMetres).getAverage()),
                Report.millimetres(cost.spread(Sky::riseMetres).getMax()),
                percent(cost.spread(Sky::riseShare).getMax())));
        return table;
    }

    private void summarise(JsonObject object) {
        object.put("a", curve.a())
                .put("b", curve.b())
                .put("c_m", curve.c())
                .put("published_margin_m", worst.tightest().marginMetres(), 4)
                .put("published_margin_el_deg", worst.tightest().elevationDegrees());
        if (costs.isEmpty()) {
            return;
        }
        List<JsonObject> rows = new ArrayList<>();
        costs.forEach((mask, cost) -> rows.add(new JsonObject()
                .put("mask_deg", mask)
                .put("mean_vpl_m", cost.spread(Sky::publishedMetres).getAverage(), 4)
                .put("mean_rise_m", cost.spread(Sky::riseMetres).getAverage(), 4)
                .put("most_rise_m", cost.spread(Sky::riseMetres).getMax(), 4)
                .put("most_rise_share", cost.spread(Sky::riseShare).getMax(), 5)));
        object.put("options", options()).put("vpl_cost", rows);
    }
}
