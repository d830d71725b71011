package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One real run of {@code bench}, and the commands that read it. Times are set by hand where a verdict rests on them. */
class BenchmarkCommandsTest {
    private static final Path FORMAT_1 = Path.of("../reports/src/test/resources/format-1/results.json");
    private static final String BENCH =
            "bench --instances market:60x20 --solvers auto,ojalgo --effort 0.01 --threads 1";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path measured;

    private static Invocation bench;

    @TempDir
    Path folder;

    @BeforeAll
    static void measure() {
        bench = Invocation.of(BENCH + " --rounds 2 --out", measured).succeeded();
    }

    private static JsonNode read(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    /** The record with its first row alone, changed. */
    private Path variant(String commit, Consumer<ObjectNode> change) throws IOException {
        ObjectNode record = (ObjectNode) read(measured.resolve("results.json"));
        record.withObjectProperty("machine").put("commit", commit);
        record.withArrayProperty("runs").remove(1);
        change.accept((ObjectNode) record.get("runs").get(0));
        Path file = folder.resolve(commit + ".json");
        JSON.writeValue(file.toFile(), record);
        return file;
    }

    private static Consumer<ObjectNode> taking(double seconds) {
        return row -> {
            row.put("seconds", seconds);
            row.putArray("samples").add(seconds).add(seconds);
            row.putArray("roundSeconds").add(0.99 * seconds).add(seconds).add(1.01 * seconds);
        };
    }

    @Test
    void benchKeepsEveryFieldOfFormat1AndInterleavesItsRounds() throws IOException {
        JsonNode record = read(measured.resolve("results.json"));
        Set<String> released = Invocation.fields(read(FORMAT_1));
        released.remove(".runs[].note: STRING");
        assertThat(Invocation.fields(record)).containsAll(released);
        assertThat(record.at("/settings/kernels").asText()).isEqualTo("auto");
        assertThat(record.get("runs")).hasSize(2).allSatisfy(row -> {
            JsonNode rounds = row.get("roundSeconds");
            assertThat(rounds).hasSize(2);
            assertThat(row.get("seconds").asDouble())
                    .isBetween(
                            Math.min(rounds.get(0).asDouble(), rounds.get(1).asDouble()),
                            Math.max(rounds.get(0).asDouble(), rounds.get(1).asDouble()));
            assertThat(row.get("status").asText()).isEqualTo("optimal");
            assertThat(row.get("workload").asText()).isEqualTo("solve");
            assertThat(row.path("peakBytes").asLong() > 10_000_000)
                    .isEqualTo(Files.exists(Path.of("/proc/self/status")));
        });
        assertThat(bench.err())
                .containsSubsequence(
                        "round 1/2, 1/2] market:60x20 auto", "round 1/2, 2/2]", "round 2/2, 1/2] market:60x20 auto");
        assertThat(bench.out()).containsPattern("market:60x20 +60 x 20 +ojalgo +optimal");
        assertThat(read(measured.resolve("jmh.json")).findValues("rawData")).hasSize(2);
    }

    @Test
    void benchRepeatsNothingThatIsSaved() throws IOException {
        Path file = Files.copy(measured.resolve("results.json"), folder.resolve("results.json"));
        JsonNode rows = read(file).get("runs");
        assertThat(Invocation.of(BENCH + " --rounds 2 --out", folder)
                        .succeeded()
                        .err())
                .contains("2 rows are saved, and 0 remain");
        assertThat(read(file).get("runs")).isEqualTo(rows);
    }

    @Test
    void benchSolvesWhatSolveWouldUnderEachSeed() throws IOException {
        String flags = "--model exact --max-weight 20% --limit A1+A2>=30% --limit A3=1%";
        Invocation.of(
                        "bench --instances market:60x20 --solvers auto,padmm --seeds 4,7 --rounds 1 --effort 0.01 "
                                + flags + " --out",
                        folder)
                .succeeded();
        JsonNode rows = read(folder.resolve("results.json")).get("runs");
        assertThat(rows.findValuesAsText("status")).containsExactly("optimal", "unsupported", "optimal", "unsupported");
        assertThat(rows.findValuesAsText("workload")).containsOnly(flags);
        assertThat(rows.findValuesAsText("seed")).containsExactly("7", "7");
        for (int[] rowAndSeed : new int[][] {{0, 4}, {2, 7}}) {
            JsonNode solved = Invocation.of("solve market:60x20 --format json " + flags + " --seed " + rowAndSeed[1])
                    .json();
            assertThat(rows.get(rowAndSeed[0]).get("objective").asDouble())
                    .isCloseTo(solved.get("objective").asDouble(), withinPercentage(1e-4));
        }
    }

    @Test
    void aGridAtTwoRadiiAndTolerancesIsOneTable() throws IOException {
        String table = Invocation.of(
                        "bench --instances market:40x10 --solvers padmm[penalty=0.01|1] --radius 0,0.1% --kkt-tol 1e-2,1e-4 --base padmm[penalty=1] --share-jvms --rounds 1 --effort 0.01 --out",
                        folder)
                .succeeded()
                .out();
        assertThat(table).containsPattern("--radius 0.1% --kkt-tol 1e-4 .* padmm\\[penalty=1] .* 1x");
        JsonNode rows = read(folder.resolve("results.json")).get("runs");
        assertThat(rows.findValuesAsText("radius"))
                .containsExactly("0.0", "0.0", "0.0", "0.0", "0.001", "0.001", "0.001", "0.001");
        assertThat(rows.at("/0/iterations").asInt())
                .as("a looser tolerance")
                .isLessThan(rows.at("/2/iterations").asInt());
        assertThat(rows.at("/2/iterations").asInt())
                .as("another penalty")
                .isNotEqualTo(rows.at("/3/iterations").asInt());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rounds 0                        | --rounds must be at least 1",
                "--seeds 3..1                      | rising ranges",
                "--seeds 1..2 --seed 3             | not both",
                "--effort 0                        | --effort must be above 0",
                "--workloads fontier               | frontier, backtest",
                "--suite workloads --workloads cap | has its own",
                "--folds 3                         | need --radius cv",
                "--limit ACME<=1%                  | ACME",
                "--workloads fund --limit A1<=1%   | a mandate of its own",
                "--solvers padmm[rho=1]            | it has penalty, step",
                "--solvers padmm[penalty=0]        | above 0",
                "--solvers padmm[iterations=1.5]   | whole number",
                "--solvers padmm[penalty=x]        | must be a number",
                "--solvers auto[penalty]           | as in padmm",
                "--solvers auto --base sift        | one of the solvers auto",
                "--external mine                   | a name and a command",
                "--external auto=true              | another name",
                "--suite sweep --radius 0          | draws its own",
                "--solvers shift                    | sift",
                "--solvers auto+simd               | no solver 'auto+simd'",
                "--instances 10MOM --data ../docs  | example-prices.csv",
                "--instances 10MOM --data absent   | must be a folder"
            })
    void benchRefusesBadFlagsBeforeItMeasures(String flags, String cause) {
        Invocation.of("bench " + flags + " --out", folder).assertRefused(2, cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void compareExitsWith1OnlyOnARegression() throws IOException {
        Path base = variant("base", taking(1));
        Path head = variant("head", taking(1.2));
        assertThat(Invocation.of("compare", measured, measured).succeeded().out())
                .contains("No regression in 2 runs");
        assertThat(Invocation.of("compare", head, base).succeeded().out()).contains("faster");
        Invocation slower = Invocation.of("compare", base, head);
        assertThat(slower.exitCode()).isEqualTo(1);
        assertThat(slower.out()).contains("+20%", "REGRESSION: slower | +18% to +22%");
        assertThat(Invocation.of("compare", base, head, "--threshold 25%").exitCode())
                .isZero();
        Invocation.of("compare", base, head, "--threshold 150%").succeeded();
        Invocation.of("compare", base, head, "--threshold 3").assertRefused(2, "such as 3%");
    }

    @Test
    void reportMergesRecordsOfBothReleasesAndTellsTheirHistory() throws IOException {
        Path out = folder.resolve("out");
        Invocation report = Invocation.of(
                        "report", FORMAT_1, variant("first", taking(1)), variant("second", taking(3)), "--out", out)
                .succeeded();
        assertThat(report.out())
                .contains("market:120x30", "different kernels")
                .containsPattern("market:60x20 +auto +1 s +3 s");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("History: market:60x20")
                .doesNotContain("History: market:120x30");
        Invocation.of("report", folder.resolve("absent")).assertRefused(2, "does not exist");
    }

    @Test
    void reportWritesTheShortPageButNeverOverItsRecord() {
        Path page = folder.resolve("page.md");
        Invocation.of("report", measured, "--page", page).succeeded();
        assertThat(page)
                .content()
                .contains("| market:60x20 | 60 x 20 |", "lacks sift")
                .doesNotContain("All runs");
        assertThat(Invocation.of("report", measured, "--page", measured.resolve("results.json"))
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void aPageLeavesAChartOfTheUsersBesideIt() throws IOException {
        Path chart = Files.writeString(folder.resolve("times.svg"), "mine");
        assertThat(Invocation.of("report", measured, "--page", folder.resolve("page.md"))
                        .exitCode())
                .isEqualTo(2);
        assertThat(chart).hasContent("mine");
    }

    @Test
    void benchStatesTheUnitAndNoPathsAndResumes() throws IOException {
        Path prices = Path.of("../docs/example-prices.csv").toAbsolutePath();
        Path rules = Files.writeString(folder.resolve("rules.txt"), "each asset <= 40%\n");
        Path out = folder.resolve("out");
        Object[] bench = {
            "bench --solvers auto --rounds 1 --effort 0.01 --target-return none --radius 0.1% --instances",
            prices,
            "--limits",
            rules,
            "--out",
            out
        };
        assertThat(Invocation.of(bench).succeeded().out()).contains("unit: percent");
        assertThat(Invocation.of(bench).succeeded().err()).contains("1 rows are saved, and 0 remain");
        JsonNode solved = Invocation.of(
                        "solve --format json --model paper --target-return none --radius 0.1%",
                        prices, "--limits", rules)
                .json();
        assertThat(read(out.resolve("results.json")).at("/runs/0/objective").asDouble())
                .isCloseTo(solved.get("objective").asDouble(), withinPercentage(1e-3));
        for (String file :
                List.of("results.json", "report.html", "report.md", "report.csv", "report.tex", "jmh.json")) {
            assertThat(out.resolve(file))
                    .content()
                    .contains("rules.txt")
                    .doesNotContain("docs/", String.valueOf(folder.getFileName()));
        }
    }

    @Test
    void gateRefreshesTheRowsThatAreThereAndKeepsTheOldOnes() throws IOException {
        Path baseline = variant(
                "mine",
                row -> row.put("workload", "--max-weight 20%").put("seed", 7).put("work", 1));
        String before = Files.readString(baseline);
        Invocation.of("gate --refresh", baseline).succeeded();
        assertThat(read(baseline).get("runs")).singleElement().satisfies(row -> {
            assertThat(row.get("workload").asText()).isEqualTo("--max-weight 20%");
            assertThat(row.get("seed").asInt()).isEqualTo(7);
            assertThat(row.get("work").asLong()).isGreaterThan(1);
        });
        assertThat(folder.resolve("mine-1.json")).hasContent(before);
        Path notes = Files.writeString(folder.resolve("notes.json"), "{}");
        Invocation.of("gate --refresh", notes).assertRefused(2, "not a benchmark record");
        assertThat(notes).hasContent("{}");
    }

    @Test
    void gatePassesOnTheSameWorkAndFailsOnMore() throws IOException {
        assertThat(Invocation.of("gate", variant("generous", taking(30)))
                        .succeeded()
                        .out())
                .contains("1.00x", "The gate passed");
        Invocation failed = Invocation.of(
                "gate",
                variant(
                        "frugal",
                        taking(30)
                                .andThen(row -> row.put("work", row.get("work").asLong() * 4 / 5))));
        assertThat(failed.exitCode()).isEqualTo(1);
        assertThat(failed.out()).contains("more work", "failed for auto on market:60x20");
    }
}
