package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import java.util.Arrays;

/** least ≤ Σ coefficient · weight ≤ most, such as a limit on a sector or on an average score. Immutable. */
public final class LinearLimit {
    private final int assetCount;
    private final int[] assets;
    private final double[] coefficients;
    private final double least;
    private final double most;

    private LinearLimit(int assetCount, int[] assets, double[] coefficients, double least, double most) {
        if (Double.isNaN(least)
                || Double.isNaN(most)
                || least == Double.POSITIVE_INFINITY
                || most == Double.NEGATIVE_INFINITY) {
            throw CoreCode.BAD_LIMIT_ENDS.refuse(least, most);
        }
        this.assetCount = assetCount;
        this.assets = assets;
        this.coefficients = coefficients;
        this.least = least;
        this.most = most;
    }

    /**
     * A limit with one coefficient per asset. An infinite end is open, and equal ends make an equality.
     *
     * @throws IllegalArgumentException if a coefficient is not finite
     */
    public static LinearLimit between(double least, double[] coefficients, double most) {
        int[] assets = new int[coefficients.length];
        double[] kept = new double[coefficients.length];
        int count = 0;
        for (int asset = 0; asset < coefficients.length; asset++) {
            if (!Double.isFinite(coefficients[asset])) {
                throw CoreCode.BAD_COEFFICIENT.refuse(asset + 1, coefficients[asset]);
            }
            assets[count] = asset;
            kept[count] = coefficients[asset];
            count += coefficients[asset] != 0 ? 1 : 0;
        }
        return new LinearLimit(
                coefficients.length, Arrays.copyOf(assets, count), Arrays.copyOf(kept, count), least, most);
    }

    public static LinearLimit atMost(double[] coefficients, double most) {
        return between(Double.NEGATIVE_INFINITY, coefficients, most);
    }

    public static LinearLimit atLeast(double[] coefficients, double least) {
        return between(least, coefficients, Double.POSITIVE_INFINITY);
    }

    /** The same sum between other ends. */
    public LinearLimit withEnds(double least, double most) {
        return new LinearLimit(assetCount, assets, coefficients, least, most);
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** How many assets have a coefficient other than zero. */
    public int terms() {
        return assets.length;
    }

    /** The asset of a term. Terms are in the order of their assets. */
    public int asset(int term) {
        return assets[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    /** The limited sum at these weights. */
    public double value(double[] weights) {
        double sum = 0;
        for (int term = 0; term < assets.length; term++) {
            sum += coefficients[term] * weights[assets[term]];
        }
        return sum;
    }

    int assetCount() {
        return assetCount;
    }
}
