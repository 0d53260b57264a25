package dev.overbound.hil.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.Unit;
import dev.overbound.core.status.Status;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowTest {
    @Test
    void anUnknownColumnIsAnError() {
        Row row = new Row();
        row.number(new Field("hpl_m", Unit.METRES), 12.5);
        assertThat(row.cell("hpl_m").value()).isEqualTo(12.5);
        assertThatThrownBy(() -> row.cell("hlp_m")).hasMessageContaining("no column 'hlp_m'");
    }

    @Test
    void aColumnIsPrintedWithItsFieldsDecimalsWhateverItsName(@TempDir Path out) throws IOException {
        Row row = new Row();
        row.number(new Field("lat_deg", Unit.DEGREES, 1), 1.2345);
        try (OutputFolder folder = new OutputFolder(out, List.of())) {
            CsvWriter csv = folder.csv("row.csv", "value");
            row.cell("lat_deg").writeTo(csv);
            csv.endRow();
            folder.commit();
        }
        assertThat(Files.readAllLines(out.resolve("row.csv"))).containsExactly("value", "1.2");
    }

    @Test
    void anyNumberOfStatusesWithAnyCodesAreKept() {
        record Coded(int code, String label) implements Status {}
        StatusHistory history = new StatusHistory(1);
        for (int i = 0; i < 100; i++) {
            history.startEpoch(i);
            history.set(0, new Coded(1000 + i, "status_" + i));
        }
        assertThat(history.tally().byLabel()).hasSize(100).containsEntry("status_99", 1L);
    }
}
