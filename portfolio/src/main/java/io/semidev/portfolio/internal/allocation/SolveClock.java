package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.discrete.internal.MeanSearch;
import io.semidev.discrete.internal.TreeSearch;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs all the solves and searches behind one result within one time limit, and notes those that stop short. A search that
 * finds neither weights nor a proof throws {@link io.semidev.core.UnsolvedException}. Not thread-safe. */
public final class SolveClock {
    /** Other work always follows a search for the highest mean, so that gets at most one part in this many of the time. */
    private static final int MAX_MEAN_PARTS = 4;

    /** A search for any portfolio has at least this many nodes, since without one there is nothing to show at a limit. */
    private static final long LEAST_NODES_FOR_A_PORTFOLIO = 10_000;

    /** Explaining a conflict takes dozens of trials, and those close to the edge could each go on for ever. */
    private static final long NODES_PER_TRIAL = 60;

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

    /** A clock of its own for one of several jobs that run at once, with this share of the time that is left. */
    public SolveClock forJob(double share, int threads) {
        Settings left = settings().withThreads(threads).withWarmStart(null);
        return new SolveClock(left.timeLimit()
                .map(limit -> left.withTimeLimit(
                        Duration.ofMillis((long) (share * limit.toSeconds() * 1000 + share * limit.toMillisPart()))))
                .orElse(left));
    }

    /** Counts the shortfalls of such a job. */
    public void adopt(SolveClock job) {
        shortfalls.addAll(job.shortfalls);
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
        return feasiblePoint(
                problem,
                Math.max(LEAST_NODES_FOR_A_PORTFOLIO, settings.nodeLimit().orElse(Long.MAX_VALUE)));
    }

    private Optional<double[]> feasiblePoint(Problem problem, long nodeLimit) {
        if (!problem.isDiscrete()) {
            return FeasibleSet.of(problem, null, deadline).map(FeasibleSet::feasiblePoint);
        }
        boolean fits = lastFeasible.length == problem.sample().assets();
        WarmStart hint =
                fits ? WarmStart.of(lastFeasible, new double[problem.sample().periods()]) : null;
        Solution found = TreeSearch.any(
                problem, Auto.solver(), settings().withWarmStart(hint).withNodeLimit(nodeLimit));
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
    public double[] maxMean(Problem problem) {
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
    public Settings ofSearch() {
        return share(searchesLeft);
    }

    private Settings share(int parts) {
        Settings left = settings();
        return left.timeLimit()
                .map(limit -> left.withTimeLimit(limit.dividedBy(parts)))
                .orElse(left);
    }

    /** Among constraints that leave the problem no portfolio. */
    public Conflict conflict(ConstraintSet constraints, Problem free) {
        return new Conflict(constraints, some -> {
            if (isOutOfTime()) {
                throw TreeSearch.unsolved(Status.TIME_LIMIT);
            }
            return feasiblePoint(some.imposeOn(free), NODES_PER_TRIAL).isPresent();
        });
    }

    /** Whether the relaxed constraints can be met is no trial, and may take any number of nodes. */
    public ConstraintSet resolved(Conflict conflict, Problem free) {
        return conflict.resolved(
                relaxed -> feasiblePoint(relaxed.imposeOn(free)).isPresent());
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
