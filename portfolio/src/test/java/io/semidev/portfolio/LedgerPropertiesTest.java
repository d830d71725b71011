package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The backtest's money on seeded histories with gaps. Test period t ends at row WINDOW + t + 1 of the prices. */
class LedgerPropertiesTest {
    private static final int SEEDS = 150;
    private static final int WINDOW = 20;
    private static final int TEST_PERIODS = RandomHistory.ROWS - 1 - WINDOW;
    private static final List<Strategy> STRATEGIES = List.of(Strategy.SAA, Strategy.EQUAL);

    private static Backtest backtest(Mandate mandate) {
        return Backtest.of(Optimizer.defaults().withMandate(mandate))
                .withStrategies(STRATEGIES)
                .withWindow(WINDOW);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0", "1, 0", "4, 0.01"})
    void wealthIsSharesTimesPrices(int interval, double cost) {
        Set<PositionEvent.Kind> seen = EnumSet.noneOf(PositionEvent.Kind.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomHistory history = new RandomHistory(seed);
            BacktestResult result = backtest(Mandate.none())
                    .withRebalance(interval)
                    .withCost(cost)
                    .run(history.read());
            for (StrategyResult strategy : result.strategies().values()) {
                PlainLedger plain = new PlainLedger(history.prices);
                double[] expected = new double[TEST_PERIODS];
                for (int period = 0; period < TEST_PERIODS; period++) {
                    if (period % interval == 0) {
                        plain.rebalance(WINDOW + period, strategy.weights(period), cost);
                    }
                    expected[period] = plain.wealth(WINDOW + period + 1);
                }
                assertThat(strategy.wealth()).as("seed " + seed).containsExactly(expected, within(1e-12));
                strategy.events().forEach(event -> seen.add(event.kind()));
            }
        }
        assertThat(seen).contains(PositionEvent.Kind.GAP, PositionEvent.Kind.LAST_PRICE);
    }

    /** A decision spreads the money that is free over the assets that have a price. */
    private static double[] decision(StrategyResult strategy, RandomHistory history, int period) {
        double[] weights = strategy.weights(period);
        Arrays.setAll(weights, asset -> Double.isNaN(history.prices[WINDOW + period][asset]) ? 0 : weights[asset]);
        double free = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / free).toArray();
    }

    /** Under a turnover limit it matters whether a position is frozen or has become cash, so there that news is kept. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void laterDataChangesNoDecision(boolean restrained) {
        Backtest backtest = backtest(restrained ? Mandate.none().withMaxTurnover(0.3) : Mandate.none())
                .withRebalance(2);
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(-seed).nextLong());
            int cut = random.nextInt(TEST_PERIODS - 1);
            RandomHistory history = new RandomHistory(seed);
            RandomHistory other = new RandomHistory(seed);
            other.redraw(WINDOW + cut + 1, random);
            if (restrained
                    && IntStream.range(0, RandomHistory.ASSETS)
                            .anyMatch(asset -> history.hasPriceFrom(WINDOW + cut, asset)
                                    != other.hasPriceFrom(WINDOW + cut, asset))) {
                continue;
            }
            BacktestResult first = backtest.run(history.read());
            BacktestResult second = backtest.run(other.read());
            for (Strategy strategy : STRATEGIES) {
                for (int period = 0; period <= cut; period += 2) {
                    double[] expected = decision(first.strategies().get(strategy), history, period);
                    if (!Double.isNaN(expected[0])) {
                        assertThat(decision(second.strategies().get(strategy), other, period))
                                .as("seed %d, period %d", seed, period)
                                .containsExactly(expected, within(1e-12));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(10 * SEEDS);
    }

    @Test
    void gapsInAnAssetThatIsNeverHeldChangeNoReturn() {
        Mandate given = Mandate.none()
                .withHoldings(Holdings.of(Map.of("A0", 0.6, "A1", 0.4)))
                .withMaxTurnover(0);
        Backtest held = backtest(given).withStrategies(List.of(Strategy.SAA)).withRebalance(1000);
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomHistory history = new RandomHistory(seed);
            // The first decision may keep only an asset that its window can judge.
            IntStream.rangeClosed(0, WINDOW).forEach(row -> history.prices[row][1] = 50 + row % 3);
            double[] expected =
                    held.run(history.read()).strategies().get(Strategy.SAA).returns();
            for (int asset = 2; asset < RandomHistory.ASSETS; asset++) {
                history.spoil(asset, WINDOW + 1, new Random(seed + asset));
            }
            assertThat(held.run(history.read()).strategies().get(Strategy.SAA).returns())
                    .as("seed " + seed)
                    .containsExactly(expected, within(1e-15));
        }
    }

    @Test
    void cashPaysNoCostButSellingWhatTheSourceLacksDoes() {
        ReturnTable flat = ReturnTable.of(new double[4][1]);
        Mandate held = Mandate.none().withHoldings(Holdings.of(Map.of("A1", 0.5, "cash", 0.3, "other", 0.2)));
        StrategyResult result = backtest(held)
                .withWindow(2)
                .withCost(0.01)
                .run(flat)
                .strategies()
                .get(Strategy.EQUAL);
        assertThat(result.trades()).containsExactly(new double[] {0.5 + 0.2, 0}, within(1e-15));
        assertThat(result.finalWealth()).isCloseTo(1 - 0.01 * 0.7, within(1e-15));
    }
}
