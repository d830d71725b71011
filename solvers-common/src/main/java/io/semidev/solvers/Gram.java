package io.semidev.solvers;

import io.semidev.core.kernels.Algebra;
import java.util.Arrays;

/** Gram matrices of a set of columns, as sums of outer products. Buffers are kept between calls; not thread-safe. */
public final class Gram {
    /** Scaled vectors are made this many at a time, which is enough work to share between threads. */
    private static final int DEPTH = 128;

    private final Algebra algebra;
    private double[][] panel = new double[DEPTH][0];
    private double[][] result = {};

    public Gram(Algebra algebra) {
        this.algebra = algebra;
    }

    /**
     * A Aᵀ over the first {@code count} columns.
     *
     * @return a matrix whose lower triangle holds the result; the caller may change it, and the next call reuses it
     */
    public double[][] ofPeriods(double[][] columns, int count, int periods) {
        reset(periods);
        algebra.addOuterProducts(columns, 0, count, periods, result);
        return result;
    }

    /** A diag(weights) Aᵀ, returned likewise, where each column goes on with its tail. Columns of weight 0 cost nothing. */
    public double[][] ofPeriods(double[][] columns, double[][] tails, double[] weights) {
        int periods = columns[0].length;
        return sum(periods + tails[0].length, weights, (chosen, roots, depth) -> {
            for (int k = 0; k < depth; k++) {
                scale(roots[k], columns[chosen[k]], periods, panel[k]);
                for (int entry = 0; entry < tails[0].length; entry++) {
                    panel[k][periods + entry] = roots[k] * tails[chosen[k]][entry];
                }
            }
        });
    }

    /** {@code out} may be the vector itself. */
    static void scale(double factor, double[] vector, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            out[i] = factor * vector[i];
        }
    }

    /** Aᵀ diag(weights) A over the first {@code count} columns, returned likewise. Periods of weight 0 cost nothing. */
    public double[][] ofAssets(double[][] columns, int count, double[] weights) {
        return sum(count, weights, (chosen, roots, depth) -> {
            for (int asset = 0; asset < count; asset++) {
                double[] column = columns[asset];
                for (int k = 0; k < depth; k++) {
                    panel[k][asset] = roots[k] * column[chosen[k]];
                }
            }
        });
    }

    /** AᵀA over the first {@code count} columns, whose length is {@code periods}, returned likewise. */
    public double[][] ofAssets(double[][] columns, int count, int periods) {
        double[] ones = new double[periods];
        Arrays.fill(ones, 1);
        return ofAssets(columns, count, ones);
    }

    /** Fills the panel with the chosen vectors, each times the root of its weight. */
    private interface Packing {
        void pack(int[] chosen, double[] roots, int depth);
    }

    private double[][] sum(int size, double[] weights, Packing packing) {
        reset(size);
        int[] chosen = new int[DEPTH];
        double[] roots = new double[DEPTH];
        for (int next = 0; next < weights.length; ) {
            int depth = 0;
            for (; next < weights.length && depth < DEPTH; next++) {
                if (weights[next] > 0) {
                    chosen[depth] = next;
                    roots[depth++] = Math.sqrt(weights[next]);
                }
            }
            packing.pack(chosen, roots, depth);
            algebra.addOuterProducts(panel, 0, depth, size, result);
        }
        return result;
    }

    private void reset(int size) {
        if (result.length < size) {
            int capacity = Math.max(size, result.length * 5 / 4);
            panel = new double[DEPTH][capacity];
            result = new double[capacity][];
            Arrays.setAll(result, row -> new double[row + 1]);
        }
        for (int row = 0; row < size; row++) {
            Arrays.fill(result[row], 0);
        }
    }
}
