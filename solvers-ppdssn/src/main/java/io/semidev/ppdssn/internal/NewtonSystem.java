package io.semidev.ppdssn.internal;

import io.semidev.core.method.Run;

/**
 * Solves (D + σ A J Aᵀ) d = −∇ψ, where D is the regulariser on periods at a kink and γ more on the others. It works in
 * the free assets when they are fewer than the periods, and otherwise in the periods, iteratively where that is cheaper.
 */
final class NewtonSystem {
    /** Forming A Aᵀ costs about one conjugate gradient step per this many periods. */
    private static final int PERIODS_PER_ITERATION = 12;

    /** From this many free assets per period on, A Aᵀ is usually well conditioned. */
    private static final int WIDE = 2;

    /** What a well-conditioned system takes per digit of accuracy. */
    private static final double ITERATIONS_PER_DIGIT = 4;

    private final FreeAssets free;
    private final AssetSystem byAssets;
    private final PeriodSystem byPeriods;
    private final double[] diagonal;
    private final double[] direction;
    private boolean iterationFailed;

    NewtonSystem(Run run) {
        free = new FreeAssets(run.data().assets());
        byAssets = new AssetSystem(run, free);
        byPeriods = new PeriodSystem(run, free);
        diagonal = new double[run.data().periods()];
        direction = new double[diagonal.length];
    }

    /** Returns the direction, in an array that the next call reuses. */
    double[] solve(Subproblem subproblem, double regulariser, double tolerance) {
        prepare(subproblem, regulariser);
        int periods = diagonal.length;
        if (free.count < periods) {
            byAssets.solve(subproblem, diagonal, regulariser + subproblem.gamma, direction);
            return direction;
        }
        byPeriods.prepare(subproblem.sigma, diagonal);
        int affordable = periods / PERIODS_PER_ITERATION;
        double expected = ITERATIONS_PER_DIGIT * Math.log10(subproblem.gradientNorm() / tolerance);
        if (!iterationFailed && free.count >= WIDE * periods && expected < affordable) {
            if (byPeriods.iterate(subproblem.gradient, tolerance, affordable, direction)) {
                return direction;
            }
            iterationFailed = true;
        }
        byPeriods.factorAndSolve(subproblem.gradient, direction);
        return direction;
    }

    private void prepare(Subproblem subproblem, double regulariser) {
        free.update(subproblem);
        for (int period = 0; period < diagonal.length; period++) {
            diagonal[period] =
                    regulariser + (subproblem.loss.isKink(subproblem.targets[period]) ? 0 : subproblem.gamma);
        }
    }
}
