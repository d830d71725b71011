package io.semidev.interior.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.Selection;
import java.util.Arrays;

/**
 * (E + U h Uᵀ) y = ρ + U h φ. As the optimum nears, only about as many columns keep their weight as there are rows. The others are left out of the Gram
 * matrix, and a few steps of conjugate gradients make up for them.
 */
final class SystemInPeriods extends ReducedSystem {
    /** With fewer periods, a column costs less in the Gram matrix than in those steps. */
    private static final int LEAST_THINNED_PERIODS = 100;

    /** A column is light if it has less than this share of the weight of the lightest one that a basis would need. */
    private static final double LIGHT = 0.1;

    /** The steps end when this share of the squared residual is left. */
    private static final double RESIDUAL_SHARE = 1e-8;

    /** If they take more, the light columns matter after all. */
    private static final int MAX_STEPS = 15;

    private final int size;

    /** By column, as it is at the start: a dense variable's is 0 then. Empty if nothing is ever left out. */
    private final double[] squaredLengths;

    private boolean thins;

    /** By column: its weight if it is left out, and otherwise 0. Empty if none is. */
    private double[] lightWeights = {};

    SystemInPeriods(double[][] columns, int limits, Algebra algebra) {
        super(columns, limits, algebra);
        size = periods + limits;
        thins = periods >= LEAST_THINNED_PERIODS && columns.length > size;
        squaredLengths = Arrays.stream(columns, 0, thins ? columns.length : 0)
                .mapToDouble(column -> algebra.kernels().dot(column, column, periods))
                .toArray();
    }

    @Override
    void factor() {
        double[] heavyWeights = weights.clone();
        lightWeights = thins ? lightWeights() : new double[0];
        algebra.kernels().addScaled(-1, lightWeights, lightWeights.length, heavyWeights);
        double[][] matrix = gram.ofPeriods(columns, tails, heavyWeights);
        for (int period = 0; period < periods; period++) {
            matrix[period][period] += diagonal[period];
        }
        for (int row = 0; row < limits; row++) {
            for (int other = 0; other <= row; other++) {
                matrix[periods + row][periods + other] += ofLimits[row][other];
            }
        }
        cholesky.factor(matrix, size);
    }

    private double[] lightWeights() {
        double[] traces = new double[columns.length + periods];
        Arrays.setAll(
                traces,
                column -> column < columns.length
                        ? weights[column] * squaredLengths[column]
                        : diagonal[column - columns.length]);
        double least = LIGHT * Selection.atRank(traces.clone(), traces.length, traces.length - size);
        double[] light = new double[columns.length];
        // A column of length 0 has its weight elsewhere.
        Arrays.setAll(light, column -> traces[column] > 0 && traces[column] < least ? weights[column] : 0);
        keepHeaviestOfEachLimit(light);
        return Arrays.stream(light).anyMatch(weight -> weight > 0) ? light : new double[0];
    }

    /** A limit that lost all its columns would drop out of the factor. */
    private void keepHeaviestOfEachLimit(double[] light) {
        double[] most = new double[limits];
        for (int column = 0; column < columns.length; column++) {
            for (int limit = 0; limit < limits; limit++) {
                most[limit] = Math.max(most[limit], weightIn(limit, column));
            }
        }
        for (int column = 0; column < columns.length; column++) {
            for (int limit = 0; limit < limits; limit++) {
                light[column] = weightIn(limit, column) > LIGHT * most[limit] ? 0 : light[column];
            }
        }
    }

    private double weightIn(int limit, int column) {
        return weights[column] * tails[column][limit] * tails[column][limit];
    }

    @Override
    double[] solve(double[] phi, double[] y) {
        double[] moves = new double[columns.length];
        Arrays.setAll(moves, column -> weights[column] * phi[column]);
        add(1, moves, y);
        if (lightWeights.length > 0 && !solveByConjugateGradients(y)) {
            thins = false;
            factor();
        }
        if (lightWeights.length == 0) {
            cholesky.solve(y);
        }
        double[] prices = prices(y);
        Arrays.setAll(moves, column -> weights[column] * (prices[column] - phi[column]));
        return moves;
    }

    /** With the factor as the preconditioner. If it returns false, {@code y} is unchanged. */
    private boolean solveByConjugateGradients(double[] y) {
        Kernels kernels = algebra.kernels();
        double[] solution = new double[size];
        double[] residual = Arrays.copyOf(y, size);
        double[] search = new double[size];
        // What the factorised matrix makes of the search direction, which needs no product.
        double[] heavyImage = new double[size];
        double first = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] preconditioned = residual.clone();
            cholesky.solve(preconditioned);
            double squares = kernels.dot(residual, preconditioned, size);
            first = step == 0 ? squares : first;
            if (squares <= RESIDUAL_SHARE * first) {
                System.arraycopy(solution, 0, y, 0, size);
                return true;
            }
            for (int row = 0; row < size; row++) {
                search[row] = preconditioned[row] + squares / last * search[row];
                heavyImage[row] = residual[row] + squares / last * heavyImage[row];
            }
            double[] moves = prices(search);
            Arrays.setAll(moves, column -> lightWeights[column] * moves[column]);
            double[] image = heavyImage.clone();
            add(1, moves, image);
            double length = squares / kernels.dot(search, image, size);
            kernels.addScaled(length, search, size, solution);
            kernels.addScaled(-length, image, size, residual);
            last = squares;
        }
        return false;
    }
}
