package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole real days with no corrections, on the receiver that a user gets who names none. */
@Tag("long")
class UncorrectedRecordingsTest {
    @TempDir
    Path out;

    /** The quiet days must have the service. On a storm's day it is enough that most epochs put the bound to the test. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            esbjerg-2020-177 | ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz | ESBC00DNK_R_20201770000_01D_MN.rnx.gz | 25 | 0.99
            belem-2024-010   | BELE00BRA_R_20240100000_01D_30S_MO.crx.gz | BRDC00IGS_R_20240100000_01D_MN.rnx.gz | 25 | 0.99
            storm-2003-303   | amc23030.03o.gz                           | brdc3030.03n.gz                       | 25 | 0.9
            storm-2003-303   | garl3030.03o.gz                           | brdc3030.03n.gz                       | 0  | 0.9
            storm-2015-076   | BOR10760.15O.gz                           | bor10760.15n                          | 25 | 0.9
            """)
    void noEpochMisleads(String folder, String observations, String navigation, int leastCn0, double leastShare) {
        Path data = SharedData.path(folder);
        Results run = Results.of(
                out,
                "replay --obs {} --nav {} --truth header --set least_cn0_dbhz={}",
                data.resolve(observations),
                data.resolve(navigation),
                leastCn0);
        List<Map<String, String>> rows = run.rows("epochs.csv");
        assertThat(rows).hasSizeGreaterThan(2870);
        assertThat(run.summary().get("misleading").asInt()).isZero();
        assertThat(rows)
                .filteredOn(row -> row.get("service").equals("npa"))
                .hasSizeGreaterThanOrEqualTo((int) Math.ceil(leastShare * rows.size()))
                .allMatch(row -> row.get("source").equals("autonomous"));
    }
}
