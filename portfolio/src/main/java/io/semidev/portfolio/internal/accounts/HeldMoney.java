package io.semidev.portfolio.internal.accounts;

import io.semidev.core.Diagnostic;
import io.semidev.core.diagnostic.Located;
import io.semidev.portfolio.mandate.Holdings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What each holding is worth in the money of a budget. */
public final class HeldMoney {
    /** A budget that is typed in cents may be off by this. */
    public static final double CENT = 0.01;

    /** No market moves so far between a statement and its orders, but pence, yen and indices lie further off. */
    private static final double OTHER_UNIT = 20;

    private HeldMoney() {}

    /**
     * Shares at their prices where both are known, and otherwise the values. Weights are shares of the budget, unless some
     * holding's shares show what they stand for.
     *
     * @param prices NaN for a name that has none
     */
    public static Map<String, Double> of(Holdings holdings, ToDoubleFunction<String> prices, double budget) {
        Map<String, Double> money = new LinkedHashMap<>();
        holdings.shares().forEach((name, shares) -> {
            double price = prices.applyAsDouble(name);
            if (price > 0 || !holdings.values().containsKey(name)) {
                money.put(name, shares == 0 ? 0 : shares * (!(price > 0) && holdings.isCash(name) ? 1 : price));
            }
        });
        double scale = !holdings.isInMoney() ? worthOfAWeight(holdings.values(), money, budget) : 1;
        holdings.values().forEach((name, value) -> money.putIfAbsent(name, scale * value));
        return money;
    }

    /** A doubt about the prices, if the holdings' own values are far from what their shares come to. */
    public static Optional<Diagnostic> mispricing(Holdings holdings, Map<String, Double> money) {
        Map<String, Double> stated = holdings.isInMoney() ? holdings.values() : Map.of();
        List<String> off = stated.keySet().stream()
                .filter(name -> {
                    double ratio = money.getOrDefault(name, 0.0) / stated.getOrDefault(name, 0.0);
                    return ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) > OTHER_UNIT;
                })
                .toList();
        return off.stream()
                .findFirst()
                .map(first -> Located.at(
                        holdings.name(),
                        AccountCode.HOLDINGS_MISPRICED.of(
                                off, stated.getOrDefault(first, 0.0), money.getOrDefault(first, 0.0))));
    }

    /** Whether the holdings say nothing of their worth in money. */
    public static boolean isUnknown(Holdings holdings) {
        return holdings.shares().isEmpty() && !holdings.isInMoney();
    }

    private static double worthOfAWeight(Map<String, Double> weights, Map<String, Double> money, double budget) {
        List<String> both = weights.keySet().stream()
                .filter(name -> money.getOrDefault(name, 0.0) > 0)
                .toList();
        double weight = total(both.stream().map(weights::get));
        return weight > 0 ? total(both.stream().map(money::get)) / weight : budget / total(weights.values().stream());
    }

    private static double total(Stream<Double> amounts) {
        return amounts.mapToDouble(Double::doubleValue).sum();
    }
}
