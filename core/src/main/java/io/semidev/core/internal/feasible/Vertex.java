package io.semidev.core.internal.feasible;

import io.semidev.core.kernels.Selection;

/** A corner of { 0 ≤ x ≤ cap, Σx = 1 }: some assets at the cap, and one marginal asset that takes the remainder. */
public final class Vertex {
    /** A cap of 1/m must fill the budget with m assets, however the division was rounded. No search gives the budget more. */
    private static final double BUDGET_ROUNDING = 0.75 * StatedLimits.TOLERANCE;

    private final int[] assets;
    private final double cap;

    private Vertex(int[] assets, double cap) {
        this.assets = assets;
        this.cap = cap;
    }

    /** The fewest assets that fill the budget. */
    public static int size(double cap) {
        return (int) Math.ceil((1 - BUDGET_ROUNDING) / cap);
    }

    /** The corner that minimises costsᵀx. */
    public static Vertex cheapest(double[] costs, double cap) {
        int[] assets = new int[size(cap)];
        Selection.smallest(costs, costs.length, assets.length, assets);
        return new Vertex(assets, cap);
    }

    /** The corner that maximises valuesᵀx. */
    public static Vertex dearest(double[] values, double cap) {
        if (size(cap) == 1) {
            return new Vertex(new int[] {Selection.leastOf(values, values.length, -1)}, cap);
        }
        double[] costs = new double[values.length];
        for (int asset = 0; asset < values.length; asset++) {
            costs[asset] = -values[asset];
        }
        return cheapest(costs, cap);
    }

    public int marginalAsset() {
        return assets[0];
    }

    public double dot(double[] values) {
        double sum = 0;
        for (int position = 0; position < assets.length; position++) {
            sum += weight(position) * values[assets[position]];
        }
        return sum;
    }

    /** The size of the terms of {@link #dot}, to which its rounding error is proportional. */
    double magnitude(double[] values) {
        double sum = 0;
        for (int position = 0; position < assets.length; position++) {
            sum += weight(position) * Math.abs(values[assets[position]]);
        }
        return sum;
    }

    /** Adds {@code share} of this corner to {@code weights}. */
    public void addTo(double[] weights, double share) {
        for (int position = 0; position < assets.length; position++) {
            weights[assets[position]] = Math.min(cap, weights[assets[position]] + share * weight(position));
        }
    }

    double[] toWeights(int length) {
        double[] weights = new double[length];
        addTo(weights, 1);
        return weights;
    }

    private double weight(int position) {
        return position > 0 ? cap : Math.min(cap, 1 - cap * (assets.length - 1));
    }
}
