package io.semidev.solvers;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;

/**
 * L Lᵀ of a positive semidefinite matrix, in place on the rows of its lower triangle. Written on the dot kernels
 * because it is several times faster than EJML's, and is most of a Newton step otherwise. Not thread-safe.
 */
public final class Cholesky {
    /** A pivot this small beside its diagonal entry is rounding noise: its row depends on the earlier ones. */
    private static final double DEPENDENT_PIVOT = 1e-14;

    /** Rows that are finished together, so that they stay in cache while earlier rows stream past. */
    private static final int BLOCK_ROWS = 32;

    private final Algebra algebra;
    private double[][] lower = {};
    private double[] inverseDiagonal = {};
    private double[] products = {};
    private int size;

    public Cholesky(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Overwrites and keeps {@code matrix}. Dependent rows are left out, and get zeros in a solution. */
    public void factor(double[][] matrix, int size) {
        this.lower = matrix;
        this.size = size;
        if (products.length < size) {
            products = new double[matrix.length];
            inverseDiagonal = new double[matrix.length];
        }
        algebra.addWork((long) size * size * size / 6);
        for (int first = 0; first < size; first += BLOCK_ROWS) {
            int end = Math.min(size, first + BLOCK_ROWS);
            for (int column = 0; column < end; column++) {
                finishColumn(column, Math.max(first, column), end);
            }
        }
    }

    private void finishColumn(int column, int from, int to) {
        algebra.kernels().dots(lower, from, to, lower[column], column, products);
        if (from == column) {
            double pivot = lower[column][column] - products[column];
            inverseDiagonal[column] = pivot > DEPENDENT_PIVOT * lower[column][column] ? 1 / Math.sqrt(pivot) : 0;
        }
        for (int row = from; row < to; row++) {
            lower[row][column] = (lower[row][column] - products[row]) * inverseDiagonal[column];
        }
    }

    /** Replaces a right-hand side with the solution. */
    public void solve(double[] vector) {
        Kernels kernels = algebra.kernels();
        algebra.addWork((long) size * size);
        for (int row = 0; row < size; row++) {
            vector[row] = (vector[row] - kernels.dot(lower[row], vector, row)) * inverseDiagonal[row];
        }
        for (int row = size - 1; row >= 0; row--) {
            vector[row] *= inverseDiagonal[row];
            kernels.addScaled(-vector[row], lower[row], row, vector);
        }
    }
}
