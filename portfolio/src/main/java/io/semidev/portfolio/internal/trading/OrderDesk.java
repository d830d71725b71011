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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a portfolio's weights into an {@link OrderList}, by matching its assets to prices and holdings by name. */
public final class OrderDesk {
    /** Cash, or a gap between the budget and the holdings, is worth a warning from this share of the budget. */
    private static final double NOTABLE = 0.01;

    /** A weight this near to its holding is not traded. */
    private static final double UNTRADED = 1e-9;

    /** Of shares that are worked out from a value. */
    private static final int ESTIMATED_DECIMALS = 6;

    private final List<String> assets;
    private final double budget;
    private final OrderTerms terms;
    private final Groups groups;
    private AssetCosts costs;
    private final Lots lots;
    private final boolean buysOnly;
    private final boolean restrained;

    /** The codes that the portfolio has raised already. */
    private final Set<String> raised;

    private final Prices givenPrices;
    private final Valuation valuation;

    /** The shares held, by the asset's name or else by the holding's own. NaN if only a weight or a value is known. */
    private final Map<String, Double> held = new LinkedHashMap<>();

    /** The same in money. NaN for shares without a price. */
    private final Map<String, Double> heldMoney = new HashMap<>();

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** For arguments that have passed {@link #check}. {@code said} is what the portfolio has warned of. */
    public OrderDesk(
            List<String> assets,
            Mandate mandate,
            double budget,
            Prices prices,
            OrderTerms terms,
            List<Diagnostic> said) {
        this.assets = mandate.cashRate().isPresent() ? assets.subList(0, assets.size() - 1) : assets;
        this.budget = budget;
        this.terms = terms;
        groups = mandate.groups();
        costs = AssetCosts.uniform(terms.cost());
        lots = new Lots(terms, mandate.groups());
        givenPrices = prices;
        buysOnly = mandate.buysOnly();
        restrained = mandate.restrainsTrades();
        raised = said.stream().map(Diagnostic::code).collect(Collectors.toSet());
        valuation = new Valuation(mandate, this.assets, prices, warnings::add);
        mandate.holdings().ifPresent(holdings -> count(holdings.positions()));
    }

    /** What can be checked before any solve. */
    public static void check(double budget, Prices prices, OrderTerms terms, Groups groups) {
        if (!(budget > 0 && Double.isFinite(budget))) {
            throw TradingCode.BAD_BUDGET.refuse(budget);
        }
        if (prices.isEmpty()) {
            throw TradingCode.ORDERS_NEED_PRICES.refuse();
        }
        terms.lotColumn().ifPresent(name -> Lots.column(name, groups));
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
        }
        if (!holdings.areWeightsAlone()
                && Math.abs(worth - budget) > NOTABLE * budget
                && !(buysOnly && budget > worth)) {
            warnings.add(TradingCode.BUDGET_DIFFERS.of(worth, budget > worth, Math.abs(budget - worth)));
        }
    }

    private void raise(Diagnostic doubt) {
        if (!raised.contains(doubt.code())) {
            warnings.add(doubt);
        }
    }

    private boolean isCounted(String asset) {
        return !Double.isNaN(held.getOrDefault(asset, 0.0));
    }

    /** Rounds the held assets' weights, and lists them in the same order. */
    public OrderList fill(
            Map<String, Double> targets, Problem problem, ConstraintSet constraints, Set<String> accepted) {
        try {
            return round(targets, problem, constraints, accepted);
        } catch (RuntimeException e) {
            throw Refusals.after(warnings, e);
        }
    }

    private OrderList round(
            Map<String, Double> targets, Problem problem, ConstraintSet constraints, Set<String> accepted) {
        boolean hasCash = problem.constraints().hasCash();
        OptionalDouble cashWeight =
                hasCash ? OptionalDouble.of(targets.getOrDefault(Mandate.CASH, 0.0)) : OptionalDouble.empty();
        List<String> names = targets.keySet().stream()
                .filter(asset -> !(hasCash && asset.equals(Mandate.CASH)))
                .filter(asset -> Math.abs(targets.getOrDefault(asset, 0.0)) >= Ticket.DUST || held.containsKey(asset))
                .toList();
        valuation.requirePrices(names);
        terms.costColumn().ifPresent(column -> costs = AssetCosts.of(column, groups, names, this::raise));
        Map<String, Integer> columns = new HashMap<>();
        assets.forEach(asset -> columns.put(asset, columns.size()));
        int[] chosen =
                names.stream().mapToInt(asset -> columns.getOrDefault(asset, 0)).toArray();
        List<Ticket> tickets = IntStream.range(0, chosen.length)
                .mapToObj(rank -> {
                    double weight = targets.getOrDefault(names.get(rank), 0.0);
                    double trade = weight - problem.constraints().holding(chosen[rank]);
                    return ticket(names.get(rank), weight, restrained && Math.abs(trade) < UNTRADED);
                })
                .toList();
        Set<String> kept = Set.copyOf(names);
        List<String> sold =
                held.keySet().stream().filter(asset -> !kept.contains(asset)).toList();
        givenPrices
                .doubts(Stream.concat(names.stream(), sold.stream()).toList())
                .forEach(this::raise);
        BigDecimal feesOfSales = feesOfSelling(sold);
        Basket now = new Basket(tickets, budget, cashWeight, feesOfSales);
        int[] measured = hasCash
                ? IntStream.concat(IntStream.of(chosen), IntStream.of(assets.size()))
                        .toArray()
                : chosen;
        Gauge gauge = new Gauge(constraints, problem, measured, start(now, sold, hasCash));
        double[] money =
                Allotment.of(tickets, budget, budget - feesOfSales.doubleValue(), cashWeight.orElse(0), restrained);
        Basket basket = Rounding.of(now, money, gauge);
        requireSound(basket);

        List<Order> orders = new ArrayList<>();
        for (int rank = 0; rank < chosen.length; rank++) {
            orders.add(order(names.get(rank), tickets.get(rank), basket.shares[rank]));
        }
        sold.forEach(asset ->
                orders.add(new Order(asset, valuation.priceOf(asset), 0, -held.getOrDefault(asset, 0.0), 0, 0, 0)));
        Evaluation outcome = new Evaluation(problem, gauge.weights(basket.worth));
        List<MeasuredLimit> broken = gauge.broken(basket.worth);
        double cash = basket.cash().doubleValue();
        double spare = basket.spare().doubleValue();
        if (spare > NOTABLE * budget) {
            warnings.add(TradingCode.CASH_LEFT.of(spare / budget, lots.areGiven()));
        }
        if (!broken.isEmpty()) {
            warnings.add(TradingCode.ROUNDING_BREAKS_LIMIT.of(
                    broken.stream().map(OrderDesk::breach).toList(), lots.areGiven()));
        }
        requireAccepted(broken, accepted);
        return new OrderList(
                orders,
                budget,
                cash,
                outcome.risk(),
                outcome.mean(),
                broken.stream().map(MeasuredLimit::status).toList(),
                warnings,
                basket.fees().add(feesOfSales).doubleValue());
    }

    /** As in the problem, the cash that there is to invest counts as turnover, unless it is an asset. */
    private Gauge.Start start(Basket now, List<String> sold, boolean hasCash) {
        double[] sales = sold.stream()
                .mapToDouble(asset -> heldMoney.getOrDefault(asset, 0.0))
                .filter(Double::isFinite)
                .toArray();
        double cash = budget - now.invested() - Arrays.stream(sales).sum();
        return new Gauge.Start(
                budget,
                now.worth,
                sold.size(),
                Arrays.stream(sales).map(Math::abs).sum() + (hasCash || cash < Valuation.CENT ? 0 : cash));
    }

    private void requireSound(Basket basket) {
        double cheapest = basket.tickets.stream()
                .mapToDouble(ticket -> (1 + ticket.cost().doubleValue()) * ticket.worth(ticket.lot()))
                .min()
                .orElse(0);
        if (cheapest > budget
                && (basket.invested() <= 0 || held.keySet().stream().noneMatch(this::isCounted))) {
            throw TradingCode.BUDGET_TOO_SMALL.refuse(budget, cheapest, lots.areGiven());
        } else if (basket.cash().signum() < 0) {
            throw TradingCode.BUDGET_OVERSPENT.refuse(
                    budget, budget - basket.cash().doubleValue());
        } else if (basket.invested() <= 0) {
            throw TradingCode.NOTHING_INVESTED.refuse(budget, lots.areGiven());
        }
    }

    /** Limits that are broken make the orders infeasible, unless the input is in doubt as well. */
    private void requireAccepted(List<MeasuredLimit> broken, Set<String> accepted) {
        Optional<Doubts> doubts = Doubts.among(warnings, accepted);
        if (doubts.isPresent()) {
            warnings.removeAll(doubts.get().each());
            throw doubts.get().code().equals(TradingCode.ROUNDING_BREAKS_LIMIT.id())
                    ? new InfeasibleException(
                            doubts.get(),
                            Double.NaN,
                            broken.stream().map(MeasuredLimit::name).toList(),
                            Map.of())
                    : InputException.of(doubts.get());
        }
    }

    /** Lots are counted from the shares held, if those are known or none of them may be sold. */
    private Ticket ticket(String asset, double weight, boolean untraded) {
        BigDecimal price = BigDecimal.valueOf(valuation.priceOf(asset));
        BigDecimal lot = lots.of(asset);
        BigDecimal now = isCounted(asset)
                ? BigDecimal.valueOf(held.getOrDefault(asset, 0.0))
                : BigDecimal.valueOf(heldMoney.getOrDefault(asset, 0.0))
                        .divide(price, ESTIMATED_DECIMALS, RoundingMode.FLOOR);
        boolean fromHolding = buysOnly || (lots.areGiven() && isCounted(asset));
        BigDecimal base = fromHolding ? now.remainder(lot) : BigDecimal.ZERO;
        boolean mayBeShort = weight <= -Ticket.DUST || (restrained && now.signum() < 0);
        return new Ticket(
                weight,
                price,
                BigDecimal.valueOf(costs.of(asset)),
                now,
                lot,
                base,
                buysOnly ? now : mayBeShort ? null : BigDecimal.ZERO,
                untraded);
    }

    private Order order(String asset, Ticket ticket, BigDecimal shares) {
        BigDecimal change = shares.subtract(ticket.held());
        boolean isKnown = isCounted(asset) || buysOnly || change.signum() == 0;
        return new Order(
                asset,
                valuation.priceOf(asset),
                shares.longValue(),
                isKnown ? change.doubleValue() : Double.NaN,
                ticket.weight(),
                ticket.worth(shares) / budget,
                shares.doubleValue());
    }

    /** Shares without a price have a fee that nobody can tell. */
    private BigDecimal feesOfSelling(List<String> sold) {
        if (costs.highest() == 0) {
            return BigDecimal.ZERO;
        }
        List<String> unknown = sold.stream()
                .filter(asset -> Double.isNaN(heldMoney.getOrDefault(asset, 0.0)))
                .toList();
        valuation.requirePrices(unknown);
        return sold.stream()
                .map(asset -> (isCounted(asset) && valuation.priceOf(asset) > 0
                                ? BigDecimal.valueOf(held.getOrDefault(asset, 0.0))
                                        .multiply(BigDecimal.valueOf(valuation.priceOf(asset)))
                                : BigDecimal.valueOf(heldMoney.getOrDefault(asset, 0.0)))
                        .abs()
                        .multiply(BigDecimal.valueOf(costs.of(asset))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The value itself can round to the very limit that it breaks. */
    private static Diagnostic breach(MeasuredLimit limit) {
        LimitStatus status = limit.status();
        double excess = Math.max(status.value() - status.most(), status.least() - status.value());
        return TradingCode.BREACH.of(limit.name(), status.isShare() ? 100 * excess : excess, status.isShare());
    }
}
