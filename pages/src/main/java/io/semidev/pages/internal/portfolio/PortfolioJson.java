package io.semidev.pages.internal.portfolio;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.pages.internal.Remarks;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.orders.Order;
import io.semidev.reports.render.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A portfolio, or the reason why there is none, as JSON. */
public final class PortfolioJson {
    private PortfolioJson() {}

    public static String of(Proposal proposal) {
        Portfolio portfolio = proposal.portfolio();
        Solution solution = portfolio.solution();
        Problem problem = portfolio.problem();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", solution.status().label());
        json.put("solver", solution.solver());
        json.put("model", PortfolioText.label(problem.model()));
        json.put("norm", problem.norm().name().toLowerCase(Locale.ROOT));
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
        json.put(
                "periodsPerYear",
                Json.plain(proposal.calendar().periodsPerYear().orElse(Double.NaN)));
        json.put("yearlyMean", proposal.yearlyMean());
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
                portfolio.measuredLimits().stream()
                        .map(limit -> json(limit, proposal))
                        .toList());
        proposal.orders().ifPresent(orders -> {
            json.put("orders", orders.orders().stream().map(PortfolioJson::json).toList());
            json.put("cash", orders.cash());
            json.put("fees", orders.fees());
            json.put("roundedRisk", orders.risk());
            json.put(
                    "brokenLimits",
                    proposal.brokenBy(orders).stream()
                            .map(limit -> json(limit, proposal))
                            .toList());
        });
        proposal.remarks().addTo(json);
        return Json.pretty(json);
    }

    private static Map<String, Object> json(MeasuredLimit measured, Proposal proposal) {
        LimitStatus limit = measured.status();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("rule", proposal.nameOf(measured));
        json.put("value", limit.value());
        json.put("binding", limit.binding());
        json.put("price", limit.price());
        return json;
    }

    public static String of(InfeasibleException refusal, Sample sample, Remarks remarks) {
        List<Diagnostic> conflict = refusal.conflictAsData();
        Map<String, String> spelled = new HashMap<>();
        conflict.forEach(limit -> spelled.put(limit.message(), remarks.word(limit)));
        Map<String, Double> moves = new LinkedHashMap<>();
        refusal.moves().forEach((limit, move) -> moves.put(spelled.getOrDefault(limit, limit), move));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", Status.INFEASIBLE.label());
        json.put("periods", sample.periods());
        json.put("assets", sample.assets());
        json.put("bestReachable", refusal.bestReachable());
        json.put("conflict", conflict.stream().map(remarks::word).toList());
        json.put("moves", moves);
        json.put("weights", Map.of());
        json.put("reason", remarks.json(refusal.diagnostic()));
        remarks.addTo(json);
        return Json.pretty(json);
    }

    public static String of(UnsolvedException failure, Sample sample, Remarks remarks) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", failure.status().label());
        json.put("periods", sample.periods());
        json.put("assets", sample.assets());
        json.put("weights", Map.of());
        json.put("reason", remarks.json(failure.diagnostic()));
        remarks.addTo(json);
        return Json.pretty(json);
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
