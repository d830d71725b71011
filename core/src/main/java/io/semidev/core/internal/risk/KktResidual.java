package io.semidev.core.internal.risk;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Projection;
import io.semidev.core.kernels.Algebra;

/**
 * The paper's relative KKT residual of (x, y, v), in its three parts. Here v is the ADMMs' u and PpdSsn's −u.
 *
 * @param weights how far x is from the projection of x − Aᵀv; the paper's s₁
 * @param losses how far v is from a subgradient of the loss at y; the paper's s₂
 * @param coupling how far y is from Ax − ε; the paper's Res₂
 */
public record KktResidual(double weights, double losses, double coupling) {
    /**
     * Measures an iterate whose products with A are known.
     *
     * @param deviations Ax
     * @param shortfalls y
     * @param prices Aᵀv
     */
    public static KktResidual of(
            PlainShape set,
            Loss loss,
            double[] weights,
            double[] deviations,
            double[] shortfalls,
            double[] duals,
            double[] prices) {
        double[] stepped = new double[weights.length];
        double[] projected = new double[weights.length];
        for (int asset = 0; asset < weights.length; asset++) {
            stepped[asset] = weights[asset] - prices[asset];
        }
        new Projection(set).project(stepped, projected);
        for (int asset = 0; asset < weights.length; asset++) {
            stepped[asset] = weights[asset] - projected[asset];
        }
        double lossSquares = 0;
        double couplingSquares = 0;
        for (int period = 0; period < duals.length; period++) {
            double claimed = shortfalls[period] + loss.radius();
            double lossError = claimed - loss.prox(claimed + duals[period], 1.0 / duals.length);
            lossSquares += lossError * lossError;
            couplingSquares += (claimed - deviations[period]) * (claimed - deviations[period]);
        }
        return new KktResidual(
                norm(stepped) / (1 + norm(weights) + norm(duals)),
                Math.sqrt(lossSquares) / (1 + norm(shortfalls) + norm(duals)),
                Math.sqrt(couplingSquares) / (1 + norm(shortfalls) + norm(deviations)));
    }

    /** Measures a finished answer to a plain problem, for which y is Ax − ε. */
    public static KktResidual of(Problem problem, double[] weights, double[] duals) {
        Deviations data = problem.sample().internal();
        Algebra algebra = Algebra.of(Settings.defaults().withThreads(1));
        double[] deviations = new double[data.periods()];
        double[] prices = new double[data.assets()];
        data.times(algebra, weights, deviations);
        data.prices(algebra, duals, prices);
        double[] shortfalls = deviations.clone();
        for (int period = 0; period < shortfalls.length; period++) {
            shortfalls[period] -= problem.radius();
        }
        Loss loss = Loss.of(problem);
        return of(
                FeasibleSet.of(problem).orElseThrow().plainShape(),
                problem.model() == Model.EXACT ? loss.fittedTo(Loss.toSlopes(duals)) : loss,
                weights,
                deviations,
                shortfalls,
                duals,
                prices);
    }

    /** The paper's R_kkt. */
    public double value() {
        return Math.max(Math.max(weights, losses), coupling);
    }

    private static double norm(double[] vector) {
        double squares = 0;
        for (double value : vector) {
            squares += value * value;
        }
        return Math.sqrt(squares);
    }
}
