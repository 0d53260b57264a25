package dev.overbound.verification.models;

import static dev.overbound.core.atmosphere.HigherOrder.L1_METRES_PER_TECU;
import static dev.overbound.verification.models.reference.Reference.HOUR_NANOS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.verification.models.bias.Drift;
import dev.overbound.verification.models.bias.DriftWatch;
import dev.overbound.verification.models.bias.HourlyBiases;
import dev.overbound.verification.models.grid.SbasGrid;
import dev.overbound.verification.models.layers.LayerModel;
import dev.overbound.verification.models.reference.Prediction;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.reference.Residuals;
import dev.overbound.verification.models.reference.Sample;
import dev.overbound.verification.models.world.SimulatedWorld;
import dev.overbound.verification.slant.Defect;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.SimulatedNetwork;
import dev.overbound.verification.slant.TimeGrid;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The parts of the study, on small simulated networks whose truth is known. */
class ModelStudyTest {
    private static final long START = Times.of(2023, 11, 4, 0, 0, 0);
    private static final Ionosphere TRUTH = Ionosphere.smooth(6);
    private static final Satellite BIASED = Satellite.gps(5);

    /** 0.1 m more of L1 delay is 0.1 (γ - 1) m more on P2: P1 - P2 falls by 0.2158 ns. */
    private static final double NANOSECONDS_PER_METRE = -2.158;

    private static final SimulatedNetwork PERFECT =
            japan(START, 8).receivers(ReceiverModel.PERFECT).plantEverywhere(Defect.satelliteBias(BIASED, 1));
    private static final Reference EXACT = reference(PERFECT);

    /** Too far apart for ambiguities to be fixed. */
    private static SimulatedNetwork japan(long startNanos, double hours) {
        return new SimulatedNetwork(startNanos, hours, TRUTH)
                .grid(new TimeGrid(100))
                .station("Tokyo", 35.7, 139.7)
                .station("Fukuoka", 33.6, 130.4)
                .station("Sapporo", 43.1, 141.3);
    }

    private static Network network(SimulatedNetwork simulation) {
        return simulation.build(warning -> {}, Progress.NONE);
    }

    private static Reference reference(SimulatedNetwork simulation) {
        return Reference.of(network(simulation), 300, Progress.NONE);
    }

    private static Prediction truthPlus(Reference reference, ToDoubleFunction<Sample> errorTecu) {
        return Prediction.of(
                reference.samples().stream()
                        .mapToDouble(one -> errorTecu.applyAsDouble(one)
                                + TRUTH.slantDelayMetres(one.timeNanos(), one.ray()) / L1_METRES_PER_TECU)
                        .toArray(),
                "none");
    }

    private static double rmsTecu(Prediction model) {
        return Residuals.of(EXACT, model, model::has).rmsTecu();
    }

    private static ModelStudy study(Network network, ModelInputs sources) {
        return ModelStudy.of(network, true, sources, new ModelStudy.Choices(300, 0.25), Progress.NONE);
    }

    @Test
    void theFitTakesUpConstantsAndNothingElse() {
        Prediction offset = truthPlus(EXACT, one -> 7.0 * one.station() - 3.0 * one.transmitter());
        Prediction flickering = truthPlus(EXACT, one -> one.timeNanos() / (HOUR_NANOS / 12) % 2 == 0 ? 2 : -2);

        assertThat(rmsTecu(offset)).isLessThan(0.01);
        assertThat(rmsTecu(flickering)).isCloseTo(2, within(0.01));
        assertThat(Residuals.withSatellitesHeld(EXACT, offset).rmsTecu()).isGreaterThan(10);
    }

    @Test
    void hourlyBiasesUnderTheTruthAreThePlantedOnes() {
        HourlyBiases biases = HourlyBiases.under(EXACT, truthPlus(EXACT, one -> 0));
        int biased = EXACT.transmitters().stream()
                .map(one -> one.satellite())
                .toList()
                .indexOf(BIASED);
        double planted =
                NANOSECONDS_PER_METRE * (PERFECT.receiverBiasMetres("Tokyo") - PERFECT.receiverBiasMetres("Fukuoka"));

        assertThat(biases.receivers().get(0).meanNanoseconds()
                        - biases.receivers().get(1).meanNanoseconds())
                .isCloseTo(planted, within(0.02));
        // The datum spreads a tenth or so of it over the other satellites.
        assertThat(biases.satellites().get(biased).meanNanoseconds()
                        - biases.publishedNanoseconds().get(biased))
                .isCloseTo(0.9 * NANOSECONDS_PER_METRE, within(0.1));
        assertThat(biases.receiverSigmaNanoseconds()).isLessThan(0.15);
    }

    @Test
    void aModelsErrorUnsettlesTheReceiversBiases() {
        Prediction swinging = truthPlus(EXACT, one -> one.timeNanos() / HOUR_NANOS % 2 == 0 ? 10 : -10);

        // 10 TECU is 3.50 ns, and the σ of eight such hours is √(8/7) of that.
        assertThat(HourlyBiases.under(EXACT, swinging).receiverSigmaNanoseconds())
                .isCloseTo(3.75, within(0.1));
    }

    @Test
    void findsADriftAtOneStationAndNoneAtTheOthers() {
        Reference reference = reference(
                japan(START, 24).plant("Fukuoka", p2Shorter(0.5, 8, 14)).plant("Sapporo", p2Shorter(0.5, 3, 4)));

        List<Drift> drifts = new DriftWatch(reference, DriftWatch.DEFAULT_LIMIT_METRES).drifts();

        assertThat(drifts).hasSize(1);
        Drift drift = drifts.get(0);
        assertThat(List.of((long) drift.station(), drift.fromNanos(), drift.toNanos()))
                .containsExactly(1L, START + 8 * HOUR_NANOS, START + 14 * HOUR_NANOS);
        assertThat(drift.metres()).isCloseTo(0.5, within(0.1));
        assertThat(drift.under(HourlyBiases.under(reference, truthPlus(reference, one -> 0)))
                        .shows())
                .isTrue();
        Prediction poor = truthPlus(reference, one -> one.timeNanos() / HOUR_NANOS % 2 == 0 ? 10 : -10);
        assertThat(drift.under(HourlyBiases.under(reference, poor)).shows()).isFalse();
        assertThat(new DriftWatch(reference, 0.8).drifts()).isEmpty();
    }

    private static Defect p2Shorter(double metres, int fromHour, int toHour) {
        return Defect.receiverBias(time -> time >= START + fromHour * HOUR_NANOS && time < START + toHour * HOUR_NANOS
                ? -metres / (Network.PAIR.gamma() - 1)
                : 0);
    }

    @Test
    void aStationHasNoPartInTheModelThatScoresIt() {
        Reference spoilt = changed(one -> one.station() == 0 ? 40 * one.ray().sinElevation() : 0);
        Prediction before = LayerModel.twoLayers(EXACT, Progress.NONE).smoothed();
        Prediction after = LayerModel.twoLayers(spoilt, Progress.NONE).smoothed();

        assertThat(largestChange(before, after, one -> one.station() == 0)).isZero();
        assertThat(largestChange(before, after, one -> one.station() == 1)).isGreaterThan(1);
    }

    @Test
    void realTimeKnowsNothingOfLaterEpochs() {
        long noon = START + 4 * HOUR_NANOS;
        LayerModel before = LayerModel.twoLayers(EXACT, Progress.NONE);
        LayerModel after = LayerModel.twoLayers(changed(one -> one.timeNanos() > noon ? 20 : 0), Progress.NONE);

        assertThat(largestChange(before.realTime(), after.realTime(), one -> one.timeNanos() <= noon))
                .isZero();
        assertThat(largestChange(before.smoothed(), after.smoothed(), one -> one.timeNanos() <= noon))
                .isGreaterThan(1);
    }

    private static Reference changed(ToDoubleFunction<Sample> moreTecu) {
        List<Sample> samples = EXACT.samples().stream()
                .map(one -> new Sample(
                        one.timeNanos(),
                        one.station(),
                        one.transmitter(),
                        one.arc(),
                        one.ray(),
                        one.carrierTecu() + moreTecu.applyAsDouble(one),
                        one.codeTecu(),
                        one.publishedBiasTecu(),
                        one.fixed()))
                .toList();
        return new Reference(EXACT.stations(), EXACT.transmitters(), samples, EXACT.stepSeconds());
    }

    private static double largestChange(Prediction before, Prediction after, Predicate<Sample> among) {
        return IntStream.range(0, EXACT.samples().size())
                .filter(place -> before.has(place) && among.test(EXACT.samples().get(place)))
                .mapToDouble(place -> Math.abs(after.tecu(place) - before.tecu(place)))
                .max()
                .orElseThrow();
    }

    /** No recording goes with these frames, so the stations are simulated and only the counts mean anything. */
    @Test
    void countsTheSamplesThatARealGridDoesNotServe() {
        ModelStudy study = study(network(japan(START + HOUR_NANOS, 3)), withGrid(137));

        Prediction grid = study.ranking().stream()
                .filter(score -> score.model() == Model.SBAS_GRID)
                .findAny()
                .orElseThrow()
                .prediction();
        List<Sample> samples = study.reference().samples();
        // The frames run from 02:00 to 03:00. The first masks take 5 minutes, and the last delays keep for 5 to 10.
        long whileServed = samples.stream()
                .filter(one ->
                        one.timeNanos() > START + 2 * HOUR_NANOS && one.timeNanos() <= START + 37 * HOUR_NANOS / 12)
                .count();
        assertThat(grid.count()).isBetween(whileServed * 9 / 10, whileServed);
        assertThat(grid.gaps())
                .containsKeys("no complete mask in the last 20 minutes", "no delay in the last 10 minutes");
        assertThat(grid.gaps().values().stream().mapToLong(n -> n).sum()).isEqualTo(samples.size() - grid.count());
        assertThat(study.sharedSamples()).isEqualTo(grid.count());
        assertThat(ModelReport.page(study).toString()).contains("SBAS grid of PRN 137", "Unavailable samples");
    }

    @Test
    void saysWhatHasNoCommonTimeSpan() {
        Network early = network(japan(START - 48 * HOUR_NANOS, 1));
        Network late = network(japan(START - 24 * HOUR_NANOS, 1));

        ModelStudy study = study(
                early.with(List.of(early.stations().get(0), late.stations().get(1))), withGrid(SbasGrid.ANY_PRN));

        assertThat(study.notTested().get(Model.SBAS_GRID))
                .startsWith("no common time span: the frames run from 2023-11-04T02");
        assertThat(study.notTested().get(Model.TWO_LAYER)).startsWith("no common time span");
        assertThat(study.ranking()).extracting(Score::model).containsExactly(Model.KLOBUCHAR);
        assertThat(ModelReport.lines(study)).contains("Drift is not tested: it needs 5 hours of one receiver");
    }

    private static ModelInputs withGrid(int prn) {
        SbasGrid grid = new SbasGrid(List.of(SharedData.path("sbas-2023-308/l1-l5.ems.gz")), prn, false, warning -> {});
        return new ModelInputs(
                time -> Optional.of(SimulatedWorld.klobuchar()),
                time -> Optional.empty(),
                Optional.empty(),
                Optional.of(grid));
    }
}
