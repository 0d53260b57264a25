package dev.overbound.hil.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteCommandTest {
    private static final String SHORT_RUN = "version = 1\nduration_s = 8\nreceiver.settle_s = 4\n";

    @TempDir
    Path folder;

    @Test
    void theStatusIsThatOfTheWorstScenario() throws IOException {
        Files.writeString(folder.resolve("a.scenario"), SHORT_RUN + "expect = no misleading epoch\n");
        assertThat(suite().status()).isZero();
        assertThat(folder.resolve("out/a/report.html")).exists();

        Files.writeString(folder.resolve("b&c.SCENARIO"), SHORT_RUN + "expect = lpv available\n");
        Invocation failed = suite();
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("pass   a", "FAIL   b&c", "1 of 2 scenarios passed");

        Files.writeString(folder.resolve("0.scenario"), SHORT_RUN + "<b>\n");
        Files.writeString(folder.resolve("d.scenario.txt"), SHORT_RUN);
        Invocation refused = suite();
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("0.scenario:4: expected", "d.scenario.txt: is not run");

        Document xml = Jsoup.parse(Files.readString(folder.resolve("out/junit.xml")), Parser.xmlParser());
        assertThat(xml.select("testsuites[tests=5][failures=2][errors=1] > testsuite")
                        .eachAttr("name"))
                .containsExactly("0", "a", "b&c");
        assertThat(xml.select("testcase > error").attr("message")).contains("'<b>'");
        assertThat(xml.select("testcase[name=lpv available] > failure").attr("message"))
                .contains("in 4 of 8 epochs");
        assertThat(xml.select("failure, error")).allMatch(one -> one.text().equals(one.attr("message")));

        Document page = Jsoup.parse(folder.resolve("out/report.html"));
        assertThat(page.select("td > a").eachAttr("href")).containsExactly("./a/report.html", "./b%26c/report.html");
        assertThat(page.select(".notice.bad").text()).contains("0.scenario:4", "in 4 of 8 epochs");
    }

    @Test
    void aScenarioThatNoLongerRunsLeavesNoEarlierResult() throws IOException {
        Files.writeString(folder.resolve("a.scenario"), "version = 1\nduration_s = 2\n");
        assertThat(suite().out()).contains("pass   a: No epoch has a protected position");
        Files.writeString(folder.resolve("a.scenario"), "<b>\n");
        assertThat(suite().status()).isEqualTo(2);
        assertThat(folder.resolve("out/a")).doesNotExist();
    }

    @Test
    void anEmptyOrMissingFolderIsNoPass() {
        assertThat(suite().err()).contains("holds no file whose name ends in .scenario");
        assertThat(Invocation.of(Main.program(), "suite", folder.resolve("missing"))
                        .status())
                .isEqualTo(2);
    }

    private Invocation suite() {
        return Invocation.of(Main.program(), "suite", folder, "--out", folder.resolve("out"));
    }
}
