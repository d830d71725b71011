package io.semidev.core.internal;

import io.semidev.core.kernels.Kernels;
import java.util.Arrays;

/** By asset: the mean of its values in a stretch, and the semi-deviation and the Euclidean length of their deviations. */
@SuppressWarnings("ArrayRecordComponent")
record Figures(double[] means, double[] semiDeviations, double[] lengths) {
    private static final double LEAST_EXACT_SQUARES = 1e-280;

    /** Columns that are read twice while they are in cache. */
    private static final int GROUP = 4;

    /** For values that nobody has checked yet. No return lies further from zero than its asset's mean and length together. */
    static Figures ofReturns(Stretch stretch, Kernels kernels) {
        Figures figures = of(stretch, kernels);
        for (int asset = 0; asset < figures.means.length; asset++) {
            boolean suspect =
                    !(Math.abs(figures.means[asset]) + figures.lengths[asset] < Deviations.LARGEST_RETURN / 2);
            for (int period = 0; suspect && period < stretch.periods(); period++) {
                if (!(Math.abs(stretch.value(asset, period)) <= Deviations.LARGEST_RETURN)) {
                    throw CoreCode.UNUSABLE_RETURN.refuse(asset + 1, period + 1, stretch.value(asset, period));
                }
            }
        }
        return figures;
    }

    static Figures of(Stretch stretch, Kernels kernels) {
        int assets = stretch.arrays().length;
        Figures figures = new Figures(new double[assets], new double[assets], new double[assets]);
        double[] ones = new double[stretch.periods()];
        Arrays.fill(ones, 1);
        double[] counted = stretch.spread(ones);
        double[] sums = new double[2];
        for (int from = 0; from < assets; from += GROUP) {
            int to = Math.min(assets, from + GROUP);
            kernels.dots(stretch.arrays(), from, to, stretch.first(), counted, counted.length, figures.means);
            for (int asset = from; asset < to; asset++) {
                figures.measure(stretch, asset, sums, kernels);
            }
        }
        return figures;
    }

    /** The asset's mean is still its sum. */
    private void measure(Stretch stretch, int asset, double[] sums, Kernels kernels) {
        double[] values = stretch.arrays()[asset];
        // A constant must centre to exact zeros, which the rounding of a sum would spoil.
        double mean = stretch.isConstant(asset) ? stretch.value(asset, 0) : means[asset] / stretch.periods();
        sums[0] = 0;
        sums[1] = 0;
        kernels.addSpread(values, stretch.first(), stretch.gapStart(), mean, sums);
        if (stretch.gapStart() < stretch.periods()) {
            kernels.addSpread(values, stretch.resumption(), stretch.periods() - stretch.gapStart(), mean, sums);
        }
        means[asset] = mean;
        semiDeviations[asset] = sums[0] / (2.0 * stretch.periods());
        // Squares can underflow, and a length must never be too short.
        lengths[asset] = sums[1] > LEAST_EXACT_SQUARES ? Math.sqrt(sums[1]) : sums[0];
    }
}
