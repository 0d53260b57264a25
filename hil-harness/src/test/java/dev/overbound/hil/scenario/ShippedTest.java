package dev.overbound.hil.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedTest {
    @Test
    void theListNamesEveryFile() throws URISyntaxException {
        File folder = new File(Shipped.class.getResource("static.scenario").toURI()).getParentFile();
        assertThat(folder.list((parent, name) -> name.endsWith(Scenario.SUFFIX)))
                .containsExactlyInAnyOrderElementsOf(Scenario.shipped().stream()
                        .map(name -> name + Scenario.SUFFIX)
                        .toList());
    }

    // [utest->sys~integrity~1]
    @ParameterizedTest
    @MethodSource("dev.overbound.hil.scenario.Scenario#shipped")
    void meetsItsExpectations(String name) {
        List<String> warnings = new ArrayList<>();
        assertThat(Flights.flown(Scenario.load(name, warnings::add)).checks())
                .isNotEmpty()
                .allMatch(Check::passed);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sbas-range-step, receiver.residual_false_alert=0",
        "gbas-bad-ephemeris, receiver.ephemeris_crc=0",
        "gbas-front, receiver.monitor_dsigma_range=off receiver.monitor_dsigma_position=off receiver.monitor_reference_fault=off",
        "gbas-slow-front, receiver.dual_frequency=0",
        "gbas-corrupt-blocks, receiver.message_timeout_low_s=3.5"
    })
    void failsWithoutTheMonitorThatItIsFor(String name, String change) {
        assertThat(Flights.flown(Scenario.load(name, "--with", List.of(change.split(" ")), warning -> {}))
                        .checks())
                .anyMatch(check -> !check.passed());
    }
}
