package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MandateTest {
    private static final ReturnTable RETURNS = ReturnTable.of(Synthetic.rightSkewedRows(90, 12, 3));
    private static final Optimizer ROBUST =
            Optimizer.defaults().withRadius(0.002).withFloor(ReturnFloor.none());
    private static final Holdings HOLDINGS = Holdings.of(Map.of("A8", 4.0, "A9", 3.0, "A10", 2.0, "CASH", 1.0));

    private static final Mandate GROUPED = Mandate.none()
            .withGroups(Groups.none()
                    .withClassification(
                            "sector",
                            IntStream.rangeClosed(1, 12)
                                    .boxed()
                                    .collect(Collectors.toMap(asset -> "A" + asset, asset -> "S" + asset % 3))));

    private static Mandate of(Collection<String> rules) {
        return GROUPED.withLimits(rules.stream().map(Limit::of).toList());
    }

    private static Stream<Arguments> limits() {
        return Stream.<DoubleFunction<Optimizer>>of(
                        slack -> ROBUST.withMandate(
                                GROUPED.withLimit(Limit.on("A9").atLeast(0.1 - slack))),
                        slack -> ROBUST.withMandate(GROUPED.withLimit("-2 * A1 >= " + (-0.02 - slack))),
                        slack -> ROBUST.withMandate(
                                GROUPED.withLimit(Limit.onEachAsset().between(0.02 - slack, 0.15 + slack))),
                        slack -> ROBUST.withMandate(
                                GROUPED.withLimit(Limit.onEach("sector").between(0.32 - slack, 0.35 + slack))),
                        slack -> ROBUST.withMaxWeight(0.15 + slack)
                                .withMandate(GROUPED.withLimit("each asset <= " + (0.15 + slack))),
                        slack -> ROBUST.withMaxWeight(0.15 + slack).withModel(Model.EXACT),
                        slack -> ROBUST.withMandate(GROUPED.withHoldings(HOLDINGS)
                                .withTradePenalty(1e-4)
                                .withMaxTurnover(0.5 + slack)),
                        slack -> ROBUST.withFloor(ReturnFloor.target(0.02 - slack)),
                        slack -> ROBUST.withNorm(Norm.L1).withFloor(ReturnFloor.worstReturn(0.019 - slack)))
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aPriceIsWhatLooseningSaves(DoubleFunction<Optimizer> withSlack) {
        double slack = 1e-6;
        Portfolio tight = withSlack.apply(0).optimize(RETURNS);
        double saved = tight.solution().objective()
                - withSlack.apply(slack).optimize(RETURNS).solution().objective();
        assertThat(saved).isPositive();
        assertThat(tight.limits().stream().mapToDouble(LimitStatus::price).sum())
                .isCloseTo(0.01 * saved / slack, withinPercentage(0.1));
    }

    @Test
    void limitsGiveTheirValues() {
        Portfolio portfolio = ROBUST.withMandate(of(List.of("each sector <= 90%", "A1 + A2 = 7%")))
                .optimize(RETURNS);
        assertThat(portfolio.limits())
                .extracting(LimitStatus::rule)
                .containsExactly(
                        "each sector <= 90% (S1)",
                        "each sector <= 90% (S2)", "each sector <= 90% (S0)", "A1 + A2 = 7%");
        assertThat(portfolio.limits()).extracting(LimitStatus::binding).containsExactly(false, false, false, true);
        assertThat(portfolio.limits().stream().mapToDouble(LimitStatus::value).sum())
                .isCloseTo(1.07, within(1e-9));
    }

    @Property(tries = 150, seed = "1")
    void everyMemberOfAConflictIsNeededAndItsMoveIsTheLeast(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, DoubleFunction<String>> rules = new LinkedHashMap<>();
        while (isFeasible(rules.keySet())) {
            String sum = List.of(
                            "S0", "S1", "S2 + A1", "S1 - S2", "each asset", "A" + random.nextInt(1, 13), "each sector")
                    .get(random.nextInt(7));
            int sign = random.nextBoolean() ? 1 : -1;
            double end = random.nextInt(5, 60) / 100.0;
            DoubleFunction<String> rule =
                    slack -> sum + (sign > 0 ? " <= " : " >= ") + 100 * (end + sign * slack) + "%";
            rules.put(rule.apply(0), rule);
        }
        InfeasibleException refusal =
                assertThrows(InfeasibleException.class, () -> ROBUST.withMandate(of(rules.keySet()))
                        .optimize(RETURNS));
        assertThat(isFeasible(refusal.conflict())).isFalse();
        refusal.conflict().forEach(member -> assertThat(isFeasible(replaced(refusal.conflict(), member, "A1 >= 0")))
                .isTrue());
        assertThat(refusal.moves()).isNotEmpty().allSatisfy((member, move) -> {
            assertThat(isFeasible(
                            replaced(rules.keySet(), member, rules.get(member).apply(move + 1e-6))))
                    .isTrue();
            assertThat(isFeasible(
                            replaced(rules.keySet(), member, rules.get(member).apply(0.99 * move))))
                    .isFalse();
        });
    }

    private static List<String> replaced(Collection<String> rules, String old, String replacement) {
        return rules.stream().map(rule -> rule.equals(old) ? replacement : rule).toList();
    }

    private static boolean isFeasible(Collection<String> rules) {
        try {
            return ROBUST.withMandate(of(rules))
                    .problem(Optimizer.sampleOf(RETURNS), RETURNS.assetNames())
                    .problem()
                    .isFeasible();
        } catch (InfeasibleException e) {
            return false;
        }
    }

    @Test
    void aRiskLimitConflictsOnlyWithTheRulesThatRaiseTheRiskPastIt() {
        double limit = 1.01 * ROBUST.optimize(RETURNS).solution().risk();
        Optimizer optimizer =
                ROBUST.withObjective(Objective.maxReturn(limit)).withMandate(of(List.of("A1 <= 90%", "A10 >= 60%")));
        assertThat(assertThrows(InfeasibleException.class, () -> optimizer.optimize(RETURNS))
                        .conflict())
                .containsExactly("A10 >= 60%", "Objective.maxReturn(" + limit + ")");
        assertThatThrownBy(() -> ROBUST.withObjective(Objective.maxRatio(0.5)).optimize(RETURNS))
                .hasMessageContaining("above the riskless rate");
    }

    @Test
    void aFrontierWalkedFromBothEndsHasTheSameBitsOnAnyThreads() {
        ReturnTable large = ReturnTable.of(Synthetic.rightSkewedRows(300, 70, 3));
        List<Portfolio> alone =
                ROBUST.withSettings(Settings.defaults().withThreads(1)).frontier(large, 11);
        List<Portfolio> shared =
                ROBUST.withSettings(Settings.defaults().withThreads(3)).frontier(large, 11);
        for (int point = 0; point < alone.size(); point++) {
            Solution solution = alone.get(point).solution();
            assertThat(shared.get(point).solution().weights()).isEqualTo(solution.weights());
            assertThat(solution.objective())
                    .isCloseTo(Auto.solver().solve(alone.get(point).problem()).objective(), within(1e-7));
        }
        assertThat(alone)
                .extracting(portfolio -> portfolio.solution().mean())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Property(tries = 60, seed = "1")
    void noPointOfTheFrontierBeatsASearchedObjective(
            @ForAll long seed, @ForAll Model model, @ForAll Norm norm, @ForAll boolean limited) {
        SplittableRandom random = new SplittableRandom(seed);
        ReturnTable returns = ReturnTable.of(Synthetic.rightSkewedRows(random.nextInt(8, 60), 12, seed));
        Optimizer optimizer = ROBUST.withModel(model)
                .withNorm(norm)
                .withRadius(random.nextInt(3) * 0.01)
                .withMandate(
                        limited
                                ? of(List.of("each sector <= 50%"))
                                        .withHoldings(HOLDINGS)
                                        .withMaxTurnover(1.2)
                                        .withTradePenalty(1e-3)
                                : GROUPED);
        List<Solution> frontier = optimizer.frontier(returns, 15).stream()
                .map(Portfolio::solution)
                .toList();
        Solution middle = frontier.get(random.nextInt(15));
        double riskFree = middle.mean() - 0.003;

        Solution byRatio = optimizer
                .withObjective(Objective.maxRatio(riskFree))
                .optimize(returns)
                .solution();
        Solution byMean = optimizer
                .withObjective(Objective.maxReturn(middle.objective()))
                .optimize(returns)
                .solution();

        assertThat(List.of(byRatio.status(), byMean.status())).containsOnly(Status.OPTIMAL);
        assertThat(byMean.objective()).isLessThan(middle.objective() + 1e-11);
        assertThat(byMean.mean()).isGreaterThan(middle.mean() - 1e-9);
        assertThat(frontier).allSatisfy(point -> assertThat((point.mean() - riskFree) / point.objective())
                .isLessThan((1 + 1e-8) * (byRatio.mean() - riskFree) / byRatio.objective()));
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0", "0.002, 1"})
    void aRisklessAssetHasTheBestRatioOnlyAboveTheRisklessRate(double rate, int expectedRiskless) {
        double[][] rows = Synthetic.rows(60, 10, 1);
        Arrays.stream(rows).forEach(row -> row[0] = rate);
        Solution best = ROBUST.withRadius(0)
                .withObjective(Objective.maxRatio(0.001))
                .optimize(rows)
                .solution();
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(Math.floor(best.weights()[0] + 1e-4)).isEqualTo(expectedRiskless);
    }

    @Test
    void theDefaultFloorIsThatOfTheSaaPortfolioUnderTheSameLimits() {
        Mandate mandate = of(List.of("A10 >= 30%")).withHoldings(HOLDINGS).withMaxTurnover(0.6);
        double saaMean = ROBUST.withRadius(0)
                .withMandate(mandate)
                .optimize(RETURNS)
                .solution()
                .mean();
        for (Norm norm : Norm.values()) {
            Portfolio portfolio =
                    Optimizer.defaults().withNorm(norm).withMandate(mandate).optimize(RETURNS);
            assertThat(portfolio.problem().returnFloor().orElseThrow()).isCloseTo(saaMean, within(1e-12));
            assertThat(portfolio.radiusExplanation()).contains(norm == Norm.MAX ? "RWPI" : "cross-validation");
        }
    }

    @Test
    void underTheL1NormTheWorstCaseMovesTheLargestHolding() {
        Portfolio portfolio = ROBUST.withNorm(Norm.L1).withRadius(0.02).optimize(RETURNS);
        WorstCaseDistribution worst = portfolio.worstCaseDistribution();
        double[] weights = portfolio.solution().weights();
        double[] earned = IntStream.range(0, RETURNS.periods())
                .mapToDouble(period -> IntStream.range(0, 12)
                        .mapToDouble(asset -> weights[asset] * RETURNS.get(period, asset))
                        .sum())
                .toArray();
        earned[worst.period()] += worst.shift() * weights[worst.asset().orElseThrow()];
        assertThat(worst.isAttained()).isTrue();
        assertThat(Sample.ofColumns(new double[][] {earned}).semiDeviation(0))
                .isCloseTo(portfolio.solution().worstCase(), within(1e-14));
    }

    private static StrategyResult backtest(Mandate mandate, int threads) {
        return Backtest.of(ROBUST.withMandate(mandate)
                        .withSettings(Settings.defaults().withThreads(threads)))
                .withWindow(30)
                .withRebalance(3)
                .withStrategies(List.of(Strategy.CV, Strategy.SAA, Strategy.EQUAL))
                .run(RETURNS)
                .strategies()
                .get(Strategy.SAA);
    }

    /** The trade before a test period, worked out from the weights and returns of the one before. */
    private static double trade(StrategyResult result, int period) {
        return IntStream.range(0, 12)
                .mapToDouble(asset -> Math.abs(result.weights(period)[asset]
                        - result.weights(period - 1)[asset]
                                * (1 + RETURNS.get(30 + period - 1, asset))
                                / (1 + result.returns()[period - 1])))
                .sum();
    }

    @Test
    void aBacktestTradesFromItsDriftedWeightsAfterAFreeFirstPurchase() {
        StrategyResult limited = backtest(GROUPED.withMaxTurnover(0.05), 1);
        assertThat(limited.weights(0)).containsExactly(backtest(GROUPED, 1).weights(0), within(1e-9));
        assertThat(IntStream.range(1, 60)
                        .mapToDouble(period -> trade(limited, period))
                        .max()
                        .orElseThrow())
                .isCloseTo(0.05, within(1e-9));
        assertThat(limited.conflicts()).isEmpty();
        assertThat(backtest(GROUPED.withMaxTurnover(0.05), 3).returns()).isEqualTo(limited.returns());
        assertThat(backtest(GROUPED.withMaxTurnover(0.3).withHoldings(HOLDINGS), 1)
                        .weights(0)[7])
                .isGreaterThan(0.35 - 1e-9);
    }

    @Test
    void aWindowWhoseLimitsConflictKeepsItsRulesAndIsCounted() {
        StrategyResult result = backtest(of(List.of("A10 = 50%")).withMaxTurnover(0.03), 2);
        long exceeded = IntStream.range(1, 60)
                .filter(period -> trade(result, period) > 0.03 + 1e-9)
                .count();
        assertThat(exceeded).isBetween(1L, 18L).isEqualTo(result.conflicts().size());
        assertThat(result.conflicts().values()).containsOnly("A10 = 50%; Mandate.withMaxTurnover(0.03)");
        IntStream.range(0, 20)
                .forEach(window -> assertThat(result.weights(3 * window)[9]).isEqualTo(0.5));
        assertThatThrownBy(() -> backtest(of(List.of("each sector <= 30%")), 1))
                .isInstanceOf(InfeasibleException.class);
    }

    @Test
    void aBenchmarkShapesTheDecisionsButNotWhatIsEarned() {
        StrategyResult result = backtest(Mandate.none().withBenchmark("a1"), 1);
        double[][] excess = new double[30][11];
        IntStream.range(0, 30)
                .forEach(period -> Arrays.setAll(
                        excess[period], asset -> RETURNS.get(period, asset + 1) - RETURNS.get(period, 0)));
        double[] weights = ROBUST.withRadius(0).optimize(excess).solution().weights();
        assertThat(result.weights(0)).containsExactly(weights, within(1e-9));
        assertThat(result.returns()[0])
                .isCloseTo(
                        IntStream.range(0, 11)
                                .mapToDouble(asset -> weights[asset] * RETURNS.get(30, asset + 1))
                                .sum(),
                        within(1e-10));
    }
}
