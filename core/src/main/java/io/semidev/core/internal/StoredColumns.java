package io.semidev.core.internal;

import io.semidev.core.kernels.Algebra;
import org.jspecify.annotations.Nullable;

/** An array for each asset. */
@SuppressWarnings("ArrayRecordComponent")
record StoredColumns(double[][] all) implements Columns {
    @Override
    public int periods() {
        return all[0].length;
    }

    @Override
    public double[] get(int asset) {
        return all[asset];
    }

    @Override
    public void copyTo(int asset, double[] out) {
        System.arraycopy(all[asset], 0, out, 0, periods());
    }

    @Override
    public void times(Algebra algebra, double[] weights, double[] out) {
        algebra.times(all, all.length, weights, out);
    }

    @Override
    public void prices(Algebra algebra, int @Nullable [] assets, int count, double[] slopes, double[] out) {
        algebra.transposeTimes(Columns.listed(all, assets, count), count, slopes, out);
    }
}
