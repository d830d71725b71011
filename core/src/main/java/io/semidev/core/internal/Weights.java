package io.semidev.core.internal;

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

    /** The entries of these assets. */
    public static double[] select(double[] byAsset, int[] assets) {
        double[] selected = new double[assets.length];
        for (int position = 0; position < assets.length; position++) {
            selected[position] = byAsset[assets[position]];
        }
        return selected;
    }
}
