package io.semidev.ppdssn.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;
import java.util.Arrays;

/** The Newton system as it stands, N x N, with A J Aᵀ written as the free columns' A Aᵀ less two outer products. */
final class PeriodSystem {
    /** The mean square of a normal variable over its squared semi-deviation. */
    private static final double SQUARE_PER_SEMI_DEVIATION = 2 * Math.PI;

    private final Run run;
    private final Algebra algebra;
    private final FreeAssets free;
    private final Gram gram;
    private final Cholesky cholesky;

    private final double[] budgetImage;
    private final double[] floorImage;
    private final double[] residual;
    private final double[] preconditioned;
    private final double[] search;
    private final double[] product;
    private final double[] prices;

    private double sigma;
    private double[] diagonal = {};

    PeriodSystem(Run run, FreeAssets free) {
        this.run = run;
        this.algebra = run.algebra();
        this.free = free;
        gram = new Gram(algebra);
        cholesky = new Cholesky(algebra);
        int periods = run.data().periods();
        budgetImage = new double[periods];
        floorImage = new double[periods];
        residual = new double[periods];
        preconditioned = new double[periods];
        search = new double[periods];
        product = new double[periods];
        prices = new double[run.data().assets()];
    }

    void prepare(double newSigma, double[] newDiagonal) {
        sigma = newSigma;
        diagonal = newDiagonal;
        algebra.times(free.columns, free.count, free.budgetDirection, budgetImage);
        algebra.times(free.columns, free.count, free.jacobian.floorDirection(), floorImage);
    }

    void factorAndSolve(double[] gradient, double[] direction) {
        double[][] matrix = gram.ofPeriods(free.columns, free.count, gradient.length);
        for (int row = 0; row < gradient.length; row++) {
            algebra.kernels().addScaled(-budgetImage[row], budgetImage, row + 1, matrix[row]);
            algebra.kernels().addScaled(-floorImage[row], floorImage, row + 1, matrix[row]);
            matrix[row][row] += diagonal[row] / sigma;
            direction[row] = -gradient[row] / sigma;
        }
        cholesky.factor(matrix, gradient.length);
        cholesky.solve(direction);
    }

    /** Conjugate gradients with a diagonal preconditioner, one fused pass a step. Returns whether they converged. */
    boolean iterate(double[] gradient, double tolerance, int maxIterations, double[] direction) {
        Kernels kernels = algebra.kernels();
        int periods = gradient.length;
        double typicalDiagonal = sigma * typicalSquaredRow();
        Arrays.fill(direction, 0);
        Arrays.fill(search, 0);
        Arrays.setAll(residual, period -> -gradient[period]);
        double previous = 1;
        for (int iteration = 0; iteration < maxIterations && !run.outOfTime(); iteration++) {
            for (int period = 0; period < periods; period++) {
                preconditioned[period] = residual[period] / (diagonal[period] + typicalDiagonal);
            }
            double current = kernels.dot(residual, preconditioned, periods);
            for (int period = 0; period < periods; period++) {
                search[period] = preconditioned[period] + current / previous * search[period];
            }
            previous = current;
            multiplySearch();
            double curvature = kernels.dot(search, product, periods);
            if (!(curvature > 0)) {
                return false;
            }
            kernels.addScaled(current / curvature, search, periods, direction);
            kernels.addScaled(-current / curvature, product, periods, residual);
            if (kernels.dot(residual, residual, periods) <= tolerance * tolerance) {
                return true;
            }
        }
        return false;
    }

    private void multiplySearch() {
        algebra.normalTimes(free.columns, free.count, search, prices, product);
        double alongBudget = algebra.kernels().dot(budgetImage, search, search.length);
        double alongFloor = algebra.kernels().dot(floorImage, search, search.length);
        for (int period = 0; period < search.length; period++) {
            double projected = product[period] - alongBudget * budgetImage[period] - alongFloor * floorImage[period];
            product[period] = diagonal[period] * search[period] + sigma * projected;
        }
    }

    /** An estimate of A Aᵀ's diagonal that costs no pass. */
    private double typicalSquaredRow() {
        double sum = 0;
        for (int position = 0; position < free.count; position++) {
            double risk = run.data().semiDeviations()[free.assets[position]];
            sum += risk * risk;
        }
        return SQUARE_PER_SEMI_DEVIATION * sum;
    }
}
