package io.semidev.portfolio.internal.trading;

import io.semidev.core.Problem;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.Positions;
import io.semidev.data.accounts.Prices;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.Evaluation;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.Gauge;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.internal.rules.AssetCosts;
import io.semidev.portfolio.mandate.Groups;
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
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a portfolio's weights into an {@link OrderList}, by matching its assets to prices and holdings by name. */
public final class OrderDesk {
    /** Cash, or a gap between the budget and the holdings, is worth a warning from this share of the budget. */
    private static final double NOTABLE = 0.01;

    /** A weight this near to its holding is not traded. */
    private static final double UNTRADED = 1e-9;

    /** Of shares that are worked out from a value. */
    private static final int ESTIMATED_DECIMALS = 6;

    /** The shares are NaN if only a weight or a value is known, and the money is NaN for shares without a price. */
    private record Held(double shares, double money) {
        static final Held NOTHING = new Held(0, 0);

        boolean isCounted() {
            return !Double.isNaN(shares);
        }
    }

    /** Without cash. */
    private final List<String> assets;

    private final Mandate mandate;
    private final double budget;
    private final Prices prices;
    private final OrderTerms terms;
    private final Valuation valuation;
    private final NameIndex<Double> lots = new NameIndex<>();

    /** Without lots of the user's it is the holdings that are made whole, and not the orders. */
    private final boolean hasLots;

    /** By the asset's name, or else by the holding's own. */
    private final Map<String, Held> held = new LinkedHashMap<>();

    /** What the portfolio has warned of already. */
    private final List<Diagnostic> said;

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** For arguments that have passed {@link #check}. */
    public OrderDesk(
            List<String> assets,
            Mandate mandate,
            double budget,
            Prices prices,
            OrderTerms terms,
            List<Diagnostic> said) {
        this.assets = mandate.cashRate().isPresent() ? assets.subList(0, assets.size() - 1) : assets;
        this.mandate = mandate;
        this.budget = budget;
        this.prices = prices;
        this.terms = terms;
        this.said = said;
        hasLots = terms.lot().isPresent() || terms.lotColumn().isPresent();
        terms.lotColumn().flatMap(mandate.groups()::attribute).ifPresent(column -> column.numbers()
                .forEach(lots::add));
        valuation = new Valuation(mandate, this.assets, prices, warnings::add);
        mandate.holdings().ifPresent(holdings -> count(holdings.positions()));
    }

    /** What can be checked before any solve. */
    public static void check(double budget, Prices prices, OrderTerms terms, Groups groups) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw TradingCode.BAD_BUDGET.refuse(budget);
        } else if (prices.isEmpty()) {
            throw TradingCode.ORDERS_NEED_PRICES.refuse();
        } else if (terms.lotColumn().isPresent()
                && groups.attribute(terms.lotColumn().get()).isEmpty()) {
            throw TradingCode.UNKNOWN_LOT_COLUMN.refuse(terms.lotColumn().get(), groups.attributeNames());
        }
        terms.costColumn().ifPresent(name -> AssetCosts.of(name, groups, List.of(), doubt -> {}));
    }

    private void count(Positions holdings) {
        NameIndex<Integer> index = NameIndex.of(assets);
        Map<String, Double> money = valuation.inMoney(holdings, budget, this::raise);
        Set<String> names = new LinkedHashSet<>(holdings.values().keySet());
        names.addAll(holdings.shares().keySet());
        for (String name : names) {
            double worth = money.getOrDefault(name, 0.0);
            double shares = holdings.shares().getOrDefault(name, worth != 0 ? Double.NaN : 0);
            List<Integer> found = index.find(name);
            if (shares != 0 && !(found.isEmpty() && holdings.isCash(name))) {
                String asset = found.isEmpty() ? name : assets.get(found.get(0));
                held.put(asset, new Held(held(asset).shares + shares, held(asset).money + worth));
            }
        }
        List<String> uncounted =
                held.keySet().stream().filter(asset -> !held(asset).isCounted()).toList();
        if (!uncounted.isEmpty()) {
            TradingCode code = mandate.buysOnly() ? TradingCode.SHARES_ESTIMATED : TradingCode.SHARES_UNKNOWN;
            warnings.add(code.of(holdings.name(), uncounted));
        }
        double worth = money.values().stream().mapToDouble(Double::doubleValue).sum();
        boolean isNewMoney = mandate.buysOnly() && budget > worth;
        if (!holdings.areWeightsAlone() && Math.abs(worth - budget) > NOTABLE * budget && !isNewMoney) {
            warnings.add(TradingCode.BUDGET_DIFFERS.of(worth, budget > worth, Math.abs(budget - worth)));
        }
    }

    private Held held(String asset) {
        return held.getOrDefault(asset, Held.NOTHING);
    }

    private void raise(Diagnostic doubt) {
        if (said.stream().map(Diagnostic::code).noneMatch(doubt.code()::equals)) {
            warnings.add(doubt);
        }
    }

    /** Rounds the held assets' weights, and lists them in the same order. */
    public OrderList fill(Map<String, Double> targets, Problem problem, ConstraintSet limits, Set<String> accepted) {
        try {
            return round(targets, problem, limits, accepted);
        } catch (RuntimeException e) {
            throw Refusals.after(warnings, e);
        }
    }

    private OrderList round(Map<String, Double> targets, Problem problem, ConstraintSet limits, Set<String> accepted) {
        boolean hasCash = problem.constraints().hasCash();
        OptionalDouble cashWeight =
                hasCash ? OptionalDouble.of(targets.getOrDefault(Mandate.CASH, 0.0)) : OptionalDouble.empty();
        List<String> names = targets.keySet().stream()
                .filter(asset -> !(hasCash && asset.equals(Mandate.CASH)))
                .filter(asset -> Math.abs(targets.getOrDefault(asset, 0.0)) >= Ticket.DUST || held.containsKey(asset))
                .toList();
        valuation.requirePrices(names);
        AssetCosts costs = terms.costColumn()
                .map(column -> AssetCosts.of(column, mandate.groups(), names, this::raise))
                .orElse(AssetCosts.uniform(terms.cost()));

        Map<String, Integer> columns = new HashMap<>();
        assets.forEach(asset -> columns.put(asset, columns.size()));
        int[] measured = new int[names.size() + (hasCash ? 1 : 0)];
        Arrays.setAll(measured, at -> at < names.size() ? columns.getOrDefault(names.get(at), 0) : assets.size());
        List<Ticket> tickets = new ArrayList<>();
        for (String asset : names) {
            double before = problem.constraints().holding(measured[tickets.size()]);
            tickets.add(ticket(asset, before, targets.getOrDefault(asset, 0.0), costs.of(asset)));
        }
        Set<String> kept = Set.copyOf(names);
        List<String> sold =
                held.keySet().stream().filter(asset -> !kept.contains(asset)).toList();
        prices.doubts(Stream.concat(names.stream(), sold.stream()).toList()).forEach(this::raise);

        BigDecimal feesOfSales = feesOfSelling(sold, costs);
        Basket now = new Basket(tickets, budget, cashWeight, feesOfSales);
        Gauge gauge = new Gauge(limits, problem, measured, start(now, sold, hasCash));
        double[] money = Allotment.of(
                tickets, budget, budget - feesOfSales.doubleValue(), cashWeight.orElse(0), mandate.restrainsTrades());
        Basket basket = Rounding.of(now, money, gauge);
        requireSound(basket);
        List<MeasuredLimit> broken = gauge.broken(basket.worth);
        requireAccepted(broken, basket.spare().doubleValue(), accepted);

        List<Order> orders = new ArrayList<>();
        for (int rank = 0; rank < names.size(); rank++) {
            orders.add(order(names.get(rank), tickets.get(rank), basket.shares[rank]));
        }
        sold.forEach(asset -> orders.add(new Order(asset, valuation.priceOf(asset), 0, -held(asset).shares, 0, 0, 0)));
        Evaluation outcome = new Evaluation(problem, gauge.weights(basket.worth));
        List<LimitStatus> statuses = broken.stream().map(MeasuredLimit::status).toList();
        double cash = basket.cash().doubleValue();
        double fees = basket.fees().add(feesOfSales).doubleValue();
        return new OrderList(orders, budget, cash, outcome.risk(), outcome.mean(), statuses, warnings, fees);
    }

    /** As in the problem, the cash that there is to invest counts as turnover, unless it is an asset. */
    private Gauge.Start start(Basket now, List<String> sold, boolean hasCash) {
        double[] sales = sold.stream()
                .mapToDouble(asset -> held(asset).money)
                .filter(Double::isFinite)
                .toArray();
        double cash = budget - now.invested() - Arrays.stream(sales).sum();
        double turnover = Arrays.stream(sales).map(Math::abs).sum() + (hasCash || cash < Valuation.CENT ? 0 : cash);
        return new Gauge.Start(budget, now.worth, sold.size(), turnover);
    }

    private void requireSound(Basket basket) {
        double cheapest = basket.tickets.stream()
                .mapToDouble(ticket -> (1 + ticket.cost().doubleValue()) * ticket.worth(ticket.lot()))
                .min()
                .orElse(0);
        if (cheapest > budget
                && (basket.invested() <= 0 || held.values().stream().noneMatch(Held::isCounted))) {
            throw TradingCode.BUDGET_TOO_SMALL.refuse(budget, cheapest, hasLots);
        } else if (basket.cash().signum() < 0) {
            throw TradingCode.BUDGET_OVERSPENT.refuse(
                    budget, budget - basket.cash().doubleValue());
        } else if (basket.invested() <= 0) {
            throw TradingCode.NOTHING_INVESTED.refuse(budget, hasLots);
        }
    }

    /** Limits that are broken make the orders infeasible, unless the input is in doubt as well. */
    private void requireAccepted(List<MeasuredLimit> broken, double spare, Set<String> accepted) {
        if (spare > NOTABLE * budget) {
            warnings.add(TradingCode.CASH_LEFT.of(spare / budget, hasLots));
        }
        if (!broken.isEmpty()) {
            warnings.add(TradingCode.ROUNDING_BREAKS_LIMIT.of(
                    broken.stream().map(OrderDesk::breach).toList(), hasLots));
        }
        Doubts.among(warnings, accepted).ifPresent(doubts -> {
            warnings.removeAll(doubts.each());
            List<Diagnostic> conflict = broken.stream().map(MeasuredLimit::name).toList();
            throw doubts.code().equals(TradingCode.ROUNDING_BREAKS_LIMIT.id())
                    ? new InfeasibleException(doubts, Double.NaN, conflict, Map.of())
                    : InputException.of(doubts);
        });
    }

    /** Lots are counted from the shares held, if those are known or none of them may be sold. */
    private Ticket ticket(String asset, double before, double weight, double cost) {
        BigDecimal price = BigDecimal.valueOf(valuation.priceOf(asset));
        BigDecimal lot = BigDecimal.valueOf(lotOf(asset));
        Held own = held(asset);
        BigDecimal now = own.isCounted()
                ? BigDecimal.valueOf(own.shares)
                : BigDecimal.valueOf(own.money).divide(price, ESTIMATED_DECIMALS, RoundingMode.FLOOR);
        BigDecimal base = mandate.buysOnly() || (hasLots && own.isCounted()) ? now.remainder(lot) : BigDecimal.ZERO;
        boolean mayBeShort = weight <= -Ticket.DUST || (mandate.restrainsTrades() && now.signum() < 0);
        BigDecimal least = mandate.buysOnly() ? now : mayBeShort ? null : BigDecimal.ZERO;
        boolean stays = mandate.restrainsTrades() && Math.abs(weight - before) < UNTRADED;
        return new Ticket(weight, price, BigDecimal.valueOf(cost), now, lot, base, least, stays);
    }

    private double lotOf(String asset) {
        return terms.lotColumn()
                .map(column -> lots.unique(asset)
                        .filter(lot -> lot > 0)
                        .orElseThrow(() -> InputException.of(TradingCode.ASSET_WITHOUT_LOT.of(asset, column))))
                .orElse(terms.lot().orElse(1));
    }

    private Order order(String asset, Ticket ticket, BigDecimal shares) {
        double change = shares.subtract(ticket.held()).doubleValue();
        boolean isKnown = held(asset).isCounted() || mandate.buysOnly() || change == 0;
        return new Order(
                asset,
                valuation.priceOf(asset),
                shares.longValue(),
                isKnown ? change : Double.NaN,
                ticket.weight(),
                ticket.worth(shares) / budget,
                shares.doubleValue());
    }

    /** Shares without a price have a fee that nobody can tell. */
    private BigDecimal feesOfSelling(List<String> sold, AssetCosts costs) {
        if (costs.highest() == 0) {
            return BigDecimal.ZERO;
        }
        valuation.requirePrices(
                sold.stream().filter(asset -> Double.isNaN(held(asset).money)).toList());
        BigDecimal fees = BigDecimal.ZERO;
        for (String asset : sold) {
            double price = valuation.priceOf(asset);
            BigDecimal money = held(asset).isCounted() && price > 0
                    ? BigDecimal.valueOf(held(asset).shares).multiply(BigDecimal.valueOf(price))
                    : BigDecimal.valueOf(held(asset).money);
            fees = fees.add(money.abs().multiply(BigDecimal.valueOf(costs.of(asset))));
        }
        return fees;
    }

    /** The value itself can round to the very limit that it breaks. */
    private static Diagnostic breach(MeasuredLimit limit) {
        LimitStatus status = limit.status();
        double excess = Math.max(status.value() - status.most(), status.least() - status.value());
        return TradingCode.BREACH.of(limit.name(), status.isShare() ? 100 * excess : excess, status.isShare());
    }
}
