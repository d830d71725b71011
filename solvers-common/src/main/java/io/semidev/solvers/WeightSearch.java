package io.semidev.solvers;

import io.semidev.core.internal.risk.Risk;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The search for the weight θ at which the weighted sum of the two risk terms has the exact model's optimum.
 *
 * <p>The least weighted risk is concave in θ, and its maximum is that optimum. Each portfolio is a line above this curve. The
 * next θ is where the latest rising and falling lines meet, and the mix of their portfolios that balances the two terms is at
 * least as good as that point.
 */
public final class WeightSearch {
    /** Each step in the same direction as the last may be this many times longer. */
    private static final double STRIDE_GROWTH = 2;

    @SuppressWarnings("ArrayRecordComponent")
    private record Line(double[] weights, double atZero, double slope) {
        double at(double downside) {
            return atZero + slope * downside;
        }
    }

    private double downside;
    private double growth = 1;
    private double lastSlope;
    private @Nullable Line rising;
    private @Nullable Line falling;
    private double latest;

    public WeightSearch(double downside) {
        this.downside = downside;
    }

    /** θ. */
    public double downside() {
        return downside;
    }

    /** Takes the portfolio that is best at the present θ, and keeps its array. */
    public void add(double[] weights, Risk risk, double penalty) {
        Line line = new Line(weights, risk.upside() + penalty, risk.downside() - risk.upside());
        latest = line.at(downside);
        growth = line.slope * lastSlope > 0 ? growth * STRIDE_GROWTH : 1;
        lastSlope = line.slope;
        if (line.slope < 0) {
            falling = line;
        } else {
            rising = line;
        }
    }

    /** How much higher than at the present θ the curve could be, relatively. */
    public double room() {
        return rising == null || falling == null ? Double.POSITIVE_INFINITY : rising.at(target()) / latest - 1;
    }

    /** Moves θ by no more than about this stride, and returns whether it changed. */
    public boolean advance(double stride) {
        double before = downside;
        downside = Math.max(before - growth * stride, Math.min(target(), before + growth * stride));
        return downside != before;
    }

    private double target() {
        if (rising == null || falling == null) {
            return rising == null ? 0 : 1;
        }
        return Math.max(0, Math.min(1, (falling.atZero - rising.atZero) / (rising.slope - falling.slope)));
    }

    /** Empty until lines of both kinds are known. */
    public Optional<double[]> mix() {
        if (rising == null || falling == null) {
            return Optional.empty();
        }
        double share = rising.slope / (rising.slope - falling.slope);
        double[] mix = rising.weights.clone();
        for (int asset = 0; asset < mix.length; asset++) {
            mix[asset] += share * (falling.weights[asset] - mix[asset]);
        }
        return Optional.of(mix);
    }
}
