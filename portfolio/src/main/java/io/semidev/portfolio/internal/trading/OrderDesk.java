package io.semidev.portfolio.internal.trading;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.internal.diagnostic.Refusals;
import io.semidev.core.internal.diagnostic.Wording;
import io.semidev.data.InputException;
import io.semidev.portfolio.internal.Outcome;
import io.semidev.portfolio.internal.accounts.HeldMoney;
import io.semidev.portfolio.internal.accounts.NameIndex;
import io.semidev.portfolio.internal.accounts.PriceList;
import io.semidev.portfolio.internal.limits.Demands;
import io.semidev.portfolio.internal.limits.Gauge;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.portfolio.orders.OrderTerms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a portfolio's weights into an {@link OrderList}, by matching its assets to prices and holdings by name. */
public final class OrderDesk {
    /** Cash, or a gap between the budget and the holdings, is worth a warning from this share of the budget. */
    private static final double NOTABLE = 0.01;

    /** Of shares that are worked out from a value. */
    private static final int ESTIMATED_DECIMALS = 6;

    private final List<String> assets;
    private final double budget;
    private final BigDecimal cost;
    private final Lots lots;
    private final boolean buysOnly;
    private final Map<String, Double> givenPrices;
    private final NameIndex<Double> prices = new NameIndex<>();

    /** The shares held, by the asset's name or else by the holding's own. NaN if only a weight or a value is known. */
    private final Map<String, Double> held = new LinkedHashMap<>();

    /** The same in money. NaN for shares without a price. */
    private final Map<String, Double> heldMoney = new HashMap<>();

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** @throws IllegalArgumentException if the budget is not positive, or there are no prices */
    public OrderDesk(
            List<String> assets, Mandate mandate, double budget, Map<String, Double> prices, OrderTerms terms) {
        check(budget, prices, terms, mandate.groups());
        this.assets = assets;
        this.budget = budget;
        cost = BigDecimal.valueOf(terms.cost());
        lots = new Lots(terms, mandate.groups());
        givenPrices = prices;
        buysOnly = mandate.buysOnly();
        PriceList matched = Universe.pricesFor(assets, mandate.holdings(), prices);
        warnings.addAll(matched.warnings());
        matched.forEach(this.prices::add);
        mandate.holdings().ifPresent(this::count);
    }

    /** What can be checked before any solve. */
    public static void check(double budget, Map<String, Double> prices, OrderTerms terms, Groups groups) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw TradingCode.BAD_BUDGET.refuse(budget);
        }
        if (prices.isEmpty()) {
            throw TradingCode.ORDERS_NEED_PRICES.refuse();
        }
        terms.lotColumn().ifPresent(name -> Lots.column(name, groups));
    }

    private void count(Holdings holdings) {
        NameIndex<Integer> index = NameIndex.of(assets);
        Map<String, Double> money = HeldMoney.of(holdings, this::priceOf, budget);
        Set<String> names = new LinkedHashSet<>(holdings.values().keySet());
        names.addAll(holdings.shares().keySet());
        for (String name : names) {
            double worth = money.getOrDefault(name, 0.0);
            double shares = holdings.shares().getOrDefault(name, worth != 0 ? Double.NaN : 0);
            List<Integer> found = index.find(name);
            if (shares != 0 && !(found.isEmpty() && holdings.isCash(name))) {
                String asset = found.isEmpty() ? name : assets.get(found.get(0));
                held.merge(asset, shares, Double::sum);
                heldMoney.merge(asset, worth, Double::sum);
            }
        }
        double worth = money.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> uncounted =
                held.keySet().stream().filter(asset -> !isCounted(asset)).toList();
        if (!uncounted.isEmpty()) {
            warnings.add((buysOnly ? TradingCode.SHARES_ESTIMATED : TradingCode.SHARES_UNKNOWN)
                    .of(holdings.name(), uncounted));
        } else if (!holdings.shares().isEmpty()
                && Math.abs(worth - budget) > NOTABLE * budget
                && !(buysOnly && budget > worth)) {
            warnings.add(TradingCode.BUDGET_DIFFERS.of(worth, budget > worth, Math.abs(budget - worth)));
        }
    }

    private boolean isCounted(String asset) {
        return !Double.isNaN(held.getOrDefault(asset, 0.0));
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
        List<String> names = targets.keySet().stream()
                .filter(asset -> Math.abs(targets.getOrDefault(asset, 0.0)) >= Ticket.DUST || held.containsKey(asset))
                .toList();
        requirePrices(names);
        Map<String, Integer> columns = new HashMap<>();
        assets.forEach(asset -> columns.put(asset, columns.size()));
        List<Ticket> tickets = names.stream()
                .map(asset -> {
                    double weight = targets.getOrDefault(asset, 0.0);
                    return ticket(
                            asset,
                            weight,
                            problem.discreteLimits().restrainsTrades()
                                    && weight == problem.constraints().holding(columns.getOrDefault(asset, 0)));
                })
                .toList();
        Set<String> kept = Set.copyOf(names);
        List<String> sold =
                held.keySet().stream().filter(asset -> !kept.contains(asset)).toList();
        warnings.addAll(PriceList.doubts(
                givenPrices, Stream.concat(names.stream(), sold.stream()).toList()));
        BigDecimal feesOfSales = feesOfSelling(sold);
        int[] chosen =
                names.stream().mapToInt(asset -> columns.getOrDefault(asset, 0)).toArray();
        Rounding rounded = new Rounding(
                tickets, BigDecimal.valueOf(budget).subtract(feesOfSales), cost, new Gauge(demands, problem, chosen));

        double[] worth = new double[names.size()];
        Arrays.setAll(worth, rank -> rounded.shares[rank].doubleValue() * priceOf(names.get(rank)));
        double invested = Arrays.stream(worth).sum();
        double cash = rounded.cash().doubleValue();
        if (cash < 0) {
            throw TradingCode.BUDGET_OVERSPENT.refuse(budget, budget - cash);
        }
        if (invested <= 0) {
            throw TradingCode.BUDGET_TOO_SMALL.refuse(
                    budget,
                    tickets.stream()
                            .mapToDouble(ticket ->
                                    ticket.lot().multiply(ticket.price()).doubleValue())
                            .min()
                            .orElseThrow(),
                    lots.areGiven());
        }
        List<Order> orders = new ArrayList<>();
        double[] weights = new double[assets.size()];
        for (int rank = 0; rank < worth.length; rank++) {
            weights[chosen[rank]] = worth[rank] / invested;
            orders.add(order(names.get(rank), tickets.get(rank), rounded.shares[rank], weights[chosen[rank]]));
        }
        sold.forEach(asset -> orders.add(new Order(asset, priceOf(asset), 0, -held.getOrDefault(asset, 0.0), 0, 0)));

        Outcome outcome = new Outcome(problem, weights);
        List<MeasuredLimit> broken = demands.brokenBy(outcome);
        if (cash > NOTABLE * budget) {
            warnings.add(TradingCode.CASH_LEFT.of(cash / budget, lots.areGiven()));
        }
        broken.forEach(limit -> warnings.add(breach(limit)));
        return new OrderList(
                orders,
                budget,
                cash,
                outcome.risk(),
                outcome.mean(),
                broken.stream().map(MeasuredLimit::status).toList(),
                Wording.messages(warnings),
                rounded.fees().add(feesOfSales).doubleValue());
    }

    /** Lots are counted from the shares held, if those are known or none of them may be sold. */
    private Ticket ticket(String asset, double weight, boolean untraded) {
        BigDecimal price = BigDecimal.valueOf(priceOf(asset));
        BigDecimal lot = lots.of(asset);
        BigDecimal now = isCounted(asset)
                ? BigDecimal.valueOf(held.getOrDefault(asset, 0.0))
                : BigDecimal.valueOf(heldMoney.getOrDefault(asset, 0.0))
                        .divide(price, ESTIMATED_DECIMALS, RoundingMode.FLOOR);
        // With a budget far from the holdings' worth, the same weight takes other shares.
        if (untraded
                && isCounted(asset)
                && Math.abs(now.multiply(price).doubleValue() / budget / weight - 1) <= NOTABLE) {
            return new Ticket(weight, price, now, lot, now, now, true);
        }
        boolean fromHolding = buysOnly || (lots.areGiven() && isCounted(asset));
        BigDecimal base = fromHolding ? now.remainder(lot) : BigDecimal.ZERO;
        if (buysOnly || weight > -Ticket.DUST) {
            return new Ticket(weight, price, now, lot, base, buysOnly ? now : BigDecimal.ZERO, false);
        }
        // A short position may go as far as the lot beyond its target.
        BigDecimal lotsShort = BigDecimal.valueOf(weight * budget / priceOf(asset))
                .subtract(base)
                .divide(lot, 0, RoundingMode.FLOOR);
        return new Ticket(weight, price, now, lot, base, base.add(lot.multiply(lotsShort)), false);
    }

    private Order order(String asset, Ticket ticket, BigDecimal shares, double weight) {
        double change =
                isCounted(asset) || buysOnly ? shares.subtract(ticket.held()).doubleValue() : Double.NaN;
        return new Order(
                asset, priceOf(asset), shares.longValue(), change, ticket.weight(), weight, shares.doubleValue());
    }

    /** Shares without a price have a fee that nobody can tell. */
    private BigDecimal feesOfSelling(List<String> sold) {
        if (cost.signum() == 0) {
            return BigDecimal.ZERO;
        }
        List<String> unknown = sold.stream()
                .filter(asset -> Double.isNaN(heldMoney.getOrDefault(asset, 0.0)))
                .toList();
        requirePrices(unknown);
        return sold.stream()
                .map(asset -> isCounted(asset) && priceOf(asset) > 0
                        ? BigDecimal.valueOf(held.getOrDefault(asset, 0.0)).multiply(BigDecimal.valueOf(priceOf(asset)))
                        : BigDecimal.valueOf(heldMoney.getOrDefault(asset, 0.0)))
                .map(BigDecimal::abs)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(cost);
    }

    /** The value itself can round to the very limit that it breaks. */
    private Diagnostic breach(MeasuredLimit limit) {
        LimitStatus status = limit.status();
        double excess = Math.max(status.value() - status.most(), status.least() - status.value());
        return TradingCode.ROUNDING_BREAKS_LIMIT.of(
                limit.name(), status.isShare() ? 100 * excess : excess, status.isShare(), lots.areGiven());
    }

    private void requirePrices(List<String> names) {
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
    }
}
