package io.semidev.portfolio.internal.trading;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.Positions;
import io.semidev.data.accounts.Prices;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Prices under the names of a portfolio's assets and of whatever else is held, and what the holdings come to at them. */
public final class Valuation {
    /** A budget that is typed in cents may be off by this. */
    public static final double CENT = 0.01;

    /** No market moves so far between a statement and its orders, but pence, yen and indices lie further off. */
    private static final double OTHER_UNIT = 20;

    private final Mandate mandate;
    private final boolean hasPrices;
    private final NameIndex<Double> prices = new NameIndex<>();

    public Valuation(Mandate mandate, List<String> assets, Prices given, Consumer<Diagnostic> warnings) {
        this.mandate = mandate;
        hasPrices = !given.isEmpty();
        Stream<String> held = mandate.holdings().map(Holdings::positions).stream()
                .flatMap(own -> own.shares().keySet().stream().filter(name -> !own.isCash(name)));
        Prices matched =
                given.matchedTo(Stream.concat(assets.stream(), held).distinct().toList());
        matched.warnings().forEach(warnings);
        matched.asMap().forEach(prices::add);
    }

    /** NaN if there is none. */
    double priceOf(String asset) {
        return prices.unique(asset).orElse(Double.NaN);
    }

    void requirePrices(List<String> assets) {
        List<String> unpriced = assets.stream()
                .filter(asset -> !(priceOf(asset) > 0 && Double.isFinite(priceOf(asset))))
                .toList();
        if (!unpriced.isEmpty()) {
            Optional<String> unknown = Optional.of(unpriced.get(0))
                    .filter(asset -> prices.find(asset).isEmpty());
            throw InputException.of(TradingCode.UNPRICED_ASSETS.of(unpriced, unknown.map(prices::suggest)));
        }
    }

    /** The shares at their prices, which all but cash must have. */
    public Map<String, Double> ofShares(Positions held) {
        Map<String, Double> values = new LinkedHashMap<>();
        held.shares().forEach((name, shares) -> {
            if (prices.unique(name).isEmpty() && shares != 0 && !held.isCash(name)) {
                throw InputException.of(AccountCode.SHARES_WITHOUT_PRICE
                        .of(name, !hasPrices, prices.suggest(name))
                        .at(held.name()));
            }
            values.put(name, shares * prices.unique(name).orElse(1.0));
        });
        return values;
    }

    /**
     * Shares at their prices where both are known, and otherwise the values. Weights are shares of the budget, unless some
     * holding's shares show what they stand for.
     */
    public Map<String, Double> inMoney(Positions held, double budget, Consumer<Diagnostic> doubts) {
        Map<String, Double> money = new LinkedHashMap<>();
        held.shares().forEach((name, shares) -> {
            double price = priceOf(name);
            if (price > 0 || !held.values().containsKey(name)) {
                money.put(name, shares == 0 ? 0 : shares * (!(price > 0) && held.isCash(name) ? 1 : price));
            }
        });
        double scale = held.inMoney() ? 1 : worthOfAWeight(held.values(), money, budget);
        held.values().forEach((name, value) -> money.putIfAbsent(name, scale * value));
        if (held.inMoney()) {
            mispricing(held, money).ifPresent(doubts);
        } else if (mandate.buysOnly() && held.areWeightsAlone()) {
            doubts.accept(TradingCode.NEW_MONEY_UNKNOWN.of(held.name()));
        }
        return money;
    }

    /** A doubt about the prices, if the holdings' own values are far from what their shares come to. */
    private static Optional<Diagnostic> mispricing(Positions held, Map<String, Double> money) {
        Map<String, Double> stated = held.values();
        List<String> off = stated.keySet().stream()
                .filter(name -> {
                    double ratio = money.getOrDefault(name, 0.0) / stated.getOrDefault(name, 0.0);
                    return ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) > OTHER_UNIT;
                })
                .toList();
        return off.stream()
                .findFirst()
                .map(first -> AccountCode.HOLDINGS_MISPRICED.of(
                        off, stated.getOrDefault(first, 0.0), money.getOrDefault(first, 0.0)))
                .map(doubt -> doubt.at(held.name()));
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
