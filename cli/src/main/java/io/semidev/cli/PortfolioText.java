package io.semidev.cli;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.Portfolio;
import io.semidev.reports.internal.render.Json;
import io.semidev.reports.internal.render.Numbers;
import io.semidev.reports.internal.render.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** A portfolio in each output format. */
final class PortfolioText {
    /** Enough to check an objective against the default tolerance. */
    private static final int OBJECTIVE_DIGITS = 11;

    private PortfolioText() {}

    static String table(Portfolio portfolio) {
        Solution solution = portfolio.solution();
        Problem problem = portfolio.problem();
        Table weights = new Table().text("asset").numbers("weight");
        portfolio.weights().forEach((asset, weight) -> weights.add(asset, Numbers.percent(weight, 4)));
        OptionalDouble floor = problem.returnFloor();
        return weights.toTerminal() + "\n"
                + line(
                        "status",
                        solution.status().label() + ", with a certified gap of " + Numbers.scientific(solution.gap()))
                + line(
                        "objective",
                        percent(solution.objective()) + " ("
                                + Numbers.significant(solution.objective(), OBJECTIVE_DIGITS) + "), the "
                                + label(problem.model()) + " model's robust lower semi-deviation per period")
                + line("worst case", percent(solution.worstCase()) + ", over all distributions within the radius")
                + line(
                        "mean",
                        percent(solution.mean())
                                + (floor.isPresent()
                                        ? ", against a floor of " + percent(floor.getAsDouble())
                                        : ", with no floor"))
                + line("radius", percent(problem.radius()) + ", " + portfolio.radiusExplanation())
                + line(
                        "holds",
                        portfolio.weights().size() + " of " + problem.sample().assets() + " assets"
                                + (problem.maxWeight() < 1 ? ", each at most " + percent(problem.maxWeight()) : ""))
                + line(
                        "solver",
                        solution.solver() + ", " + solution.iterations()
                                + (solution.innerIterations() > 0 ? "(" + solution.innerIterations() + ")" : "")
                                + " iterations, "
                                + Numbers.duration(solution.seconds()) + ", KKT residual "
                                + Numbers.scientific(solution.kkt()));
    }

    static String csv(Portfolio portfolio) {
        Table weights = new Table().text("asset").numbers("weight");
        portfolio.weights().forEach((asset, weight) -> weights.add(asset, Numbers.exact(weight)));
        return weights.toCsv();
    }

    static String json(Portfolio portfolio, List<String> warnings) {
        Solution solution = portfolio.solution();
        Problem problem = portfolio.problem();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", solution.status().label());
        json.put("solver", solution.solver());
        json.put("model", label(problem.model()));
        json.put("periods", problem.sample().periods());
        json.put("assets", problem.sample().assets());
        json.put("radius", problem.radius());
        json.put("targetReturn", problem.returnFloor().orElse(Double.NaN));
        json.put("maxWeight", problem.maxWeight());
        json.put("objective", solution.objective());
        json.put("worstCase", solution.worstCase());
        json.put("lowerBound", solution.lowerBound());
        json.put("gap", solution.gap());
        json.put("kkt", solution.kkt());
        json.put("mean", solution.mean());
        json.put("iterations", solution.iterations());
        json.put("innerIterations", solution.innerIterations());
        json.put("seconds", solution.seconds());
        json.put("weights", portfolio.weights());
        json.put("warnings", warnings);
        return Json.pretty(json);
    }

    static String json(InfeasibleException refusal, Sample sample, List<String> warnings) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", Status.INFEASIBLE.label());
        json.put("periods", sample.periods());
        json.put("assets", sample.assets());
        json.put("bestReachable", refusal.bestReachable());
        json.put("weights", Map.of());
        json.put("warnings", warnings);
        return Json.pretty(json);
    }

    static String label(Model model) {
        return model.name().toLowerCase(Locale.ROOT);
    }

    private static String percent(double fraction) {
        return Numbers.significant(100 * fraction, 5) + "%";
    }

    private static String line(String label, String text) {
        return String.format(Locale.ROOT, "%-12s", label) + text + "\n";
    }
}
