package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.Positions;
import io.semidev.portfolio.internal.trading.TradingCode;
import io.semidev.portfolio.internal.trading.Valuation;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The holdings, as fractions of their whole worth or of the budget. What these leave of 1 cannot be held, and is sold in full.
 *
 * @param weights by asset of the universe
 * @param idleCash none if cash is an asset, and negative if a budget takes some out
 * @param forcedSales how many holdings are sold in full
 */
@SuppressWarnings("ArrayRecordComponent")
public record HeldWeights(double[] weights, double idleCash, int forcedSales) {
    /** Matches the holdings to the universe's assets, and adds to its warnings. */
    static HeldWeights of(Positions holdings, Universe universe) {
        Mandate mandate = universe.mandate;
        universe.warnings.addAll(holdings.warnings());
        List<String> shorts = holdings.amounts().entrySet().stream()
                .filter(holding -> holding.getValue() < 0)
                .map(Map.Entry::getKey)
                .toList();
        if (mandate.maxShort() == 0 && !shorts.isEmpty()) {
            throw InputException.of(AccountCode.HOLDING_IS_SHORT.of(shorts).at(holdings.name()));
        }

        NameIndex<Integer> index = NameIndex.of(universe.withoutCash());
        // After the assets' values come that of all that cannot be held, and that of cash.
        int foreign = universe.assets.size();
        int cash = foreign + 1;
        double[] values = new double[cash + 1];
        List<Object> sold = new ArrayList<>();
        List<String> strangers = new ArrayList<>();
        worth(holdings, universe).forEach((name, value) -> {
            List<Integer> found = index.find(name);
            int place = !found.isEmpty() ? found.get(0) : holdings.isCash(name) ? cash : foreign;
            values[place] += value;
            if (!found.isEmpty() || value == 0) {
                return;
            }
            boolean isBenchmark = name.equalsIgnoreCase(universe.benchmarkName);
            if (value < 0) {
                throw InputException.of(AccountCode.FOREIGN_SHORT
                        .of(name, isBenchmark || universe.wasDropped(name))
                        .at(holdings.name()));
            } else if (place == foreign && (isBenchmark || universe.wasDropped(name))) {
                sold.add((universe.wasDropped(name) ? AccountCode.HELD_BUT_DROPPED : AccountCode.HELD_BENCHMARK)
                        .of(name));
            } else if (place == foreign) {
                sold.add(name);
                strangers.add(name);
            }
        });
        double worth = Arrays.stream(values).sum();
        if (!(worth > 0)) {
            throw InputException.of(AccountCode.HOLDINGS_WORTHLESS.of().at(holdings.name()));
        } else if (!sold.isEmpty()) {
            Optional<String> stranger = strangers.stream().findFirst();
            Diagnostic doubt = AccountCode.HOLDINGS_SOLD.of(
                    List.copyOf(sold), values[foreign] / worth, stranger, stranger.map(index::suggest));
            universe.warnings.add(doubt.at(holdings.name()));
        }

        mandate.budget().ifPresent(budget -> {
            double kept = Arrays.stream(values, 0, foreign).sum();
            if (mandate.buysOnly() && kept > budget + Valuation.CENT) {
                throw TradingCode.BUDGET_BELOW_HOLDINGS.refuse(budget, kept);
            }
            double rest = budget - kept - values[foreign];
            values[cash] = Math.abs(rest) < Valuation.CENT ? 0 : rest;
        });
        if (universe.hasCash()) {
            values[universe.cashAsset] = values[cash];
            values[cash] = 0;
        }
        double total = Arrays.stream(values).sum();
        Arrays.setAll(values, place -> values[place] / total);
        return new HeldWeights(Arrays.copyOf(values, foreign), values[cash], sold.size());
    }

    /** In the money of the budget, if there is one. */
    private static Map<String, Double> worth(Positions holdings, Universe universe) {
        Mandate mandate = universe.mandate;
        Set<Diagnostic> warnings = universe.warnings;
        if (!holdings.values().isEmpty() && mandate.budget().isEmpty()) {
            return holdings.values();
        }
        Valuation valuation = new Valuation(mandate, universe.withoutCash(), mandate.prices(), warnings::add);
        Set<String> raised = warnings.stream().map(Diagnostic::code).collect(Collectors.toSet());
        mandate.prices().doubts(List.copyOf(holdings.shares().keySet())).stream()
                .filter(doubt -> !raised.contains(doubt.code()))
                .forEach(warnings::add);
        Map<String, Double> values = holdings.values().isEmpty() ? valuation.ofShares(holdings) : holdings.values();
        return mandate.budget().isPresent()
                ? valuation.inMoney(holdings, mandate.budget().getAsDouble(), warnings::add)
                : values;
    }
}
