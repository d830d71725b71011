package io.semidev.admm;

import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;

/**
 * The linear step of both ADMMs: minimise ‖Ax − target‖² + ‖x − anchor‖². It factors I + AAᵀ or I + AᵀA, whichever is
 * smaller, once; the Woodbury identity gives the other inverse.
 */
final class RidgeSystem {
    private final Algebra algebra;
    private final double[][] columns;
    private final boolean wide;
    private final Cholesky cholesky;

    /** x = (I + AᵀA)⁻¹ (Aᵀ target + anchor), which is also anchor + Aᵀ misfit. */
    final double[] solution;

    /** (I + AAᵀ)⁻¹ (target − A anchor), which is also target − Ax. */
    final double[] misfit;

    RidgeSystem(Deviations data, Algebra algebra) {
        this.algebra = algebra;
        columns = data.columns();
        wide = data.assets() > data.periods();
        solution = new double[data.assets()];
        misfit = new double[data.periods()];
        Gram gram = new Gram(algebra);
        double[][] matrix = wide
                ? gram.ofPeriods(columns, data.assets(), data.periods())
                : gram.ofAssets(columns, data.assets(), data.periods());
        int size = Math.min(data.assets(), data.periods());
        for (int row = 0; row < size; row++) {
            matrix[row][row] += 1;
        }
        cholesky = new Cholesky(algebra);
        cholesky.factor(matrix, size);
    }

    void solve(double[] target, double[] anchor) {
        if (wide) {
            setMisfit(target, anchor);
            cholesky.solve(misfit);
            setSolution(misfit, anchor);
        } else {
            setSolution(target, anchor);
            cholesky.solve(solution);
            setMisfit(target, solution);
        }
    }

    private void setMisfit(double[] target, double[] weights) {
        algebra.times(columns, columns.length, weights, misfit);
        for (int period = 0; period < misfit.length; period++) {
            misfit[period] = target[period] - misfit[period];
        }
    }

    private void setSolution(double[] byPeriod, double[] anchor) {
        algebra.transposeTimes(columns, columns.length, byPeriod, solution);
        algebra.kernels().addScaled(1, anchor, solution.length, solution);
    }
}
