package io.semidev.pages.internal;

import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Goal;
import io.semidev.portfolio.internal.allocation.StatedFloor;
import io.semidev.portfolio.mandate.Limit;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an optimizer was told, as facts for the head of a page. */
public final class Assumptions {
    /** A file of limits can hold thousands. */
    private static final int SHOWN_LIMITS = 20;

    private Assumptions() {}

    public static Map<String, String> of(Choices choices) {
        Mandate mandate = choices.mandate();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("objective", objective(choices.objective()));
        facts.put("floor", floor(choices.floor()));
        facts.put("limits", limits(choices));
        if (!mandate.discreteLimits().isEmpty()) {
            facts.put("rules", "a radius rule and the default floor leave the limits on counts and least sizes out");
        }
        mandate.holdings().ifPresent(holdings -> facts.put("holdings", holdings.name()));
        if (mandate.tradePenalty() > 0) {
            facts.put("trade penalty", percent(mandate.tradePenalty()) + " of the turnover, added to the risk");
        }
        mandate.expectedReturns()
                .ifPresent(forecasts ->
                        facts.put("means", "from " + forecasts.internal().name()));
        mandate.benchmark().ifPresent(name -> facts.put("benchmark", name));
        return facts;
    }

    private static String objective(Goal goal) {
        return switch (goal.kind()) {
            case MIN_RISK -> "the least risk";
            case MAX_RATIO -> "the best ratio of return to risk";
            case MAX_RETURN -> "the highest return at a risk of at most " + percent(goal.maxRisk());
        };
    }

    private static String floor(StatedFloor floor) {
        return switch (floor.kind()) {
            case PAPER_RULE -> "the mean of the least risky portfolio at radius 0";
            case NONE -> "none";
            case TARGET -> "a mean of " + percent(floor.value()) + " a period";
            case WORST_RETURN -> "a worst-case mean of " + percent(floor.value()) + " a period";
        };
    }

    private static String limits(Choices choices) {
        List<String> limits = new ArrayList<>(List.of(
                choices.mandate().maxShort() > 0
                        ? "short positions at most " + percent(choices.mandate().maxShort())
                        : "long only"));
        if (choices.maxWeight() < 1) {
            limits.add("each weight at most " + percent(choices.maxWeight()));
        }
        choices.mandate().maxTurnover().ifPresent(most -> limits.add("turnover at most " + percent(most)));
        if (choices.mandate().buysOnly()) {
            limits.add("nothing is sold");
        }
        if (!choices.mandate().discreteLimits().isEmpty()) {
            limits.add(choices.mandate().discreteLimits().toString());
        }
        List<Limit> rules = choices.mandate().limits();
        rules.stream().limit(SHOWN_LIMITS).map(Limit::text).forEach(limits::add);
        if (rules.size() > SHOWN_LIMITS) {
            limits.add("and " + (rules.size() - SHOWN_LIMITS) + " more");
        }
        return String.join("; ", limits);
    }

    public static String percent(double fraction) {
        return Numbers.significant(100 * fraction, 4) + "%";
    }
}
