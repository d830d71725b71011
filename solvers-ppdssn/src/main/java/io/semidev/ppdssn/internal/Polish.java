package io.semidev.ppdssn.internal;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.method.Run;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;
import java.util.Arrays;

/**
 * Jumps to the optimum of the face that a subproblem has identified. The weights move onto the kinks of the tight
 * periods, and those periods' slopes move until all free assets cost the same. Both are least-squares problems in P = A J
 * on the tight periods and free assets, and share one factorisation of P Pᵀ.
 */
final class Polish {
    /** The normal equations square the condition number; a second solve wins those digits back. */
    private static final int SOLVES = 3;

    /** A slope this far outside its range shows that the face is the wrong one. */
    private static final double SLOPE_SLACK = 1e-7;

    private final Run run;
    private final Algebra algebra;
    private final FreeAssets free;
    private final Gram gram;
    private final Cholesky cholesky;
    private final int[] tight;
    private final double[] slopes;
    private final double[] deviations;
    private final double[] weights;

    Polish(Run run) {
        this.run = run;
        algebra = run.algebra();
        free = new FreeAssets(run.data().assets());
        gram = new Gram(algebra);
        cholesky = new Cholesky(algebra);
        tight = new int[run.data().periods()];
        slopes = new double[tight.length];
        deviations = new double[tight.length];
        weights = new double[run.data().assets()];
    }

    /** Offers the polished weights to the certifier, which keeps them only if better. True if the slopes are usable. */
    boolean apply(Subproblem subproblem) {
        free.update(subproblem);
        int count = 0;
        for (int period = 0; period < tight.length; period++) {
            tight[count] = period;
            count += run.loss().isKink(subproblem.targets[period]) ? 1 : 0;
        }
        // A vertex has fewer tight periods than free assets, apart from ties.
        if (count > 2 * free.count) {
            return false;
        }
        double[][] rows = tightRows(count);
        cholesky.factor(gram.ofAssets(rows, count, free.count), count);
        return polishWeights(subproblem, rows) && polishSlopes(subproblem, rows);
    }

    double[] slopes() {
        return slopes;
    }

    private double[][] tightRows(int count) {
        double[][] rows = new double[count][free.count];
        for (int row = 0; row < count; row++) {
            for (int position = 0; position < free.count; position++) {
                rows[row][position] = free.columns[position][tight[row]];
            }
            free.jacobian.apply(rows[row]);
        }
        return rows;
    }

    private boolean polishWeights(Subproblem subproblem, double[][] rows) {
        subproblem.copyWeightsTo(weights);
        double[] misses = new double[rows.length];
        double[] change = new double[free.count];
        for (int solve = 0; solve < SOLVES; solve++) {
            algebra.times(run.data().columns(), weights.length, weights, deviations);
            Arrays.setAll(misses, row -> subproblem.targets[tight[row]] - deviations[tight[row]]);
            cholesky.solve(misses);
            algebra.times(rows, rows.length, misses, change);
            for (int position = 0; position < free.count; position++) {
                weights[free.assets[position]] += change[position];
            }
        }
        double before = run.certifier().objective();
        run.certifier().offerWeights(weights);
        return run.certifier().objective() <= before;
    }

    private boolean polishSlopes(Subproblem subproblem, double[][] rows) {
        Loss loss = run.loss();
        Arrays.setAll(slopes, period -> loss.slope(subproblem.targets[period]));
        for (int row = 0; row < rows.length; row++) {
            slopes[tight[row]] = subproblem.slopes[tight[row]];
        }
        double[] prices = new double[free.count];
        double[] excess = new double[rows.length];
        for (int solve = 0; solve < SOLVES; solve++) {
            algebra.transposeTimes(free.columns, free.count, slopes, prices);
            free.jacobian.apply(prices);
            algebra.transposeTimes(rows, rows.length, prices, excess);
            cholesky.solve(excess);
            for (int row = 0; row < rows.length; row++) {
                slopes[tight[row]] -= excess[row];
            }
        }
        return Arrays.stream(slopes).allMatch(slope -> Math.abs(slope - loss.clipSlope(slope)) <= SLOPE_SLACK);
    }
}
