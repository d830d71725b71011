package io.semidev.ppdssn.internal;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.method.Run;
import io.semidev.solvers.Gram;
import java.util.Arrays;

/** Products of the columns that were free lately. The free set changes little from one Newton step to the next. */
final class GramCache {
    /** Room for newcomers, beyond twice the free assets, before the stale ones are dropped. */
    private static final int SPARE = 32;

    /** The tiled kernel rebuilds everything in about the time of adding one asset in this many. */
    private static final int REBUILD_RATIO = 4;

    private final Algebra algebra;
    private final int periods;
    private final Gram gram;

    /** By asset: its row in the cache plus one, or zero. */
    private final int[] rowOf;

    private int size;
    private double[][] columns = {};
    private double[][] products = {};
    private int[] freeRows = {};

    GramCache(Run run) {
        algebra = run.algebra();
        periods = run.data().periods();
        gram = new Gram(algebra);
        rowOf = new int[run.data().assets()];
    }

    /** Adds factor · AᵀA of the free assets to the lower triangle of {@code matrix}. */
    void addTo(double[][] matrix, FreeAssets free, double factor) {
        include(free);
        for (int position = 0; position < free.count; position++) {
            freeRows[position] = rowOf[free.assets[position]] - 1;
            double[] cached = products[freeRows[position]];
            double[] target = matrix[position];
            for (int other = 0; other <= position; other++) {
                target[other] += factor * cached[freeRows[other]];
            }
        }
    }

    private void include(FreeAssets free) {
        int missing = 0;
        for (int position = 0; position < free.count; position++) {
            missing += rowOf[free.assets[position]] == 0 ? 1 : 0;
        }
        if (size + missing > columns.length || missing * REBUILD_RATIO > free.count) {
            rebuild(free);
            return;
        }
        for (int position = 0; position < free.count; position++) {
            if (rowOf[free.assets[position]] == 0) {
                int row = append(free, position);
                algebra.transposeTimes(columns, size, columns[row], products[row]);
                mirror(row);
            }
        }
    }

    private void rebuild(FreeAssets free) {
        if (columns.length < free.count + free.count / 2) {
            int capacity = Math.min(rowOf.length, 2 * free.count + SPARE);
            columns = new double[capacity][];
            products = new double[capacity][capacity];
            freeRows = new int[capacity];
        }
        Arrays.fill(rowOf, 0);
        size = 0;
        double[][] lower = gram.ofAssets(free.columns, free.count, periods);
        for (int position = 0; position < free.count; position++) {
            System.arraycopy(lower[position], 0, products[append(free, position)], 0, position + 1);
            mirror(position);
        }
    }

    private int append(FreeAssets free, int position) {
        columns[size] = free.columns[position];
        rowOf[free.assets[position]] = size + 1;
        return size++;
    }

    private void mirror(int row) {
        for (int other = 0; other < row; other++) {
            products[other][row] = products[row][other];
        }
    }
}
