package io.semidev.core.internal.risk;

import io.semidev.core.Problem;
import io.semidev.core.kernels.Kernels;

/**
 * What one period with deviation z adds to the objective: downside · (z − radius)₊ + upside · (−z − radius)₊.
 *
 * <p>The paper's model has downside 1 and upside 0. Methods work with the slopes of this loss, which lie in [−upside,
 * downside] and are N times the duals v.
 *
 * @param downside the weight θ in [0, 1]; the upside weighs 1 − θ
 */
public record Loss(double radius, double downside) {
    /** The loss of the paper's model at this problem's radius. */
    public static Loss of(Problem problem) {
        return new Loss(problem.radius(), 1);
    }

    public double upside() {
        return 1 - downside;
    }

    public double value(double deviation) {
        return downside * Math.max(0, deviation - radius) + upside() * Math.max(0, -deviation - radius);
    }

    /** A subgradient: the one nearest zero. */
    public double slope(double deviation) {
        return deviation > radius ? downside : deviation < -radius ? -upside() : 0;
    }

    /** The z that minimises step · loss(z) + (z − point)² / 2. */
    public double prox(double point, double step) {
        if (point > radius) {
            double moved = point - step * downside;
            return moved > radius ? moved : radius;
        }
        if (point < -radius) {
            double moved = point + step * upside();
            return moved < -radius ? moved : -radius;
        }
        return point;
    }

    /** Whether the loss has a kink exactly here, as it has at many results of {@link #prox}. */
    public boolean isKink(double deviation) {
        return (deviation == radius && downside > 0) || (deviation == -radius && downside < 1);
    }

    /** The nearest slope that this loss can have. NaN stays, and then certifies nothing. */
    public double clipSlope(double slope) {
        return Math.max(downside - 1, Math.min(slope, downside));
    }

    /** The loss of this radius whose slopes can come closest to these. */
    public Loss fittedTo(double[] slopes) {
        double most = 0;
        double least = 0;
        for (double slope : slopes) {
            most = slope > most ? Math.min(slope, 1) : most;
            least = slope < least ? Math.max(slope, -1) : least;
        }
        return new Loss(radius, least < 0 ? most / (most - least) : 1);
    }

    /** N − Σ|slopes|: what one unit of the shift δ adds to N times a bound. */
    public static double shiftPrice(double[] slopes, Kernels kernels) {
        return slopes.length - kernels.hingeSum(slopes, 1, 0) - kernels.hingeSum(slopes, -1, 0);
    }

    public static double[] toSlopes(double[] duals) {
        return scaled(duals, duals.length);
    }

    public static double[] toDuals(double[] slopes) {
        return scaled(slopes, 1.0 / slopes.length);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] result = new double[values.length];
        for (int period = 0; period < values.length; period++) {
            result[period] = factor * values[period];
        }
        return result;
    }
}
