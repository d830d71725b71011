package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import java.util.Arrays;

/** Weights and duals to start a solve from. They need not be feasible for the new problem. Immutable. */
public final class WarmStart {
    private final double[] weights;
    private final double[] duals;

    private WarmStart(double[] weights, double[] duals) {
        this.weights = weights;
        this.duals = duals;
    }

    /**
     * Copies one weight per asset and one dual per period.
     *
     * @throws IllegalArgumentException if a value is not finite
     */
    public static WarmStart of(double[] weights, double[] duals) {
        return new WarmStart(finiteCopy(weights), finiteCopy(duals));
    }

    /** The start for a window of the same length that begins {@code periods} later. */
    public WarmStart slide(int periods) {
        if (periods < 0) {
            throw CoreCode.BACKWARD_SLIDE.refuse(periods);
        }
        int dropped = Math.min(periods, duals.length);
        return new WarmStart(weights, Arrays.copyOfRange(duals, dropped, dropped + duals.length));
    }

    boolean fits(Sample sample) {
        return weights.length == sample.assets() && duals.length == sample.periods();
    }

    /** A copy of the weights. */
    public double[] weights() {
        return weights.clone();
    }

    /** A copy of the duals. */
    public double[] duals() {
        return duals.clone();
    }

    private static double[] finiteCopy(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw CoreCode.BAD_WARM_START.refuse(value);
            }
        }
        return values.clone();
    }
}
