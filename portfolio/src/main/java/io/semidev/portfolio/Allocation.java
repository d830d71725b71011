package io.semidev.portfolio;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.kernels.Workers;
import io.semidev.discrete.internal.MeanSearch;
import io.semidev.portfolio.internal.allocation.Advice;
import io.semidev.portfolio.internal.allocation.FeasibleProblem;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.Relaxation;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.allocation.Ties;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.solvers.FloorSearch;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Solves a family's problem at one radius, by the optimizer's objective. Each solve starts from the one before. Not thread-safe. */
final class Allocation {
    private final ProblemFamily family;
    private final Radius radius;
    private final LiveSolver live;
    private final SolveClock clock;
    private final double tolerance;

    /** About the mandate. Only the first portfolio carries them. */
    private List<Diagnostic> pendingWarnings;

    Allocation(ProblemFamily family, Radius radius, LiveSolver live, List<Diagnostic> warnings) {
        this.family = family;
        this.radius = radius;
        this.live = live;
        clock = family.clock;
        tolerance = clock.settings().tolerance();
        pendingWarnings = warnings;
    }

    /** What {@link #best} solves, unless the objective searches for its floor. */
    Optimizer.NamedProblem problem() {
        return new Optimizer.NamedProblem(
                family.at(radius.value()).problem(), family.assetNames, List.copyOf(pendingWarnings));
    }

    /** An objective that is out of reach gives way to the least risk. */
    Portfolio best() {
        FeasibleProblem problem = family.at(radius.value());
        return family.optimizer.objective().searchesFloor() ? searchFloor(problem) : leastRisk(problem);
    }

    Portfolio leastRisk(FeasibleProblem feasible) {
        Problem problem = feasible.problem();
        Advice advice = advice(problem);
        Solution optimum = clock.count(family.solve(feasible, live, tolerance));
        Ties ties = new Ties(problem, optimum);
        Optional<Solution> calmest = ties.leastSampleRisk(family::fromSaa, new Ties.Trail(), clock);
        boolean flat = ties.areAtRadius(tolerance);
        if (flat) {
            advice.onFlatModel(calmest.isPresent());
        }
        Solution solution = calmest.orElse(optimum);
        return new Portfolio(
                family.optimizer,
                family.assetNames,
                family.constraints(),
                feasible,
                radius,
                solution,
                flat,
                advice.on(solution, flat),
                null);
    }

    private Portfolio searchFloor(FeasibleProblem base) {
        Advice advice = advice(base.problem());
        Objective objective = family.optimizer.objective();
        boolean byRatio = objective.kind() == Objective.Kind.MAX_RATIO;
        Optional<FloorSearch.Result> best;
        if (base.problem().isDiscrete()) {
            MeanSearch search = meanSearch(base.problem(), base.feasiblePoint());
            best = byRatio ? search.bestRatio(family.optimizer.hurdle()) : search.bestMean(objective.maxRisk());
        } else {
            FloorSearch search = floorSearch(base.problem());
            best = byRatio ? search.bestRatio(family.optimizer.hurdle()) : search.bestMean(objective.maxRisk());
        }
        if (best.isEmpty()) {
            Portfolio safest = leastRisk(base.relaxing(Relaxation.of(Relaxation.Kind.OBJECTIVE)));
            // A discrete search that stopped short can have missed this portfolio.
            if (!byRatio && base.problem().isDiscrete() && safest.solution().objective() <= objective.maxRisk()) {
                best = meanSearch(base.problem(), safest.solution().weights()).bestMean(objective.maxRisk());
            }
            if (best.isEmpty()) {
                return safest;
            }
        }
        Solution solution = clock.count(best.get().solution());
        ConstraintSet constraints = family.constraints();
        if (!byRatio) {
            advice.onRiskLimit(objective.maxRisk(), solution);
            constraints = constraints.plus(Constraint.risk(objective.maxRisk()));
        }
        FeasibleProblem found = new FeasibleProblem(best.get().problem(), solution.weights(), base.relaxations());
        return new Portfolio(
                family.optimizer,
                family.assetNames,
                constraints,
                found,
                radius,
                solution,
                false,
                advice.on(solution, false),
                null);
    }

    private MeanSearch meanSearch(Problem base, double[] feasiblePoint) {
        return new MeanSearch(base, feasiblePoint, Auto.solver(), clock.ofSearch());
    }

    private FloorSearch floorSearch(Problem base) {
        double[] maxMean = clock.maxMean(base);
        return new FloorSearch(
                base,
                family.sample.internal().mean(maxMean),
                tolerance,
                live,
                (problem, ownTolerance) ->
                        family.solve(new FeasibleProblem(problem, maxMean, List.of()), live, ownTolerance));
    }

    private Advice advice(Problem problem) {
        Advice advice = new Advice(problem, radius, family.assetNames, tolerance, pendingWarnings);
        pendingWarnings = List.of();
        advice.onEarlierSteps(clock.shortfalls().size());
        return advice;
    }

    /**
     * Portfolios for evenly spaced floors, from the least risky one up.
     *
     * @param check sees the portfolio of an objective that searches for its floor, which takes the place of a point
     */
    List<Portfolio> frontier(int points, UnaryOperator<Portfolio> check) {
        Objective objective = family.optimizer.objective();
        clock.expectSearches(searchesAmong(points));
        Portfolio safest = leastRisk(family.at(radius.value()));
        LiveSolver.Checkpoint atSafest = live.save();
        Portfolio best = objective.searchesFloor() ? check.apply(best()) : null;
        live.restore(atSafest);

        boolean endsAtBest = objective.kind() == Objective.Kind.MAX_RETURN;
        double[] top = best != null && endsAtBest ? best.solution().weights() : clock.maxMean(safest.problem());
        double highest = family.sample.internal().mean(top);
        double lowest = Math.min(safest.solution().mean(), highest);
        long placeOfBest = best == null
                ? 0
                : endsAtBest ? points - 1 : innerPoint((best.solution().mean() - lowest) / (highest - lowest), points);

        Portfolio[] frontier = new Portfolio[points];
        frontier[(int) placeOfBest] = best;
        frontier[0] = safest.atFloor(lowest);
        ObjIntConsumer<Allocation> solveAt = (allocation, point) -> {
            double floor = point == points - 1 ? highest : lowest + (highest - lowest) * point / (points - 1);
            if (point != placeOfBest) {
                frontier[point] = allocation.leastRisk(
                        new FeasibleProblem(safest.problem().withReturnFloor(floor), top, List.of()));
            }
        };
        if (family.isWorthThreads() && !safest.problem().isDiscrete()) {
            walkFromBothEnds(points, solveAt);
        } else {
            for (int point = 1; point < points; point++) {
                clock.expectSearches(searchesAmong(points - point));
                solveAt.accept(this, point);
            }
        }
        return List.of(frontier);
    }

    /** The ends meet at a fixed point, so the result does not depend on the threads. High floors hold few assets, and are quick. */
    private void walkFromBothEnds(int points, ObjIntConsumer<Allocation> solveAt) {
        int threads = clock.settings().threads();
        int middle = 1 + points / 5;
        Allocation up = fork(live, threads);
        Allocation down = fork(LiveSolver.of(family.optimizer.solver()), threads);
        List<Runnable> walks = List.of(
                () -> IntStream.range(1, middle).forEach(point -> solveAt.accept(up, point)),
                () -> IntStream.rangeClosed(1, points - middle).forEach(step -> solveAt.accept(down, points - step)));
        Workers.each(threads, walks.size(), walk -> walks.get(walk).run());
        clock.adopt(up.clock);
        clock.adopt(down.clock);
    }

    private Allocation fork(LiveSolver own, int threads) {
        return new Allocation(family.on(clock.forJob(1, Math.max(1, threads / 2))), radius, own, List.of());
    }

    /** Low floors are the hardest to prove, so a point gets twice its share of the time that is left. */
    private static int searchesAmong(int points) {
        return 1 + points / 2;
    }

    /** The point nearest to this share of the way that is not an end; 0 if there is none. */
    private static long innerPoint(double share, int points) {
        return Math.min(points - 2, Math.max(1, Math.round(share * (points - 1))));
    }
}
