package io.semidev.core.internal;

import io.semidev.core.Sample;

/** Measures of signed weights. */
public final class Weights {
    private Weights() {}

    /** What the negative weights add up to, as a positive number. */
    public static double shortTotal(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            if (weight < 0) {
                total -= weight;
            }
        }
        return total;
    }

    /** Ax: by period, the portfolio's mean less its return. */
    public static double[] deviations(Sample sample, double[] weights) {
        double[] deviations = new double[sample.periods()];
        for (int asset = 0; asset < weights.length; asset++) {
            if (weights[asset] != 0) {
                double[] column = sample.internal().column(asset);
                for (int period = 0; period < deviations.length; period++) {
                    deviations[period] += weights[asset] * column[period];
                }
            }
        }
        return deviations;
    }

    /** The entries of these assets. */
    public static double[] select(double[] byAsset, int[] assets) {
        double[] selected = new double[assets.length];
        for (int position = 0; position < assets.length; position++) {
            selected[position] = byAsset[assets[position]];
        }
        return selected;
    }
}
