package dev.overbound.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.Receiver;
import dev.overbound.core.Service;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link Receiver} promises, tried on every receiver. */
class ReceiverContractTest {
    private static final String KINDS = "dev.overbound.verification.contract.Subject#kinds";
    private static final String SERVICES = "dev.overbound.verification.contract.Subject#services";

    /** The service, the position and the bounds of each epoch. */
    private static List<String> answers(Subject<?> subject, List<Event> events, Function<Epoch, Solution> solver) {
        List<String> answers = new ArrayList<>();
        subject.play(events, epoch -> {
            Solution s = solver.apply(epoch);
            answers.add(s.level() + " " + s.position().x() + " " + s.hplMetres() + " " + s.vplMetres());
        });
        return answers;
    }

    private static List<String> undisturbed(Subject.Kind kind, List<Event> events) {
        Subject<?> subject = kind.maker().apply(null);
        List<String> answers = answers(subject, events, subject::solve);
        assertThat(subject.solution().level()).isGreaterThanOrEqualTo(kind.best());
        return answers;
    }

    private static void assertRefused(Solution solution) {
        assertThat(solution.level()).isEqualTo(Level.NONE);
        assertThat(solution.hasPosition()).isFalse();
        assertThat(solution.hplMetres()).isNaN();
        assertThat(solution.satellitesUsed()).isZero();
        assertThat(solution.deviations().isLateralValid()).isFalse();
        assertThat(solution.reason()).isNotEqualTo(Reason.NONE);
    }

    // [utest->req~core.receiver-contract~1]
    @ParameterizedTest
    @MethodSource(KINDS)
    void anEpochThatIsRefusedLeavesNoTrace(Subject.Kind kind) {
        List<Event> events = kind.events();
        Subject<?> subject = kind.maker().apply(null);
        Epoch[] last = new Epoch[1];
        List<String> disturbed = answers(subject, events, epoch -> {
            assertRefused(subject.solve(null));
            assertRefused(subject.solve(new Epoch().start(-1)));
            subject.receiver().solve(epoch, null);
            // The first epochs report that lock is new, which counts even in an epoch that is refused.
            if (last[0] != null && last[0].get(0).l1().locked()) {
                assertRefused(subject.solve(last[0]));
                assertThat(subject.solution().reason()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
                assertThat(subject.solution().satelliteCount()).isEqualTo(last[0].size());
                assertRefused(subject.solve(new Epoch().start(last[0].timeNanos() - 1)));
            }
            last[0] = epoch;
            return subject.solve(epoch);
        });
        assertThat(disturbed).isEqualTo(undisturbed(kind, events));
    }

    // [utest->req~core.receiver-contract~1]
    @ParameterizedTest
    @MethodSource(KINDS)
    void impossibleInputsAreRefused(Subject.Kind kind) {
        Receiver<?> receiver = kind.maker().apply(null).receiver();
        assertThat(receiver.onEphemeris(null)).isFalse();
        assertThat(receiver.onEphemeris(new Ephemeris())).isFalse();
        assertThat(receiver.onIonosphereUtc(null)).isFalse();
        assertThat(receiver.onAttitude(0, Double.NaN, 0, 0)).isFalse();
    }

    // [utest->req~core.level~1]
    @ParameterizedTest
    @MethodSource(KINDS)
    void theLevelIsTheServiceOnTheCommonScale(Subject.Kind kind) {
        Subject<?> subject = kind.maker().apply(null);
        subject.play(kind.events(), epoch -> {
            Solution solution = subject.solve(epoch);
            assertThat(solution.level().label()).isEqualTo(solution.service().label());
            assertThat(solution.level() != Level.NONE).isEqualTo(solution.offersService());
            assertThat(solution.source() != PositionSource.NONE).isEqualTo(solution.offersService());
            if (solution.offersService() && subject.receiver() instanceof Service<?> service) {
                assertThat(solution.source()).isEqualTo(service.source());
            }
            assertThat(solution.timeNanos()).isEqualTo(epoch.timeNanos());
            assertThat(solution.satelliteCount()).isEqualTo(epoch.size());
            assertThat(!solution.offersService() || solution.hplMetres() > 0).isTrue();
        });
    }

    // [utest->req~core.level~1]
    @Test
    void theScaleRunsFromNoneToGastD() {
        assertThat(Level.values())
                .extracting(Level::label)
                .containsExactly(
                        "none", "en_route", "terminal", "npa", "lpv", "lpv_200", "cat_i_autoland", "gast_c", "gast_d");
        assertThat(Level.NONE.isAtLeast(Level.CAT_I_AUTOLAND)).isFalse();
        assertThat(Level.GAST_C.isAtLeast(Level.GAST_C)).isTrue();
        assertThat(Level.GAST_D.isAtLeast(null)).isFalse();
    }

    // [utest->req~core.tracker~1]
    @ParameterizedTest
    @MethodSource(SERVICES)
    void aSharedTrackerChangesNoAnswer(Subject.Kind kind) {
        List<Event> events = kind.events();
        Tracker tracker = Subject.sharedTracker();
        Subject<?> subject = kind.maker().apply(tracker);
        assertThat(answers(subject, events, epoch -> tracker.admit(epoch) ? subject.solveAdmitted(epoch) : null))
                .isEqualTo(undisturbed(kind, events));
    }

    @ParameterizedTest
    @MethodSource(KINDS)
    void aTrackerWithoutTheServicesSmoothersIsRefused(Subject.Kind kind) {
        Tracker other = Tracker.of(DfmcSettings.approach(), Smoother.l5(7));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kind.maker().apply(other))
                .withMessageContaining("needs a tracker");
    }

    /** Neither answer is wrong, so each stays as it was released. */
    @Test
    void theTwoFirstReceiversNameANullEpochDifferently() {
        assertThat(Subject.kinds().subList(0, 2))
                .extracting(
                        kind -> kind.maker().apply(null).solve(null).reason().label())
                .containsExactly("too_few_satellites", "time_out_of_order");
    }
}
