package io.semidev.interior.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.solvers.Cholesky;
import java.util.Arrays;

/**
 * (1 / h + Uᵀ E⁻¹ U) ξ = Uᵀ E⁻¹ ρ − φ. An equality has no entry in E, and without it this matrix is close to singular. So each limit gets
 * some give Γ on the diagonal of E, and a Schur complement in the limits takes that back.
 */
final class SystemInAssets extends ReducedSystem {
    /** The share of the give that stays, since limits may depend on one another. */
    private static final double LASTING_GIVE = 1e-9;

    private final Cholesky limitFactor;
    private final Cholesky complement;
    private final double[] give;

    /** By limit: its row of U, and the ξ that a unit of its ρ brings about. */
    private final double[][] rows;

    private final double[][] responses;

    SystemInAssets(double[][] columns, int limits, Algebra algebra) {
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
