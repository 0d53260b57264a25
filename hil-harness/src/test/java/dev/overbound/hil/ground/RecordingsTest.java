package dev.overbound.hil.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasService;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real ranges at both ends, with the emulator and the VDB between them. */
class RecordingsTest {
    private static final Warnings IGNORED = message -> {};

    private final List<Double> verticalErrors = new ArrayList<>();
    private final Set<Monitor> airborneTrips = EnumSet.noneOf(Monitor.class);
    private final List<Trip> groundTrips = new ArrayList<>();
    private final List<GbasService> services = new ArrayList<>();
    private double normalisedSquares;
    private int aboveBound;
    private int referenceSeconds = 1;
    private int excludedByResiduals;

    @Test
    void barcelonaRidesThroughItsClockStep() {
        Vector3 reference = new Vector3(4789013.0077, 176610.1555, 4195034.8091);
        Vector3 user = new Vector3(4789031.3284, 176583.3954, 4195015.1071);
        EventSource events = events("barcelona-2010-077/", "UPC10770.11o.gz", "UPC20770.11o.gz", "brdc0770.11n");
        fly(events, reference, GbasSettings.gastC(), time -> user);

        assertThat(services).hasSize(3600);
        assertThat(verticalErrors).hasSizeGreaterThanOrEqualTo(3380);
        assertThat(services.subList(220, 3600)).containsOnly(GbasService.GAST_C);
        assertThat(verticalError95()).isLessThanOrEqualTo(0.9);
        assertThat(aboveBound).isZero();
        assertThat(airborneTrips).isEmpty();
        // G26 rises through the mask with metres of multipath on its code, which a flat threshold takes for a front.
        assertThat(groundTrips).isEmpty();
    }

    @Test
    void theCarInKamakuraUnderGastC() {
        driveThroughKamakura(GbasSettings.gastC());
        assertThat(verticalError95()).isLessThanOrEqualTo(0.78);
        assertThat(services.subList(100, services.size())).containsOnly(GbasService.GAST_C);
    }

    @Test
    void theCarInKamakuraUnderGastD() {
        driveThroughKamakura(GbasSettings.gastD());
        assertThat(services.subList(100, services.size())).containsOnly(GbasService.GAST_D);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30})
    void aSlowReferenceServesEveryEpochWithinItsBounds(int seconds) {
        referenceSeconds = seconds;
        driveThroughKamakura(GbasSettings.gastC());
        assertThat(services.subList(130, services.size())).containsOnly(GbasService.GAST_C);
        assertThat(verticalError95()).isLessThanOrEqualTo(1);
    }

    private void driveThroughKamakura(GbasSettings settings) {
        Truth truth = Truth.read(SharedData.path("kamakura-2021-265/truth.csv"), IGNORED);
        EventSource events = events("kamakura-2021-265/", "3034265G.21O.gz", "SEPT265G.21O.gz", "SEPT2650.21P");
        Vector3 reference = new Vector3(-3959400.631, 3385704.533, 3667523.111);
        fly(events, reference, settings.with(CommonSettings.SETTLING_SECONDS, 100), truth::at);

        assertThat(verticalErrors).hasSizeGreaterThan(150);
        assertThat(aboveBound).isZero();
        // That one screens the geometry, and rightly: of six satellites, one has s_vert above 8.4 m / 2.7 m.
        assertThat(airborneTrips).isSubsetOf(Monitor.GRADIENT_ERROR);
        assertThat(groundTrips).isEmpty();
        assertThat(excludedByResiduals).isZero();
    }

    private EventSource events(String folder, String reference, String user, String navigation) {
        EventSource epochs = EventSource.merge(List.of(
                thinned(open(folder + reference).asReference(0)),
                open(folder + user).asAircraft()));
        return new NavigationFeed(
                epochs, NavigationData.read(List.of(SharedData.path(folder + navigation)), IGNORED), IGNORED);
    }

    private EventSource thinned(EventSource references) {
        return new Stage(references) {
            @Override
            protected void take(Event event) {
                if (Math.round(GpsTime.seconds(event.timeNanos())) % referenceSeconds == 0) {
                    emit(event);
                }
            }
        };
    }

    private static ObservationReader open(String file) {
        return ObservationReader.open(List.of(SharedData.path(file)), SignalPlan.L1_L5, IGNORED);
    }

    private void fly(EventSource events, Vector3 reference, GbasSettings settings, LongFunction<Vector3> truth) {
        Target receiver = Target.of(settings);
        Site site = new Site(List.of(reference), Approach.laid(reference, 0, 3));
        try (EventSource road = new GroundEmulator(events, site, GroundSettings.standard()).onTrip(groundTrips::add)) {
            for (Event event = road.next(); event != null; event = road.next()) {
                if (receiver.accept(event) instanceof GbasSolution solution) {
                    judge(solution, truth.apply(event.timeNanos()));
                }
            }
        }
        assertThat(normalisedSquares / verticalErrors.size())
                .as("σ bounds the errors")
                .isLessThan(1);
    }

    private void judge(GbasSolution solution, Vector3 truth) {
        services.add(solution.service());
        for (Monitor monitor : Monitor.values()) {
            if (solution.readings().trips(monitor)) {
                airborneTrips.add(monitor);
            }
        }
        for (int i = 0; i < solution.satelliteCount(); i++) {
            excludedByResiduals += solution.satellite(i).status() == SatelliteStatus.EXCLUDED ? 1 : 0;
        }
        if (truth != null && !Double.isNaN(solution.vplMetres())) {
            Vector3 error = new LocalFrame()
                    .moveTo(truth)
                    .toLocal(new Vector3().set(solution.position()).subtract(truth));
            verticalErrors.add(Math.abs(error.z()));
            normalisedSquares += Math.pow(error.z() / solution.vertical().sigmaMetres(), 2);
            boolean bounded = Math.abs(error.z()) <= solution.vplMetres()
                    && Math.abs(error.x()) <= solution.lateral().levelMetres()
                    && Math.hypot(error.x(), error.y()) <= solution.hplMetres();
            aboveBound += bounded ? 0 : 1;
        }
    }

    private double verticalError95() {
        List<Double> sorted = verticalErrors.stream().sorted().toList();

        return sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1);
    }
}
