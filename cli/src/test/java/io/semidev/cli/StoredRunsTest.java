package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code report} and {@code compare} on invented records. */
class StoredRunsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private static String row(String instance, String solver, String status, double seconds, String more) {
        return "{'instance':'%s','solver':'%s','status':'%s','seconds':%s,'peer':%s%s}"
                .formatted(instance, solver, status, seconds, solver.equals("sift"), more);
    }

    private static String solved(String instance, String solver, double seconds) {
        return row(instance, solver, "optimal", seconds, "");
    }

    private Path recordOn(String name, String cpu, String settings, String more, String... rows) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".json"),
                "{'format':1,'machine':{'cpu':'%s'},'settings':{%s}%s,'runs':[%s]}"
                        .formatted(cpu, settings, more, String.join(",", rows))
                        .replace('\'', '"'));
    }

    private Path record(String name, String... rows) throws IOException {
        return recordOn(name, "cpu", "'timeLimitSeconds':60", "", rows);
    }

    private String reported(String file, Path... records) throws IOException {
        Path out = folder.resolve("out");
        Invocation.of(Stream.of(Stream.of("report --out", out), Stream.of(records))
                        .flatMap(words -> words)
                        .toArray())
                .succeeded();
        return Files.readString(out.resolve(file));
    }

    private static void assertFails(Invocation run, String text) {
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains(text);
    }

    private static void assertNoVerdict(Invocation run, String text) {
        assertThat(run.exitCode()).as(run.err()).isEqualTo(4);
        assertThat(run.out()).contains(text);
    }

    @Test
    void compareHasNoVerdictOnFailedRowsOrAnUnsettledSlowdown() throws IOException {
        Path failed = record("failed", row("a", "auto", "failed", 1, ""));
        assertNoVerdict(Invocation.of("compare", failed, failed), "finished none");
        assertNoVerdict(
                Invocation.of(
                        "compare", record("base", solved("a", "auto", 1)), record("head", solved("a", "auto", 1.77))),
                "UNSETTLED");
    }

    @Test
    void anOldRecordIsShownWithoutItsPathsAndInFractions() throws IOException {
        Path old = recordOn(
                "old",
                "cpu",
                "'commands':['semidev bench --groups /home/ann/g.csv']",
                "",
                row("a", "auto", "optimal", 1, ",'workload':'--groups /home/ann/g.csv','note':'see /home/ann/log'"),
                row("b", "auto", "optimal", 1, ",'periods':9,'objective':25"));
        assertThat(reported("report.html", old)).contains("g.csv").doesNotContain("/home");
        assertThat(reported("report.csv", old)).contains(",0.25,", ",percent");
        Path fresh = record("fresh", row("a", "auto", "optimal", 1, ",'workload':'--groups g.csv'"));
        assertThat(Invocation.of("compare", old, fresh).succeeded().out()).contains("No regression in 1 runs");
    }

    @Test
    void aRowThatHeadLacksFailsOnlyIfHeadWasAskedForIt() throws IOException {
        String a = solved("a", "auto", 1);
        String b = solved("b", "auto", 1);
        Path base = recordOn("base", "cpu", "'commands':['semidev bench --out x']", "", a, b);
        String askedB = ",'asked':[{'instance':'b','solver':'auto','pending':true}]";

        assertThat(Invocation.of("compare", base, record("fewer", a))
                        .succeeded()
                        .out())
                .contains("MISSING: not asked for");
        assertFails(Invocation.of("compare", base, recordOn("cut", "cpu", "", askedB, a)), "MISSING: cut off");
        assertFails(
                Invocation.of("compare", base, recordOn("rounds", "cpu", "", askedB, a, b)), "cut off after round 1");
        assertFails(
                Invocation.of(
                        "compare", base, recordOn("earlier", "cpu", "'commands':['semidev bench --out y']", "", a)),
                "MISSING: cut off");
    }

    @Test
    void runsThatShareNoRowHaveNoVerdictAndAnotherSeedIsAnotherRow() throws IOException {
        String row = row("market:1", "auto", "optimal", 1, ",'family':'market'");
        Path first = recordOn("first", "cpu", "'seed':1", "", row);
        Path second = recordOn("second", "cpu", "'seed':2", "", row);
        assertNoVerdict(Invocation.of("compare", first, record("other", solved("b", "auto", 1))), "MISSING");
        assertNoVerdict(Invocation.of("compare", first, second), "no row in common");
        assertThat(reported("report.md", first, second))
                .contains("| market:1 | auto |", "| market:1 seed 2 | auto |", "Seeds: 1, 2");
    }

    @Test
    void aMergedRunKeepsBothTolerancesAndBothMachinesAndCanBeMergedAgain() throws IOException {
        Path loose = recordOn("loose", "one cpu", "'tolerance':1e-4", "", solved("a", "auto", 1));
        Path tight = recordOn("tight", "other cpu", "'tolerance':1e-8", "", solved("a", "auto", 2));
        String merged = reported("report.md", loose, tight);
        assertThat(merged).contains("| a --tol 1e-4 | auto |", "| a --tol 1e-8 | auto |", "Machine 2: other cpu");
        assertThat(reported("report.md", folder.resolve("out"))).isEqualTo(merged);
        Path third = recordOn("third", "one cpu", "'tolerance':1e-4", "", solved("a", "sift", 3));
        assertThat(reported("report.md", folder.resolve("out"), third))
                .contains("| a --tol 1e-4 | sift |", "| a --tol 1e-8 | auto |");
        assertThat(folder.resolve("out/results-1.json")).exists();
    }

    @Test
    void mergedRowsKeepTheirOwnTimeLimit() throws IOException {
        Path longer = recordOn(
                "longer",
                "cpu",
                "'timeLimitSeconds':2",
                "",
                solved("a", "auto", 0.1),
                row("a", "sift", "time_limit", 2, ""));
        Path shorter = recordOn("shorter", "cpu", "'timeLimitSeconds':0.642", "", solved("b", "padmm", 0.1));
        assertThat(reported("report.md", longer, shorter))
                .contains("| > 2 s | > 20x |", "| files | sift | 0 | 0 | 1 | 2 s |");
    }

    @Test
    void aPeerThatWasStoppedEarlyBoundsTheLeadOverOneThatFinishedLater() throws IOException {
        Path stopped = recordOn(
                "stopped",
                "cpu",
                "'timeLimitSeconds':2",
                "",
                solved("a", "auto", 0.1),
                row("a", "sift", "time_limit", 2, ""));
        Path finished = record("finished", solved("a", "glop", 30).replace("false", "true"));
        assertThat(reported("report.md", stopped, finished))
                .contains("| > 2 s | > 20x |")
                .doesNotContain("300x");
    }

    @Test
    void everyRatioOfTwoMachinesSaysSo() throws IOException {
        Path here = record("here", solved("a", "auto", 0.1));
        Path there = recordOn("there", "other cpu", "'timeLimitSeconds':60", "", solved("a", "sift", 7));
        assertThat(reported("report.md", here, there))
                .contains("70x (across machines)", "Machine 2: other cpu", "| machine |")
                .doesNotContainPattern("70x(?! \\(across)");
        assertThat(reported("report.html", here, there)).contains("Some ratios are of unlike runs (across machines)");
    }

    @Test
    void theProfileJudgesASolverWhereItRanAndCreditsOnlyCertifiedAnswers() throws IOException {
        String page = reported(
                "report.html",
                record(
                        "run",
                        solved("a", "auto", 1),
                        solved("a", "sift", 4),
                        row("a", "padmm", "approximate", 0.5, ""),
                        solved("b", "auto", 1),
                        solved("b", "padmm", 2)));
        String profile = page.substring(page.indexOf("<h2>Performance profile"));
        Matcher chart = Pattern.compile("data-option=\"([^\"]*)").matcher(profile);
        assertThat(chart.find()).isTrue();
        JsonNode series = JSON.readTree(chart.group(1).replace("&quot;", "\"")).get("series");

        assertThat(series.findValuesAsText("name")).containsExactly("auto", "sift (run on 1)", "padmm");
        assertThat(series.findValues("data"))
                .map(JsonNode::toString)
                .containsExactly(
                        "[[1.0,0.0],[1.0,0.5],[1.0,1.0],[8.0,1.0]]",
                        "[[1.0,0.0],[4.0,1.0],[8.0,1.0]]",
                        "[[1.0,0.0],[2.0,0.5],[8.0,0.5]]");
        assertThat(profile.substring(chart.end())).contains("instances that it was run on", "Only a certified answer");
    }

    @Test
    void jmhsFileKeepsFailedRows() throws IOException {
        JsonNode json = JSON.readTree(reported("jmh.json", record("run", row("a", "auto", "wrong", 0.001, ""))));
        assertThat(json.at("/0/status").asText()).isEqualTo("wrong");
        assertThat(json.at("/0/primaryMetric/score").asDouble()).isEqualTo(60_000);
    }

    @Test
    void jmhsLabelsStayApartInAViewerThatSplitsThemAtSpacesAndEqualsSigns() throws IOException {
        String[] rows = Stream.of("a b", "a c", "a_b", "a=b")
                .map(name -> solved(name, "auto", 1))
                .toArray(String[]::new);
        assertThat(JSON.readTree(reported("jmh.json", record("run", rows))).findValuesAsText("instance"))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .noneMatch(label -> label.contains(" ") || label.contains("="));
    }

    @Test
    void jmhsFileHasAPeersTimeWithoutCopyingAsTheSpeedUpsDo() throws IOException {
        JsonNode json =
                JSON.readTree(reported("jmh.json", record("run", row("a", "sift", "optimal", 4, ",'copySeconds':1"))));
        assertThat(json.at("/0/primaryMetric/score").asDouble()).isEqualTo(3000);
    }
}
