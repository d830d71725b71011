package io.semidev.ppdssn.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;

/**
 * The Newton system in the k free assets, by the Woodbury identity: (I/σ + Aᵀ D⁻¹ A) t = −Aᵀ D⁻¹ ∇ψ for t in the range
 * of J, and then d = −D⁻¹ (∇ψ + At).
 *
 * <p>D takes two values, so Aᵀ D⁻¹ A is a multiple of the cached AᵀA plus a Gram matrix over the few periods at a kink.
 */
final class AssetSystem {
    private final Algebra algebra;
    private final FreeAssets free;
    private final Gram gram;
    private final GramCache cache;
    private final Cholesky cholesky;

    private final double[] byPeriod;
    private final double[] change;
    private final double[] budgetResponse;
    private final double[] floorResponse;

    AssetSystem(Run run, FreeAssets free) {
        this.algebra = run.algebra();
        this.free = free;
        gram = new Gram(algebra);
        cache = new GramCache(run);
        cholesky = new Cholesky(algebra);
        byPeriod = new double[run.data().periods()];
        change = new double[Math.min(run.data().periods(), run.data().assets())];
        budgetResponse = new double[change.length];
        floorResponse = new double[change.length];
    }

    /** {@code offKink} is the larger of the diagonal's two values. */
    void solve(Subproblem subproblem, double[] diagonal, double offKink, double[] direction) {
        double[] gradient = subproblem.gradient;
        factor(subproblem.sigma, diagonal, offKink);
        for (int period = 0; period < gradient.length; period++) {
            byPeriod[period] = -gradient[period] / diagonal[period];
        }
        algebra.transposeTimes(free.columns, free.count, byPeriod, change);
        cholesky.solve(change);
        keepInRange();
        algebra.times(free.columns, free.count, change, byPeriod);
        for (int period = 0; period < gradient.length; period++) {
            direction[period] = -(gradient[period] + byPeriod[period]) / diagonal[period];
        }
    }

    private void factor(double sigma, double[] diagonal, double offKink) {
        for (int period = 0; period < diagonal.length; period++) {
            byPeriod[period] = diagonal[period] == offKink ? 0 : 1 / diagonal[period] - 1 / offKink;
        }
        double[][] matrix = gram.ofAssets(free.columns, free.count, byPeriod);
        cache.addTo(matrix, free, 1 / offKink);
        for (int row = 0; row < free.count; row++) {
            matrix[row][row] += 1 / sigma;
        }
        cholesky.factor(matrix, free.count);
    }

    /** Adds the responses to multipliers on the budget and the floor that make the change respect both. */
    private void keepInRange() {
        respond(free.budgetDirection, budgetResponse);
        cancel(free.budgetDirection, budgetResponse, change);
        if (free.floorBinds) {
            respond(free.jacobian.floorDirection(), floorResponse);
            cancel(free.budgetDirection, budgetResponse, floorResponse);
            cancel(free.jacobian.floorDirection(), floorResponse, change);
        }
    }

    private void respond(double[] constraint, double[] response) {
        System.arraycopy(constraint, 0, response, 0, free.count);
        cholesky.solve(response);
    }

    private void cancel(double[] constraint, double[] response, double[] vector) {
        Kernels kernels = algebra.kernels();
        double effect = kernels.dot(constraint, response, free.count);
        if (effect > 0) {
            kernels.addScaled(-kernels.dot(constraint, vector, free.count) / effect, response, free.count, vector);
        }
    }
}
