package io.semidev.portfolio.internal.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.Gauge;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static double[] weights(SplittableRandom random, int assets) {
        double[] raw = random.doubles(assets, 0.01, 1).toArray();
        double sum = Arrays.stream(raw).sum();
        return Arrays.stream(raw).map(weight -> weight / sum).toArray();
    }

    private static Basket rounded(double[] weights, double[] prices, double budget) {
        List<Ticket> tickets = IntStream.range(0, weights.length)
                .mapToObj(asset -> new Ticket(
                        weights[asset],
                        BigDecimal.valueOf(prices[asset]),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        BigDecimal.ONE,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        false))
                .toList();
        return rounded(tickets, budget, false);
    }

    private static Basket rounded(List<Ticket> tickets, double budget, boolean restrained) {
        Basket now = new Basket(tickets, budget, OptionalDouble.empty(), BigDecimal.ZERO);
        ConstraintSet none = ConstraintSet.of(
                new Universe(Mandate.none(), List.of("A")), new int[] {0}, OptionalDouble.empty(), null);
        Problem any = Problem.of(Sample.adoptColumns(new double[][] {{0.01, 0.02}}), 0);
        Gauge gauge = new Gauge(none, any, new int[tickets.size()], new Gauge.Start(budget, now.worth, 0, 0));
        return Rounding.of(now, Allotment.of(tickets, budget, budget, 0, restrained), gauge);
    }

    @Test
    void dustBuysNoShareThoughTheCashWouldPayForOne() {
        assertThat(rounded(new double[] {1 - 1e-7, 1e-7}, new double[] {300, 1}, 1000).shares)
                .extracting(BigDecimal::intValueExact)
                .containsExactly(3, 0);
    }

    @Test
    void tradesBesideALeveredHoldingKeepTheirTargets() {
        BigDecimal one = BigDecimal.ONE;
        BigDecimal none = BigDecimal.ZERO;
        BigDecimal cost = BigDecimal.valueOf(0.01);
        BigDecimal kept = BigDecimal.valueOf(1100);
        List<Ticket> tickets = List.of(
                new Ticket(1.1, one, cost, kept, one, kept, kept, true),
                new Ticket(0.05, one, cost, none, one, none, none, false),
                new Ticket(-0.15, one, cost, none, one, none, null, false));

        assertThat(rounded(tickets, 1000, true).shares)
                .extracting(BigDecimal::intValueExact)
                .containsExactly(1100, 48, -150);
    }

    private static Basket checked(double[] weights, double[] prices, double budget) {
        Basket rounded = rounded(weights, prices, budget);
        BigDecimal left = BigDecimal.valueOf(budget);
        for (int asset = 0; asset < prices.length; asset++) {
            assertThat(rounded.shares[asset].doubleValue())
                    .isNotNegative()
                    .isCloseTo(weights[asset] * budget / prices[asset], within(1.0));
            left = left.subtract(BigDecimal.valueOf(prices[asset]).multiply(rounded.shares[asset]));
        }
        assertThat(left).isNotNegative();
        assertThat(rounded.cash().doubleValue()).isEqualTo(left.doubleValue());
        return rounded;
    }

    @Test
    void leavesTheLeastCashOfAllRoundings() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            int assets = 1 + random.nextInt(10);
            double[] weights = weights(random, assets);
            long[] cents = random.doubles(assets, 3, 12)
                    .mapToLong(power -> Math.round(Math.exp(power)))
                    .toArray();
            long budget = Math.round(Math.exp(random.nextDouble(6, 18)));
            long least = LongStream.range(0, 1 << assets)
                    .map(up -> budget
                            - IntStream.range(0, assets)
                                    .mapToLong(asset -> cents[asset]
                                            * ((long) (weights[asset] * budget / cents[asset])
                                                    + (assets == 1 && budget % cents[0] == 0 ? 0 : (up >> asset) & 1)))
                                    .sum())
                    .filter(left -> left >= 0)
                    .min()
                    .orElseThrow();
            assertThat(checked(
                                    weights,
                                    Arrays.stream(cents)
                                            .mapToDouble(price -> price / 100.0)
                                            .toArray(),
                                    budget / 100.0)
                            .cash()
                            .doubleValue())
                    .as("trial %d", trial)
                    .isEqualTo(least / 100.0);
        }
    }

    @Test
    void manyAssetsLeaveLessThanAnyShareCosts() {
        SplittableRandom random = new SplittableRandom(2);
        assertThat(checked(weights(random, 5000), random.doubles(5000, 5, 900).toArray(), 1e7)
                        .cash()
                        .doubleValue())
                .isLessThan(5);
    }

    @Test
    void aWholeTargetIsKeptUnlessItCostsAHairTooMuch() {
        assertThat(checked(new double[] {0.3 - 1e-14, 0.7 + 1e-14}, new double[] {0.1, 0.1}, 1).shares)
                .extracting(BigDecimal::intValueExact)
                .containsExactly(3, 7);
        assertThat(rounded(new double[] {1}, new double[] {10}, 100 - 1e-10).shares)
                .extracting(BigDecimal::intValueExact)
                .containsExactly(9);
    }
}
