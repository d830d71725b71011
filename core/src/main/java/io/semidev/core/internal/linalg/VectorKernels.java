package io.semidev.core.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API; loaded by name, so that nothing else needs the incubator module.
 *
 * <p>Lanes are summed through an array, because the order of {@code reduceLanes} may change when the JIT compiles it.
 */
final class VectorKernels extends AbstractKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final double[] lanes = new double[4 * LANES];

    @Override
    public int tileColumns() {
        return 2 * LANES;
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    private double laneSum(int vector) {
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += lanes[vector * LANES + lane];
        }
        return sum;
    }

    @Override
    public PivotKernels pivoting() {
        return new VectorPivotKernels();
    }

    @Override
    public double dot(double[] left, double[] right, int length) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            sum = load(left, i).mul(load(right, i)).add(sum);
        }
        sum.intoArray(lanes, 0);
        double total = laneSum(0);
        for (; i < length; i++) {
            total += left[i] * right[i];
        }
        return total;
    }

    @Override
    void dotsOfFour(double[][] vectors, int first, double[] with, int length, double[] out) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        DoubleVector sumA = DoubleVector.zero(SPECIES);
        DoubleVector sumB = sumA;
        DoubleVector sumC = sumA;
        DoubleVector sumD = sumA;
        int end = SPECIES.loopBound(length);
        for (int i = 0; i < end; i += LANES) {
            DoubleVector shared = load(with, i);
            sumA = load(a, i).fma(shared, sumA);
            sumB = load(b, i).fma(shared, sumB);
            sumC = load(c, i).fma(shared, sumC);
            sumD = load(d, i).fma(shared, sumD);
        }
        sumA.intoArray(lanes, 0);
        sumB.intoArray(lanes, LANES);
        sumC.intoArray(lanes, 2 * LANES);
        sumD.intoArray(lanes, 3 * LANES);
        for (int member = 0; member < 4; member++) {
            double[] vector = vectors[first + member];
            double total = laneSum(member);
            for (int i = end; i < length; i++) {
                total += vector[i] * with[i];
            }
            out[first + member] = total;
        }
    }

    @Override
    public void addScaled(double factor, double[] vector, int length, double[] out) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            load(vector, i).fma(scale, load(out, i)).intoArray(out, i);
        }
        for (; i < length; i++) {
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
        DoubleVector scaleA = DoubleVector.broadcast(SPECIES, factorA);
        DoubleVector scaleB = DoubleVector.broadcast(SPECIES, factorB);
        DoubleVector scaleC = DoubleVector.broadcast(SPECIES, factorC);
        DoubleVector scaleD = DoubleVector.broadcast(SPECIES, factorD);
        int i = 0;
        for (int end = SPECIES.loopBound(length); i < end; i += LANES) {
            DoubleVector sum = load(a, i).fma(scaleA, load(out, i));
            sum = load(b, i).fma(scaleB, sum);
            sum = load(c, i).fma(scaleC, sum);
            load(d, i).fma(scaleD, sum).intoArray(out, i);
        }
        for (; i < length; i++) {
            out[i] += factorA * a[i] + factorB * b[i] + factorC * c[i] + factorD * d[i];
        }
    }

    @Override
    public double hingeSum(double[] values, double sign, double kink) {
        DoubleVector signs = DoubleVector.broadcast(SPECIES, sign);
        DoubleVector offsets = DoubleVector.broadcast(SPECIES, -kink);
        DoubleVector twiceSum = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(values.length); i < end; i += LANES) {
            DoubleVector beyond = load(values, i).fma(signs, offsets);
            twiceSum = beyond.add(beyond.abs()).add(twiceSum);
        }
        twiceSum.intoArray(lanes, 0);
        double total = laneSum(0) / 2;
        for (; i < values.length; i++) {
            total += Math.max(0, sign * values[i] - kink);
        }
        return total;
    }

    @Override
    public void gramTile(double[] left, int offset, double[] right, int depth, double[][] out, int row, int column) {
        double[] row0 = out[row];
        double[] row1 = out[row + 1];
        double[] row2 = out[row + 2];
        double[] row3 = out[row + 3];
        DoubleVector low0 = load(row0, column);
        DoubleVector low1 = load(row1, column);
        DoubleVector low2 = load(row2, column);
        DoubleVector low3 = load(row3, column);
        DoubleVector high0 = load(row0, column + LANES);
        DoubleVector high1 = load(row1, column + LANES);
        DoubleVector high2 = load(row2, column + LANES);
        DoubleVector high3 = load(row3, column + LANES);
        for (int k = 0; k < depth * 2 * LANES; k += 2 * LANES) {
            DoubleVector low = load(right, k);
            DoubleVector high = load(right, k + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, left[k + offset]);
            low0 = low.fma(factor, low0);
            high0 = high.fma(factor, high0);
            factor = DoubleVector.broadcast(SPECIES, left[k + offset + 1]);
            low1 = low.fma(factor, low1);
            high1 = high.fma(factor, high1);
            factor = DoubleVector.broadcast(SPECIES, left[k + offset + 2]);
            low2 = low.fma(factor, low2);
            high2 = high.fma(factor, high2);
            factor = DoubleVector.broadcast(SPECIES, left[k + offset + 3]);
            low3 = low.fma(factor, low3);
            high3 = high.fma(factor, high3);
        }
        low0.intoArray(row0, column);
        low1.intoArray(row1, column);
        low2.intoArray(row2, column);
        low3.intoArray(row3, column);
        high0.intoArray(row0, column + LANES);
        high1.intoArray(row1, column + LANES);
        high2.intoArray(row2, column + LANES);
        high3.intoArray(row3, column + LANES);
    }
}
