package io.semidev.portfolio;

import static io.semidev.core.diagnostic.Phrases.percent;

import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Goal;
import io.semidev.portfolio.internal.allocation.StatedFloor;
import java.util.List;
import java.util.Locale;

/** One line about an object, as jshell and a debugger show it. They cut long lines, so what matters most comes first. */
final class Summaries {
    private Summaries() {}

    static String of(Portfolio portfolio) {
        Solution solution = portfolio.solution();
        List<String> weights = portfolio.weights().entrySet().stream()
                .map(held -> held.getKey() + " " + percent(held.getValue()))
                .toList();
        int warnings = portfolio.diagnostics().size();
        return "Portfolio[" + solution.status().label() + "; " + Phrases.list(weights)
                + "; risk " + percent(solution.risk()) + " and mean " + percent(solution.mean())
                + " a period; radius " + percent(portfolio.problem().radius())
                + (warnings == 0 ? "" : "; " + Phrases.count(warnings, "warning")) + "]";
    }

    static String of(Choices choices, RadiusRule radius) {
        return "Optimizer[" + goal(choices.objective()) + "; radius " + radius + "; " + floor(choices.floor())
                + (choices.maxWeight() < 1 ? "; each weight at most " + percent(choices.maxWeight()) : "")
                + "; " + choices.model().name().toLowerCase(Locale.ROOT) + " model; "
                + choices.norm().name().toLowerCase(Locale.ROOT) + " norm; solver "
                + choices.solver().name()
                + "; " + choices.mandate() + "]";
    }

    private static String goal(Goal goal) {
        return switch (goal.kind()) {
            case MIN_RISK -> "least risk";
            case MAX_RATIO -> "best ratio over " + percent(goal.riskFree());
            case MAX_RETURN -> "highest return at a risk of " + percent(goal.maxRisk());
        };
    }

    private static String floor(StatedFloor floor) {
        return switch (floor.kind()) {
            case PAPER_RULE -> "the paper's floor";
            case NONE -> "no floor";
            case TARGET -> "mean at least " + percent(floor.value());
            case WORST_RETURN -> "worst-case mean at least " + percent(floor.value());
        };
    }
}
