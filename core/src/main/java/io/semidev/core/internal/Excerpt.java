package io.semidev.core.internal;

import io.semidev.core.kernels.Algebra;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The deviations of a window or a fold, read from the arrays of the whole. A solve needs the columns of few assets, and only those
 * are ever made. Any other is priced as its mean times the sum of the slopes, less its returns times the slopes.
 */
final class Excerpt implements Columns {
    /** Where the mean is this many times the deviations, that difference would lose digits that the certificate needs. */
    private static final double MOST_CANCELLATION = 64;

    final Stretch stretch;
    private final double[] means;

    /** By asset: whether it must be priced from its own column. */
    private final boolean[] cancels;

    private final AtomicReferenceArray<double @Nullable []> made;
    private volatile double @Nullable [][] all;

    /** The figures are those of the stretch. */
    Excerpt(Stretch stretch, Figures figures) {
        this.stretch = stretch;
        means = figures.means();
        made = new AtomicReferenceArray<>(means.length);
        cancels = new boolean[means.length];
        double root = Math.sqrt(periods());
        for (int asset = 0; asset < means.length; asset++) {
            cancels[asset] = root * Math.abs(means[asset]) > MOST_CANCELLATION * figures.lengths()[asset];
        }
    }

    @Override
    public int periods() {
        return stretch.periods();
    }

    @Override
    public double[] get(int asset) {
        double[] column = made.get(asset);
        if (column == null) {
            column = new double[periods()];
            copyTo(asset, column);
            made.setRelease(asset, column);
        }
        return column;
    }

    @Override
    public double[][] all() {
        double[][] known = all;
        if (known == null) {
            known = new double[means.length][];
            Arrays.setAll(known, this::get);
            all = known;
        }
        return known;
    }

    @Override
    public void copyTo(int asset, double[] out) {
        stretch.centre(asset, means[asset], out);
    }

    @Override
    public void times(Algebra algebra, double[] weights, double[] out) {
        double[][] held = new double[weights.length][];
        for (int asset = 0; asset < held.length; asset++) {
            if (weights[asset] != 0) {
                held[asset] = get(asset);
            }
        }
        algebra.times(held, held.length, weights, out);
    }

    @Override
    public void prices(Algebra algebra, int @Nullable [] assets, int count, double[] slopes, double[] out) {
        algebra.transposeTimes(
                Columns.listed(stretch.arrays(), assets, count), count, stretch.first(), stretch.spread(slopes), out);
        double total = 0;
        for (double slope : slopes) {
            total += slope;
        }
        for (int index = 0; index < count; index++) {
            int asset = assets == null ? index : assets[index];
            out[index] = cancels[asset]
                    ? algebra.kernels().dot(get(asset), slopes, slopes.length)
                    : stretch.sign() * (means[asset] * total - out[index]);
        }
    }
}
