package io.semidev.core.internal.linalg;

import io.semidev.core.kernels.PivotKernels;

/** Plain loops. The ranged forms also finish the entries that do not fill a vector. */
final class ScalarKernels extends AbstractKernels {
    /** So many vectors stay in cache while a matrix streams past them. */
    private static final int CACHED_VECTORS = 16;

    private final PivotKernels pivoting = new ScalarPivotKernels();
    private final double[] strands = new double[2 * STRANDS];

    @Override
    public PivotKernels pivoting() {
        return pivoting;
    }

    @Override
    double dotFrom(double[] left, int start, double[] right, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int end = stranded(length);
        for (int i = 0; i < end; i += STRANDS) {
            s0 += left[start + i] * right[i];
            s1 += left[start + i + 1] * right[i + 1];
            s2 += left[start + i + 2] * right[i + 2];
            s3 += left[start + i + 3] * right[i + 3];
            s4 += left[start + i + 4] * right[i + 4];
            s5 += left[start + i + 5] * right[i + 5];
            s6 += left[start + i + 6] * right[i + 6];
            s7 += left[start + i + 7] * right[i + 7];
        }
        return finishDot(((s0 + s1) + (s2 + s3)) + ((s4 + s5) + (s6 + s7)), left, start, right, length);
    }

    static double finishDot(double begun, double[] left, int start, double[] right, int length) {
        double sum = begun;
        for (int i = stranded(length); i < length; i++) {
            sum += left[start + i] * right[i];
        }
        return sum;
    }

    @Override
    void dotsOfFour(double[][] vectors, int first, int start, double[] with, int length, double[] out) {
        for (int position = first; position < first + 4; position += 2) {
            double[] a = vectors[position];
            double[] b = vectors[position + 1];
            halfOfTwo(a, b, start, with, 0, stranded(length));
            halfOfTwo(a, b, start, with, STRANDS / 2, stranded(length));
            out[position] = finishDot(total(strands, 0), a, start, with, length);
            out[position + 1] = finishDot(total(strands, STRANDS), b, start, with, length);
        }
    }

    /** Four strands of each of two products, which is as many as the registers hold. */
    private void halfOfTwo(double[] a, double[] b, int start, double[] with, int strand, int end) {
        double a0 = 0;
        double a1 = 0;
        double a2 = 0;
        double a3 = 0;
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        for (int i = strand; i < end; i += STRANDS) {
            a0 += a[start + i] * with[i];
            b0 += b[start + i] * with[i];
            a1 += a[start + i + 1] * with[i + 1];
            b1 += b[start + i + 1] * with[i + 1];
            a2 += a[start + i + 2] * with[i + 2];
            b2 += b[start + i + 2] * with[i + 2];
            a3 += a[start + i + 3] * with[i + 3];
            b3 += b[start + i + 3] * with[i + 3];
        }
        strands[strand] = a0;
        strands[strand + 1] = a1;
        strands[strand + 2] = a2;
        strands[strand + 3] = a3;
        strands[STRANDS + strand] = b0;
        strands[STRANDS + strand + 1] = b1;
        strands[STRANDS + strand + 2] = b2;
        strands[STRANDS + strand + 3] = b3;
    }

    @Override
    public void addScaled(double factor, double[] vector, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            out[i] += factor * vector[i];
        }
    }

    @Override
    void addFour(double[][] vectors, double[] factors, int[] group, int length, double[] out) {
        double[] a = vectors[group[0]];
        double[] b = vectors[group[1]];
        double[] c = vectors[group[2]];
        double[] d = vectors[group[3]];
        double factorA = factors[0];
        double factorB = factors[1];
        double factorC = factors[2];
        double factorD = factors[3];
        for (int i = 0; i < length; i++) {
            out[i] = out[i] + factorA * a[i] + factorB * b[i] + factorC * c[i] + factorD * d[i];
        }
    }

    @Override
    public void clip(double[] values, double kink, double downside, double upside, double[] slopes) {
        clipFrom(0, values, kink, downside, upside, slopes);
    }

    static void clipFrom(int from, double[] values, double kink, double downside, double upside, double[] slopes) {
        for (int i = from; i < values.length; i++) {
            slopes[i] = beyond(values[i], kink, downside);
        }
        for (int i = from; upside > 0 && i < values.length; i++) {
            slopes[i] -= beyond(-values[i], kink, upside);
        }
    }

    /** The value beyond the kink, kept within [0, most] without a branch. */
    private static double beyond(double value, double kink, double most) {
        return 0.5 * (Math.abs(value - kink) - Math.abs(value - (kink + most)) + most);
    }

    @Override
    public double hingeSum(double[] values, double sign, double kink) {
        for (int strand = 0, end = stranded(values.length); strand < STRANDS; strand += 2) {
            double even = 0;
            double odd = 0;
            for (int i = strand; i < end; i += STRANDS) {
                double beyond = sign * values[i] - kink;
                even += beyond + Math.abs(beyond);
                beyond = sign * values[i + 1] - kink;
                odd += beyond + Math.abs(beyond);
            }
            strands[strand] = even;
            strands[strand + 1] = odd;
        }
        return finishHingeSum(total(strands, 0) / 2, values, sign, kink);
    }

    static double finishHingeSum(double begun, double[] values, double sign, double kink) {
        double sum = begun;
        for (int i = stranded(values.length); i < values.length; i++) {
            sum += Math.max(0, sign * values[i] - kink);
        }
        return sum;
    }

    @Override
    public void addSpread(double[] vector, int start, int length, double centre, double[] sums) {
        for (int strand = 0, end = start + stranded(length); strand < STRANDS; strand += 2) {
            double evenSizes = 0;
            double oddSizes = 0;
            double evenSquares = 0;
            double oddSquares = 0;
            for (int i = start + strand; i < end; i += STRANDS) {
                double even = centre - vector[i];
                double odd = centre - vector[i + 1];
                evenSizes += Math.abs(even);
                oddSizes += Math.abs(odd);
                evenSquares += even * even;
                oddSquares += odd * odd;
            }
            strands[strand] = evenSizes;
            strands[strand + 1] = oddSizes;
            strands[STRANDS + strand] = evenSquares;
            strands[STRANDS + strand + 1] = oddSquares;
        }
        finishSpread(strands, vector, start, length, centre, sums);
    }

    /** The strands are those of the sizes, and then those of the squares. */
    static void finishSpread(double[] strands, double[] vector, int start, int length, double centre, double[] sums) {
        sums[0] += total(strands, 0);
        sums[1] += total(strands, STRANDS);
        for (int i = start + stranded(length); i < start + length; i++) {
            sums[0] += Math.abs(centre - vector[i]);
            sums[1] += (centre - vector[i]) * (centre - vector[i]);
        }
    }

    /** Row by row, since C2 turns those loops into vector instructions. */
    @Override
    public void addOuterProducts(double[][] vectors, int from, int to, int firstRow, int endRow, double[][] out) {
        for (int first = from; first < to; first += CACHED_VECTORS) {
            int end = Math.min(to, first + CACHED_VECTORS);
            for (int row = firstRow; row < endRow; row++) {
                int next = first;
                for (; next + 4 <= end; next += 4) {
                    addToRow(vectors[next], vectors[next + 1], vectors[next + 2], vectors[next + 3], row, out[row]);
                }
                for (; next < end; next++) {
                    addScaled(vectors[next][row], vectors[next], row + 1, out[row]);
                }
            }
        }
    }

    private static void addToRow(double[] a, double[] b, double[] c, double[] d, int row, double[] out) {
        double factorA = a[row];
        double factorB = b[row];
        double factorC = c[row];
        double factorD = d[row];
        for (int i = 0; i < row + 1; i++) {
            out[i] = out[i] + factorA * a[i] + factorB * b[i] + factorC * c[i] + factorD * d[i];
        }
    }
}
