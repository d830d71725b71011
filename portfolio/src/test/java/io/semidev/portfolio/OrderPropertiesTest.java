package io.semidev.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.DiscreteLimits;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.portfolio.orders.OrderTerms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Orders for seeded accounts, recounted in decimals from the list alone. */
class OrderPropertiesTest {
    private static final double[] LOTS = {1, 100, 0.001, 10};

    private static BigDecimal decimal(double number) {
        return BigDecimal.valueOf(number);
    }

    private static Map<String, Double> prices(ReturnTable table, SplittableRandom random) {
        Map<String, Double> prices = new TreeMap<>();
        table.assetNames().forEach(asset -> prices.put(asset, random.nextInt(100, 30_000) / 100.0));
        return prices;
    }

    @Test
    void ordersAndFeesStayWithinTheBudgetInWholeLots() {
        for (int seed = 0; seed < 900; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ReturnTable table = ReturnTable.of(Synthetic.rows(30, 2 + random.nextInt(7), seed));
            Map<String, Double> prices = prices(table, random);
            prices.put("GONE", 7.77);
            boolean longShort = seed >= 600;
            Map<String, Double> held = new TreeMap<>(Map.of("GONE", 1.0 + random.nextInt(50)));
            table.assetNames()
                    .forEach(asset -> held.put(asset, random.nextBoolean() ? 0 : random.nextInt(5000) / 10.0));
            if (longShort) {
                held.put("A1", -0.1 * random.nextInt(50));
                held.merge("A2", 2000.0, Double::sum);
                held.replaceAll((asset, shares) -> Math.rint(10 * shares) / 10 + 0.0);
            }
            double worth = held.keySet().stream()
                    .mapToDouble(asset -> held.get(asset) * prices.get(asset))
                    .sum();
            boolean buyOnly = random.nextBoolean();
            double budget = Math.rint(100 * (300_000 * random.nextDouble(0.5, 2) + (buyOnly ? worth : 0))) / 100;
            double lot = LOTS[random.nextInt(LOTS.length)];
            double cost = random.nextInt(4) * 0.0125;
            Mandate mandate = Mandate.none()
                    .withMaxShort(longShort ? 0.8 : 0)
                    .withHoldings(Holdings.ofShares(held))
                    .withPrices(prices);
            OrderList list = Optimizer.defaults()
                    .withRadius(0)
                    .withFloor(ReturnFloor.none())
                    .withAccepted("holdings-sold")
                    .withMandate(buyOnly ? mandate.withBuyOnly(budget) : mandate)
                    .optimize(table)
                    .orders(budget, prices, OrderTerms.defaults().withLot(lot).withCost(cost));

            BigDecimal invested = BigDecimal.ZERO;
            BigDecimal fees = BigDecimal.ZERO;
            for (Order order : list.orders()) {
                BigDecimal change = decimal(order.quantity()).subtract(decimal(held.get(order.asset())));
                invested = invested.add(decimal(order.quantity()).multiply(decimal(order.price())));
                fees = fees.add(change.abs().multiply(decimal(order.price())).multiply(decimal(cost)));
                assertThat(order.quantity() * order.price())
                        .as("seed " + seed)
                        .isCloseTo(
                                order.target() * (budget - list.fees()),
                                within((buyOnly ? 0.1 * budget : 0) + 2 * lot * 300));
                assertThat(order.change()).as("seed " + seed).isEqualTo(change.doubleValue());
                assertThat(order.quantity() == 0
                                || change.remainder(decimal(lot)).signum() == 0)
                        .as("seed " + seed)
                        .isTrue();
                assertThat(buyOnly && change.signum() < 0 && !order.asset().equals("GONE"))
                        .as("seed " + seed)
                        .isFalse();
            }
            BigDecimal left = decimal(budget).subtract(invested).subtract(fees);
            assertThat(left).as("seed " + seed).isNotNegative();
            assertThat(List.of(list.cash(), list.fees()))
                    .as("seed " + seed)
                    .containsExactly(left.doubleValue(), fees.doubleValue());
            assertThat(list.cash()).as("seed " + seed).isLessThan(2 * lot * 300);
        }
    }

    @Test
    void everyLimitHoldsForTheRealOrders() {
        int solved = 0;
        List<Integer> unfilled = new ArrayList<>();
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ReturnTable table = ReturnTable.of(Synthetic.rows(40, 5 + random.nextInt(4), seed));
            Map<String, Double> prices = prices(table, random);
            Map<String, Double> held = new TreeMap<>();
            prices.forEach((asset, price) -> held.put(asset, Math.rint(random.nextDouble(10_000, 25_000) / price)));
            double maxShort = seed % 3 == 0 ? 0.1 : 0;
            double worth = held.keySet().stream()
                    .mapToDouble(asset -> held.get(asset) * prices.get(asset))
                    .sum();
            double budget = Math.rint(worth * random.nextDouble(0.96, 1.04));
            int trades = random.nextBoolean() ? 2 + random.nextInt(3) : DiscreteLimits.UNLIMITED;
            double leastTrade = random.nextInt(3) == 0 ? 0.03 : 0;
            double turnover = random.nextDouble(0.15, 0.8);
            double cost = random.nextInt(3) * 0.005;
            double lot = seed % 5 == 0 ? 10 : 1;
            Mandate mandate = Mandate.none()
                    .withHoldings(Holdings.ofShares(held))
                    .withPrices(prices)
                    .withMaxShort(maxShort)
                    .withMaxTurnover(turnover)
                    .withLimit("A1 + A2 <= 35%")
                    .withLimit("A3 >= 12%")
                    .withDiscreteLimits(
                            DiscreteLimits.none().withMaxTrades(trades).withMinTrade(leastTrade));
            Portfolio portfolio = null;
            OrderList list;
            try {
                portfolio = Optimizer.defaults()
                        .withRadius(0)
                        .withFloor(ReturnFloor.none())
                        .withMaxWeight(0.3)
                        .withMandate(seed % 2 == 0 ? mandate.withBudget(budget) : mandate)
                        .optimize(table);
                solved++;
                list = portfolio.orders(
                        budget, prices, OrderTerms.defaults().withLot(lot).withCost(cost));
            } catch (InfeasibleException e) {
                unfilled.addAll(portfolio == null ? List.of() : List.of(seed));
                continue;
            }

            Map<String, Double> after = new TreeMap<>(held);
            list.orders().forEach(order -> after.merge(order.asset(), order.change(), Double::sum));
            double[] weights = table.assetNames().stream()
                    .mapToDouble(asset -> after.get(asset) * prices.get(asset) / budget)
                    .toArray();
            double[] sizes = list.orders().stream()
                    .mapToDouble(order -> Math.abs(order.change()) * prices.get(order.asset()) / budget)
                    .filter(size -> size > 0)
                    .toArray();
            String run = "seed " + seed;
            assertThat(sizes.length).as(run).isLessThanOrEqualTo(trades);
            assertThat(Arrays.stream(sizes).sum()).as(run).isLessThan(turnover + 1e-7);
            assertThat(list.orders())
                    .as(run)
                    .allMatch(order -> order.change() == 0
                            || order.quantity() == 0
                            || Math.abs(order.change()) * order.price() / budget > leastTrade - 1e-7);
            assertThat(Arrays.stream(weights).max().orElseThrow()).as(run).isLessThan(0.3 + 1e-7);
            assertThat(weights[0] + weights[1]).as(run).isLessThan(0.35 + 1e-7);
            assertThat(weights[2]).as(run).isGreaterThan(0.12 - 1e-7);
            assertThat(Arrays.stream(weights).filter(weight -> weight < 0).sum())
                    .as(run)
                    .isGreaterThan(-maxShort - 1e-7);
            assertThat(Arrays.stream(weights).sum()
                            + cost * Arrays.stream(sizes).sum())
                    .as(run)
                    .isBetween(0.9, 1 + 1e-12);
            assertThat(list.brokenLimits()).as(run).isEmpty();
        }
        assertThat(solved).isGreaterThan(250);
        assertThat(unfilled).isEmpty();
    }

    @Test
    void moneyThatIsTakenOutLeavesTheBestSingleSale() {
        ReturnTable table = ReturnTable.of(Synthetic.rows(60, 4, 5));
        Map<String, Double> prices = Map.of("A1", 1.0, "A2", 1.0, "A3", 1.0, "A4", 1.0);
        Optimizer plain = Optimizer.defaults().withRadius(0).withFloor(ReturnFloor.none());
        Mandate mandate = Mandate.none()
                .withPrices(prices)
                .withHoldings(Holdings.ofShares(Map.of("A1", 300.0, "A2", 300.0, "A3", 300.0, "A4", 300.0)))
                .withMaxTurnover(0.2)
                .withDiscreteLimits(DiscreteLimits.none().withMaxTrades(1));
        double best = table.assetNames().stream()
                .mapToDouble(sold -> plain.withMaxWeight(0.3)
                        .withMandate(Mandate.none().withLimit(sold + " = 10%"))
                        .optimize(table)
                        .solution()
                        .risk())
                .min()
                .orElseThrow();

        Portfolio portfolio = plain.withMandate(mandate.withBudget(1000)).optimize(table);

        assertThat(portfolio.solution().risk()).isCloseTo(best, within(1e-10));
        assertThat(portfolio.turnover()).isCloseTo(0.2, within(1e-10));
        assertThat(portfolio.orders(1000).orders())
                .extracting(Order::change)
                .containsExactlyInAnyOrder(0.0, 0.0, 0.0, -200.0);
    }

    @Test
    void buyingAloneIsTheOptimumUnderTheHoldingsAsBounds() {
        ReturnTable table = ReturnTable.of(Synthetic.rows(60, 8, 3));
        Optimizer plain = Optimizer.defaults().withRadius(0.001).withFloor(ReturnFloor.none());
        Mandate held = Mandate.none().withHoldings(Holdings.of(Map.of("A1", 3000.0, "A2", 2000.0, "cash", 500.0)));
        double expected = plain.withMandate(
                        Mandate.none().withLimit("A1 >= 30%").withLimit("A2 >= 20%"))
                .optimize(table)
                .solution()
                .objective();
        assertThat(expected)
                .isGreaterThan(1.001 * plain.optimize(table).solution().objective());
        assertThat(plain.withMandate(held.withBuyOnly(10_000))
                        .optimize(table)
                        .solution()
                        .objective())
                .isCloseTo(expected, within(1e-10));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withMandate(held.withBuyOnly(4000)).optimize(table))
                .withMessageContaining("5000.00");
        assertThatThrownBy(() -> plain.withMaxWeight(0.25)
                        .withMandate(held.withBuyOnly(10_000))
                        .optimize(table))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("withBuyOnly");
    }

    @Test
    void aRoundingThatKeepsTheCapIsChosenWheneverThereIsOne() {
        int rescued = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ReturnTable table = ReturnTable.of(Synthetic.rows(40, 7, seed));
            Map<String, Double> prices = prices(table, random);
            Portfolio portfolio = Optimizer.defaults()
                    .withRadius(0)
                    .withFloor(ReturnFloor.none())
                    .withMaxWeight(0.3)
                    .optimize(table);
            List<String> names = List.copyOf(portfolio.weights().keySet());
            double mostSpent = 0;
            double mostSpentWithin = 0;
            for (int up = 0; up < 1 << names.size(); up++) {
                double[] worth = new double[names.size()];
                for (int rank = 0; rank < worth.length; rank++) {
                    double price = prices.get(names.get(rank));
                    worth[rank] = price
                            * (Math.floor(portfolio.weights().get(names.get(rank)) * 20_011.37 / price)
                                    + (up >> rank & 1));
                }
                double spent = Arrays.stream(worth).sum();
                if (spent <= 20_011.37) {
                    mostSpent = Math.max(mostSpent, spent);
                    mostSpentWithin = Arrays.stream(worth).allMatch(own -> own <= 0.3 * 20_011.37)
                            ? Math.max(mostSpentWithin, spent)
                            : mostSpentWithin;
                }
            }
            OrderList list = portfolio.orders(20_011.37, prices);
            assertThat(list.brokenLimits()).as("seed " + seed).isEmpty();
            assertThat(20_011.37 - list.cash()).as("seed " + seed).isCloseTo(mostSpentWithin, within(1e-6));
            rescued += mostSpentWithin < mostSpent ? 1 : 0;
        }
        assertThat(rescued).isGreaterThan(10);
    }

    @Test
    void aCapIsAlsoKeptAmongTooManyAssetsToTryEveryRounding() {
        ReturnTable table = ReturnTable.of(Synthetic.rows(200, 60, 1));
        Portfolio portfolio = Optimizer.defaults()
                .withRadius(0)
                .withFloor(ReturnFloor.none())
                .withMaxWeight(0.05)
                .optimize(table);
        OrderList list = portfolio.orders(1e6, prices(table, new SplittableRandom(1)));
        assertThat(list.orders()).hasSizeGreaterThan(20).allMatch(order -> order.weight() <= 0.05 + 1e-8);
        assertThat(portfolio.weights().values()).contains(0.05);
    }
}
