package io.semidev.pages;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an optimizer or a backtest was told, as facts for a page. */
final class Assumptions {
    /** A file of limits can hold thousands. */
    private static final int SHOWN_LIMITS = 20;

    private Assumptions() {}

    static Map<String, String> of(BacktestResult result) {
        Mandate mandate = result.optimizer().mandate();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("rebalancing", result.rebalancing());
        String cost =
                result.costColumn().map(column -> "the asset's own " + column).orElse(percent(result.cost()))
                        + " of each purchase and sale" + (mandate.holdings().isPresent() ? "" : " after the first");
        facts.put("trading cost", result.cost() == 0 && result.costColumn().isEmpty() ? "none" : cost);
        if (mandate.maxShort() > 0) {
            String rate = percent(result.borrowCost()) + " of the short positions in each period";
            facts.put("borrowing cost", result.borrowCost() == 0 ? "none" : rate);
        }
        facts.putAll(of(result.optimizer()));
        if (result.strategies().containsKey(Strategy.EQUAL)) {
            facts.put("equal", "pays the costs, but ignores the floor and the limits");
        }
        return facts;
    }

    static Map<String, String> of(Optimizer optimizer) {
        Mandate mandate = optimizer.mandate();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("objective", optimizer.objective().toString());
        facts.put("floor", optimizer.floor().toString());
        facts.put("limits", limits(optimizer));
        if (!mandate.discreteLimits().isEmpty()) {
            facts.put("rules", "a radius rule and the default floor leave the limits on counts and least sizes out");
        }
        mandate.holdings().ifPresent(holdings -> facts.put("holdings", holdings.name()));
        if (mandate.tradePenalty() > 0) {
            facts.put("trade penalty", percent(mandate.tradePenalty()) + " of the turnover, added to the risk");
        }
        mandate.penaltyColumn()
                .ifPresent(column -> facts.put("trade penalty", "each asset's own, from the column " + column));
        mandate.cashRate().ifPresent(rate -> facts.put("cash", "earns " + percent(rate) + " per period"));
        if (mandate.isDated()) {
            facts.put("snapshots", "the latest that each decision could know");
        } else if (!mandate.snapshots().isEmpty()) {
            facts.put("snapshots", String.join(", ", mandate.snapshots()));
        }
        mandate.expectedReturns().ifPresent(forecasts -> facts.put("means", "from " + forecasts.name()));
        mandate.benchmark().ifPresent(name -> facts.put("benchmark", name));
        return facts;
    }

    private static String limits(Optimizer optimizer) {
        Mandate mandate = optimizer.mandate();
        List<String> limits = new ArrayList<>();
        limits.add(mandate.maxShort() > 0 ? "short positions at most " + percent(mandate.maxShort()) : "long only");
        optimizer.cap().ifPresent(most -> limits.add("each weight at most " + percent(most)));
        mandate.maxTurnover().ifPresent(most -> limits.add("turnover at most " + percent(most)));
        if (mandate.buysOnly()) {
            limits.add("nothing is sold");
        }
        if (!mandate.discreteLimits().isEmpty()) {
            limits.add(mandate.discreteLimits().toString());
        }
        List<Limit> rules = mandate.limits();
        rules.stream().limit(SHOWN_LIMITS).map(Limit::text).forEach(limits::add);
        if (rules.size() > SHOWN_LIMITS) {
            limits.add("and " + (rules.size() - SHOWN_LIMITS) + " more");
        }
        return String.join("; ", limits);
    }

    private static String percent(double fraction) {
        return Numbers.significant(100 * fraction, 4) + "%";
    }
}
