package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import io.semidev.core.method.Verification;
import org.jspecify.annotations.Nullable;

/**
 * What a solver of your own has found, on its way to a certified {@link Solution}. Immutable.
 *
 * <pre>{@code
 * public Solution solve(Problem problem, Settings settings) {
 *     return Answer.of(findWeights(problem)).certify(name(), problem, settings);
 * }
 * }</pre>
 */
public final class Answer {
    private final double[] weights;
    private final double @Nullable [] duals;
    private final Verification.Cost cost;
    private final Status otherwise;

    private Answer(double[] weights, double @Nullable [] duals, Verification.Cost cost, Status otherwise) {
        this.weights = weights;
        this.duals = duals;
        this.cost = cost;
        this.otherwise = otherwise;
    }

    /** One weight per asset. Weights outside the feasible set are moved into it before they are judged. */
    public static Answer of(double[] weights) {
        return new Answer(weights.clone(), null, new Verification.Cost(0, 0, 0, 0), Status.APPROXIMATE);
    }

    /**
     * One dual per period, as {@link Solution#duals()} has them. Without any, a small LP derives them from the weights:
     * that takes longer, and closes the gap only for weights within about 1e-7 of an optimum.
     */
    public Answer withDuals(double[] duals) {
        return new Answer(weights, duals.clone(), cost, otherwise);
    }

    /** What the solution reports; the time of certifying is added. */
    public Answer withEffort(long iterations, double seconds) {
        return new Answer(weights, duals, new Verification.Cost(iterations, 0, 0, seconds), otherwise);
    }

    /**
     * The status if the gap stays open, such as {@link Status#TIME_LIMIT}; by default {@link Status#APPROXIMATE}.
     *
     * @throws IllegalArgumentException for optimal and infeasible, which only the certificate may say
     */
    public Answer stoppedAs(Status status) {
        if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
            throw CoreCode.UNEARNED_STATUS.refuse(status.label());
        }
        return new Answer(weights, duals, cost, status);
    }

    /**
     * Computes the risk and the bound from the data. The status is optimal if their gap is within the tolerance, and
     * infeasible if the problem is.
     *
     * @throws IllegalArgumentException if an array has the wrong length
     */
    public Solution certify(String solverName, Problem problem, Settings settings) {
        return Verification.of(solverName, problem, settings, weights, duals, cost, otherwise);
    }
}
