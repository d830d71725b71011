package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import io.semidev.core.method.KeptBasis;
import io.semidev.core.method.SolveContext;
import io.semidev.core.method.Verification;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves a sequence of problems, each from where the last one ended. The simplex method keeps its factorised basis, and any other
 * solver gets a {@link WarmStart}. Not thread-safe.
 *
 * <p>To change the radius, a floor, a bound, a limit or the holdings, pass the changed {@link Problem}. Any problem may follow any
 * other: what is kept changes the work, and never the guarantee. The same calls give the same bits.
 */
public final class LiveSolver {
    private final Solver solver;
    private Checkpoint last = Checkpoint.COLD;

    private LiveSolver(Solver solver) {
        this.solver = solver;
    }

    public static LiveSolver of(Solver solver) {
        return new LiveSolver(Objects.requireNonNull(solver, "solver"));
    }

    /** Where a sequence stood. Immutable and thread-safe: any live solver can go on from it, any number of times. */
    public static final class Checkpoint {
        /** Where a new live solver stands. */
        public static final Checkpoint COLD = new Checkpoint(null, null);

        private final @Nullable WarmStart start;
        private final @Nullable KeptBasis basis;

        private Checkpoint(@Nullable WarmStart start, @Nullable KeptBasis basis) {
            this.start = start;
            this.basis = basis;
        }
    }

    /** Solves with {@link Settings#defaults()}. */
    public Solution solve(Problem problem) {
        return solve(problem, Settings.defaults());
    }

    /**
     * Solves and certifies. The settings' own warm start counts only if there is no earlier answer of this shape. A solve that ends
     * without a portfolio leaves the sequence where it was.
     *
     * @throws IllegalArgumentException as {@link Solver#solve} does
     */
    public Solution solve(Problem problem, Settings settings) {
        return solve(problem, settings, Double.POSITIVE_INFINITY);
    }

    /** The same, but the solve may end as {@link Status#CUT_OFF} once it has proved that no objective is below {@code cutOff}. */
    public Solution solve(Problem problem, Settings settings, double cutOff) {
        if (Double.isNaN(cutOff)) {
            throw CoreCode.BAD_CUT_OFF.refuse();
        }
        return solve(problem, settings, cutOff, null);
    }

    /** For a problem that the last answer does not meet, but these weights do. They spare the search for a portfolio that does. */
    public Solution solve(Problem problem, Settings settings, double[] feasiblePoint) {
        problem.sample()
                .internal()
                .checkShape(feasiblePoint, new double[problem.sample().periods()], "the feasible point");
        return solve(problem, settings, Double.POSITIVE_INFINITY, feasiblePoint.clone());
    }

    private Solution solve(Problem problem, Settings settings, double cutOff, double @Nullable [] feasiblePoint) {
        boolean goesOn = last.start != null && last.start.fits(problem.sample());
        SolveContext context = new SolveContext(goesOn ? last.basis : null, cutOff, feasiblePoint);
        Settings given = goesOn ? settings.withWarmStart(last.start) : settings;
        Solution solution = Verification.unlessCertified(problem, given, solver.solve(problem, given, context));
        if (solution.hasPortfolio()) {
            last = new Checkpoint(solution.warmStart(), context.kept());
        }
        return solution;
    }

    /** Says that the next problem's sample has the same assets and length, and begins {@code periods} later. */
    public void slide(int periods) {
        if (periods < 0) {
            throw CoreCode.BACKWARD_SLIDE.refuse(periods);
        }
        if (last.start != null) {
            last = new Checkpoint(last.start.slide(periods), last.basis == null ? null : last.basis.slide(periods));
        }
    }

    /** Says that the next problem has other assets: for each, its index in the last problem, or a negative number if it is new. The weights and duals then carry over. */
    public void select(int[] earlier) {
        if (last.start != null) {
            double[] weights = last.start.weights();
            double[] kept = Arrays.stream(earlier)
                    .mapToDouble(asset -> asset < 0 ? 0 : weights[asset])
                    .toArray();
            last = new Checkpoint(WarmStart.of(kept, last.start.duals()), null);
        }
    }

    /** It copies nothing. */
    public Checkpoint save() {
        return last;
    }

    /** What follows depends on the checkpoint alone, and not on what this solver has done before. */
    public void restore(Checkpoint checkpoint) {
        last = Objects.requireNonNull(checkpoint, "checkpoint");
    }
}
