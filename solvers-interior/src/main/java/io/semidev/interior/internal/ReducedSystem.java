package io.semidev.interior.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;
import java.util.Arrays;

/**
 * The equations Uᵀy − ξ / h = φ and Uξ + Ey = ρ, where y has the periods and then the limits. A column of U has its entries in the periods and a tail in the
 * limits, and E is diagonal but for the limits. One Gram matrix and its Cholesky factor solve them, in whichever of y and ξ is shorter.
 */
abstract class ReducedSystem {
    final double[][] columns;
    final double[][] tails;

    /** h, by column. */
    final double[] weights;

    /** The two parts of E. Of the second only the lower triangle is kept. */
    final double[] diagonal;

    final double[][] ofLimits;

    final int periods;
    final int limits;
    final Algebra algebra;
    final Gram gram;
    final Cholesky cholesky;

    ReducedSystem(double[][] columns, int limits, Algebra algebra) {
        this.columns = columns;
        this.limits = limits;
        this.algebra = algebra;
        periods = columns[0].length;
        tails = new double[columns.length][limits];
        weights = new double[columns.length];
        diagonal = new double[periods];
        ofLimits = new double[limits][limits];
        gram = new Gram(algebra);
        cholesky = new Cholesky(algebra);
    }

    static ReducedSystem of(double[][] columns, int limits, Algebra algebra) {
        return columns[0].length <= columns.length
                ? new SystemInPeriods(columns, limits, algebra)
                : new SystemInAssets(columns, limits, algebra);
    }

    final void clear() {
        for (double[] row : ofLimits) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds a multiple of the outer product of these entries. */
    final void addToLimits(double weight, double[] entries) {
        for (int row = 0; row < limits; row++) {
            for (int other = 0; entries[row] != 0 && other <= row; other++) {
                ofLimits[row][other] += weight * entries[row] * entries[other];
            }
        }
    }

    abstract void factor();

    /** Replaces the start of {@code y}, which holds ρ, and returns ξ. */
    abstract double[] solve(double[] phi, double[] y);

    /** Uᵀy. */
    final double[] prices(double[] y) {
        double[] prices = new double[columns.length];
        algebra.transposeTimes(columns, columns.length, Arrays.copyOf(y, periods), prices);
        for (int column = 0; column < columns.length; column++) {
            for (int limit = 0; limit < limits; limit++) {
                prices[column] += tails[column][limit] * y[periods + limit];
            }
        }
        return prices;
    }

    /** y += sign · Uξ. */
    final void add(double sign, double[] moves, double[] y) {
        double[] sums = new double[periods];
        algebra.times(columns, columns.length, moves, sums);
        algebra.kernels().addScaled(sign, sums, periods, y);
        for (int column = 0; column < columns.length; column++) {
            for (int limit = 0; limit < limits; limit++) {
                y[periods + limit] += sign * moves[column] * tails[column][limit];
            }
        }
    }
}
