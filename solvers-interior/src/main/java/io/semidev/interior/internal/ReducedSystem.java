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

    private ReducedSystem(double[][] columns, int limits, Algebra algebra) {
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
                ? new InPeriods(columns, limits, algebra)
                : new InAssets(columns, limits, algebra);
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

    /** (E + U h Uᵀ) y = ρ + U h φ. */
    private static final class InPeriods extends ReducedSystem {
        InPeriods(double[][] columns, int limits, Algebra algebra) {
            super(columns, limits, algebra);
        }

        @Override
        void factor() {
            double[][] matrix = gram.ofPeriods(columns, tails, weights);
            for (int period = 0; period < periods; period++) {
                matrix[period][period] += diagonal[period];
            }
            for (int row = 0; row < limits; row++) {
                for (int other = 0; other <= row; other++) {
                    matrix[periods + row][periods + other] += ofLimits[row][other];
                }
            }

            cholesky.factor(matrix, periods + limits);
        }

        @Override
        double[] solve(double[] phi, double[] y) {
            double[] moves = new double[columns.length];
            Arrays.setAll(moves, column -> weights[column] * phi[column]);
            add(1, moves, y);
            cholesky.solve(y);
            double[] prices = prices(y);
            Arrays.setAll(moves, column -> weights[column] * (prices[column] - phi[column]));
            return moves;
        }
    }

    /**
     * (1 / h + Uᵀ E⁻¹ U) ξ = Uᵀ E⁻¹ ρ − φ. An equality has no entry in E, and without it this matrix is close to singular. So each limit gets
     * some give Γ on the diagonal of E, and a Schur complement in the limits takes that back.
     */
    private static final class InAssets extends ReducedSystem {
        /** The share of the give that stays, since limits may depend on one another. */
        private static final double LASTING_GIVE = 1e-9;

        private final Cholesky limitFactor;
        private final Cholesky complement;
        private final double[] give;

        /** By limit: its row of U, and the ξ that a unit of its ρ brings about. */
        private final double[][] rows;

        private final double[][] responses;

        InAssets(double[][] columns, int limits, Algebra algebra) {
            super(columns, limits, algebra);
            limitFactor = new Cholesky(algebra);
            complement = new Cholesky(algebra);
            give = new double[limits];
            rows = new double[limits][columns.length];
            responses = new double[limits][columns.length];
        }

        @Override
        void factor() {
            int count = columns.length;
            double[] inverse = new double[periods];
            Arrays.setAll(inverse, period -> 1 / diagonal[period]);
            double[][] matrix = gram.ofAssets(columns, count, inverse);
            Arrays.fill(give, 0);
            for (int column = 0; column < count; column++) {
                // A column of weight 0 cannot move.
                matrix[column][column] += 1 / Math.max(weights[column], 1e-200);
                for (int limit = 0; limit < limits; limit++) {
                    rows[limit][column] = tails[column][limit];
                    give[limit] += tails[column][limit] * tails[column][limit] / matrix[column][column];
                }
            }
            for (int limit = 0; limit < limits; limit++) {
                ofLimits[limit][limit] += give[limit];
            }
            limitFactor.factor(ofLimits, limits);
            for (int column = 0; column < count; column++) {
                double[] divided = tails[column].clone();
                limitFactor.solve(divided);
                algebra.kernels().combine(rows, divided, 0, limits, column + 1, matrix[column]);
                for (int limit = 0; limit < limits; limit++) {
                    responses[limit][column] = divided[limit];
                }
            }
            cholesky.factor(matrix, count);
            factorComplement();
        }

        /** Γ − ΓZΓ, where Z takes the limits' ρ to their y while they give way. */
        private void factorComplement() {
            double[][] matrix = new double[limits][];
            for (int limit = 0; limit < limits; limit++) {
                cholesky.solve(responses[limit]);
                double[] unit = new double[limits];
                unit[limit] = 1;
                matrix[limit] = limitPrices(unit, responses[limit]);
                for (int other = 0; other <= limit; other++) {
                    matrix[limit][other] *= -give[limit] * give[other];
                }
                matrix[limit][limit] += (1 + LASTING_GIVE) * give[limit];
            }
            complement.factor(matrix, limits);
        }

        private double[] limitPrices(double[] rho, double[] moves) {
            double[] prices = new double[limits];
            algebra.kernels().dots(rows, 0, limits, moves, moves.length, prices);
            Arrays.setAll(prices, limit -> rho[limit] - prices[limit]);
            limitFactor.solve(prices);
            return prices;
        }

        @Override
        double[] solve(double[] phi, double[] y) {
            double[] moves = prices(divided(y.clone()));
            algebra.kernels().addScaled(-1, phi, moves.length, moves);
            cholesky.solve(moves);
            double[] given = limitPrices(Arrays.copyOfRange(y, periods, periods + limits), moves);
            Arrays.setAll(given, limit -> give[limit] * given[limit]);
            complement.solve(given);
            for (int limit = 0; limit < limits; limit++) {
                y[periods + limit] += give[limit] * given[limit];
                algebra.kernels().addScaled(give[limit] * given[limit], responses[limit], moves.length, moves);
            }
            add(-1, moves, y);
            divided(y);
            return moves;
        }

        /** E⁻¹y, in place. */
        private double[] divided(double[] y) {
            for (int period = 0; period < periods; period++) {
                y[period] /= diagonal[period];
            }
            double[] tail = Arrays.copyOfRange(y, periods, periods + limits);
            limitFactor.solve(tail);
            System.arraycopy(tail, 0, y, periods, limits);
            return y;
        }
    }
}
