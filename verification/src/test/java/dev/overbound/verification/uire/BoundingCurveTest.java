package dev.overbound.verification.uire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.uire.Derivation.Curve;
import dev.overbound.verification.uire.VplCost.Sky;
import dev.overbound.verification.uire.WorstRays.Worst;
import dev.overbound.verification.uire.ray.Profile;
import dev.overbound.verification.uire.ray.Sight;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundingCurveTest {
    private static final Assumptions PAPER = Assumptions.PAPER;
    private static final DfmcSettings WIDE = DfmcSettings.approach().with(DfmcSettings.WIDE_UIRE, 1);
    private static final Curve RECEIVERS = new Curve(
            WIDE.get(DfmcSettings.WIDE_UIRE_A),
            WIDE.get(DfmcSettings.WIDE_UIRE_B),
            WIDE.get(DfmcSettings.WIDE_UIRE_C_METRES));

    /** With no outcome in n trials the upper end is 1 - 0.025^(1/n). The others are from tables of the interval. */
    @ParameterizedTest
    @CsvSource({"0, 2000, 0, 0.001843", "5, 20, 0.086571, 0.491046", "10, 10, 0.691503, 1"})
    void theIntervalIsClopperAndPearsons(long count, long trials, double least, double most) {
        Share share = new Share(count, trials);
        assertThat(share.least()).isCloseTo(least, within(1e-6));
        assertThat(share.most()).isCloseTo(most, within(1e-6));
    }

    @Test
    void raysThatLieOnACurveGiveThatCurve() {
        Curve drawn = new Curve(40, 261, 0.018);
        Curve found = new WorstRays(WorstRays.ELEVATIONS.stream()
                        .map(degrees -> new Worst(degrees, drawn.boundMetres(degrees) - 1e-9))
                        .toList())
                .smallestBound();
        assertThat(found).isEqualTo(drawn);
    }

    // [utest->req~sbas.wide-uire~1]
    @Test
    void theReceiversCurveJustBoundsTheWorstRaysWhereItTouchesThem() {
        for (Worst ray :
                WorstRays.search(PAPER, List.of(3, 22, 90), Progress.NONE).rays()) {
            assertThat(RECEIVERS.boundMetres(ray.elevationDegrees()) - ray.metres())
                    .isBetween(0.0, 0.002);
        }
    }

    @Test
    @Tag("long")
    void theReceiversCurveIsTheStudysAndHoldsAtEveryDegree() {
        WorstRays worst =
                WorstRays.search(PAPER, IntStream.rangeClosed(3, 90).boxed().toList(), Progress.NONE);
        assertThat(worst.smallestBound()).isEqualTo(RECEIVERS);
        assertThat(worst.rays()).allMatch(ray -> ray.metres() <= RECEIVERS.boundMetres(ray.elevationDegrees()));
    }

    /** The search tries only some corners of the ranges, and takes its site from the field on a few shells. */
    @ParameterizedTest
    @Tag("long")
    @ValueSource(ints = {3, 4, 5, 6, 10, 22, 45, 90})
    void noOtherProfileOrSiteIsWorseThanTheSearchFinds(int degrees) {
        double found = WorstRays.search(PAPER, List.of(degrees), Progress.NONE)
                .rays()
                .get(0)
                .metres();
        Sight strongest = new StrongestField(PAPER.field(), 300).sightAt(degrees);
        double[] worst = new double[Profile.FREEDOMS];
        for (int corner = 0; corner < 1 << Profile.FREEDOMS; corner++) {
            int bits = corner;
            double[] fractions = IntStream.range(0, Profile.FREEDOMS)
                    .mapToDouble(i -> bits >> i & 1)
                    .toArray();
            if (WorstRays.errorMetres(PAPER, fractions, strongest) > WorstRays.errorMetres(PAPER, worst, strongest)) {
                worst = fractions;
            }
        }
        assertThat(WorstRays.errorMetres(PAPER, worst, strongest)).isLessThanOrEqualTo(found);
        for (int i = 0; i < worst.length; i++) {
            for (double fraction : new double[] {0.1, 0.5, 0.9}) {
                double[] inside = worst.clone();
                inside[i] = fraction;
                assertThat(WorstRays.errorMetres(PAPER, inside, strongest)).isLessThanOrEqualTo(found);
            }
        }

        Random random = new Random(degrees);
        for (int i = 0; i < 2000; i++) {
            LocalFrame site = new LocalFrame().moveTo(random.nextDouble(-90, 90), random.nextDouble(360), 0);
            Sight sight = new Sight(site, random.nextDouble(360), degrees, PAPER.field());
            assertThat(WorstRays.errorMetres(PAPER, worst, sight)).isLessThan(found + 0.001);
        }
    }

    /**
     * At 5° the variance rises by 0.198² - 0.158² m², and σ_air alone is 1.2 m there. So no range's σ rises by more
     * than 0.5 %, and nor can the VPL.
     */
    @Test
    void theWideCurveRaisesEachVplByLessThanItRaisesAnyRangesSigma() {
        VplCost cost = VplCost.of(WIDE);
        assertThat(cost.skies()).hasSize(120).allMatch(sky -> sky.riseShare() >= 0 && sky.riseShare() < 0.005);
        assertThat(cost.spread(Sky::riseShare).getAverage()).isPositive();
    }
}
