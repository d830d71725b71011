package io.semidev.ppdssn.internal;

import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.feasible.Projection;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import java.util.Arrays;

/**
 * The dual ψ of one proximal step, on a subset of the assets. For slopes s, the weights are x = Π(x̃ − σ Aᵀs), the
 * targets are y = prox(ỹ + γ s), and the gradient of ψ is y − Ax. Here σ and γ are the paper's divided by N.
 *
 * <p>A trial step along a direction d costs O(N + m), because Aᵀd is computed once.
 */
final class Subproblem {
    private final Run run;
    final Loss loss;

    int size;
    int[] assets = {};
    double[][] columns = {};
    PlainShape set;
    Projection projection;

    double sigma;
    double gamma;
    private double[] centre = {};
    private final double[] centreTargets;

    final double[] slopes;
    double[] prices = {};
    double[] weights = {};
    final double[] targets;
    final double[] deviations;
    final double[] gradient;

    private double[] direction;
    private double[] directionPrices = {};
    private double[] point = {};
    private double[] trialPoint = {};

    Subproblem(Run run, Loss loss) {
        this.run = run;
        this.loss = loss;
        set = run.plainShape();
        projection = new Projection(set.restrictTo(assets, 0));
        int periods = run.data().periods();
        centreTargets = new double[periods];
        slopes = new double[periods];
        targets = new double[periods];
        deviations = new double[periods];
        gradient = new double[periods];
        direction = new double[periods];
    }

    /** Works on these assets from now on; they must hold a feasible portfolio. Prices start at zero. */
    void useAssets(int[] chosen) {
        assets = chosen;
        size = chosen.length;
        columns = new double[size][];
        Arrays.setAll(columns, position -> run.data().columns()[chosen[position]]);
        set = run.plainShape().restrictTo(chosen, size);
        projection = new Projection(set);
        centre = new double[size];
        prices = new double[size];
        weights = new double[size];
        directionPrices = new double[size];
        point = new double[size];
        trialPoint = new double[size];
    }

    /** Moves to other slopes; {@link #recentre} must follow. */
    void useSlopes(double[] start) {
        System.arraycopy(start, 0, slopes, 0, slopes.length);
        run.algebra().transposeTimes(columns, size, slopes, prices);
    }

    /** Sets x̃, given for all assets of the problem, and ỹ. */
    void recentre(double[] allWeights, double[] newCentreTargets, double newSigma, double newGamma) {
        sigma = newSigma;
        gamma = newGamma;
        System.arraycopy(newCentreTargets, 0, centreTargets, 0, centreTargets.length);
        for (int position = 0; position < size; position++) {
            centre[position] = allWeights[assets[position]];
            point[position] = centre[position] - sigma * prices[position];
        }
        tryStep(0);
        updateGradient();
    }

    /** Makes this the direction of the steps that follow. */
    void aim(double[] newDirection) {
        direction = newDirection;
        run.algebra().transposeTimes(columns, size, direction, directionPrices);
    }

    /** Sets the weights and targets to those of a step, and returns the derivative of ψ along the direction there. */
    double tryStep(double step) {
        for (int position = 0; position < size; position++) {
            trialPoint[position] = point[position] - step * sigma * directionPrices[position];
        }
        projection.project(trialPoint, weights);
        for (int period = 0; period < slopes.length; period++) {
            targets[period] =
                    loss.prox(centreTargets[period] + gamma * (slopes[period] + step * direction[period]), gamma);
        }
        return dot(direction, targets) - dot(directionPrices, weights);
    }

    /** Commits to the step that was tried last. */
    void acceptStep(double step) {
        Kernels kernels = run.algebra().kernels();
        kernels.addScaled(step, direction, slopes.length, slopes);
        kernels.addScaled(step, directionPrices, size, prices);
        System.arraycopy(trialPoint, 0, point, 0, size);
        updateGradient();
    }

    private void updateGradient() {
        run.algebra().times(columns, size, weights, deviations);
        for (int period = 0; period < gradient.length; period++) {
            gradient[period] = targets[period] - deviations[period];
        }
    }

    /** The derivative of ψ along the direction before any step. */
    double initialDerivative() {
        return dot(direction, gradient);
    }

    /** ψ at the step that was tried last. */
    double value(double step) {
        double coupling = dot(prices, weights) - dot(slopes, targets);
        coupling += step * (dot(directionPrices, weights) - dot(direction, targets));
        double total = 0;
        for (double target : targets) {
            total += loss.value(target);
        }
        return -(total + proximalTerms() + coupling);
    }

    /** ‖x − x̃‖² / 2σ + ‖y − ỹ‖² / 2γ. */
    double proximalTerms() {
        return squaredDistance(weights, centre) / (2 * sigma) + squaredDistance(targets, centreTargets) / (2 * gamma);
    }

    /** The subproblem's own duality gap, between (x, Ax) and the slopes. */
    double dualityGap() {
        double gap = 0;
        for (int period = 0; period < slopes.length; period++) {
            double middle = (deviations[period] + targets[period]) / 2;
            gap += loss.value(deviations[period]) - loss.value(targets[period]);
            gap += gradient[period] * (slopes[period] - (middle - centreTargets[period]) / gamma);
        }
        return gap;
    }

    double gradientNorm() {
        return Math.sqrt(dot(gradient, gradient));
    }

    /** The multiplier of the scaled floor. */
    double floorPrice() {
        return projection.lift() / sigma;
    }

    /** Writes one weight per asset of the problem. */
    void copyWeightsTo(double[] allWeights) {
        Arrays.fill(allWeights, 0);
        for (int position = 0; position < size; position++) {
            allWeights[assets[position]] = weights[position];
        }
    }

    private double dot(double[] left, double[] right) {
        return run.algebra().kernels().dot(left, right, left.length);
    }

    private static double squaredDistance(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += (left[index] - right[index]) * (left[index] - right[index]);
        }
        return sum;
    }
}
