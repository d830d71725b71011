package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.Norm;
import io.semidev.core.Status;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.portfolio.orders.OrderTerms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cash, each asset's own costs and dated tables, through the Java calls. */
class ManagersTest {
    private static final int PERIODS = 60;
    private static final int WINDOW = 24;
    private static final double RATE = 0.002;
    private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F");
    private static final double[][] RETURNS = returns();
    private static final List<String> MONTHS = IntStream.range(0, PERIODS)
            .mapToObj(month -> YearMonth.of(2015, 1).plusMonths(month).toString())
            .toList();
    private static final ReturnTable TABLE = ReturnTable.of(NAMES, MONTHS, RETURNS);
    private static final Optimizer FIXED =
            Optimizer.defaults().withRadius(0.002).withFloor(ReturnFloor.none());

    private static double[][] returns() {
        SplittableRandom random = new SplittableRandom(3);
        double[][] returns = new double[PERIODS][NAMES.size()];
        for (double[] row : returns) {
            Arrays.setAll(row, asset -> 0.01 + (0.02 + 0.005 * asset) * random.nextGaussian());
        }
        return returns;
    }

    private static LocalDate endOf(int period) {
        return YearMonth.parse(MONTHS.get(period)).atEndOfMonth();
    }

    /** Each asset is out for five months in turn. */
    private static boolean isMember(int period, int asset) {
        return period / 5 % NAMES.size() != asset;
    }

    private static double fee(int period, int asset) {
        return 0.001 * (asset + 1) + 0.0001 * period;
    }

    private static Map<String, Double> ofMembers(int period, IntToDoubleFunction value) {
        return IntStream.range(0, NAMES.size())
                .filter(asset -> isMember(period, asset))
                .boxed()
                .collect(Collectors.toMap(NAMES::get, value::applyAsDouble));
    }

    private static Groups snapshot(int period) {
        return Groups.none()
                .withAttribute("fee", ofMembers(period, asset -> fee(period, asset)))
                .withAttribute("bench", ofMembers(period, asset -> 0.2 + ((period + asset) % 3 - 1) * 0.02));
    }

    private static <T> Map<LocalDate, T> monthly(int until, IntFunction<T> table) {
        return IntStream.range(0, until).boxed().collect(Collectors.toMap(ManagersTest::endOf, table::apply));
    }

    private static ExpectedReturns forecasts(int period) {
        return ExpectedReturns.of(ofMembers(period, asset -> 0.003 * ((period + asset) % 5)));
    }

    private static Mandate indexFund(int snapshots) {
        return Mandate.none()
                .withGroups(Groups.dated(monthly(snapshots, ManagersTest::snapshot)))
                .withCash(RATE)
                .withLimit("3% <= CASH <= 6%")
                .withLimit("-5% <= each asset - bench <= 5%");
    }

    private static Backtest backtest(Optimizer optimizer) {
        return Backtest.of(optimizer)
                .withWindow(WINDOW)
                .withFixedRadius(0.002)
                .withStrategies(List.of(Strategy.FIXED, Strategy.EQUAL));
    }

    private static StrategyResult fixed(Backtest backtest) {
        return backtest.run(TABLE).strategies().get(Strategy.FIXED);
    }

    /** Follows the money from the weights alone. A leaver pays the fee of its last snapshot. */
    @ParameterizedTest
    @CsvSource({"1, false", "3, false", "1, true", "3, true"})
    void theLedgerAddsUpWithCashThatEarnsAndMembersThatLeave(int rebalance, boolean changedOnly) {
        Mandate mandate = changedOnly
                ? indexFund(PERIODS)
                        .withTradePenalty("fee")
                        .withDiscreteLimits(DiscreteLimits.none().withMinTrade(0.005))
                : indexFund(PERIODS);
        StrategyResult result =
                fixed(backtest(FIXED.withMandate(mandate)).withCost("fee").withRebalance(rebalance));

        double[] drifted = result.weights(0);
        double[] fees = new double[NAMES.size()];
        for (int step = 0; step < PERIODS - WINDOW; step++) {
            int known = WINDOW + step - 1;
            double[] weights = result.weights(step);
            // Fees come out of the changed positions, or out of all alike once the trades are settled.
            double left = changedOnly ? 1 - result.fees()[step] : 1;
            double traded = 0;
            double paid = 0;
            double gain = weights[NAMES.size()] * RATE;
            for (int asset = 0; asset < NAMES.size(); asset++) {
                if (step % rebalance == 0) {
                    fees[asset] = isMember(known, asset) ? fee(known, asset) : fees[asset];
                    assertThat(weights[asset] > 0).as("held in %d", step).isEqualTo(isMember(known, asset));
                }
                traded += Math.abs(weights[asset] * left - drifted[asset]);
                paid += fees[asset] * Math.abs(weights[asset] * left - drifted[asset]);
                gain += weights[asset] * RETURNS[known + 1][asset];
            }
            assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
            assertThat(result.trades()[step]).isCloseTo(traded, within(1e-12));
            assertThat(result.fees()[step]).isCloseTo(paid, within(1e-14));
            assertThat(1 + result.returns()[step]).isCloseTo((1 - paid) * (1 + gain), within(1e-14));
            for (int asset = 0; asset < weights.length; asset++) {
                drifted[asset] =
                        weights[asset] * (1 + (asset < NAMES.size() ? RETURNS[known + 1][asset] : RATE)) / (1 + gain);
            }
        }
        assertThat(Arrays.stream(result.fees()).sum()).isGreaterThan(0.005);
        assertThat(result.conflicts()).isEmpty();
    }

    @Test
    void eachDecisionIsTheSolveOfItsWindowUnderItsSnapshots() {
        Mandate mandate = indexFund(PERIODS)
                .withExpectedReturns(ExpectedReturns.dated(monthly(PERIODS, ManagersTest::forecasts)));
        Optimizer optimizer = FIXED.withMandate(mandate).withObjective(Objective.maxRatio(0));
        StrategyResult result = fixed(backtest(optimizer));

        for (int step = 0; step < PERIODS - WINDOW; step += 4) {
            ReturnTable window = ReturnTable.of(
                    NAMES, MONTHS.subList(step, step + WINDOW), Arrays.copyOfRange(RETURNS, step, step + WINDOW));
            Portfolio alone = optimizer.optimize(window);

            assertThat(alone.mandate().snapshots())
                    .containsOnly(endOf(step + WINDOW - 1).toString());
            for (int asset = 0; asset < NAMES.size(); asset++) {
                assertThat(result.weights(step)[asset])
                        .isCloseTo(alone.weights().getOrDefault(NAMES.get(asset), 0.0), within(1e-6));
            }
        }
    }

    @Test
    void aLaterSnapshotChangesNoEarlierDecision() {
        int snapshots = 40;
        StrategyResult all = fixed(backtest(FIXED.withMandate(indexFund(PERIODS).withMaxTurnover(0.6)))
                .withCost("fee"));
        StrategyResult early =
                fixed(backtest(FIXED.withMandate(indexFund(snapshots).withMaxTurnover(0.6)))
                        .withCost("fee"));

        for (int step = 0; step <= snapshots - WINDOW; step++) {
            assertThat(early.weights(step)).isEqualTo(all.weights(step));
        }
        assertThat(early.weights(snapshots - WINDOW + 1)).isNotEqualTo(all.weights(snapshots - WINDOW + 1));
    }

    @Test
    void equalWeightsAreThoseOfTheMembers() {
        StrategyResult equal = backtest(FIXED.withMandate(indexFund(PERIODS)))
                .run(TABLE)
                .strategies()
                .get(Strategy.EQUAL);

        assertThat(equal.weights(0)).containsExactly(new double[] {0.2, 0.2, 0.2, 0.2, 0, 0.2, 0}, within(1e-15));
    }

    @Test
    void aLeaverIsSoldEvenUnderBuyOnlyAndItsSaleIsTurnover() {
        Mandate mandate = Mandate.none()
                .withGroups(Groups.dated(monthly(PERIODS, ManagersTest::snapshot)))
                .withHoldings(Holdings.of(Map.of("A", 0.7, "F", 0.3)))
                .withBuyOnly()
                .withLimit("F <= 50%");

        Portfolio portfolio = FIXED.withMandate(mandate).optimize(TABLE);

        assertThat(portfolio.weights()).doesNotContainKey("F");
        assertThat(portfolio.turnover()).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aShortLeaverIsBoughtBack() {
        Mandate mandate = Mandate.none()
                .withGroups(Groups.dated(monthly(PERIODS, ManagersTest::snapshot)))
                .withMaxShort(0.3)
                .withHoldings(Holdings.of(Map.of("A", 1.2, "F", -0.2)))
                .withMaxTurnover(0.4);

        assertThat(FIXED.withMandate(mandate).optimize(TABLE).weights()).containsOnlyKeys("A");
    }

    @Test
    void cashBearsNoRiskAndMovingItIsNoTrade() {
        Mandate mandate = Mandate.none()
                .withCash(RATE)
                .withHoldings(Holdings.of(Map.of("A", 0.5, "CASH", 0.5)))
                .withLimit("CASH <= 20%")
                .withMaxTurnover(0.3)
                .withDiscreteLimits(DiscreteLimits.none().withMaxAssets(2).withMaxTrades(1));

        Portfolio portfolio = FIXED.withMandate(mandate).optimize(TABLE);

        assertThat(portfolio.weights().get("CASH")).isCloseTo(0.2, within(1e-12));
        assertThat(portfolio.turnover()).isCloseTo(0.3, within(1e-12));
        assertThat(portfolio.grossExposure()).isCloseTo(0.8, within(1e-12));
        assertThat(portfolio.riskContributions().get("CASH")).isZero();
        assertThat(portfolio.riskContributions().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .isCloseTo(portfolio.solution().risk(), within(1e-12));
        assertThat(portfolio.worstCaseDistribution().shift(NAMES.size())).isZero();
        assertThat(portfolio.worstCaseDistribution().risk())
                .isCloseTo(portfolio.solution().worstCase(), within(1e-15));
    }

    @Test
    void allCashIsRefusedButBeginsAFrontier() {
        Optimizer optimizer = Optimizer.defaults().withMandate(Mandate.none().withCash(RATE));

        assertThatThrownBy(() -> optimizer.optimize(TABLE)).hasMessageContaining("the least risk is all cash");
        assertThatThrownBy(() -> Backtest.of(optimizer).run(TABLE)).hasMessageContaining("the least risk is all cash");
        assertThatThrownBy(() -> optimizer.withObjective(Objective.maxRatio(0)).optimize(TABLE))
                .hasMessageContaining("the best ratio");
        List<Portfolio> frontier = optimizer.frontier(TABLE, 5);
        assertThat(frontier.get(0).weights()).containsOnlyKeys("CASH");
        assertThat(frontier.get(0).radiusExplanation()).contains("cross-validation");
        assertThat(frontier).allMatch(point -> point.solution().status() == Status.OPTIMAL);
    }

    @ParameterizedTest
    @EnumSource(Norm.class)
    void aFlatModelWithCashAndOwnPenaltiesTakesItsCalmestTie(Norm norm) {
        Map<String, Double> fees = NAMES.stream().collect(Collectors.toMap(name -> name, name -> 0.001));
        Mandate mandate = Mandate.none().withCash(RATE).withLimit("CASH <= 10%");
        Optimizer flat = FIXED.withRadius(1).withNorm(norm);
        Portfolio calm = flat.withMandate(mandate).optimize(TABLE);
        Portfolio penalised = flat.withMandate(mandate.withHoldings(Holdings.of(Map.of("CASH", 1.0)))
                        .withGroups(Groups.none().withAttribute("fee", fees))
                        .withTradePenalty("fee"))
                .optimize(TABLE);

        assertThat(calm.solution().objective()).isCloseTo(norm == Norm.MAX ? 0.9 : 0.15, within(1e-9));
        assertThat(penalised.solution().objective()).isCloseTo(calm.solution().objective() + 0.0009, within(1e-9));
        if (norm == Norm.MAX) {
            assertThat(calm.sampleRisk())
                    .isCloseTo(
                            flat.withRadius(0)
                                    .withMandate(mandate)
                                    .optimize(TABLE)
                                    .sampleRisk(),
                            within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3% <= CASH <= 6%", "CASH = 100%"})
    void ordersPayEachAssetsFeeAndKeepTheCash(String rule) {
        Map<String, Double> prices =
                NAMES.stream().collect(Collectors.toMap(name -> name, name -> 20.0 + 7 * NAMES.indexOf(name)));
        Mandate mandate = Mandate.none()
                .withGroups(Groups.none()
                        .withAttribute(
                                "fee",
                                NAMES.stream()
                                        .collect(Collectors.toMap(name -> name, name -> fee(0, NAMES.indexOf(name))))))
                .withCash(RATE)
                .withMaxShort(1)
                .withLimit(rule)
                .withHoldings(Holdings.ofShares(Map.of("B", 1000.0, "CASH", 73_000.0)))
                .withPrices(prices);
        Portfolio portfolio =
                FIXED.withMandate(mandate).withFloor(ReturnFloor.target(0.005)).optimize(TABLE);

        OrderList orders =
                portfolio.orders(100_000, prices, OrderTerms.defaults().withCost("fee"));

        double fees = orders.orders().stream()
                .mapToDouble(order -> Math.abs(order.change()) * order.price() * fee(0, NAMES.indexOf(order.asset())))
                .sum();
        double invested = orders.orders().stream()
                .mapToDouble(order -> order.quantity() * order.price())
                .sum();
        assertThat(orders.orders()).extracting(Order::asset).doesNotContain("CASH");
        assertThat(orders.fees()).isCloseTo(fees, within(1e-8));
        assertThat(orders.cash()).isCloseTo(100_000 - invested - fees, within(1e-8));
        assertThat(orders.cash() / (100_000 - fees))
                .isCloseTo(portfolio.weights().get("CASH"), within(0.002));
        assertThat(orders.brokenLimits()).isEmpty();
        assertThat(orders.warnings()).isEmpty();
    }
}
