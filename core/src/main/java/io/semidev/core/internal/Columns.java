package io.semidev.core.internal;

import io.semidev.core.kernels.Algebra;
import org.jspecify.annotations.Nullable;

/** How the columns of {@link Deviations} are held. Thread-safe, and nobody may write to an array that it returns. */
sealed interface Columns permits StoredColumns, Excerpt {
    int periods();

    double[] get(int asset);

    double[][] all();

    void copyTo(int asset, double[] out);

    /** out = Ax. */
    void times(Algebra algebra, double[] weights, double[] out);

    /** out = Aᵀs on the first {@code count} of these assets, or of all if there is no list. */
    void prices(Algebra algebra, int @Nullable [] assets, int count, double[] slopes, double[] out);

    /** The arrays of the first {@code count} listed assets; without a list, all of them. */
    static double[][] listed(double[][] arrays, int @Nullable [] assets, int count) {
        if (assets == null) {
            return arrays;
        }
        double[][] listed = new double[count][];
        for (int index = 0; index < count; index++) {
            listed[index] = arrays[assets[index]];
        }
        return listed;
    }
}
