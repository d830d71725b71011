package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.method.TreeCertifier;
import io.semidev.core.method.Verification;
import io.semidev.solvers.FloorSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best ratio of mean to objective, or the best mean within a limit on the objective, for a discrete problem. Its least
 * objective is not convex in the floor, so tangents prove nothing. Instead a tree search looks for a portfolio that beats the best one
 * so far, a {@link FloorSearch} makes the most of that one's positions, and the tree that finds none is the proof.
 */
public final class MeanSearch {
    /** Trees of this size come first, for as long as they improve, since only the last search needs a proof. */
    private static final long QUICK_NODES = 50;

    /** Of the time and the nodes. The rest bounds the objective at the floor that was found. */
    private static final double SEARCH_SHARE = 0.8;

    /** As in a floor search: how far the objective may pass its limit, and the least risk in a ratio. */
    private static final double OVERSHOOT = 1e-10;

    private static final double NO_RISK = 1e-6;
    private static final double FINEST_TOLERANCE = 1e-12;

    /** A reward for the mean of this many typical risks per spread of the means leaves the risk next to no say. */
    private static final double OVERWHELMING = 1e3;

    /** What is maximised: how a continuous problem is searched for it, and its value. */
    private record Aim(Function<FloorSearch, Optional<FloorSearch.Result>> search, ToDoubleFunction<Solution> score) {
        double of(Solution solution) {
            return score.applyAsDouble(solution);
        }
    }

    private final Problem base;
    private final Solver solver;
    private final Settings settings;
    private final double gapFloor;
    private final long startNanos = System.nanoTime();
    private final List<Solution> steps = new ArrayList<>();

    /** A portfolio of the problem, until there is one that meets the objective too. */
    private WarmStart start;

    private @Nullable Solution best;

    /**
     * Prepares one search.
     *
     * @param solver of continuous problems
     * @param member some portfolio of the problem
     */
    public MeanSearch(Problem base, double[] member, Solver solver, Settings settings) {
        this.base = base;
        this.solver = solver;
        this.settings = settings.withWarmStart(null);
        gapFloor = Gap.floor(base);
        start = WarmStart.of(member, new double[base.sample().periods()]);
    }

    /** Dinkelbach's method: a portfolio beats the ratio r exactly if its objective is below its excess mean over r. Empty if no mean is above the rate. */
    public Optional<FloorSearch.Result> bestRatio(double riskFree) {
        Aim aim = new Aim(
                search -> search.bestRatio(riskFree),
                found -> (found.mean() - riskFree) / Math.max(found.objective(), NO_RISK * gapFloor));
        Optional<Solution> relaxed = continuous(base.continuous(), start.weights(), aim);
        if (relaxed.isEmpty()) {
            return Optional.empty();
        }
        double highest = aim.of(relaxed.get());
        improve(search(rewarding(base, 1 / highest), Double.POSITIVE_INFINITY, QUICK_NODES, 1), aim);
        if (best == null && !polish(maxMean(), aim)) {
            if (shortfall().isPresent()) {
                throw TreeSearch.unsolved(shortfall().get());
            }
            return Optional.empty();
        }
        // What the proof leaves open counts, in a ratio, relative to an objective of at least this.
        double scale = Math.max(
                gapFloor,
                solver.solve(base.continuous(), left(1, Long.MAX_VALUE)).lowerBound());
        Solution rival = lastRival(aim, nodes -> {
            double reward = 1 / aim.of(best());
            double level = reward * (meanCeiling() - riskFree);
            return search(rewarding(base, reward), Double.POSITIVE_INFINITY, nodes, Math.min(1, scale / level) / 2);
        });
        double level = (meanCeiling() - riskFree) / aim.of(best());
        double byTree = rival.hasPortfolio() ? Math.max(0, level - rival.lowerBound()) / scale : 1;
        return Optional.of(conclude(Math.min(byTree, gapTo(relaxed.get(), aim)), rival.status()));
    }

    /** Empty if no portfolio was found within the limit, which the least objective must then explain. */
    public Optional<FloorSearch.Result> bestMean(double limit) {
        Aim aim = new Aim(search -> search.bestMean(limit), Solution::mean);
        Optional<Solution> relaxed = continuous(base.continuous(), start.weights(), aim);
        if (relaxed.isEmpty()) {
            return Optional.empty();
        }
        double allowed = limit + OVERSHOOT * Math.max(limit, gapFloor);
        polish(start.weights(), aim);
        improve(search(base.withReturnFloor(relaxed.get().mean()), Double.POSITIVE_INFINITY, QUICK_NODES, 1), aim);
        for (long nodes : new long[] {QUICK_NODES, Long.MAX_VALUE}) {
            if (best == null) {
                improve(search(base, allowed, nodes, 1), aim);
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        Solution rival =
                lastRival(aim, nodes -> search(base.withReturnFloor(justAbove(best().mean())), allowed, nodes, 0.01));
        boolean proved =
                rival.status() == Status.INFEASIBLE || rival.status() == Status.CUT_OFF || rival.lowerBound() > limit;
        return Optional.of(
                conclude(Math.min(proved ? settings.tolerance() / 2 : 1, gapTo(relaxed.get(), aim)), rival.status()));
    }

    /** Searches until a tree has nothing better, and returns that one's result. */
    private Solution lastRival(Aim aim, LongFunction<Solution> rivalWithin) {
        long nodes = QUICK_NODES;
        while (true) {
            Solution rival = rivalWithin.apply(nodes);
            if (!improve(rival, aim)) {
                if (nodes > QUICK_NODES || rival.status() != Status.NODE_LIMIT) {
                    return rival;
                }
                nodes = Long.MAX_VALUE;
            }
        }
    }

    private Solution best() {
        return Objects.requireNonNull(best);
    }

    /** The portfolio of highest mean, or at a limit the highest that was found. */
    public double[] maxMean() {
        double[] means = base.sample().internal().means();
        double spread = meanCeiling() - Arrays.stream(means).min().orElseThrow();
        double reward = spread > 0 ? OVERWHELMING * base.sample().internal().typicalSemiDeviation() / spread : 0;
        double[] maxMean = maxMeanWith(start.weights());
        while (true) {
            Problem higher =
                    base.withReturnFloor(justAbove(base.sample().internal().mean(maxMean)));
            Solution rival = search(rewarding(higher, reward), Double.POSITIVE_INFINITY, Long.MAX_VALUE, 1);
            if (!rival.hasPortfolio()
                    || rival.mean() <= base.sample().internal().mean(maxMean)) {
                return maxMean;
            }
            maxMean = maxMeanWith(rival.weights());
        }
    }

    /** How the search for the {@link #maxMean} portfolio stopped, unless it ended with a proof. */
    public Optional<Status> shortfall() {
        return Optional.of(steps.get(steps.size() - 1).status())
                .filter(status -> status != Status.INFEASIBLE && status != Status.OPTIMAL);
    }

    private double[] maxMeanWith(double[] positions) {
        return FeasibleSet.maxMean(Cells.pinned(base, positions).withoutReturnFloor(), Deadline.onInterrupt())
                .orElse(positions);
    }

    private double justAbove(double mean) {
        return mean + settings.tolerance() / 2 * Math.max(Math.abs(mean), gapFloor);
    }

    /** No portfolio has a higher mean, however it is levered. */
    private double meanCeiling() {
        DoubleSummaryStatistics means =
                Arrays.stream(base.sample().internal().means()).summaryStatistics();
        return means.getMax() + base.constraints().maxShort() * (means.getMax() - means.getMin());
    }

    /** The objective then rises by the reward for each unit that the mean falls short of the ceiling. */
    private Problem rewarding(Problem problem, double reward) {
        double ceiling = meanCeiling();
        double[] costs = Arrays.stream(base.sample().internal().means())
                .map(mean -> reward * (ceiling - mean))
                .toArray();
        return problem.withConstraints(problem.constraints().internal(costs));
    }

    private Solution search(Problem problem, double wanted, long nodes, double toleranceShare) {
        Settings own = left(SEARCH_SHARE, nodes)
                .withTolerance(Math.max(FINEST_TOLERANCE, toleranceShare * settings.tolerance()))
                .withWarmStart(start);
        Solution solution = TreeSearch.below(wanted, problem, solver, own);
        steps.add(solution);
        return solution;
    }

    /** The settings with what is left of a share of their limits. */
    private Settings left(double share, long mostNodes) {
        long spent = steps.stream().mapToLong(Solution::nodes).sum();
        long nodes = (long) (share * (double) settings.nodeLimit().orElse(Long.MAX_VALUE)) - spent;
        Settings own = settings.withNodeLimit(Math.max(1, Math.min(mostNodes, nodes)));
        return settings.timeLimit()
                .map(limit ->
                        share * (limit.toSeconds() * 1e9 + limit.toNanosPart()) - (System.nanoTime() - startNanos))
                .map(nanos -> own.withTimeLimit(Duration.ofNanos((long) Math.max(0, nanos))))
                .orElse(own);
    }

    private boolean improve(Solution rival, Aim aim) {
        return rival.hasPortfolio() && polish(rival.weights(), aim);
    }

    /** Whether the best portfolio with these positions and trades beats the best so far, which it then replaces. */
    private boolean polish(double[] positions, Aim aim) {
        Solution polished =
                continuous(Cells.pinned(base, positions), positions, aim).orElse(null);
        if (polished == null || (best != null && aim.of(polished) <= (aim.of(best) + justAbove(aim.of(best))) / 2)) {
            return false;
        }
        steps.add(polished);
        best = polished;
        start = polished.warmStart();
        return true;
    }

    private Optional<Solution> continuous(Problem problem, double[] member, Aim aim) {
        LiveSolver live = LiveSolver.of(solver);
        Settings own = left(1, 1)
                .withWarmStart(WarmStart.of(member, new double[base.sample().periods()]));
        return FeasibleSet.maxMean(problem.withoutReturnFloor(), Deadline.onInterrupt())
                .flatMap(maxMean -> aim.search.apply(new FloorSearch(
                        problem,
                        problem.sample().internal().mean(maxMean),
                        Math.max(FINEST_TOLERANCE, settings.tolerance() / 100),
                        live,
                        (floored, tolerance) -> {
                            Solution solution = live.solve(floored, own.withTolerance(tolerance));
                            return solution.hasPortfolio()
                                    ? solution
                                    : Verification.fallBack(floored, own, solution, maxMean);
                        })))
                .map(FloorSearch.Result::solution);
    }

    /** How far the best score may lie below that of the continuous problem, whose own gap counts too. */
    private double gapTo(Solution relaxed, Aim aim) {
        double highest = aim.of(relaxed);
        double below = Math.max(0, highest - aim.of(best()));
        return below / Math.max(Math.abs(highest), gapFloor) + relaxed.gap();
    }

    private FloorSearch.Result conclude(double gap, Status ended) {
        Problem problem = base.withReturnFloor(best().mean());
        Solution last = TreeSearch.best(problem, solver, left(1, Long.MAX_VALUE).withWarmStart(start));
        steps.add(last);
        Status stopped = last.status() != Status.OPTIMAL ? last.status() : ended;
        boolean atLimit = stopped == Status.TIME_LIMIT || stopped == Status.NODE_LIMIT;
        return new FloorSearch.Result(
                problem,
                TreeCertifier.ofSearch(last, gap, settings.tolerance(), atLimit ? stopped : Status.APPROXIMATE, steps),
                Checkpoint.COLD);
    }
}
