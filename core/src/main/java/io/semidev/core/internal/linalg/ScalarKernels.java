package io.semidev.core.internal.linalg;

/** Plain loops. They avoid {@code Math.fma}, which is very slow on a processor that lacks it. */
final class ScalarKernels extends AbstractKernels {
    private static final int TILE_COLUMNS = 4;

    @Override
    public int tileColumns() {
        return TILE_COLUMNS;
    }

    @Override
    public PivotKernels pivoting() {
        return new ScalarPivotKernels();
    }

    @Override
    public double dot(double[] left, double[] right, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    @Override
    void dotsOfFour(double[][] vectors, int first, double[] with, int length, double[] out) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = 0; i < length; i++) {
            sumA += a[i] * with[i];
            sumB += b[i] * with[i];
            sumC += c[i] * with[i];
            sumD += d[i] * with[i];
        }
        out[first] = sumA;
        out[first + 1] = sumB;
        out[first + 2] = sumC;
        out[first + 3] = sumD;
    }

    @Override
    public void addScaled(double factor, double[] vector, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            out[i] += factor * vector[i];
        }
    }

    @Override
    void addFour(double[][] vectors, double[] factors, int[] group, int length, double[] out) {
        // One vector at a time: that is the loop the JIT vectorises by itself.
        for (int member = 0; member < group.length && factors[member] != 0; member++) {
            addScaled(factors[member], vectors[group[member]], length, out);
        }
    }

    @Override
    public double hingeSum(double[] values, double sign, double kink) {
        double sum = 0;
        for (double value : values) {
            sum += Math.max(0, sign * value - kink);
        }
        return sum;
    }

    @Override
    public void gramTile(double[] left, int offset, double[] right, int depth, double[][] out, int row, int column) {
        for (int r = 0; r < TILE_ROWS; r++) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int k = 0; k < depth * TILE_COLUMNS; k += TILE_COLUMNS) {
                double factor = left[k + offset + r];
                sum0 += factor * right[k];
                sum1 += factor * right[k + 1];
                sum2 += factor * right[k + 2];
                sum3 += factor * right[k + 3];
            }
            double[] target = out[row + r];
            target[column] += sum0;
            target[column + 1] += sum1;
            target[column + 2] += sum2;
            target[column + 3] += sum3;
        }
    }
}
