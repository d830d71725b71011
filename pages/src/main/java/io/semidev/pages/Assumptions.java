package io.semidev.pages;

import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an optimizer was told, as facts for the head of a page. */
final class Assumptions {
    /** A file of limits can hold thousands. */
    private static final int SHOWN_LIMITS = 20;

    private Assumptions() {}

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
        if (mandate.isDated() || !mandate.snapshots().isEmpty()) {
            facts.put(
                    "snapshots",
                    mandate.isDated()
                            ? "the latest that each decision could know"
                            : String.join(", ", mandate.snapshots()));
        }
        mandate.expectedReturns().ifPresent(forecasts -> facts.put("means", "from " + forecasts.name()));
        mandate.benchmark().ifPresent(name -> facts.put("benchmark", name));
        return facts;
    }

    private static String limits(Optimizer optimizer) {
        List<String> limits = new ArrayList<>(List.of(
                optimizer.mandate().maxShort() > 0
                        ? "short positions at most "
                                + percent(optimizer.mandate().maxShort())
                        : "long only"));
        if (optimizer.maxWeight() < 1) {
            limits.add("each weight at most " + percent(optimizer.maxWeight()));
        }
        optimizer.mandate().maxTurnover().ifPresent(most -> limits.add("turnover at most " + percent(most)));
        if (optimizer.mandate().buysOnly()) {
            limits.add("nothing is sold");
        }
        if (!optimizer.mandate().discreteLimits().isEmpty()) {
            limits.add(optimizer.mandate().discreteLimits().toString());
        }
        List<Limit> rules = optimizer.mandate().limits();
        rules.stream().limit(SHOWN_LIMITS).map(Limit::text).forEach(limits::add);
        if (rules.size() > SHOWN_LIMITS) {
            limits.add("and " + (rules.size() - SHOWN_LIMITS) + " more");
        }
        return String.join("; ", limits);
    }

    static String percent(double fraction) {
        return Numbers.significant(100 * fraction, 4) + "%";
    }
}
