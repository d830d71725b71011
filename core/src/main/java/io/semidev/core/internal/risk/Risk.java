package io.semidev.core.internal.risk;

import io.semidev.core.kernels.Kernels;

/**
 * The two terms of a portfolio's worst case, where δ is how far the radius can shift its return.
 *
 * @param downside δ + mean (Ax − δ)₊, which is the paper's objective
 * @param upside δ + mean (−Ax − δ)₊
 */
public record Risk(double downside, double upside) {
    /** The risk of having no feasible portfolio. */
    static final Risk UNKNOWN = new Risk(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The risk of a portfolio whose deviations Ax are given. */
    public static Risk of(double[] deviations, double shift, Kernels kernels) {
        return new Risk(
                shift + kernels.hingeSum(deviations, 1, shift) / deviations.length,
                shift + kernels.hingeSum(deviations, -1, shift) / deviations.length);
    }

    public double worstCase() {
        return Math.max(downside, upside);
    }

    double weighted(Loss loss) {
        return loss.downside() * downside + loss.upside() * upside;
    }
}
