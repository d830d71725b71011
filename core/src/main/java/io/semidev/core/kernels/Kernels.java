package io.semidev.core.kernels;

/**
 * The innermost loops, in a scalar and a Vector API version that give the same bits, so that either can take over from the
 * other at any time. For that, neither fuses a multiply with an add, and both keep a sum in {@link #STRANDS} parts. An
 * instance holds scratch space and belongs to one thread.
 */
public interface Kernels {
    /** Term i of a sum goes to part i mod this. The parts are added in pairs, and then any last terms one by one. */
    int STRANDS = 8;

    /** The simplex method's loops, of the same kind as these. */
    PivotKernels pivoting();

    double dot(double[] left, double[] right, int length);

    /** out[p] = vectors[p] · with, for p in [from, to). */
    default void dots(double[][] vectors, int from, int to, double[] with, int length, double[] out) {
        dots(vectors, from, to, 0, with, length, out);
    }

    /** The same with each vector's entries from {@code start} on. */
    void dots(double[][] vectors, int from, int to, int start, double[] with, int length, double[] out);

    /** out += factor · vector. */
    void addScaled(double factor, double[] vector, int length, double[] out);

    /** out += Σ factors[p] · vectors[p], for p in [from, to). A vector whose factor is zero is not read. */
    void combine(double[][] vectors, double[] factors, int from, int to, int length, double[] out);

    /** slopes = what lies beyond ±kink of each value, at most {@code downside} above and {@code upside} below. */
    void clip(double[] values, double kink, double downside, double upside, double[] slopes);

    /** Σ max(0, sign · values[i] − kink). */
    double hingeSum(double[] values, double sign, double kink);

    /** With d = centre − vector[i] for {@code length} entries from {@code start} on, adds Σ|d| to sums[0] and Σd² to sums[1]. */
    void addSpread(double[] vector, int start, int length, double centre, double[] sums);

    /** out[r][c] += Σ vectors[p][r] · vectors[p][c], for p in [from, to), r in [firstRow, endRow) and c ≤ r. The first row must be even. */
    void addOuterProducts(double[][] vectors, int from, int to, int firstRow, int endRow, double[][] out);
}
