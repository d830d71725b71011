package io.semidev.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import io.semidev.commands.instances.Generated;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.Sample;
import io.semidev.core.Status;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reference.Peers;
import io.semidev.reports.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits on counts and least sizes, through the commands. */
class DiscreteCommandsTest {
    private static final String SMALL = "market:60x15";

    @TempDir
    Path folder;

    private Path prices;
    private Path holdings;

    @BeforeEach
    void writeAnExample() {
        Invocation.of("example", folder.resolve("example")).succeeded();
        prices = folder.resolve("example/prices");
        holdings = folder.resolve("example/holdings.csv");
    }

    @Test
    void theRulesComeFromTheContinuousProblemAndSaySo() throws IOException {
        JsonNode free = Invocation.of("solve", prices, "--from 2023 --format json")
                .succeeded()
                .json();
        Invocation run = Invocation.of("solve", prices, "--from 2023 --max-assets 3 --format json")
                .succeeded();

        assertThat(run.json().get("weights")).hasSize(3);
        assertThat(run.json().get("radius")).isEqualTo(free.get("radius"));
        assertThat(run.json().get("targetReturn")).isEqualTo(free.get("targetReturn"));
        assertThat(run.err()).contains("the radius and the default floor come from the problem without");
    }

    @Test
    void aNodeLimitGivesThePortfolioABoundAndExitFour() throws IOException {
        Invocation run = Invocation.of("solve market:120x150 --max-assets 4 --node-limit 3 --format json");

        assertThat(run.exitCode()).isEqualTo(4);
        JsonNode json = run.json();
        assertThat(json.get("status").asText()).isEqualTo("node_limit");
        assertThat(json.get("nodes").asInt()).isEqualTo(3);
        assertThat(json.get("weights")).hasSize(4);
        assertThat(json.get("gap").asDouble())
                .isCloseTo(
                        1
                                - json.get("lowerBound").asDouble()
                                        / json.get("objective").asDouble(),
                        within(1e-12))
                .isPositive();
    }

    @Test
    void aConflictIsNamedWithItsMoves() throws IOException {
        Invocation run = Invocation.of("solve", SMALL, "--max-assets 3 --max-weight 25% --limit A1<=20%");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err())
                .contains("all of: --max-weight 25%; --max-assets 3.")
                .doesNotContain("A1");
    }

    @Test
    void aDefaultFloorOutOfReachNamesItsCure() throws IOException {
        Path returns =
                Files.writeString(folder.resolve("returns.csv"), "A,B\n0.01,0.05\n-0.01,0.07\n0.01,0.05\n-0.01,0.07\n");
        Path held = Files.writeString(folder.resolve("held.csv"), "asset,weight\nA,0.9\nB,0.1\n");

        Invocation run =
                Invocation.of("solve", returns, "--input returns --radius 0 --holdings", held, "--max-trades 1");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err())
                .contains(
                        "--target-return sets another floor", "no portfolio has a mean return of 3%", "--max-trades 1");
    }

    @Test
    void cashCannotBeInvestedWithoutATrade() {
        Invocation run =
                Invocation.of("solve", prices, "--from 2023 --radius 0 --holdings", holdings, "--max-trades 0");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("--max-trades 0");
    }

    @ParameterizedTest
    @CsvSource({
        "--max-assets 0, at least 1",
        "--min-weight 2, such as 0.02",
        "--max-trades 2, --holdings",
        "--min-trade 1%, --holdings",
        "--max-assets 2 --node-limit 0, at least 1",
        "--max-assets 2 --solver simplex, use auto"
    })
    void badFlagsAreRefused(String flags, String cause) {
        Invocation run = Invocation.of("solve", SMALL, flags);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void anAssetThatIsNotTradedGetsNoOrder() throws IOException {
        JsonNode json = Invocation.of(
                        "solve",
                        prices,
                        "--from 2023 --radius 0 --target-return none --holdings",
                        holdings,
                        "--max-trades 3 --cost 0.2% --format json --budget 100000")
                .succeeded()
                .json();

        assertThat(json.get("orders")
                        .valueStream()
                        .filter(order -> order.get("change").asDouble() != 0))
                .hasSize(3);
        assertThat(json.get("brokenLimits")).isEmpty();
    }

    @Test
    void theExportIsAMipWithTheSameOptimum() throws IOException {
        assumeTrue(Peers.scip().whyUnavailable().isEmpty(), "OR-Tools does not run on this machine");
        String flags = "--max-assets 3 --min-weight 20% --max-short 30%";
        Path mps = folder.resolve("three.mps");
        Invocation.of("export", SMALL, flags, "-o", mps).succeeded();
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(Files.readString(mps))).isTrue();
        ModelSolver scip = new ModelSolver("scip");

        assertThat(scip.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(scip.getObjectiveValue())
                .isCloseTo(
                        Invocation.of("solve", SMALL, flags, "--format json")
                                .json()
                                .get("objective")
                                .asDouble(),
                        within(1e-8));
    }

    @Test
    void everyPointOfAFrontierKeepsTheLimits() {
        Optimizer optimizer = Optimizer.defaults()
                .withRadius(0.001)
                .withMaxWeight(0.6)
                .withMandate(Mandate.none()
                        .withDiscreteLimits(
                                DiscreteLimits.none().withMaxAssets(2).withMinWeight(0.45)));
        Sample sample = Generated.parse(SMALL).orElseThrow().sample(1);
        double[] means = IntStream.range(0, sample.assets())
                .mapToDouble(sample::mean)
                .sorted()
                .toArray();

        List<Portfolio> frontier =
                optimizer.frontier(sample, Generated.parse(SMALL).orElseThrow().assetNames(), 6);

        assertThat(frontier).allSatisfy(point -> {
            assertThat(point.solution().status()).isEqualTo(Status.OPTIMAL);
            assertThat(point.weights().values()).hasSize(2).allMatch(weight -> weight >= 0.45 - 1e-12);
        });
        assertThat(frontier.get(5).solution().mean()).isCloseTo(0.55 * means[14] + 0.45 * means[13], within(1e-12));
    }

    @Test
    void aBacktestCountsTheWindowsThatWereNotProved() {
        String backtest = "backtest market:70x40 --test-periods 6 --strategies saa --max-assets 3";

        assertThat(Invocation.of(backtest).succeeded().err()).doesNotContain("stopped short");
        Invocation limited = Invocation.of(backtest, "--node-limit 1");
        assertThat(limited.exitCode()).isEqualTo(4);
        assertThat(limited.err()).contains("stopped short of optimal in 6 of the windows");
    }

    @Test
    void aBacktestTradesNoMoreThanItMay() throws IOException {
        JsonNode json = Invocation.of(
                        "backtest",
                        SMALL,
                        "--test-periods 5 --strategies saa --max-trades 0 --target-return none --format json")
                .succeeded()
                .json();
        assertThat(json.findValue("turnover").asDouble()).isCloseTo(0, within(1e-12));
    }

    @Test
    void aBenchmarkShowsTheTimeToAProof() throws IOException {
        assumeTrue(Peers.scip().whyUnavailable().isEmpty(), "OR-Tools does not run on this machine");
        Path out = folder.resolve("run");

        Invocation.of(
                        "bench --instances market:30x12 --workloads assets5 --solvers auto,scip --rounds 1 --effort 0.01 --out",
                        out)
                .succeeded();

        assertThat(ResultsFile.read(out.resolve("results.json")).runs())
                .hasSize(2)
                .allMatch(row -> row.status().equals("optimal"));
        assertThat(Files.readString(out.resolve("report.html"))).contains("Counts and least sizes", "time to a proof");
    }
}
