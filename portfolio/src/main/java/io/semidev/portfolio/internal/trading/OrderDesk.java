package io.semidev.portfolio.internal.trading;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.internal.diagnostic.Refusals;
import io.semidev.core.internal.diagnostic.Wording;
import io.semidev.data.InputException;
import io.semidev.portfolio.internal.Outcome;
import io.semidev.portfolio.internal.accounts.NameIndex;
import io.semidev.portfolio.internal.accounts.PriceList;
import io.semidev.portfolio.internal.limits.Demands;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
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

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** @throws IllegalArgumentException if the budget is not positive, or there are no prices */
    public OrderDesk(List<String> assets, Optional<Holdings> holdings, double budget, Map<String, Double> prices) {
        check(budget, prices);
        this.assets = assets;
        this.budget = budget;
        PriceList matched = Universe.pricesFor(assets, holdings, prices);
        warnings.addAll(matched.warnings());
        matched.forEach(this.prices::add);
        holdings.ifPresent(this::count);
    }

    /** What can be checked before any solve. */
    public static void check(double budget, Map<String, Double> prices) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw TradingCode.BAD_BUDGET.refuse(budget);
        }
        if (prices.isEmpty()) {
            throw TradingCode.ORDERS_NEED_PRICES.refuse();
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
            if (found.isEmpty() && holdings.isCash(name)) {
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
            warnings.add(TradingCode.SHARES_UNKNOWN.of(holdings.name(), uncounted));
        } else if (!holdings.shares().isEmpty() && Math.abs(worth - budget) > NOTABLE * budget) {
            warnings.add(TradingCode.BUDGET_DIFFERS.of(worth, budget > worth, Math.abs(budget - worth)));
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
        try {
            return round(targets, problem, demands);
        } catch (RuntimeException e) {
            throw Refusals.after(warnings, e);
        }
    }

    private OrderList round(Map<String, Double> targets, Problem problem, Demands demands) {
        List<String> names = List.copyOf(targets.keySet());
        double[] wanted =
                targets.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] paid = pricesOf(names);
        WholeShares rounded = new WholeShares(wanted, paid, budget);
        double invested = IntStream.range(0, paid.length)
                .mapToDouble(rank -> paid[rank] * rounded.shares[rank])
                .sum();
        if (invested == 0) {
            throw TradingCode.BUDGET_TOO_SMALL.refuse(budget, StatUtils.min(paid));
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
        List<MeasuredLimit> broken = demands.brokenBy(outcome);
        if (rounded.cash() > NOTABLE * budget) {
            warnings.add(TradingCode.CASH_LEFT.of(rounded.cash() / budget));
        }
        broken.forEach(limit -> warnings.add(breach(limit)));
        return new OrderList(
                List.copyOf(orders.values()),
                budget,
                rounded.cash(),
                outcome.risk(),
                outcome.mean(),
                broken.stream().map(MeasuredLimit::status).toList(),
                Wording.messages(warnings));
    }

    /** The value itself can round to the very limit that it breaks. */
    private static Diagnostic breach(MeasuredLimit limit) {
        LimitStatus status = limit.status();
        double excess = Math.max(status.value() - status.most(), status.least() - status.value());
        return TradingCode.ROUNDING_BREAKS_LIMIT.of(
                limit.name(), status.isShare() ? 100 * excess : excess, status.isShare());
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
            throw InputException.of(TradingCode.UNPRICED_ASSETS.of(
                    unpriced,
                    Optional.of(unpriced.get(0))
                            .filter(asset -> prices.find(asset).isEmpty())
                            .map(prices::suggest)));
        }
        return names.stream().mapToDouble(this::priceOf).toArray();
    }
}
