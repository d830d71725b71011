package io.semidev.portfolio;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.data.InputException;
import io.semidev.discrete.internal.TreeSearch;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.LimitCode;
import io.semidev.portfolio.internal.limits.Remedies;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Refuses what a single solve must not relax, with an {@link InfeasibleException} that says what to move. Every move that it offers has been tried,
 * and it says so if one was not enough.
 */
final class Infeasibility {
    private final ProblemFamily family;
    private final RadiusRule rule;
    private final Optimizer optimizer;
    private final SolveClock clock;

    Infeasibility(ProblemFamily family, RadiusRule rule) {
        this.family = family;
        this.rule = rule;
        optimizer = family.optimizer;
        clock = family.clock;
    }

    /** All that can be known before any work is spent on the radius. */
    void requireLimits() {
        if (!family.limitsHold()) {
            throw ofLimits(family.asked, family.free(knownRadius()));
        }
        CertifiedSolver.requireSupport(optimizer.solver(), family.asked.imposeOn(family.free(0)));
        // A rule that reads the floor must not be given one that is out of reach at any radius.
        if ((!floorAwaitsRadius() || rule.restsOnFloor(optimizer)) && !family.canReachFloor(knownRadius())) {
            throw ofFloor(family.asked, family.free(knownRadius()));
        }
    }

    /** The default floor comes from the continuous problem, so a discrete one may not reach it. */
    void requireFloor(double radius) {
        Problem free = family.free(radius);
        if (floorAwaitsRadius() && !family.canReachFloor(radius)) {
            throw ofFloor(family.asked, free);
        }
        if (optimizer.takesDefaultFloor()
                && !optimizer.mandate().discreteLimits().isEmpty()) {
            ConstraintSet floored = family.asked.plus(Constraint.mean(family.defaultFloor()));
            if (clock.feasiblePoint(floored.imposeOn(free)).isEmpty()) {
                throw ofFloor(floored, free);
            }
        }
    }

    /** The limits and the floor are known to hold, so only the objective can have given way. */
    Portfolio requireObjective(Portfolio portfolio) {
        Problem free = family.free(portfolio.problem().radius());
        if (!portfolio.relaxations().isEmpty()) {
            throw optimizer.objective().kind() == Objective.Kind.MAX_RATIO
                    ? ofRatio(family.asked, free)
                    : ofRisk(family.asked, free, portfolio.solution());
        }
        InputException.unlessAccepted(portfolio.diagnostics(), optimizer.accepted());
        return portfolio;
    }

    /** A floor on the worst return rises with the radius. */
    private boolean floorAwaitsRadius() {
        return optimizer.floor().isWorstReturn() && rule.given().isEmpty();
    }

    /** The radius if it was given, and otherwise the least that it can be. */
    private double knownRadius() {
        return rule.given().orElse(0);
    }

    /** Whether these constraints, in place of the user's, would need no relaxation. A rule may choose another radius for them. */
    private boolean wouldAccept(ConstraintSet moved) {
        ProblemFamily other = family.under(moved);
        if (!other.limitsHold()) {
            return false;
        }
        if (optimizer.objective().searchesFloor()) {
            return new Allocation(other, rule.choose(other.continuous()), LiveSolver.of(optimizer.solver()), List.of())
                    .best()
                    .relaxations()
                    .isEmpty();
        }
        return other.canReachFloor(
                floorAwaitsRadius() ? rule.choose(other.continuous()).value() : knownRadius());
    }

    /** For constraints that are proved to conflict even without their floor. */
    private InfeasibleException ofLimits(ConstraintSet constraints, Problem free) {
        return explained(() -> {
            Remedies remedies = Remedies.of(clock.conflict(constraints, free), this::wouldAccept);
            int assets = free.sample().assets();
            Problem unfloored = constraints.withoutFloor().imposeOn(Problem.of(free.sample(), 0));
            if (!unfloored.isPlain()) {
                return remedies.refusal(remedies.reason(), Double.NaN);
            }
            boolean more = remedies.leaveConflicts() || !wouldAccept(constraints.withCap(1.0 / assets));
            return remedies.refusal(
                    LimitCode.CAP_TOO_SMALL.of(unfloored.maxWeight(), assets, exactly(1.0 / assets), more),
                    1.0 / assets);
        });
    }

    /** For constraints that can be met but for their floor. */
    private InfeasibleException ofFloor(ConstraintSet constraints, Problem free) {
        ReturnFloor floor = optimizer.floor();
        return explained(() -> {
            Remedies remedies = Remedies.of(clock.conflict(constraints, free), this::wouldAccept);
            Problem problem = constraints.imposeOn(free);
            if (problem.returnFloor().isEmpty()) {
                return remedies.refusal(remedies.reason(), Double.NaN);
            }
            double best = highestMean(problem);
            boolean afterRadius = floor.isWorstReturn() && free.radius() > 0;
            Constraint reachable = afterRadius ? Constraint.worstMean(best - free.radius()) : floor.at(best);
            boolean showsCause = !problem.isPlain() && remedies.members().size() > 1;
            boolean more = remedies.leaveConflicts()
                    ? !showsCause
                    : !wouldAccept(constraints.withoutFloor().plus(reachable));
            Optional<Diagnostic> worst = afterRadius ? Optional.of(exactly(best - free.radius())) : Optional.empty();
            Optional<Diagnostic> cause = showsCause ? Optional.of(remedies.reason()) : Optional.empty();
            double asked = problem.returnFloor().getAsDouble();
            return remedies.refusal(LimitCode.FLOOR_OUT_OF_REACH.of(asked, exactly(best), worst, cause, more), best);
        });
    }

    /** For a limit on the risk that the portfolio of least risk does not meet. */
    private InfeasibleException ofRisk(ConstraintSet constraints, Problem free, Solution safest) {
        double limit = optimizer.objective().maxRisk();
        if (!provesAbove(safest, limit)) {
            throw undecided(safest, limit);
        }
        Constraint risk = Constraint.risk(limit);
        return explained(() -> {
            List<Diagnostic> members = new Conflict(
                            constraints.plus(risk),
                            some -> !some.limitsObjective() || reaches(some.imposeOn(free), limit))
                    .names();
            List<Diagnostic> others = members.stream()
                    .filter(member -> !member.equals(risk.name()))
                    .toList();
            double least = safest.objective();
            return new InfeasibleException(
                    LimitCode.RISK_OUT_OF_REACH.of(risk.name(), others, exactly(least)),
                    least,
                    members,
                    Map.of(risk.name(), least - limit));
        });
    }

    private boolean reaches(Problem problem, double limit) {
        Solution least = Auto.solver().solve(problem, clock.settings().withWarmStart(null));
        if (least.objective() <= limit || provesAbove(least, limit)) {
            return least.objective() <= limit;
        }
        throw undecided(least, limit);
    }

    /** A solve that stopped short shows a risk to be out of reach only by its bound. */
    private static boolean provesAbove(Solution solution, double limit) {
        return (solution.status() == Status.OPTIMAL ? solution.objective() : solution.lowerBound()) > limit;
    }

    private static UnsolvedException undecided(Solution solution, double limit) {
        Status status = solution.status();
        Diagnostic name = Constraint.risk(limit).name();
        return new UnsolvedException(
                status == Status.TIME_LIMIT || status == Status.NODE_LIMIT ? status : Status.FAILED,
                LimitCode.RISK_UNDECIDED.of(name, status.label(), solution.lowerBound(), solution.objective()));
    }

    private InfeasibleException ofRatio(ConstraintSet constraints, Problem free) {
        double riskFree = optimizer.hurdle();
        Diagnostic name = LimitCode.RISK_FREE.of(riskFree);
        double best = highestMean(constraints.imposeOn(free));
        // The rate must lie below the best mean, and not on it.
        double move = Remedies.roundedAbove(riskFree - Math.nextDown(best) + Math.ulp(riskFree));
        return new InfeasibleException(
                LimitCode.NO_POSITIVE_RATIO.of(riskFree, exactly(best)), best, List.of(name), Map.of(name, move));
    }

    private double highestMean(Problem problem) {
        int earlier = clock.shortfalls().size();
        double[] maxMean = clock.maxMean(problem);
        if (clock.shortfalls().size() > earlier) {
            throw TreeSearch.unsolved(clock.shortfalls().get(earlier));
        }
        return problem.sample().internal().mean(maxMean);
    }

    /** The proof stands even if the searches for its cause do not finish. */
    private static InfeasibleException explained(Supplier<InfeasibleException> explanation) {
        try {
            return explanation.get();
        } catch (UnsolvedException e) {
            return new InfeasibleException(
                    LimitCode.UNEXPLAINED_CONFLICT.of(e.status() != Status.FAILED), Double.NaN, List.of(), Map.of());
        }
    }

    private static Diagnostic exactly(double share) {
        return LimitCode.EXACT_SHARE.of(share, BigDecimal.valueOf(share).toPlainString());
    }
}
