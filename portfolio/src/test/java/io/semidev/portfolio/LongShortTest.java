package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Constraints;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongShortTest {
    private static final int ASSETS = 8;

    /** The assets share a factor with unequal loadings, so hedging pays. */
    private static final double[][] ROWS = hedgeable();

    private static final Optimizer UNFLOORED = Optimizer.defaults().withFloor(ReturnFloor.none());

    private static double[][] hedgeable() {
        SplittableRandom random = new SplittableRandom(5);
        double[][] rows = new double[80][ASSETS];
        for (double[] row : rows) {
            double factor = 0.03 * random.nextGaussian();
            Arrays.setAll(row, asset -> 0.001 * asset + (0.6 + 0.15 * asset) * factor + 0.01 * random.nextGaussian());
        }
        return rows;
    }

    private static Portfolio solve(Optimizer optimizer, double maxShort, String... rules) {
        return optimizer
                .withMandate(Mandate.none()
                        .withMaxShort(maxShort)
                        .withLimits(Stream.of(rules).map(Limit::of).toList()))
                .optimize(ROWS);
    }

    @ParameterizedTest
    @EnumSource
    void theFiguresAreThoseOfTheNettedWeights(Norm norm) {
        Portfolio portfolio = solve(UNFLOORED.withNorm(norm).withRadius(0.001), 0.3);
        double[] weights = portfolio.solution().weights();
        double[] returns = Arrays.stream(ROWS)
                .mapToDouble(row -> IntStream.range(0, ASSETS)
                        .mapToDouble(asset -> weights[asset] * row[asset])
                        .sum())
                .toArray();
        DoubleSummaryStatistics sizes = Arrays.stream(weights).map(Math::abs).summaryStatistics();
        double shift = 0.001 * (norm == Norm.MAX ? sizes.getSum() : sizes.getMax());
        double mean = StatUtils.mean(returns);
        double risk = shift
                + Arrays.stream(returns)
                        .map(earned -> Math.max(0, mean - earned - shift))
                        .average()
                        .orElseThrow();

        assertThat(portfolio.grossExposure()).isCloseTo(1.6, within(1e-12)).isCloseTo(sizes.getSum(), within(1e-12));
        assertThat(portfolio.solution().objective()).isCloseTo(risk, within(1e-15));
        assertThat(portfolio.returns()).containsExactly(returns, within(1e-15));
        assertThat(List.copyOf(portfolio.weights().values()))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .anyMatch(weight -> weight < 0);
        assertThat(portfolio.riskContributions().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(risk, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "A8 >= -5%, A8 >= -5.001%",
        "A8 >= 0%, A8 >= -0.001%",
        "A1 <= -2%, A1 <= -1.999%",
        "A1 <= 0%, A1 <= 0.001%",
        "A7 + A8 >= -3%, A7 + A8 >= -3.001%"
    })
    void aRulesPriceIsWhatLooseningItSaves(String rule, String looser) {
        Optimizer optimizer = UNFLOORED.withRadius(0.0005);
        Portfolio tight = solve(optimizer, 0.6, rule);
        double saved = tight.solution().objective()
                - solve(optimizer, 0.6, looser).solution().objective();

        assertThat(saved).isPositive();
        assertThat(tight.limits().get(0).price()).isCloseTo(1000 * saved, withinPercentage(0.01));
    }

    /** Under the smallest limit one asset takes all the room, so its own bound binds as well. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.3})
    void soIsThePriceOfTheLimitOnShorts(double most) {
        Optimizer optimizer = UNFLOORED.withRadius(0.0005);
        Portfolio tight = solve(optimizer, most);
        double saved = tight.solution().objective()
                - solve(optimizer, most + 1e-5).solution().objective();

        assertThat(tight.limits()).singleElement().satisfies(limit -> assertThat(limit.price())
                .isPositive()
                .isCloseTo(1000 * saved, withinPercentage(0.01)));
    }

    @Test
    void theWorstReturnPaysForTheGrossExposure() {
        Portfolio portfolio =
                solve(Optimizer.defaults().withRadius(0.0005).withFloor(ReturnFloor.worstReturn(0.004)), 1);

        assertThat(portfolio.grossExposure()).isGreaterThan(1.1);
        assertThat(portfolio.solution().mean() - 0.0005 * portfolio.grossExposure())
                .isCloseTo(0.004, within(1e-12));
    }

    @Test
    void theDefaultRadiusIsCrossValidatedOnMultiplesOfTheMedianStandardError() {
        double[] deviations = IntStream.range(0, ASSETS)
                .mapToDouble(asset -> Math.sqrt(StatUtils.variance(
                        Arrays.stream(ROWS).mapToDouble(row -> row[asset]).toArray())))
                .sorted()
                .toArray();
        double error = (deviations[3] + deviations[4]) / 2 / Math.sqrt(ROWS.length);
        RadiusRule grid = RadiusRule.crossValidation().withGrid(0, 0.1 * error, 0.3 * error, error, 3 * error);

        Portfolio portfolio = solve(UNFLOORED, 5);

        assertThat(portfolio.radiusExplanation())
                .isEqualTo(solve(UNFLOORED.withRadius(grid), 5).radiusExplanation());
        assertThat(portfolio.problem().radius())
                .isCloseTo(solve(UNFLOORED.withRadius(grid), 5).problem().radius(), within(1e-15));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(UNFLOORED.withRadius(RadiusRule.rwpi()), 5))
                .withMessageContaining("long-only");
    }

    @Test
    void aNegativeBoundIsNeverClampedInSilence() {
        for (String rule : List.of("A1 >= -5%", "each asset >= -5%", "-A1 - A2 <= 5%")) {
            assertThat(solve(UNFLOORED, 0, rule).warnings())
                    .as(rule)
                    .anyMatch(warning -> warning.contains("withMaxShort"));
        }
        assertThat(solve(UNFLOORED, 0, "A1 - A2 >= -5%").warnings())
                .noneMatch(warning -> warning.contains("withMaxShort"));

        double[] least = new double[ASSETS];
        double[] most = new double[ASSETS];
        Arrays.fill(most, 1);
        least[7] = -0.1;
        Solution solution = Auto.solver()
                .solve(Problem.of(Sample.ofRows(ROWS), 0)
                        .withConstraints(Constraints.none().withBounds(least, most)));
        assertThat(solution.weights()[7]).isZero();
        assertThat(solution.warnings()).singleElement().asString().contains("asset 8", "withMaxShort");
    }

    @Test
    void theFrontierEndsAtAllTheLeverageThatIsAllowed() {
        Sample sample = Sample.ofRows(ROWS);
        DoubleSummaryStatistics means =
                IntStream.range(0, ASSETS).mapToDouble(sample::mean).summaryStatistics();

        List<Portfolio> frontier = UNFLOORED
                .withRadius(0.001)
                .withMandate(Mandate.none().withMaxShort(0.5))
                .frontier(ReturnTable.of(ROWS), 6);

        assertThat(frontier).allMatch(point -> point.solution().status() == Status.OPTIMAL);
        assertThat(frontier.get(5).solution().mean())
                .isCloseTo(1.5 * means.getMax() - 0.5 * means.getMin(), within(1e-12));
    }

    private static Optimizer forecasting(Optimizer optimizer, IntToDoubleFunction forecast) {
        Map<String, Double> forecasts = new TreeMap<>();
        IntStream.range(0, ASSETS).forEach(asset -> forecasts.put("A" + (asset + 1), forecast.applyAsDouble(asset)));
        return optimizer.withMandate(optimizer.mandate().withExpectedReturns(ExpectedReturns.of(forecasts)));
    }

    @Test
    void forecastsThatNoFloorReadsChangeNeitherTheRadiusNorTheRisk() {
        for (RadiusRule rule : List.of(RadiusRule.rwpi(), RadiusRule.crossValidation())) {
            Portfolio plain = UNFLOORED.withRadius(rule).optimize(ROWS);
            Portfolio told =
                    forecasting(UNFLOORED.withRadius(rule), asset -> 0.02).optimize(ROWS);

            assertThat(told.problem().radius()).isEqualTo(plain.problem().radius());
            assertThat(told.returns()).containsExactly(plain.returns(), within(1e-12));
            assertThat(told.solution().mean()).isCloseTo(0.02, within(1e-14));
        }
    }

    @Test
    void aFloorOnForecastsIsALimitOnThemInEveryFold() {
        Optimizer optimizer = UNFLOORED.withRadius(RadiusRule.crossValidation().withGrid(0, 0.002, 0.005, 0.01, 0.02));

        Portfolio floored = forecasting(optimizer.withFloor(ReturnFloor.target(0.007)), asset -> asset < 6 ? 0 : 0.01)
                .optimize(ROWS);
        Portfolio limited = solve(optimizer, 0, "A7 + A8 >= 70%");

        assertThat(floored.problem().radius()).isEqualTo(limited.problem().radius());
        assertThat(floored.solution().objective()).isCloseTo(limited.solution().objective(), withinPercentage(1e-6));
    }

    @Test
    void aBenchmarksForecastComesOffTheOthers() {
        Optimizer tracking = UNFLOORED.withRadius(0).withMandate(Mandate.none().withBenchmark("A3"));

        assertThat(forecasting(tracking, asset -> asset == 2 ? 0.001 : 0.004)
                        .optimize(ROWS)
                        .solution()
                        .mean())
                .isCloseTo(0.003, within(1e-14));
    }
}
