package io.semidev.solvers;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;

/**
 * LᵀL of a positive semidefinite matrix, in place on the rows of its lower triangle. It works from the last row up, so that the finished rows are the
 * vectors whose outer products update the others. That is several times faster than EJML's. Not thread-safe.
 */
public final class Cholesky {
    /** A pivot this small beside its diagonal entry is rounding noise: its row depends on the later ones. */
    private static final double DEPENDENT_PIVOT = 1e-14;

    /** Rows that are finished before the rest of the matrix is updated. */
    private static final int BLOCK_ROWS = 32;

    private final Algebra algebra;
    private double[][] lower = {};
    private double[] inverseDiagonal = {};

    public Cholesky(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Overwrites and keeps {@code matrix}. Dependent rows are left out, and get zeros in a solution. */
    public void factor(double[][] matrix, int size) {
        lower = matrix;
        inverseDiagonal = new double[size];
        double[] diagonal = new double[size];
        // The kernels only add, so the rows that are still to do are kept negated.
        for (int row = 0; row < size; row++) {
            diagonal[row] = matrix[row][row];
            Gram.scale(-1, matrix[row], row + 1, matrix[row]);
        }
        double[] factors = new double[size];
        for (int end = size; end > 0; end -= BLOCK_ROWS) {
            int first = Math.max(0, end - BLOCK_ROWS);
            for (int row = end - 1; row >= first; row--) {
                for (int later = row + 1; later < end; later++) {
                    factors[later] = matrix[later][row];
                }
                algebra.addWork((long) (end - row) * row);
                algebra.kernels().combine(matrix, factors, row + 1, end, row + 1, matrix[row]);
                double pivot = -matrix[row][row];
                inverseDiagonal[row] = pivot > DEPENDENT_PIVOT * diagonal[row] ? 1 / Math.sqrt(pivot) : 0;
                Gram.scale(-inverseDiagonal[row], matrix[row], row, matrix[row]);
            }
            algebra.addOuterProducts(matrix, first, end, first, matrix);
        }
    }

    /** Replaces a right-hand side with the solution. */
    public void solve(double[] vector) {
        Kernels kernels = algebra.kernels();
        int size = inverseDiagonal.length;
        algebra.addWork((long) size * size);
        for (int row = size - 1; row >= 0; row--) {
            vector[row] *= inverseDiagonal[row];
            kernels.addScaled(-vector[row], lower[row], row, vector);
        }
        for (int row = 0; row < size; row++) {
            vector[row] = (vector[row] - kernels.dot(lower[row], vector, row)) * inverseDiagonal[row];
        }
    }
}
