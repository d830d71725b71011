package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Settings;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.internal.backtest.BlockBootstrap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final double GAP = Double.NaN;

    private final Backtest equal = Backtest.of(Optimizer.defaults())
            .withStrategies(List.of(Strategy.EQUAL))
            .withWindow(2);

    private static StrategyResult only(BacktestResult result) {
        return result.strategies().values().iterator().next();
    }

    @Test
    void theFutureMovesNoEarlierWeight() {
        double[][] rows = Synthetic.rows(80, 8, 1);
        Backtest backtest = Backtest.of(Optimizer.defaults()).withWindow(50);
        BacktestResult before = backtest.run(ReturnTable.of(rows));
        System.arraycopy(Synthetic.rightSkewedRows(80, 8, 2), 63, rows, 63, 17);
        rows[63][0] = GAP;
        BacktestResult after = backtest.run(ReturnTable.of(rows));

        before.strategies().forEach((strategy, result) -> {
            for (int period = 0; period <= 13; period++) {
                assertThat(after.strategies().get(strategy).weights(period)).containsExactly(result.weights(period));
            }
            assertThat(after.strategies().get(strategy).weights(14)).isNotEqualTo(result.weights(14));
        });
    }

    @Test
    void threadsChangeNoBit() {
        ReturnTable table = ReturnTable.of(Synthetic.rows(90, 20, 3));
        List<BacktestResult> runs = Stream.of(1, 3)
                .map(threads -> Backtest.of(Optimizer.defaults()
                                .withSettings(Settings.defaults().withThreads(threads)))
                        .run(table))
                .toList();
        runs.get(0).strategies().forEach((strategy, result) -> assertThat(
                        runs.get(1).strategies().get(strategy).returns())
                .containsExactly(result.returns()));
    }

    @Test
    void weightsDriftBetweenRebalancesAndTradesCost() {
        double[][] rows = {{0, 0}, {0, 0}, {0.5, -0.5}, {0, -0.4}, {0.1, 0.1}};
        StrategyResult result = only(equal.withRebalance(2).withCost(0.01).run(ReturnTable.of(rows)));

        assertThat(result.weights(1)).containsExactly(0.75, 0.25);
        // The second rebalance trades from (5/6, 1/6) back to halves, which is 2/3.
        assertThat(result.returns()).containsExactly(new double[] {0, -0.1, 1.1 * (1 - 0.02 / 3) - 1}, within(1e-15));
        assertThat(result.turnover()).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(result.maxDrawdown()).isCloseTo(0.1, within(1e-15));
        assertThat(result.finalWealth()).isCloseTo(0.99 * (1 - 0.02 / 3), within(1e-15));
    }

    @Test
    void windowsUseTheirCompleteAssetsAndCountMissingReturns() {
        double[][] rows = {{0, 0, GAP}, {0, 0, 0}, {0.1, GAP, 0.5}, {0.2, 0.9, 0.4}};
        BacktestResult result = equal.run(ReturnTable.of(rows));

        assertThat(only(result).weights(0)).containsExactly(0.5, 0.5, 0);
        // The second asset has no price to be sold at, so the others share the remaining 0.55 of 1.05.
        assertThat(only(result).weights(1))
                .containsExactly(new double[] {0.275 / 1.05, 0.5 / 1.05, 0.275 / 1.05}, within(1e-15));
        assertThat(only(result).finalWealth()).isCloseTo(0.275 * 1.2 + 0.5 * 1.9 + 0.275 * 1.4, within(1e-15));
        assertThat(only(result).missingReturns()).isEqualTo(1);
        assertThat(only(result).events()).singleElement().satisfies(event -> assertThat(
                        List.of(event.kind(), event.asset(), event.lastPriced(), event.booked(), event.move()))
                .isEqualTo(List.of(PositionEvent.Kind.GAP, "A2", "2", "4", 0.9)));
        assertThat(result.warnings()).singleElement().asString().contains("no price 1 time (A2)");
    }

    @Test
    void aFloorOrCapOutOfReachGivesWayAndIsCounted() {
        double[][] rows = Synthetic.rows(40, 5, 4);
        rows[20][0] = GAP;
        ReturnTable table = ReturnTable.of(rows);
        assertThatThrownBy(() ->
                        Backtest.of(Optimizer.defaults().withMaxWeight(0.19)).run(table))
                .isInstanceOf(InfeasibleException.class);
        for (Optimizer greedy : List.of(
                Optimizer.defaults().withFloor(ReturnFloor.target(0.5)),
                Optimizer.defaults().withMaxWeight(0.2))) {
            Map<Strategy, StrategyResult> results =
                    Backtest.of(greedy).withTestPeriods(6).run(table).strategies();
            for (Strategy strategy : List.of(Strategy.RWPI, Strategy.CV, Strategy.SAA)) {
                assertThat(results.get(strategy).relaxedWindows()).isEqualTo(6);
                assertThat(results.get(strategy).uncertifiedWindows()).isZero();
            }
        }
    }

    @Test
    void refusesASplitThatLeavesNothing() {
        ReturnTable table = ReturnTable.of(Synthetic.rows(10, 2, 5));
        assertThatThrownBy(() -> equal.withWindow(9).run(table)).hasMessageContaining("split into 9 and 1");
        assertThatThrownBy(() -> equal.withTestPeriods(12).run(table)).hasMessageContaining("at least 2 periods");
    }

    @Test
    void theBootstrapRejectsAtItsLevelAndSeesARealEdge() {
        int rejections = 0;
        for (int trial = 0; trial < 200; trial++) {
            SplittableRandom random = new SplittableRandom(trial);
            double[] market =
                    DoubleStream.generate(random::nextGaussian).limit(120).toArray();
            double[] first = Arrays.stream(market)
                    .map(r -> 0.2 + r + 0.3 * random.nextGaussian())
                    .toArray();
            double[] second = Arrays.stream(market)
                    .map(r -> 0.2 + r + 0.3 * random.nextGaussian())
                    .toArray();
            rejections += new BlockBootstrap(4999, trial).ofSharpeRatios(first, second) < 0.1 ? 1 : 0;
            if (trial == 0) {
                assertThat(new BlockBootstrap(4999, 1).ofSharpeRatios(first, first))
                        .isEqualTo(1);
                assertThat(new BlockBootstrap(4999, 1)
                                .ofSharpeRatios(
                                        Arrays.stream(first).map(r -> r + 0.3).toArray(), second))
                        .isLessThan(0.01);
            }
        }
        assertThat(rejections).isBetween(10, 36);
    }
}
