package io.semidev.core.kernels;

/** The loops of a simplex pivot, under the same rules as {@link Kernels}. */
public interface PivotKernels {
    /** Tableau widths are padded to a multiple of this, which every vector length divides. */
    int WIDTH_STEP = 8;

    /** Rows that {@link #eliminate} takes at once. */
    int ROW_STEP = 4;

    /**
     * Updates rows[first..first + 4) and prices with them in one sweep. For each row b: row −= factors[b] · pivotRow,
     * then gradient += costs[b] · row and norms += metrics[b] · row², over {@code width} entries.
     */
    void eliminate(
            double[][] rows,
            int first,
            double[] factors,
            double[] costs,
            double[] metrics,
            double[] pivotRow,
            int width,
            double[] gradient,
            double[] norms);

    /**
     * For each hinge, the step at which its residual reaches zero and the slope that is gained there, which is
     * |sides · rates|. The step is infinite unless sides · rates is below −{@code noise}, and it is never negative.
     */
    void breakpoints(double[] residuals, double[] rates, double[] sides, double noise, double[] steps, double[] gains);

    /** Σ gains[i] over steps[i] ≤ limit. */
    double gainUpTo(double[] steps, double[] gains, double limit);

    /** Lists in order the i with steps[i] ≤ limit, and returns how many. {@code out} needs one spare entry. */
    int indicesUpTo(double[] steps, double limit, int[] out);
}
