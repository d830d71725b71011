package io.semidev.portfolio.internal.trading;

import io.semidev.core.Problem;
import io.semidev.core.internal.diagnostic.Printable;
import io.semidev.data.InputException;
import io.semidev.data.internal.source.Text;
import io.semidev.portfolio.internal.Outcome;
import io.semidev.portfolio.internal.Percent;
import io.semidev.portfolio.internal.limits.Demands;
import io.semidev.portfolio.internal.rules.NameIndex;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Turns a portfolio's weights into an {@link OrderList}, by matching its assets to prices and holdings by name. */
public final class OrderDesk {
    /** Cash, or a gap between the budget and the holdings, is worth a warning from this share of the budget. */
    private static final double NOTABLE = 0.01;

    private final List<String> assets;
    private final double budget;
    private final NameIndex<Double> prices = new NameIndex<>();

    /** The shares held, by the asset's name or else by the holding's own. NaN if only a weight or a value is known. */
    private final Map<String, Double> held = new LinkedHashMap<>();

    private final List<String> warnings = new ArrayList<>();

    /** @throws IllegalArgumentException if the budget is not positive, or there are no prices */
    public OrderDesk(List<String> assets, Optional<Holdings> holdings, double budget, Map<String, Double> prices) {
        check(budget, prices);
        this.assets = assets;
        this.budget = budget;
        prices.forEach(this.prices::add);
        holdings.ifPresent(this::count);
    }

    /** What can be checked before any solve. */
    public static void check(double budget, Map<String, Double> prices) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw new IllegalArgumentException("the budget must be a positive amount, not " + budget);
        }
        if (prices.isEmpty()) {
            throw new IllegalArgumentException(
                    "whole shares need prices, and a source of returns has none; give a table of asset and price with Mandate.withPrices");
        }
    }

    private void count(Holdings holdings) {
        NameIndex<Integer> index = NameIndex.of(assets);
        Set<String> names = new LinkedHashSet<>(holdings.values().keySet());
        names.addAll(holdings.shares().keySet());
        double worth = 0;
        for (String name : names) {
            double value = holdings.values().getOrDefault(name, 0.0);
            double shares = holdings.shares().getOrDefault(name, value > 0 ? Double.NaN : 0);
            List<Integer> found = index.find(name);
            if (found.isEmpty() && Universe.isCash(name)) {
                worth += holdings.values().getOrDefault(name, shares);
            } else if (shares != 0) {
                String asset = found.isEmpty() ? name : assets.get(found.get(0));
                held.merge(asset, shares, Double::sum);
                worth += shares * priceOf(asset);
            }
        }
        List<String> uncounted = held.keySet().stream()
                .filter(asset -> Double.isNaN(heldShares(asset)))
                .toList();
        if (!uncounted.isEmpty()) {
            warnings.add(holdings.name() + " gives no number of shares for " + Text.list(uncounted)
                    + ", so the orders say what to hold but not what to trade; add a column headed shares");
        } else if (!holdings.shares().isEmpty() && Math.abs(worth - budget) > NOTABLE * budget) {
            warnings.add("the holdings are worth " + money(worth)
                    + " and the budget is for the whole portfolio, so the orders "
                    + (budget > worth
                            ? "need " + money(budget - worth) + " of new money"
                            : "take " + money(worth - budget) + " out"));
        }
    }

    private double heldShares(String asset) {
        return held.getOrDefault(asset, 0.0);
    }

    /** NaN if there is none. */
    private double priceOf(String asset) {
        List<Double> found = prices.find(asset);
        return found.size() == 1 ? found.get(0) : Double.NaN;
    }

    /** Rounds the held assets' weights, and lists them in the same order. */
    public OrderList fill(Map<String, Double> targets, Problem problem, Demands demands) {
        List<String> names = List.copyOf(targets.keySet());
        double[] wanted =
                targets.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] paid = pricesOf(names);
        WholeShares rounded = new WholeShares(wanted, paid, budget);
        double invested = IntStream.range(0, paid.length)
                .mapToDouble(rank -> paid[rank] * rounded.shares[rank])
                .sum();
        if (invested == 0) {
            throw new IllegalArgumentException("a budget of " + money(budget)
                    + " buys no share of the portfolio; the cheapest costs " + money(StatUtils.min(paid)));
        }
        Map<String, Order> orders = new LinkedHashMap<>();
        for (int rank = 0; rank < paid.length; rank++) {
            long shares = rounded.shares[rank];
            String asset = names.get(rank);
            orders.put(
                    asset,
                    new Order(
                            asset,
                            paid[rank],
                            shares,
                            change(asset, shares),
                            wanted[rank],
                            shares * paid[rank] / invested));
        }
        held.keySet()
                .forEach(asset ->
                        orders.putIfAbsent(asset, new Order(asset, priceOf(asset), 0, change(asset, 0), 0, 0)));
        Outcome outcome = new Outcome(
                problem,
                assets.stream()
                        .map(orders::get)
                        .mapToDouble(order -> order == null ? 0 : order.weight())
                        .toArray());
        List<LimitStatus> broken = demands.brokenBy(outcome);
        if (rounded.cash() > NOTABLE * budget) {
            warnings.add(Percent.of(rounded.cash() / budget)
                    + " of the budget stays in cash, because single shares are large beside it");
        }
        broken.forEach(
                limit -> warnings.add("rounding to whole shares breaks " + limit.rule() + " by " + excess(limit)));
        return new OrderList(
                List.copyOf(orders.values()),
                budget,
                rounded.cash(),
                outcome.risk(),
                outcome.mean(),
                broken,
                warnings.stream().map(Printable::of).toList());
    }

    /** The value itself can round to the very limit that it breaks. */
    private static String excess(LimitStatus limit) {
        double excess = Math.max(limit.value() - limit.most(), limit.least() - limit.value());
        return limit.isShare() ? Text.number(100 * excess) + " percentage points" : Text.number(excess);
    }

    /** In decimals, so that a holding of 10.1 shares leaves no stray digits. */
    private double change(String asset, long shares) {
        double before = heldShares(asset);
        return Double.isNaN(before)
                ? before
                : BigDecimal.valueOf(shares)
                        .subtract(BigDecimal.valueOf(before))
                        .doubleValue();
    }

    private double[] pricesOf(List<String> names) {
        List<String> unpriced = names.stream()
                .filter(asset -> !(priceOf(asset) > 0 && Double.isFinite(priceOf(asset))))
                .toList();
        if (!unpriced.isEmpty()) {
            throw new InputException("the portfolio holds " + Text.list(unpriced)
                    + ", for which there is no positive price (Mandate.withPrices)"
                    + (prices.find(unpriced.get(0)).isEmpty() ? prices.suggest(unpriced.get(0)) : ""));
        }
        return names.stream().mapToDouble(this::priceOf).toArray();
    }

    private static String money(double amount) {
        return String.format(Locale.ROOT, "%.2f", amount);
    }
}
