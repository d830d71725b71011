package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.discrete.internal.TreeSearch;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.LimitCode;
import io.semidev.portfolio.internal.limits.Remedies;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Says why no portfolio meets the constraints. Every move that it offers has been tried, and it says so if one was not enough. */
public final class Infeasibility {
    private final ConstraintSet constraintSet;
    private final Problem free;
    private final SolveClock clock;
    private final Predicate<ConstraintSet> wouldAccept;

    /** {@code wouldAccept} says whether the refused call would succeed with other constraints. */
    public Infeasibility(
            ConstraintSet constraintSet, Problem free, SolveClock clock, Predicate<ConstraintSet> wouldAccept) {
        this.constraintSet = constraintSet;
        this.free = free;
        this.clock = clock;
        this.wouldAccept = wouldAccept;
    }

    /** For constraints that are proved to conflict even without their floor. */
    public InfeasibleException ofLimits() {
        return explained(() -> {
            Remedies remedies = remedies();
            int assets = free.sample().assets();
            Problem unfloored = constraintSet.withoutFloor().imposeOn(Problem.of(free.sample(), 0));
            if (!unfloored.isPlain()) {
                return of(remedies.reason(), Double.NaN, remedies);
            }
            boolean more = remedies.leaveConflicts() || !wouldAccept.test(constraintSet.withCap(1.0 / assets));
            return of(
                    LimitCode.CAP_TOO_SMALL.of(unfloored.maxWeight(), assets, exactly(1.0 / assets), more),
                    1.0 / assets,
                    remedies);
        });
    }

    /** For constraints that can be met but for their floor. */
    InfeasibleException ofFloor(StatedFloor floor) {
        return explained(() -> {
            Remedies remedies = remedies();
            Problem problem = constraintSet.imposeOn(free);
            if (problem.returnFloor().isEmpty()) {
                return of(remedies.reason(), Double.NaN, remedies);
            }
            double best = highestMean();
            boolean afterRadius = floor.isWorstReturn() && free.radius() > 0;
            Constraint reachable = afterRadius ? Constraint.worstMean(best - free.radius()) : floor.at(best);
            boolean showsCause = !problem.isPlain() && remedies.members().size() > 1;
            boolean more = remedies.leaveConflicts()
                    ? !showsCause
                    : !wouldAccept.test(constraintSet.withoutFloor().plus(reachable));
            return of(
                    LimitCode.FLOOR_OUT_OF_REACH.of(
                            problem.returnFloor().getAsDouble(),
                            exactly(best),
                            afterRadius ? Optional.of(exactly(best - free.radius())) : Optional.empty(),
                            showsCause ? Optional.of(remedies.reason()) : Optional.empty(),
                            more),
                    best,
                    remedies);
        });
    }

    /** For a limit on the risk that the portfolio of least risk does not meet. */
    InfeasibleException ofRisk(double limit, Solution safest) {
        if (!provesAbove(safest, limit)) {
            throw undecided(safest, limit);
        }
        Constraint risk = Constraint.risk(limit);
        return explained(() -> {
            List<Diagnostic> members = Conflict.among(
                            constraintSet.plus(risk), some -> !some.limitsObjective() || reaches(some, limit))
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

    private boolean reaches(ConstraintSet some, double limit) {
        Solution least =
                Auto.solver().solve(some.imposeOn(free), clock.settings().withWarmStart(null));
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
        return new UnsolvedException(
                solution.status() == Status.TIME_LIMIT || solution.status() == Status.NODE_LIMIT
                        ? solution.status()
                        : Status.FAILED,
                LimitCode.RISK_UNDECIDED.of(
                        Constraint.risk(limit).name(),
                        solution.status().label(),
                        solution.lowerBound(),
                        solution.objective()));
    }

    InfeasibleException ofRatio(double riskFree) {
        Diagnostic name = LimitCode.RISK_FREE.of(riskFree);
        double best = highestMean();
        // The rate must lie below the best mean, and not on it.
        double move = Remedies.roundedAbove(riskFree - Math.nextDown(best) + Math.ulp(riskFree));
        return new InfeasibleException(
                LimitCode.NO_POSITIVE_RATIO.of(riskFree, exactly(best)), best, List.of(name), Map.of(name, move));
    }

    private double highestMean() {
        int earlier = clock.shortfalls().size();
        double[] maxMean = clock.maxMean(constraintSet.imposeOn(free));
        if (clock.shortfalls().size() > earlier) {
            throw TreeSearch.unsolved(clock.shortfalls().get(earlier));
        }
        return free.sample().internal().mean(maxMean);
    }

    private Remedies remedies() {
        return Remedies.of(clock.conflict(constraintSet, free), wouldAccept);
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

    private static InfeasibleException of(Diagnostic reason, double bestReachable, Remedies remedies) {
        return new InfeasibleException(reason, bestReachable, remedies.members(), remedies.moves());
    }

    private static Diagnostic exactly(double share) {
        return LimitCode.EXACT_SHARE.of(share, BigDecimal.valueOf(share).toPlainString());
    }
}
