package io.semidev.solvers;

import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.method.CertifiedSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;

/**
 * Finds the best mean within a limit on the objective, or the best ratio of mean to objective, by solving for the least
 * objective at a few floors.
 *
 * <p>The least objective is convex in the floor, and each solve certifies a tangent below it. The next floor is where the
 * tangents leave most room, and that room is the certified gap.
 */
public final class FloorSearch {
    /** Each step finds a new piece of a piecewise linear curve, and about ten suffice. */
    private static final int MAX_STEPS = 100;

    /** A flat curve magnifies the gaps of the solves, so they get this share of the tolerance. */
    private static final double SOLVE_SHARE = 0.01;

    private static final double FINEST_TOLERANCE = 1e-12;

    /** How far the objective may pass its limit, relatively. */
    private static final double OVERSHOOT = 1e-10;

    /** In gap floors: a risk below this counts as this in a ratio, since it may be rounding alone. */
    private static final double NO_RISK = 1e-6;

    /** Solves one problem to a tolerance, with the search's live solver. No floor is above the highest mean, so the solution has a portfolio. */
    @FunctionalInterface
    public interface Step {
        Solution solve(Problem problem, double tolerance);
    }

    /** A portfolio with the problem that it solves, whose floor was found. */
    public record Result(Problem problem, Solution solution, Checkpoint checkpoint) {}

    private final Problem base;
    private final LiveSolver live;
    private final Step step;
    private final double tolerance;
    private final double gapFloor;
    private final double highestFloor;
    private final List<Result> solved = new ArrayList<>();

    /** Starts with the portfolio of least objective. The problem must be feasible, and some portfolio of it must have the highest mean. */
    public FloorSearch(Problem base, double highestMean, double tolerance, LiveSolver live, Step step) {
        this.live = live;
        this.base = base;
        this.step = step;
        this.tolerance = tolerance;
        gapFloor = Gap.floor(base);
        highestFloor = highestMean;
        solve(base);
    }

    private Result safest() {
        return solved.get(0);
    }

    /** Empty if even the safest portfolio is above the limit. */
    public Optional<Result> bestMean(double limit) {
        double allowed = limit + OVERSHOOT * Math.max(limit, gapFloor);
        if (safest().solution.objective() > allowed) {
            return Optional.empty();
        }
        return Optional.of(search(
                (mean, objective) -> objective <= allowed ? mean : Double.NEGATIVE_INFINITY,
                floor -> bound(tangentAt(floor), floor)
                        <= Math.max(limit, safest().solution.objective()),
                gapFloor));
    }

    /** Empty if no portfolio's mean is above the riskless rate. */
    public Optional<Result> bestRatio(double riskFree) {
        double noRisk = NO_RISK * gapFloor;
        if (highestFloor <= riskFree) {
            return Optional.empty();
        }
        if (safest().solution.objective() <= OVERSHOOT * gapFloor) {
            Optional<Result> riskless = bestMean(0).filter(result -> result.solution.mean() > riskFree + noRisk);
            if (riskless.isPresent()) {
                return riskless;
            }
        }
        // The ratio rises with the floor for as long as the tangent passes above the riskless point.
        return Optional.of(search(
                (mean, objective) -> (mean - riskFree) / Math.max(objective, noRisk),
                floor -> floor <= riskFree
                        || bound(tangentAt(floor), floor) <= noRisk
                        || bound(tangentAt(floor), riskFree) >= -OVERSHOOT * gapFloor,
                NO_RISK));
    }

    /**
     * @param score of a mean and an objective; it rises with the first and falls with the second
     * @param improves whether, by the tangents, a floor above this one would score higher
     */
    private Result search(DoubleBinaryOperator score, DoublePredicate improves, double leastScale) {
        while (true) {
            double low = base.returnFloor()
                    .orElse(Math.min(
                            // Short positions can take a mean below that of every asset.
                            Math.min(highestFloor, safest().solution.mean()),
                            Arrays.stream(base.sample().internal().means())
                                    .min()
                                    .orElseThrow()));
            double high = highestFloor;
            for (double middle = improves.test(high) ? high : (low + high) / 2;
                    low < middle && middle <= high;
                    middle = next(low, high)) {
                if (improves.test(middle)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            Result best = Collections.max(solved, Comparator.comparingDouble(result -> score(score, result)));
            double possible = score.applyAsDouble(high, bound(tangentAt(low), low));
            double gap = Math.max(0, possible - score(score, best)) / Math.max(Math.abs(possible), leastScale);
            Status last = solved.get(solved.size() - 1).solution.status();
            boolean stopped = last == Status.TIME_LIMIT || last == Status.ITERATION_LIMIT;
            double floor = isSolved(low) ? retreat(low, best) : low;
            if (gap <= tolerance || stopped || isSolved(floor) || solved.size() >= MAX_STEPS) {
                return conclude(
                        best, Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap, stopped ? last : Status.APPROXIMATE);
            }
            live.restore(nearest(floor).checkpoint);
            solve(base.withReturnFloor(floor));
        }
    }

    /** The middle, or NaN if no number lies between. */
    private static double next(double low, double high) {
        double middle = (low + high) / 2;
        return middle < high ? middle : Double.NaN;
    }

    /** A solve that left its own gap open can put a floor just past a limit. Half the tolerance is then given up. */
    private double retreat(double floor, Result best) {
        return Math.max(best.solution.mean(), floor - tolerance / 2 * Math.max(Math.abs(floor), gapFloor));
    }

    private static double score(DoubleBinaryOperator score, Result result) {
        return score.applyAsDouble(result.solution.mean(), result.solution.objective());
    }

    private void solve(Problem problem) {
        Solution solution =
                step.solve(problem, Math.min(tolerance, Math.max(FINEST_TOLERANCE, SOLVE_SHARE * tolerance)));
        solved.add(new Result(problem, solution, live.save()));
    }

    private boolean isSolved(double floor) {
        return solved.stream().anyMatch(result -> result.problem.returnFloor().orElse(Double.NaN) == floor);
    }

    private Result nearest(double floor) {
        return Collections.min(solved, Comparator.comparingDouble(result -> Math.abs(result.solution.mean() - floor)));
    }

    /** The solve whose tangent is highest at this floor. */
    private Result tangentAt(double floor) {
        return Collections.max(solved, Comparator.comparingDouble(result -> bound(result, floor)));
    }

    /** No portfolio with this mean has a smaller objective. */
    private static double bound(Result tangent, double mean) {
        double own = tangent.problem.returnFloor().orElse(mean);
        return tangent.solution.lowerBound() + tangent.solution.floorMultiplier() * (mean - own);
    }

    private Result conclude(Result best, double gap, Status otherwise) {
        Problem problem = best.problem.returnFloor().isPresent()
                ? best.problem
                : base.withReturnFloor(Math.min(highestFloor, best.solution.mean()));
        List<Solution> steps = solved.stream().map(Result::solution).toList();
        return new Result(
                problem,
                CertifiedSolution.ofSearch((CertifiedSolution) best.solution, gap, tolerance, otherwise, steps),
                best.checkpoint);
    }
}
