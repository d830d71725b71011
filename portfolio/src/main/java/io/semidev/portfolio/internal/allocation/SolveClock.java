package io.semidev.portfolio.internal.allocation;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.feasible.Deadline;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.method.Verification;
import io.semidev.discrete.internal.MeanSearch;
import io.semidev.discrete.internal.TreeSearch;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs all the solves and searches behind one result within one time limit, and notes those that stop short. A search that
 * finds neither weights nor a proof throws {@link io.semidev.core.UnsolvedException}. Not thread-safe. */
public final class SolveClock {
    /** The search for the highest mean is never the last, and gets at most one part in this many of the time. */
    private static final int MAX_MEAN_PARTS = 4;

    private final Settings settings;
    private final long startNanos = System.nanoTime();
    private final Deadline deadline = new Deadline(this::isOutOfTime);
    private final List<Status> shortfalls = new ArrayList<>();
    private int searchesLeft = 1;

    /** It often meets the next discrete problem too, which spares a search. */
    private double[] lastFeasible = {};

    public SolveClock(Settings settings) {
        this.settings = settings;
    }

    /** The settings with what is left of their time limit. */
    public Settings settings() {
        Duration spent = Duration.ofNanos(System.nanoTime() - startNanos);
        return settings.timeLimit()
                .map(limit -> settings.withTimeLimit(limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO))
                .orElse(settings);
    }

    private boolean isOutOfTime() {
        Optional<Duration> limit = settings.timeLimit();
        return Thread.currentThread().isInterrupted()
                || (limit.isPresent() && limit.get().compareTo(Duration.ofNanos(System.nanoTime() - startNanos)) <= 0);
    }

    /** For work outside the solvers: whether it must stop, which then counts as a shortfall. */
    public boolean mustStop() {
        boolean stop = isOutOfTime();
        if (stop) {
            shortfalls.add(Status.TIME_LIMIT);
        }
        return stop;
    }

    /** Some portfolio of the problem; empty if it is proved to have none. */
    public Optional<double[]> feasiblePoint(Problem problem) {
        if (!problem.isDiscrete()) {
            return FeasibleSet.of(problem, null, deadline).map(FeasibleSet::feasiblePoint);
        }
        boolean fits = lastFeasible.length == problem.sample().assets();
        WarmStart hint =
                fits ? WarmStart.of(lastFeasible, new double[problem.sample().periods()]) : null;
        Solution found = TreeSearch.any(problem, Auto.solver(), settings().withWarmStart(hint));
        if (found.hasPortfolio()) {
            lastFeasible = found.weights();
            return Optional.of(found.weights());
        }
        if (found.status() != Status.INFEASIBLE) {
            throw TreeSearch.unsolved(found.status());
        }
        return Optional.empty();
    }

    /** The portfolio of highest mean, for a problem that has one without its return floor. One that is not proved counts as a shortfall. */
    double[] maxMean(Problem problem) {
        Problem free = problem.withoutReturnFloor();
        if (free.isDiscrete()) {
            MeanSearch search = new MeanSearch(
                    free,
                    feasiblePoint(free).orElseThrow(),
                    Auto.solver(),
                    share(Math.max(MAX_MEAN_PARTS, searchesLeft)));
            double[] maxMean = search.maxMean();
            search.shortfall().ifPresent(shortfalls::add);
            return maxMean;
        }
        return FeasibleSet.maxMean(free, deadline).orElseThrow();
    }

    /** A discrete search can use up any time, so the next one must leave some for this many in all. */
    public void expectSearches(int count) {
        searchesLeft = count;
    }

    /** The settings for the next discrete search. */
    Settings ofSearch() {
        return share(searchesLeft);
    }

    private Settings share(int parts) {
        Settings left = settings();
        return left.timeLimit()
                .map(limit -> left.withTimeLimit(limit.dividedBy(parts)))
                .orElse(left);
    }

    /** Among constraints that leave the problem no portfolio. */
    Conflict conflict(ConstraintSet constraintSet, Problem free) {
        return Conflict.among(
                constraintSet, some -> feasiblePoint(some.imposeOn(free)).isPresent());
    }

    /** The certificate judges the answer of a solver from outside. The solution has a portfolio, and is not counted yet. */
    Solution solve(LiveSolver solver, Calibrated calibrated, double tolerance, @Nullable WarmStart firstStart) {
        Problem problem = calibrated.problem();
        Settings left = (problem.isDiscrete() ? ofSearch() : settings())
                .withTolerance(tolerance)
                .withWarmStart(firstStart);
        Solution solution = solver.solve(problem, left);
        return solution.hasPortfolio()
                ? solution
                : Verification.fallBack(problem, left, solution, calibrated.feasiblePoint());
    }

    public Solution count(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            shortfalls.add(solution.status());
        }
        return solution;
    }

    /** The statuses so far that were not optimal. */
    public List<Status> shortfalls() {
        return List.copyOf(shortfalls);
    }
}
