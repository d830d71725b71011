package io.semidev.pages;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.orders.Order;
import io.semidev.reports.render.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A portfolio, or the reason why there is none, as JSON. */
public final class PortfolioJson {
    private PortfolioJson() {}

    static String of(PortfolioReport report) {
        Portfolio portfolio = report.portfolio;
        Solution solution = portfolio.solution();
        Problem problem = portfolio.problem();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", solution.status().label());
        json.put("solver", solution.solver());
        json.put("model", Remarks.label(problem.model()));
        json.put("norm", Remarks.label(problem.norm()));
        json.put("periods", problem.sample().periods());
        json.put("assets", problem.sample().assets());
        json.put("radius", problem.radius());
        json.put("targetReturn", problem.returnFloor().orElse(Double.NaN));
        json.put("maxWeight", problem.maxWeight());
        json.put("maxShort", problem.constraints().maxShort());
        json.put("objective", solution.objective());
        json.put("risk", solution.risk());
        json.put("worstCase", solution.worstCase());
        json.put("sampleRisk", portfolio.sampleRisk());
        json.put("volatility", portfolio.volatility());
        json.put("lowerBound", solution.lowerBound());
        json.put("gap", solution.gap());
        json.put("kkt", solution.kkt());
        json.put("mean", solution.mean());
        double perYear = report.origin.calendar().periodsPerYear().orElse(Double.NaN);
        json.put("periodsPerYear", Json.plain(perYear));
        json.put("yearlyMean", solution.mean() * perYear);
        json.put("ratio", portfolio.ratio());
        json.put("grossExposure", portfolio.grossExposure());
        json.put("turnover", portfolio.turnover());
        json.put("nodes", solution.nodes());
        json.put("iterations", solution.iterations());
        json.put("innerIterations", solution.innerIterations());
        json.put("seconds", solution.seconds());
        json.put("weights", portfolio.weights());
        json.put("riskContributions", portfolio.riskContributions());
        json.put(
                "limits",
                report.limits.stream()
                        .map(limit -> json(limit.status(), report.remarks.word(limit.name())))
                        .toList());
        report.orders.ifPresent(orders -> {
            json.put("orders", orders.orders().stream().map(PortfolioJson::json).toList());
            json.put("cash", orders.cash());
            json.put("fees", orders.fees());
            json.put("roundedRisk", orders.risk());
            json.put(
                    "brokenLimits",
                    orders.brokenLimits().stream()
                            .map(limit -> json(limit, report.nameOf(limit)))
                            .toList());
        });
        report.remarks.addTo(json);
        return Json.pretty(json);
    }

    private static Map<String, Object> json(LimitStatus limit, String name) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("rule", name);
        json.put("value", limit.value());
        json.put("binding", limit.binding());
        json.put("price", limit.price());
        return json;
    }

    /** What stands in for a portfolio where there is none: an infeasible or an unsolved problem. */
    public static String of(RuntimeException failure, Sample sample, Remarks remarks) {
        Status status = failure instanceof UnsolvedException unsolved ? unsolved.status() : Status.INFEASIBLE;
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", status.label());
        json.put("periods", sample.periods());
        json.put("assets", sample.assets());
        if (failure instanceof InfeasibleException refusal) {
            addConflict(refusal, remarks, json);
        }
        json.put("weights", Map.of());
        json.put("reason", remarks.json(((Refusals.Explained) failure).diagnostic()));
        remarks.addTo(json);
        return Json.pretty(json);
    }

    private static void addConflict(InfeasibleException refusal, Remarks remarks, Map<String, Object> json) {
        List<Diagnostic> conflict = refusal.conflictAsData();
        Map<String, String> spelled = new HashMap<>();
        conflict.forEach(limit -> spelled.put(limit.message(), remarks.word(limit)));
        Map<String, Double> moves = new LinkedHashMap<>();
        refusal.moves().forEach((limit, move) -> moves.put(spelled.getOrDefault(limit, limit), move));
        json.put("bestReachable", refusal.bestReachable());
        json.put("conflict", conflict.stream().map(remarks::word).toList());
        json.put("moves", moves);
    }

    private static Map<String, Object> json(Order order) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("asset", order.asset());
        json.put("price", order.price());
        json.put("shares", Json.plain(order.quantity()));
        json.put("change", Json.plain(order.change()));
        json.put("weight", order.weight());
        return json;
    }
}
