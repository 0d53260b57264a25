package dev.overbound.hil.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Colour;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StatusHistoryTest {
    @Test
    void showsOneBadEpochOfADayAtItsTime() {
        StatusHistory history = new StatusHistory(2);
        for (int second = 0; second < 86_400; second++) {
            history.startEpoch(second);
            history.set(1, second == 43_200 ? SatelliteStatus.CYCLE_SLIP : SatelliteStatus.USED);
        }
        Axis day = Axis.clock("").range(0, 86_400);
        Document svg = Jsoup.parse(history.timeline("", day, List.of("G01", "G02"), Map.of("cycle_slip", Colour.RED))
                .svg());

        assertThat(svg.select("text").eachText())
                .contains("G02", "used", "cycle_slip")
                .doesNotContain("G01");
        // Noon is at x = 594, and a slot of 128 s is 1.6 pixels wide.
        assertThat(svg.select("path[fill=#d42a1b]").attr("d")).matches("M59[34][^M]*H59[45][^M]*");
    }
}
