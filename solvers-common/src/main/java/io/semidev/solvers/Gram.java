package io.semidev.solvers;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.kernels.Workers;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Gram matrices of a set of columns. Panels of the data are packed into narrow strips that stay in cache, and one tile
 * kernel multiplies them. Buffers are kept between calls; not thread-safe.
 */
public final class Gram {
    /** A strip of this depth fills about half of a first-level cache. */
    private static final int DEPTH = 192;

    private static final int WIDTH = Kernels.TILE_COLUMNS;

    /** Strips of rows that stay in the second-level cache while the other strips stream past. */
    private static final int ROW_STRIPS_PER_BLOCK = 8;

    private final Algebra algebra;
    private double[][] strips = {};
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
        return ofPeriods(column -> columns[column], count, periods);
    }

    /** The same for columns that are made as they are asked for, which may all be the same array. */
    public double[][] ofPeriods(IntFunction<double[]> columns, int count, int periods) {
        reset(periods);
        for (int first = 0; first < count; first += DEPTH) {
            int depth = Math.min(DEPTH, count - first);
            for (int k = 0; k < depth; k++) {
                double[] column = columns.apply(first + k);
                for (int period = 0; period < periods; period += WIDTH) {
                    int length = Math.min(WIDTH, periods - period);
                    System.arraycopy(column, period, strips[period / WIDTH], k * WIDTH, length);
                }
            }
            addPanel(periods, depth);
        }
        return result;
    }

    /** Aᵀ diag(weights) A over the first {@code count} columns, returned likewise. Periods of weight 0 are free. */
    public double[][] ofAssets(double[][] columns, int count, double[] weights) {
        reset(count);
        int[] periods = new int[DEPTH];
        double[] roots = new double[DEPTH];
        for (int period = 0; period < weights.length; ) {
            int depth = 0;
            for (; period < weights.length && depth < DEPTH; period++) {
                if (weights[period] > 0) {
                    periods[depth] = period;
                    roots[depth++] = Math.sqrt(weights[period]);
                }
            }
            for (int asset = 0; asset < count; asset++) {
                double[] column = columns[asset];
                double[] strip = strips[asset / WIDTH];
                int lane = asset % WIDTH;
                for (int k = 0; k < depth; k++) {
                    strip[k * WIDTH + lane] = roots[k] * column[periods[k]];
                }
            }
            addPanel(count, depth);
        }
        return result;
    }

    /** AᵀA over the first {@code count} columns, whose length is {@code periods}, returned likewise. */
    public double[][] ofAssets(double[][] columns, int count, int periods) {
        double[] ones = new double[periods];
        Arrays.fill(ones, 1);
        return ofAssets(columns, count, ones);
    }

    private void reset(int size) {
        int stripCount = (size + WIDTH - 1) / WIDTH;
        if (strips.length < stripCount) {
            strips = new double[stripCount][DEPTH * WIDTH];
            result = new double[stripCount * WIDTH][];
            // Rows end with their diagonal tile, which halves the memory.
            Arrays.setAll(result, row -> new double[(row / WIDTH + 1) * WIDTH]);
        }
        for (int row = 0; row < stripCount * WIDTH; row++) {
            Arrays.fill(result[row], 0);
        }
    }

    /** Each thread takes every n-th strip of rows, which shares the triangle evenly. */
    private void addPanel(int size, int depth) {
        int parts = algebra.split((long) size * size * depth / 2);
        if (parts == 1) {
            addRowStrips(algebra.kernels(), 0, 1, size, depth);
        } else {
            Workers.run(parts, part -> addRowStrips(algebra.kernels(part), part, parts, size, depth));
        }
    }

    private void addRowStrips(Kernels kernels, int firstStrip, int stride, int size, int depth) {
        int stripCount = (size + WIDTH - 1) / WIDTH;
        for (int block = firstStrip; block < stripCount; block += stride * ROW_STRIPS_PER_BLOCK) {
            int blockEnd = Math.min(stripCount, block + stride * ROW_STRIPS_PER_BLOCK);
            for (int right = 0; right < blockEnd; right++) {
                for (int left = block; left < blockEnd; left += stride) {
                    int rows = left < right ? 0 : Math.min(WIDTH, size - left * WIDTH);
                    for (int offset = 0; offset < rows; offset += Kernels.TILE_ROWS) {
                        kernels.gramTile(
                                strips[left],
                                offset,
                                strips[right],
                                depth,
                                result,
                                left * WIDTH + offset,
                                right * WIDTH);
                    }
                }
            }
        }
    }
}
