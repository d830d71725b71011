package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.calendar.CalendarUnit;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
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
        return Backtest.of(Optimizer.defaults().withMandate(mandate).withAccepted("holdings-sold"))
                .withStrategies(STRATEGIES)
                .withWindow(WINDOW);
    }

    @ParameterizedTest
    @CsvSource({"1000, 0, 0", "1, 0, 0", "4, 0.01, 0", "1000, 0, 0.3", "3, 0.01, 0.5"})
    void wealthIsSharesTimesPrices(int interval, double cost, double maxShort) {
        double borrowCost = 0.002;
        boolean wentShort = false;
        Set<PositionEvent.Kind> seen = EnumSet.noneOf(PositionEvent.Kind.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomHistory history = new RandomHistory(seed);
            BacktestResult result = backtest(Mandate.none().withMaxShort(maxShort))
                    .withBorrowCost(borrowCost)
                    .withRebalance(interval)
                    .withCost(cost)
                    .run(history.read());
            for (StrategyResult strategy : result.strategies().values()) {
                PlainLedger plain = new PlainLedger(history.prices, history.pauseFrom());
                double[] expected = new double[TEST_PERIODS];
                for (int period = 0; period < TEST_PERIODS; period++) {
                    // A closed market puts a trade off, so its days are taken from the result.
                    if (plain.hasBought()
                            ? strategy.trades()[period] > 0
                            : Arrays.stream(strategy.weights(period)).sum() > 0) {
                        plain.rebalance(WINDOW + period, strategy.weights(period), cost);
                    }
                    plain.payForShorts(WINDOW + period, borrowCost);
                    wentShort |= Arrays.stream(plain.shares).anyMatch(shares -> shares < 0);
                    boolean ruined = period > 0 && expected[period - 1] == 0;
                    expected[period] = ruined ? 0 : Math.max(0, plain.wealth(WINDOW + period + 1));
                }
                assertThat(strategy.wealth()).as("seed " + seed).containsExactly(expected, within(1e-12));
                strategy.events().forEach(event -> seen.add(event.kind()));
            }
        }
        assertThat(wentShort).isEqualTo(maxShort > 0);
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

    /** A stock on weekdays beside a coin on all days, from Monday 4 January on. */
    private static BacktestResult besideACoin(int days, String stockHoliday, Backtest backtest) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("date,stock,coin\n");
        LocalDate.of(2021, 1, 4)
                .datesUntil(LocalDate.of(2021, 1, 4).plusDays(days))
                .forEach(date -> text.append(date)
                        .append(
                                date.getDayOfWeek().getValue() > 5
                                                || date.toString().equals(stockHoliday)
                                        ? ","
                                        : "," + (100 + random.nextDouble()))
                        .append("," + (50 + random.nextDouble()) + "\n"));
        ReadOptions options = ReadOptions.defaults()
                .withMissing(ReadOptions.Missing.KEEP)
                .withCommonDates(true)
                .withAccepted("possible-split");
        return backtest.withStrategies(List.of(Strategy.EQUAL))
                .run(ReturnFiles.read(
                                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), "", options)
                        .table());
    }

    @Test
    void aTradeWaitsForAClosedMarketAndAFileMayEndOnItsWeekend() {
        BacktestResult result =
                besideACoin(70, "", backtest(Mandate.none()).withWindow(27).withRebalance(CalendarUnit.WEEKLY));
        StrategyResult equal = result.strategies().get(Strategy.EQUAL);
        assertThat(result.periodLabels().get(0)).as("a Monday").isEqualTo("2021-02-01");
        assertThat(equal.weights(0)).containsExactly(0, 0);
        for (int tuesday = 1; tuesday < result.testPeriods(); tuesday += 7) {
            assertThat(equal.weights(tuesday)).containsExactly(0.5, 0.5);
        }
        assertThat(equal.weights(result.testPeriods() - 1)[0]).isCloseTo(0.5, within(0.02));
        assertThat(equal.events()).extracting(PositionEvent::kind).containsOnly(PositionEvent.Kind.GAP);
    }

    @Test
    void aWindowThatBeginsOnAHolidayKeepsTheAsset() {
        BacktestResult result =
                besideACoin(70, "2021-01-15", backtest(Mandate.none()).withWindow(23));
        assertThat(IntStream.range(0, result.testPeriods())
                        .mapToObj(period ->
                                result.strategies().get(Strategy.EQUAL).weights(period)[0]))
                .allSatisfy(weight -> assertThat(weight).isCloseTo(0.5, within(0.02)));
    }

    @Test
    void periodsAreDroppedWindowByWindowThoughNoPeriodHasEveryAsset() {
        double[][] rows = Synthetic.rows(100, 3, 1);
        IntStream.range(0, 100).forEach(period -> rows[period][period < 50 ? 1 : 2] = Double.NaN);
        StrategyResult equal = backtest(Mandate.none())
                .withDroppedPeriods()
                .run(ReturnTable.of(rows))
                .strategies()
                .get(Strategy.EQUAL);
        assertThat(equal.weights(0)).containsExactly(0.5, 0, 0.5);
        assertThat(equal.weights(79)).containsExactly(0.5, 0.5, 0);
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

    @Test
    void aTurnoverLimitWorksOnShortPositionsThroughGapsAndFees() {
        Backtest backtest = backtest(Mandate.none().withMaxShort(0.4).withMaxTurnover(0.2))
                .withStrategies(List.of(Strategy.SAA))
                .withBorrowCost(0.001);
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            StrategyResult saa =
                    backtest.run(new RandomHistory(seed).read()).strategies().get(Strategy.SAA);

            assertThat(saa.uncertifiedWindows()).as("seed " + seed).isZero();
            assertThat(StatUtils.percentile(saa.trades(), 50))
                    .as("seed " + seed)
                    .isLessThan(0.201);
        }
    }

    @Test
    void aShortPositionThatSoarsEndsTheStrategy() {
        double[][] rows = Synthetic.rows(30, 2, 1);
        rows[24] = new double[] {0, 3};
        Mandate mandate = Mandate.none().withMaxShort(0.5).withLimit("A2 = -50%");

        BacktestResult result = backtest(mandate).run(ReturnTable.of(rows));

        StrategyResult saa = result.strategies().get(Strategy.SAA);
        double[] lived = IntStream.rangeClosed(WINDOW, 24)
                .mapToDouble(period -> 1.5 * rows[period][0] - 0.5 * rows[period][1])
                .toArray();
        assertThat(saa.ruinedIn()).contains(result.periodLabels().get(4));
        assertThat(saa.returns()).containsExactly(Arrays.copyOf(lived, 10), within(1e-14));
        assertThat(saa.mean()).isCloseTo(StatUtils.mean(lived), within(1e-14));
        assertThat(saa.finalWealth()).isZero();
        assertThat(saa.weights(5)).containsOnly(0);
        assertThat(result.strategies().get(Strategy.EQUAL).ruinedIn()).isEmpty();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith(
                        "saa: ruined in " + result.periodLabels().get(4)));
    }
}
