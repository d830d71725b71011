package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Demand;
import io.semidev.portfolio.internal.limits.Demands;
import io.semidev.portfolio.internal.limits.LimitCode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says why no portfolio meets the demands. */
public final class Infeasibility {
    private Infeasibility() {}

    /** For demands that have no floor among them. */
    public static InfeasibleException ofLimits(Demands demands, Problem free) {
        Problem problem = demands.imposeOn(free);
        Conflict.Account account = Conflict.among(demands, free).explain();
        if (!problem.isPlain()) {
            return of(account.reason(), Double.NaN, account);
        }
        int assets = free.sample().assets();
        return of(
                LimitCode.CAP_TOO_SMALL.of(problem.maxWeight(), assets, exactly(1.0 / assets)), 1.0 / assets, account);
    }

    /** For demands that can be met but for their floor. */
    static InfeasibleException ofFloor(Demands demands, Problem free, StatedFloor floor) {
        Problem problem = demands.imposeOn(free);
        Conflict.Account account = Conflict.among(demands, free).explain();
        if (problem.returnFloor().isEmpty()) {
            return of(account.reason(), Double.NaN, account);
        }
        double best = problem.bestMean().orElseThrow();
        Optional<Diagnostic> worstReturn = floor.isWorstReturn() && free.radius() > 0
                ? Optional.of(exactly(best - free.radius()))
                : Optional.empty();
        Optional<Diagnostic> cause =
                problem.isPlain() || account.members().size() == 1 ? Optional.empty() : Optional.of(account.reason());
        return of(
                LimitCode.FLOOR_OUT_OF_REACH.of(problem.returnFloor().getAsDouble(), exactly(best), worstReturn, cause),
                best,
                account);
    }

    static InfeasibleException ofRisk(double limit, double least, Conflict conflict) {
        Diagnostic name = Demand.risk(limit).name();
        List<Diagnostic> others =
                conflict.names().stream().filter(member -> !member.equals(name)).toList();
        return new InfeasibleException(
                LimitCode.RISK_OUT_OF_REACH.of(name, others, exactly(least)),
                least,
                conflict.names(),
                Map.of(name, least - limit));
    }

    static InfeasibleException ofRatio(double riskFree, double best) {
        Diagnostic name = LimitCode.RISK_FREE.of(riskFree);
        return new InfeasibleException(
                LimitCode.NO_POSITIVE_RATIO.of(riskFree, exactly(best)),
                best,
                List.of(name),
                Map.of(name, riskFree - best));
    }

    static InfeasibleException ofRounding() {
        return new InfeasibleException(LimitCode.MET_ONLY_WITHIN_ROUNDING.of(), Double.NaN, List.of(), Map.of());
    }

    private static InfeasibleException of(Diagnostic reason, double bestReachable, Conflict.Account account) {
        return new InfeasibleException(reason, bestReachable, account.members(), account.moves());
    }

    private static Diagnostic exactly(double share) {
        return LimitCode.EXACT_SHARE.of(share, BigDecimal.valueOf(share).toPlainString());
    }
}
