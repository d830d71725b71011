package io.semidev.reports.internal.bench;

import static io.semidev.reports.internal.bench.Fixtures.ended;
import static io.semidev.reports.internal.bench.Fixtures.peer;
import static io.semidev.reports.internal.bench.Fixtures.results;
import static io.semidev.reports.internal.bench.Fixtures.resultsOn;
import static io.semidev.reports.internal.bench.Fixtures.solved;
import static io.semidev.reports.internal.bench.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchReportTest {
    private static final String AWKWARD = "=a|b_&%,\"</script><b>.csv";
    private static final Row AUTO = solved("market:2", "auto", 0.1);

    @TempDir
    Path folder;

    private String written(String file, Results... parts) throws IOException {
        new BenchReport(List.of(parts)).writeAll(folder);
        return Files.readString(folder.resolve(file));
    }

    @Test
    void theSpeedUpIsOverTheFastestPeerThatWasRight() throws IOException {
        Results results = results(
                AUTO,
                peer(solved("market:2", "glop", 9)),
                peer(solved("market:2", "clp", 3)),
                with(peer(solved("market:2", "ojalgo", 1)), Map.of("status", Row.WRONG)));
        assertThat(written("report.md", results)).contains("| clp | 3 s | 30x |", "This run lacks sift");
    }

    @Test
    void aPeerIsNotChargedForCopying() throws IOException {
        Row copying = with(peer(solved("market:2", "glop", 4)), Map.of("copySeconds", 2));
        assertThat(written("report.md", results(AUTO, copying, peer(solved("market:2", "clp", 3)))))
                .contains("| glop | 2 s | 20x |", "| 2 s | 50% |");
    }

    @Test
    void aSlowPeerTakesTheShareOfCopyingOfItsLargestKin() throws IOException {
        Row slow = with(peer(solved("paper:9", "pdlp", 20)), Map.of("family", "paper"));
        Results results = results(
                with(slow, Map.of("instance", "paper:1", "assets", 10, "copySeconds", 2)),
                with(slow, Map.of("instance", "paper:2", "assets", 20, "copySeconds", 15)),
                with(slow, Map.of("instance", "market:3", "family", "market", "assets", 30, "copySeconds", 1)),
                slow,
                with(solved("paper:9", "auto", 0.1), Map.of("family", "paper")));
        assertThat(written("report.md", results)).contains("| pdlp | 5 s | 50x |", "taken as the share on paper:2");
    }

    @Test
    void aGoodAnswerAtTheLimitIsATimeOut() throws IOException {
        assertThat(written("report.md", results(AUTO, peer(solved("market:2", "ojalgo", Fixtures.TIME_LIMIT + 0.005)))))
                .contains("| ojalgo | time_limit |", "> 600x");
    }

    @Test
    void familiesWorkloadsAndSeedsAreKeptApart() throws IOException {
        Row market = with(AUTO, Map.of("family", "market"));
        Row rival = with(peer(solved("market:2", "clp", 1)), Map.of("family", "market"));
        Results results = results(
                market,
                rival,
                with(market, Map.of("seed", 2)),
                with(rival, Map.of("seed", 2, "seconds", 4)),
                with(market, Map.of("workload", "exact")),
                with(market, Map.of("workload", "exact", "seed", 2)),
                solved("a.csv", "auto", 1));
        assertThat(written("report.md", results))
                .contains(
                        "| market | auto | 2 | 0 | 2 | 100 ms | 20x | 10x to 40x | 2 |",
                        "| market exact | auto | 2 |",
                        "| files | auto | 1 |",
                        "| market:2 seed 2 | 200 x 40 | auto |");
    }

    @Test
    void jmhsFormatHasAForkForEachRound() throws IOException {
        Row row = with(AUTO, Map.of("roundSeconds", List.of(0.1, 0.2, 0.3)));
        JsonNode json =
                new ObjectMapper().readTree(written("jmh.json", results(row, ended("market:2", "clp", Row.FAILED))));
        assertThat(json).hasSize(2);
        assertThat(json.at("/0/params/instance").asText()).isEqualTo("market:2");
        assertThat(json.at("/0/primaryMetric/rawData")).hasToString("[[100.0],[200.0],[300.0]]");
        // Student's t at 99.9% with two degrees of freedom is 31.599.
        assertThat(json.at("/0/primaryMetric/scoreError").asDouble()).isBetween(1824.3, 1824.4);
    }

    @Test
    void peersThatTimedOutGiveALowerBound() throws IOException {
        assertThat(written("report.md", results(AUTO, peer(ended("market:2", "sift", Row.TIME_LIMIT)))))
                .contains("| sift (timed out) | > 60 s | > 600x |")
                .doesNotContain("This run lacks");
    }

    @Test
    void peersThatCrashedGiveNoRatio() {
        Runs runs = new Runs(List.of(results(AUTO, peer(ended("market:2", "clp", Row.FAILED)))));
        assertThat(SpeedUp.of(runs, "market:2", "auto")).isEmpty();
    }

    @Test
    void aFailureCostsTheTimeLimitInTheMean() throws IOException {
        // The geometric mean of 15 s and the limit of 60 s.
        Results results = results(solved("a", "padmm", 15), ended("b", "padmm", Row.FAILED));
        assertThat(written("report.md", results)).contains("| padmm | 1 | 0 | 2 | 30 s |");
    }

    @Test
    void publishedFiguresStandBesideOurs() throws IOException {
        assertThat(written("report.md", results(with(solved("paper:9", "ppdssn-paper", 1), Map.of("family", "paper")))))
                .contains("| 2(5) | 3.94 s | 1.2e-06 |", "from other hardware");
    }

    @Test
    void thePageHasTheLeadsAndTheTimesBehindThem() throws IOException {
        Map<String, Object> market = Map.of("family", "market");
        Map<String, Object> paper = Map.of("family", "paper");
        Map<String, Object> sweep = Map.of("family", "noise", "workload", "sweep --norm l1");
        Results results = results(
                with(AUTO, market),
                with(peer(solved("market:2", "sift", 1)), market),
                with(peer(solved("market:2", "clp", 77)), market),
                with(AUTO, Map.of("family", "market", "workload", "exact", "status", Row.APPROXIMATE)),
                with(peer(solved("market:2", "sift", 1)), Map.of("family", "market", "workload", "exact")),
                solved("10MOM", "auto", 0.001),
                with(solved("10MOM", "padmm", 2), Map.of("status", Row.ITERATION_LIMIT, "periods", 719)),
                with(peer(solved("10MOM", "highs", 0.05)), Map.of("copySeconds", 0.02)),
                peer(solved("10MOM", "highs-ipm", 0.04)),
                peer(solved("10MOM", "clarabel", 0.5)),
                solved("a.csv", "auto", 0.01),
                peer(solved("a.csv", "highs", 9)),
                peer(solved("a.csv", "highs-ipm", 1)),
                with(solved("paper:9", "ppdssn-paper", 2), Map.of("family", "paper", "status", Row.APPROXIMATE)),
                with(peer(ended("paper:9", "ojalgo", Row.TIME_LIMIT)), paper),
                with(solved("noise:9x9", "auto", 2), sweep),
                with(peer(solved("noise:9x9", "highs", 1)), sweep));
        PublishedPage.write(List.of(results), folder.resolve("page.md"));
        assertThat(folder.resolve("page.md"))
                .content()
                .containsSubsequence(
                        "| ppdssn-paper | ojalgo | the paper's random data | 1 | 30x |",
                        "| auto | highs, highs-ipm | real data | 2 | 65x | 30x to 100x |",
                        "| auto | clarabel | real data | 1 of 2 | 500x |",
                        "| auto | sift | generated markets | 1 | 10x |",
                        "| the sweep | 1 | 0.5x |",
                        "| 10MOM | 200 x 40 |  | > 2 s |",
                        "| paper:9 | 200 x 40 | 2 s\\* |  | time_limit |  | 3.94 s | 524.73 s |",
                        "| 10MOM | 200 x 40 | 1 ms | 30 ms | 40 ms | 500 ms |",
                        "The worst is 0.5x",
                        "| noise:9x9 sweep --norm l1 | 200 x 40 | 2 s | 1 s |")
                .doesNotContain("clp", "the exact model");
        assertThat(folder.resolve("times.svg")).content().contains("market:2<").doesNotContain("sweep", "exact");
    }

    @Test
    void everyReportOpensWithTheAnswerAndEndsWithProvenance() throws IOException {
        Results results = results(
                AUTO,
                solved("market:2", "ppdssn", 0.2),
                peer(solved("market:2", "sift", 1)),
                solved("a.csv", "auto", 1),
                solved("a.csv", "ppdssn", 8),
                peer(solved("a.csv", "sift", 40)),
                peer(ended("a.csv", "clp", Row.FAILED)));
        String[] answer = {
            "auto is the fastest on all 2 instances, in 100 ms to 1 s.",
            "auto is 4x as fast as the best of the others (ppdssn), as a geometric mean over 2 instances; the range is 2x to 8x.",
            "auto is 20x as fast as the fastest peer (sift)",
            "clp failed on a.csv."
        };
        assertThat(new BenchReport(List.of(results)).toTerminal())
                .startsWith(answer[0])
                .containsSubsequence(answer);
        assertThat(written("report.tex", results)).containsSubsequence(answer);
        assertThat(written("report.md", results))
                .containsSubsequence(
                        answer[3], "times.svg", "## Summary", "## All runs", "one processor", "semidev bench");
        assertThat(written("report.html", results))
                .containsSubsequence(
                        answer[3], "class=\"chart\"", "<table>", "All runs", "one processor", "<p>semidev bench<");
    }

    @Test
    void aWinnerIsNotCreditedWithItsWinsAlone() {
        Runs runs = new Runs(List.of(results(
                solved("a", "mine", 1), solved("a", "auto", 2),
                solved("b", "mine", 1), solved("b", "auto", 2),
                solved("c", "mine", 32), solved("c", "auto", 1),
                with(solved("d", "mine", 1), Map.of("status", Row.APPROXIMATE)), ended("d", "auto", Row.FAILED))));
        assertThat(String.join(" ", Findings.of(runs)))
                .contains(
                        "mine is the fastest on 2 of 3",
                        "Elsewhere it is auto on c",
                        "mine is 0.5x as fast",
                        "stopped short of the tolerance on d");
    }

    @Test
    void noWinnerIsNamedWithinTheNoise() {
        Map<String, Object> oneRound = Map.of("roundSeconds", List.of());
        Row once = with(solved("a", "mine", 1), oneRound);
        for (Results tie : List.of(
                results(once, with(solved("a", "twin", 1.4), oneRound)),
                results(solved("a", "mine", 1), solved("a", "twin", 1.05)),
                results(solved("a", "mine", 1), with(peer(solved("a", "twin", 4)), Map.of("copySeconds", 2.99))))) {
            assertThat(String.join(" ", Findings.of(new Runs(List.of(tie)))))
                    .contains("no winner on a", "mine, twin")
                    .doesNotContain("fastest", "as fast");
        }
        assertThat(Findings.of(new Runs(List.of(results(once, with(solved("a", "twin", 3), oneRound)))))
                        .get(0))
                .startsWith("mine is the fastest");
    }

    @Test
    void eachTableAndChartIsAFileOfItsOwn() throws IOException {
        Results results =
                results(solved("a", "auto", 1), solved("a", "mine", 4), solved("b", "auto", 3), solved("b", "mine", 2));
        assertThat(written("tables/timings-real.tex", results))
                .contains(
                        "\\caption{",
                        "\\label{tab:timings-real}",
                        "\\textbf{1 s}",
                        "\\textbf{2 s}",
                        "& 4 s",
                        "& 3 s",
                        "in brackets");
        assertThat(written("figures/profile.csv", results)).contains("auto,line,1.5,1.0", "mine,line,4.0,1.0");
        assertThat(written("figures/profile.svg", results))
                .contains(">mine</text>")
                .doesNotContain("NaN");
    }

    @Test
    void aSplitTableRepeatsAllItsKeys() {
        Table table = new Table().text("data", "strategy").numbers("a b c d e f g h".split(" "));
        table.add(("10MOM rwpi" + " 1234567890.12345".repeat(8)).split(" "));
        assertThat(table.toLatex().split("begin\\{tabular"))
                .hasSizeGreaterThan(2)
                .filteredOn(part -> part.contains("toprule"))
                .allMatch(part -> part.contains("10MOM & rwpi &"));
    }

    @Test
    void theSweepHasItsMedianAndItsWorstLeadAndABusyMachineIsToldOf() {
        Row[] rows = IntStream.of(2, 10, 50)
                .boxed()
                .flatMap(lead -> Stream.of(
                        solved("p" + lead, "auto", 1),
                        peer(solved("p" + lead, "sift", lead)),
                        peer(solved("p" + lead, "highs", 55))))
                .map(row -> with(row, Map.of("workload", "sweep", "otherLoad", 0.5)))
                .toArray(Row[]::new);
        assertThat(new BenchReport(List.of(results(rows))).toTerminal())
                .contains("a median of 10x. The worst is 2x, on p2 sweep.", "busy during 9 of 9 rows");
    }

    @Test
    void everySeedIsNamedAndDrawn() throws IOException {
        Row small = with(solved("market:1", "auto", 1), Map.of("family", "market"));
        Row large = with(small, Map.of("instance", "market:2", "assets", 80));
        String page = written(
                "report.html",
                results(small, with(small, Map.of("seed", 2, "seconds", 4)), large, with(large, Map.of("seed", 2))));
        assertThat(page).contains("Seeds: 1, 2");
        assertThat(page.substring(page.indexOf("Time against size")))
                .contains("market:1 seed 2&quot;,&quot;value&quot;:[8000.0,4.0]", "[[8000.0,2.0],[16000.0,1.0]]");
    }

    @Test
    void mergingSaysWhenMachinesDiffer() throws IOException {
        Row other = solved("market:3", "auto", 1);
        assertThat(written("report.md", results(AUTO), results(other)))
                .contains("market:2", "market:3")
                .doesNotContain("different machines");
        assertThat(written("report.md", results(AUTO), resultsOn("another", other)))
                .contains("different machines");
    }

    @Test
    void aRunThatWasKilledBeforeItsFirstResultStillHasReports() throws IOException {
        assertThat(written("report.md", results())).contains("one processor");
        assertThat(written("report.md", results(ended("a", "clp", Row.TIME_LIMIT))))
                .contains("time_limit");
        assertThat(Files.readString(folder.resolve("times.svg"))).doesNotContain("NaN", "Infinity");
    }

    @Test
    void namesStayTextInEveryFormat() throws Exception {
        Results results = results(solved(AWKWARD, "auto", 1));
        assertThat(written("report.md", results)).contains("=a\\|b\\_\\&%,\"\\</script>\\<b>.csv");
        assertThat(written("report.csv", results)).contains("\"'=a|b_&%,\"\"</script><b>.csv\",auto");
        assertThat(written("report.tex", results)).contains("=a\\textbar{}b\\_\\&\\%,", "\\toprule");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("times.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(AWKWARD);
    }

    @Test
    void aBrowserDrawsEveryChartAndKeepsNamesAsText() throws Exception {
        Row traced = with(solved(AWKWARD, "auto", 1), Map.of("trace", List.of(List.of(0.1, 0.5), List.of(1.0, 0.0))));
        written("report.html", results(traced, peer(solved(AWKWARD, "<i>peer", 5))));

        String page = rendered(folder.resolve("report.html"));
        String body = page.substring(page.indexOf("<body>"), page.lastIndexOf("</table>"));

        // The times, the performance profile and the gap curve.
        assertThat(Pattern.compile("<svg").matcher(body).results()).hasSize(3);
        assertThat(body.replaceAll("data-option=\"[^\"]*\"", ""))
                .contains("&lt;/script&gt;&lt;b&gt;.csv</td>", "&lt;i&gt;peer</text>")
                .doesNotContain("<b>", "<i>", "NaN");
    }

    private static boolean isRootOrCi() {
        return "root".equals(System.getProperty("user.name")) || "true".equals(System.getenv("CI"));
    }

    /** The page's DOM after its scripts have run. */
    private String rendered(Path page) throws IOException, InterruptedException {
        Path dom = folder.resolve("dom.html");
        Process browser = new ProcessBuilder(
                        Programs.required("chromium"),
                        "--headless",
                        // Chromium refuses to sandbox itself as root, and hosted runners forbid it.
                        isRootOrCi() ? "--no-sandbox" : "--no-first-run",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("chromium ended")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
