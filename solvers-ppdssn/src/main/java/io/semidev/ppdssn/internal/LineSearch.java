package io.semidev.ppdssn.internal;

/** The two ways to choose a step along a Newton direction. Each returns whether it took one. */
final class LineSearch {
    /** The paper's ϑ and ϱ. */
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private static final double BACKTRACKING = 0.5;

    /** Halving further than this leaves a step that changes no digit. */
    private static final int MAX_TRIALS = 100;

    /** A step is near enough to the minimum once the derivative has shrunk to this share. */
    private static final double FLATTENED = 0.1;

    /** Each trial stays this share of the bracket away from its ends, so that the bracket keeps shrinking. */
    private static final double BRACKET_MARGIN = 0.02;

    private LineSearch() {}

    /** Armijo backtracking on the value of ψ, as published. */
    static boolean backtrack(Subproblem subproblem) {
        double value = subproblem.value(0);
        double derivative = subproblem.initialDerivative();
        double step = 1;
        for (int trial = 0; trial < MAX_TRIALS && derivative < 0; trial++) {
            subproblem.tryStep(step);
            if (subproblem.value(step) <= value + SUFFICIENT_DECREASE * step * derivative) {
                subproblem.acceptStep(step);
                return true;
            }
            step *= BACKTRACKING;
        }
        subproblem.tryStep(0);
        return false;
    }

    /** A secant search for the zero of the derivative, which keeps its digits long after differences of ψ lose them. */
    static boolean onDerivative(Subproblem subproblem) {
        double initial = subproblem.initialDerivative();
        double low = 0;
        double lowDerivative = initial;
        double high = 1;
        double highDerivative = 0;
        double step = 1;
        for (int trial = 0; trial < MAX_TRIALS && initial < 0; trial++) {
            double derivative = subproblem.tryStep(step);
            if (Math.abs(derivative) <= -FLATTENED * initial || (trial == 0 && derivative < 0)) {
                subproblem.acceptStep(step);
                return true;
            }
            if (derivative < 0) {
                low = step;
                lowDerivative = derivative;
            } else {
                high = step;
                highDerivative = derivative;
            }
            // An asset with an outlier puts a near jump in the derivative, which only halving can locate.
            double share = trial % 2 == 0 ? lowDerivative / (lowDerivative - highDerivative) : 0.5;
            step = low + (high - low) * Math.max(BRACKET_MARGIN, Math.min(1 - BRACKET_MARGIN, share));
        }
        subproblem.tryStep(0);
        return false;
    }
}
