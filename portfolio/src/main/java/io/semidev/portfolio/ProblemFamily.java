package io.semidev.portfolio;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.FeasibleProblem;
import io.semidev.portfolio.internal.allocation.Relaxation;
import io.semidev.portfolio.internal.allocation.SaaTrail;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The problems that an optimizer makes of one sample, one for each radius, and the SAA portfolio behind its rules. A constraint that is out of
 * reach is relaxed, and each problem lists its relaxations for the caller to accept or refuse. Not thread-safe.
 */
final class ProblemFamily {
    /** A smaller sample is solved faster than another thread wakes. */
    private static final long CELLS_FOR_THREADS = 20_000;

    /** Of the way from the rate of cash to the best mean: little enough to leave the choice of assets free. */
    private static final double INVESTED_SHARE = 0.1;

    final Optimizer optimizer;
    final Sample sample;
    final List<String> assetNames;
    final SolveClock clock;

    /** All that was asked, with the floor if one was stated. */
    final ConstraintSet asked;

    /** The constraints but the floor, after any relaxations, and a portfolio that meets them. They do not depend on the returns. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Limits(ConstraintSet constraints, double[] feasiblePoint, List<Relaxation> relaxations) {}

    private final SaaTrail trail;
    private @Nullable Limits limits;
    private @Nullable Solution saa;
    private @Nullable ProblemFamily continuous;

    ProblemFamily(
            Optimizer optimizer,
            Sample sample,
            List<String> assetNames,
            ConstraintSet asked,
            SolveClock clock,
            SaaTrail trail) {
        this.optimizer = optimizer;
        this.sample = sample;
        this.assetNames = assetNames;
        this.asked = asked;
        this.clock = clock;
        this.trail = trail;
    }

    /** The same sample under other constraints. */
    ProblemFamily under(ConstraintSet other) {
        return new ProblemFamily(optimizer, sample, assetNames, other, clock, new SaaTrail());
    }

    /** The same for another thread, with no SAA portfolio to start from. */
    ProblemFamily on(SolveClock ownClock) {
        ProblemFamily other = new ProblemFamily(optimizer, sample, assetNames, asked, ownClock, new SaaTrail());
        other.limits = limits();
        return other;
    }

    /** A listener expects its calls in order. */
    boolean isWorthThreads() {
        return sample.internal().cells() >= CELLS_FOR_THREADS
                && clock.settings().listener().isEmpty();
    }

    /** The same in a norm that may be another. The SAA portfolio does not depend on it, and is shared if it has been found. */
    ProblemFamily under(Norm norm) {
        if (norm == optimizer.norm()) {
            return this;
        }
        ProblemFamily other = new ProblemFamily(optimizer.withNorm(norm), sample, assetNames, asked, clock, trail);
        other.limits = limits();
        other.saa = saa;
        return other;
    }

    /** The same rules and forecasts on what a fold leaves of the sample. */
    ProblemFamily without(int fold, Sample part, SolveClock ownClock) {
        Sample alike = sample.internal().hasForecasts()
                ? part.withMeans(sample.internal().means())
                : part;
        ProblemFamily other = new ProblemFamily(optimizer, alike, assetNames, asked, ownClock, trail.ofFold(fold));
        other.limits = limits();
        return other;
    }

    /** The same without limits on counts and least sizes. The rules work on this, since they solve many problems. */
    ProblemFamily continuous() {
        if (optimizer.mandate().discreteLimits().isEmpty()) {
            return this;
        }
        if (continuous == null) {
            // A MIP solver may take nothing else.
            boolean serves =
                    optimizer.solver().whyUnsupported(Problem.of(sample, 0)).isEmpty();
            Optimizer own = optimizer
                    .withModel(optimizer.model())
                    .withMandate(optimizer.mandate().withDiscreteLimits(DiscreteLimits.none()))
                    .withSolver(serves ? optimizer.solver() : Auto.solver());
            Limits whole = limits();
            continuous = new ProblemFamily(own, sample, assetNames, asked.continuous(), clock, trail);
            continuous.limits = new Limits(whole.constraints.continuous(), whole.feasiblePoint, whole.relaxations);
        }
        return continuous;
    }

    /** Whether all cash meets these constraints, at no risk and no penalty. */
    private boolean allowsAllCash(ConstraintSet constraints) {
        if (optimizer.mandate().cashRate().isEmpty()
                || optimizer.mandate().benchmark().isPresent()) {
            return false;
        }
        Problem problem = constraints.continuous().imposeOn(free(0));
        double[] cash = new double[sample.assets()];
        cash[problem.constraints().cash()] = 1;
        return problem.constraints().penalty(cash) == 0
                && FeasibleSet.of(problem).filter(set -> set.contains(cash)).isPresent();
    }

    /** Refuses an objective that all cash would meet best, whatever the returns are. */
    void requireRisk() {
        Objective objective = optimizer.objective();
        boolean byRatio = objective.kind() == Objective.Kind.MAX_RATIO;
        boolean idle = byRatio
                ? optimizer.mandate().cashRate().orElse(0) >= optimizer.hurdle()
                : !objective.searchesFloor() && asked.floor().isEmpty();
        if (idle && allowsAllCash(asked)) {
            throw AllocationCode.ALL_CASH.refuse(byRatio);
        }
    }

    /** All cash is the same at every radius. To compare radii, this then asks for a part of the return that can be had above it. */
    ProblemFamily invested() {
        if (asked.floor().isPresent() || !allowsAllCash(asked)) {
            return this;
        }
        double rate = sample.mean(sample.assets() - 1);
        double best = sample.internal().mean(clock.maxMean(unfloored().problem()));
        return under(asked.plus(Constraint.mean(rate + INVESTED_SHARE * (best - rate))));
    }

    /** The problem before any constraint. */
    Problem free(double radius) {
        return Problem.of(sample, radius).withModel(optimizer.model()).withNorm(optimizer.norm());
    }

    /** Whether all the constraints but the floor can be met as they were asked. */
    boolean limitsHold() {
        if (limits == null) {
            limits = meeting(asked.withoutFloor(), List.of()).orElse(null);
        }
        return limits != null && limits.relaxations.isEmpty();
    }

    private Optional<Limits> meeting(ConstraintSet constraints, List<Relaxation> relaxations) {
        return clock.feasiblePoint(constraints.imposeOn(Problem.of(sample, 0)))
                .map(point -> new Limits(constraints, point, relaxations));
    }

    /** The cap gives way first, and then the members of each conflict. */
    private Limits limits() {
        if (limits == null) {
            boolean capFits = optimizer.mandate().cashRate().isPresent()
                    || Vertex.size(optimizer.cap().orElse(1)) <= sample.assets();
            ConstraintSet capped =
                    capFits ? asked.withoutFloor() : asked.withoutFloor().withCap(1.0 / sample.assets());
            List<Relaxation> ofCap = capFits ? List.of() : List.of(Relaxation.of(Relaxation.Kind.CAP));
            limits = meeting(capped, ofCap).orElseGet(() -> {
                Conflict conflict = clock.conflict(capped, Problem.of(sample, 0));
                Relaxation ofConflict = new Relaxation(Relaxation.Kind.LIMIT, conflict.names());
                return meeting(
                                clock.resolved(conflict, Problem.of(sample, 0)),
                                Stream.concat(ofCap.stream(), Stream.of(ofConflict))
                                        .toList())
                        .orElseThrow();
            });
        }
        return limits;
    }

    /** What is imposed: the limits after any relaxations, and the floor if one was stated. */
    ConstraintSet constraints() {
        ConstraintSet imposed = limits().constraints;
        return asked.floor().map(imposed::plus).orElse(imposed);
    }

    boolean canReachFloor(double radius) {
        return feasiblePoint(constraints(), free(radius)).isPresent();
    }

    private Optional<double[]> feasiblePoint(ConstraintSet constraints, Problem free) {
        return constraints.floor().isEmpty()
                ? Optional.of(limits().feasiblePoint)
                : clock.feasiblePoint(constraints.imposeOn(free));
    }

    /** The problem of least risk, under the stated floor or the default one. An objective that searches for its floor starts from it. */
    FeasibleProblem at(double radius) {
        FeasibleProblem stated = withStatedFloor(radius);
        if (!optimizer.takesDefaultFloor()) {
            return stated;
        }
        return stated.problem().isDiscrete()
                ? within(constraints().plus(Constraint.mean(defaultFloor())), radius)
                : stated.withFloor(defaultFloor(), continuous().saa().weights());
    }

    FeasibleProblem withStatedFloor(double radius) {
        return within(constraints(), radius);
    }

    /** A floor that is out of reach gives way to the nearest that is not. */
    private FeasibleProblem within(ConstraintSet constraints, double radius) {
        Problem free = free(radius);
        Problem stated = constraints.imposeOn(free);
        List<Relaxation> relaxations = limits().relaxations;
        Optional<double[]> point = feasiblePoint(constraints, free);
        if (point.isPresent()) {
            return new FeasibleProblem(stated, point.get(), relaxations);
        }
        FeasibleProblem lowered;
        if (stated.returnFloor().isPresent()) {
            double[] maxMean = clock.maxMean(stated);
            lowered =
                    new FeasibleProblem(stated.withReturnFloor(sample.internal().mean(maxMean)), maxMean, relaxations);
        } else {
            Problem resolved =
                    clock.resolved(clock.conflict(constraints, free), free).imposeOn(free);
            lowered =
                    new FeasibleProblem(resolved, clock.feasiblePoint(resolved).orElseThrow(), relaxations);
        }
        return lowered.relaxing(Relaxation.of(Relaxation.Kind.FLOOR));
    }

    /** The paper's rule: the mean of the SAA portfolio. */
    double defaultFloor() {
        return continuous().saa().mean();
    }

    private FeasibleProblem unfloored() {
        Limits met = limits();
        return new FeasibleProblem(met.constraints.imposeOn(Problem.of(sample, 0)), met.feasiblePoint, met.relaxations);
    }

    private Solution saa() {
        if (saa == null) {
            saa = clock.count(unfloored().solve(trail.solver, clock.settings().withWarmStart(null)));
        }
        return saa;
    }

    /** The portfolio of radius 0 under the return floor of this problem. */
    Solution saa(FeasibleProblem floored) {
        OptionalDouble least = floored.problem().returnFloor();
        if (least.isEmpty() || saa().mean() >= least.getAsDouble()) {
            return saa();
        }
        return clock.count(unfloored()
                .withFloor(least.getAsDouble(), floored.feasiblePoint())
                .solve(fromSaa(), clock.settings().withWarmStart(null)));
    }

    /** A sequence of {@link Auto} that starts where the last SAA solve ended. */
    LiveSolver fromSaa() {
        LiveSolver branch = LiveSolver.of(Auto.solver());
        branch.restore(saaBasis());
        return branch;
    }

    private Checkpoint saaBasis() {
        return saa == null ? Checkpoint.COLD : trail.solver.save();
    }

    /** A new sequence starts from the caller's warm start, or else from the SAA portfolio if a rule has needed that. */
    Solution solve(FeasibleProblem problem, LiveSolver live, double tolerance) {
        boolean isDiscrete = problem.problem().isDiscrete();
        Settings settings = (isDiscrete ? clock.ofSearch() : clock.settings()).withTolerance(tolerance);
        if (settings.warmStart().isEmpty() && live.save() == Checkpoint.COLD) {
            live.restore(saaBasis());
        }
        // Finding a feasible point of a discrete problem has taken a search already.
        return problem.solve(
                live,
                isDiscrete && settings.warmStart().isEmpty()
                        ? settings.withWarmStart(WarmStart.of(problem.feasiblePoint(), new double[sample.periods()]))
                        : settings);
    }
}
