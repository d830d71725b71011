package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import io.semidev.reference.Peers;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MandateCommandsTest {
    private static final String MARKET = "market:120x6 --radius 0.001 --target-return none";

    @TempDir
    Path folder;

    /** An argument that keeps its spaces. */
    private static Object whole(String argument) {
        return CharBuffer.wrap(argument);
    }

    private static Invocation shared(String command, String arguments, Object... more) {
        Path root = Invocation.sharedData().getParent();
        Stream<Object> words = Pattern.compile("'([^']*)'|\\S+")
                .matcher(arguments)
                .results()
                .map(word -> word.group(1) != null
                        ? whole(word.group(1))
                        : word.group().contains("/") ? root.resolve(word.group()) : word.group());
        return Invocation.of(Stream.of(Stream.of(command), words, Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    @TestFactory
    Stream<DynamicTest> theSharedCasesMatchAndSoDoTheirExports() throws IOException {
        return Stream.of(
                        sharedCases("mandates.csv", 23),
                        sharedCases("shorts.csv", 17),
                        sharedCases("discrete.csv", 17),
                        sharedCases("managers.csv", 8))
                .flatMap(cases -> cases);
    }

    private Stream<DynamicTest> sharedCases(String file, int count) throws IOException {
        List<String> lines = Files.readAllLines(Invocation.sharedData().resolveSibling("expected/" + file));
        assertThat(lines).hasSize(count + 1);
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> {
                    // The table is of the paper's model, unless it names the other.
                    String flags = row[0] + (row[0].contains("--model") ? "" : " --model paper");
                    Invocation solved = shared("solve", flags, "--format json");
                    if (row[1].equals("status")) {
                        assertThat(solved.exitCode()).isEqualTo(3);
                        assertThat(solved.json().get("status").asText()).isEqualTo(row[2]);
                        return;
                    }
                    JsonNode json = solved.succeeded().json();
                    assertThat(json.get("status").asText()).isEqualTo("optimal");
                    assertThat(json.get(row[1]).asDouble())
                            .isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-5));
                    if (json.get("nodes").asLong() > 0) {
                        // A MIP solver would need seconds for each; DiscreteCommandsTest has one solve an export.
                        return;
                    }
                    Path mps = folder.resolve("case.mps");
                    shared("export", flags, "-o", mps).succeeded();
                    assertThat(optimumOf(mps)).isCloseTo(json.get("objective").asDouble(), withinPercentage(1e-5));
                }));
    }

    private static double optimumOf(Path mps) throws IOException {
        assumeTrue(Peers.glop().whyUnavailable().isEmpty(), "OR-Tools does not run on this machine");
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(Files.readString(mps))).isTrue();
        ModelSolver glop = new ModelSolver("glop");
        assertThat(glop.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        return glop.getObjectiveValue();
    }

    @Test
    void aConflictHasOnlyTheRulesThatAreNeeded() throws IOException {
        Invocation run = shared(
                "solve",
                "data/stocks/ftse100_weekly_returns.csv --groups inputs/mandates/ftse_groups.csv --format json"
                        + " --limit 'Home >= 55%' --limit 'Tech <= 40%' --limit 'Asia >= 30%' --limit 'Europe >= 20%'");
        assertThat(texts(run.json().get("conflict"))).containsExactly("Home >= 55%", "Asia >= 30%", "Europe >= 20%");
        assertThat(run.err()).contains("Home >= 55% by 5 percentage points").doesNotContain("Tech");
    }

    @Test
    void flagsComeBackAsTheyWereTyped() throws IOException {
        Path holdings = Files.writeString(folder.resolve("now.csv"), "Asset;Weight\na1;0,9\nCash;0,1\n");
        Invocation run = Invocation.of(
                "solve", MARKET, "--format json --max-weight 0.50 --max-turnover 15% --holdings", holdings);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(texts(run.json().get("conflict"))).containsExactly("--max-turnover 15%");
        assertThat(run.err()).contains("--max-turnover 15% by 85 percentage points");

        JsonNode json = Invocation.of(
                        "solve", MARKET, "--format json --max-weight 0.50 --max-turnover 110% --holdings", holdings)
                .succeeded()
                .json();
        assertThat(json.get("limits").findValuesAsText("rule"))
                .containsExactly("--max-weight 0.50", "--max-turnover 110%");
        assertThat(json.get("turnover").asDouble()).isCloseTo(1.1, within(1e-9));
        assertThat(texts(json.get("warnings"))).noneMatch(warning -> warning.contains("Cash"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--solver ppdssn --limit A1+A2<=30% | use auto",
                "--solver padmm --norm l1 | use auto",
                "--norm l1 --radius rwpi | --radius cv",
                "--max-turnover 30% | need --holdings",
                "--max-turnover 30 | did you mean 30%?",
                "--objective max-return | needs --max-risk",
                "--max-risk 1% | needs --objective max-return",
                "--benchmark A7 | the nearest known names",
                "--benchmark A1 --limit A1<=5% | is the benchmark",
                "--limit Tech<=5% | --groups"
            })
    void misuseIsRefusedWithItsCause(String flags, String cause) {
        Invocation.of("solve market:120x6", flags).assertRefused(2, cause);
    }

    @Test
    void anOutputNeverReplacesAFileOfTheMandate() throws IOException {
        Path limits = Files.writeString(folder.resolve("limits.txt"), "A1 <= 5%");
        assertThat(Invocation.of("solve", MARKET, "--limits", limits, "-o", limits)
                        .exitCode())
                .isEqualTo(2);
        assertThat(limits).hasContent("A1 <= 5%");
    }

    @Test
    void sharesAreValuedAtTheLastPricesAndADroppedAssetIsExplained() throws IOException {
        Path prices = Files.writeString(folder.resolve("prices.csv"), """
                date,A,B,LATE
                2024-01-01,100,50,
                2024-01-02,101,49,
                2024-01-03,99,51,
                2024-01-04,102,52,10
                2024-01-05,100,50,10
                """);
        Path shares = Files.writeString(folder.resolve("shares.csv"), "ticker,shares\nA,3\nB,2\n");
        JsonNode weights = Invocation.of(
                        "solve",
                        prices,
                        "--missing drop-assets --radius 0 --max-turnover 0 --format json --holdings",
                        shares)
                .succeeded()
                .json()
                .get("weights");
        assertThat(weights.get("A").asDouble()).isCloseTo(0.75, within(1e-12));
        Invocation.of("solve", prices, "--missing drop-assets --limit", whole("late <= 5%"))
                .assertRefused(2, "LATE was dropped for its gaps");
    }

    @Test
    void frontiersAndBacktestsTakeAMandate() throws IOException {
        String mandate =
                "market:120x6 --format json --benchmark A6 --norm l1 --model exact --objective max-return --max-risk 50% --accept idle-risk-limit --limit A1+A2=30%";
        JsonNode frontier =
                Invocation.of("frontier", mandate, "--points 4").succeeded().json();
        assertThat(frontier.findValues("weights")).hasSize(4).allSatisfy(weights -> {
            assertThat(weights.path("A1").asDouble() + weights.path("A2").asDouble())
                    .isCloseTo(0.3, within(1e-9));
            assertThat(weights.has("A6")).isFalse();
        });
        JsonNode backtest = Invocation.of("backtest", mandate, "--test-periods 6 --max-turnover 5%")
                .succeeded()
                .json();
        assertThat(backtest.findValues("conflictingWindows")).hasSize(3);
    }
}
