package io.semidev.portfolio;

import static io.semidev.portfolio.SharedData.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Model;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.ppdssn.PpdSsn;
import io.semidev.simplex.Simplex;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Answers on real data that other software computed. */
class ExpectedAnswersTest {
    static Stream<Solver> solvers() {
        return Stream.of(Auto.solver(), Simplex.solver(), PpdSsn.tuned());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void matchesEveryOptimum(Solver solver) throws IOException {
        for (Map<String, String> row : SharedData.expected("optima.csv")) {
            Solution solution = Optimizer.defaults()
                    .withSolver(solver)
                    .withModel(Model.valueOf(row.get("model").toUpperCase(Locale.ROOT)))
                    .withRadius(number(row, "radius"))
                    .withMaxWeight(row.get("max_weight").isEmpty() ? 1 : number(row, "max_weight"))
                    .withFloor(
                            row.get("target_return").isEmpty()
                                    ? ReturnFloor.none()
                                    : ReturnFloor.target(number(row, "target_return")))
                    .optimize(SharedData.table(row))
                    .solution();
            assertThat(solution.status()).as("%s", row).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).as("%s", row).isCloseTo(number(row, "objective"), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void matchesRiskfolio(Solver solver) throws IOException {
        ReadOptions options = ReadOptions.defaults()
                .withFrom("2019-03-15")
                .withTo("2019-12-27")
                .withExclude(List.of("SPY"));
        ReturnTable table = ReturnFiles.read(SharedData.path("data/stocks/riskfolio_daily_prices.csv"), options)
                .table();
        Map<String, Double> weights = Optimizer.defaults()
                .withSolver(solver)
                .withRadius(0)
                .withFloor(ReturnFloor.none())
                .optimize(table)
                .weights();
        for (Map<String, String> row : SharedData.expected("riskfolio_min_risk_weights.csv")) {
            assertThat(weights.getOrDefault(row.get(""), 0.0)).isCloseTo(number(row, "MAD"), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, 8", "100000, 1"})
    void matchesTheRwpiRadii(int draws, double percent) throws IOException {
        Optimizer optimizer = Optimizer.defaults().withRadius(RadiusRule.rwpi().withDraws(draws));
        for (Map<String, String> row : SharedData.expected("radii.csv")) {
            assertThat(optimizer
                            .problem(
                                    Optimizer.sampleOf(SharedData.table(row)),
                                    SharedData.table(row).assetNames())
                            .problem()
                            .radius())
                    .as("%s", row)
                    .isCloseTo(number(row, "rwpi_radius"), withinPercentage(percent));
        }
    }

    @Test
    void matchesTheBacktests() throws IOException {
        for (Map<String, String> row : SharedData.expected("backtests.csv")) {
            Strategy strategy = Strategy.valueOf(row.get("strategy").toUpperCase(Locale.ROOT));
            BacktestResult backtest = Backtest.of(Optimizer.defaults())
                    .withStrategies(List.of(strategy))
                    .run(SharedData.table(row));
            StrategyResult result = backtest.strategies().get(strategy);
            assertThat(backtest.window()).isEqualTo(Integer.parseInt(row.get("window")));
            Map.of(
                            "mean",
                            result.mean(),
                            "variance",
                            result.variance(),
                            "sharpe",
                            result.sharpe(),
                            "turnover",
                            result.turnover(),
                            "cvar",
                            result.cvar())
                    .forEach((name, value) -> assertThat(value)
                            .as("%s of %s", name, row)
                            .isCloseTo(number(row, name), withinPercentage(strategy == Strategy.EQUAL ? 1e-7 : 1e-2)));
        }
    }

    @Test
    void matchesThePapersEqualWeightRow() {
        StrategyResult equal = Backtest.of(Optimizer.defaults())
                .withStrategies(List.of(Strategy.EQUAL))
                .run(ReturnFiles.read(SharedData.path("data/french/100_ME_OP_returns.csv"))
                        .table())
                .strategies()
                .get(Strategy.EQUAL);
        assertThat(new double[] {100 * equal.mean(), 1e4 * equal.variance(), equal.sharpe(), 100 * equal.cvar()})
                .containsExactly(new double[] {0.9196, 33.8907, 0.1580, 12.4937}, within(5e-5));
    }

    @Test
    void namesTheAssetThatFlattensTheModel() {
        Portfolio portfolio = Optimizer.defaults().withRadius(RadiusRule.rwpi()).optimize(nasdaq());
        assertThat(portfolio.isFlat()).isTrue();
        assertThat(portfolio.warnings()).singleElement().asString().contains("DARA", "least risk in the sample");
    }

    @Test
    void aFrontierTakesTheWorkOfFewColdSolves() {
        List<Portfolio> frontier = Optimizer.defaults().withRadius(0.0015).frontier(nasdaq(), 25);
        long costliestCold = 0;
        for (Portfolio point : frontier) {
            Solution cold = Auto.solver().solve(point.problem());
            costliestCold = Math.max(costliestCold, cold.work());
            assertThat(point.solution().status()).isEqualTo(Status.OPTIMAL);
            assertThat(point.solution().objective()).isCloseTo(cold.objective(), withinPercentage(1e-6));
        }
        long work =
                frontier.stream().mapToLong(point -> point.solution().work()).sum();
        assertThat(work).isLessThan(5 * costliestCold);
    }

    private static ReturnTable nasdaq() {
        return ReturnFiles.read(SharedData.path("data/stocks/nasdaq_weekly_prices.csv"))
                .table();
    }
}
